/**
 * Writes a first specification for a bank, from guesses at what its columns mean.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.authoring.starter;

import org.jspecify.annotations.NullMarked;
