/** Numbers, limits and rules as text, which the terminal and the report word alike. */
@NullMarked
package dev.ata.report.wording;

import org.jspecify.annotations.NullMarked;
