/** Results as plain text. Not API. */
@NullMarked
package dev.ata.report.text;

import org.jspecify.annotations.NullMarked;
