/**
 * Local search: simulated annealing on weighted violations, with no solver involved.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.search.annealing;

import org.jspecify.annotations.NullMarked;
