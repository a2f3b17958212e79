/** Faults in what the user supplied, and the places that they point at. */
@NullMarked
package dev.ata.input;

import org.jspecify.annotations.NullMarked;
