/** The page that an exam committee reads: {@code report.html}. */
@NullMarked
package dev.ata.report.html;

import org.jspecify.annotations.NullMarked;
