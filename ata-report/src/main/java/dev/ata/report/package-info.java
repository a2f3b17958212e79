/** Results as plain text, JSON, a workbook and HTML, and the folder that they are written to. */
@NullMarked
package dev.ata.report;

import org.jspecify.annotations.NullMarked;
