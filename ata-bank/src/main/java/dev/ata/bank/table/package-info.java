/**
 * Tables of text cells, read from files as people save them.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.table;

import org.jspecify.annotations.NullMarked;
