/** The errors for files that cannot be written. Not API. */
@NullMarked
package dev.ata.report.files;

import org.jspecify.annotations.NullMarked;
