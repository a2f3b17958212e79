/** Writes a first specification for a bank, from guesses at what its columns mean. */
@NullMarked
package dev.ata.authoring.starter;

import org.jspecify.annotations.NullMarked;
