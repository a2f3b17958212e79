/** The reports of a comparison of backends. */
@NullMarked
package dev.ata.cli.compare;

import org.jspecify.annotations.NullMarked;
