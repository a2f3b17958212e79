/** Puts {@code ata serve} under load, on the loopback address. */
@NullMarked
package dev.ata.bench.serving;

import org.jspecify.annotations.NullMarked;
