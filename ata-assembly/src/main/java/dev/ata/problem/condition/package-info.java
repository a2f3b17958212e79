/**
 * Conditions that pick rows of a table, and expressions that compute a column. They are parsed,
 * never executed.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.problem.condition;

import org.jspecify.annotations.NullMarked;
