/** Forms as QTI assessment tests: their identifiers, their items' addresses, and the XML. */
@NullMarked
package dev.ata.report.qti;

import org.jspecify.annotations.NullMarked;
