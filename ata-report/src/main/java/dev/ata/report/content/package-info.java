/** What every view of a result prints: its forms, and the rows of its audit. Not API. */
@NullMarked
package dev.ata.report.content;

import org.jspecify.annotations.NullMarked;
