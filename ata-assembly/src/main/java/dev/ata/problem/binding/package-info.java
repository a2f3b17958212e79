/**
 * Holds a specification against a bank, which makes it a problem.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.problem.binding;

import org.jspecify.annotations.NullMarked;
