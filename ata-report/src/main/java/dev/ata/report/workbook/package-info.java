/** The forms as a spreadsheet: {@code forms.xlsx}. */
@NullMarked
package dev.ata.report.workbook;

import org.jspecify.annotations.NullMarked;
