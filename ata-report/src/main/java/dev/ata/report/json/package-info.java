/** Results as JSON. Not API. */
@NullMarked
package dev.ata.report.json;

import org.jspecify.annotations.NullMarked;
