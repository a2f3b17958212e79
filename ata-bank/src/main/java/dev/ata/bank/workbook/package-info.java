/**
 * The cells of xlsx workbooks as text. Only a run that reads a workbook loads this package.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.workbook;

import org.jspecify.annotations.NullMarked;
