/**
 * What a bank can supply against what each rule demands, by arithmetic alone.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.problem.supply;

import org.jspecify.annotations.NullMarked;
