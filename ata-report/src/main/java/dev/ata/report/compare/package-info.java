/** The reports of a comparison of backends. Not API. */
@NullMarked
package dev.ata.report.compare;

import org.jspecify.annotations.NullMarked;
