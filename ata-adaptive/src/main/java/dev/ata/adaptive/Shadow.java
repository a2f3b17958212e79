package dev.ata.adaptive;

/**
 * A valid test that has the items given so far.
 *
 * @param items ascending, or in their order for a linear form
 * @param isProved false if the solver failed or ran out of time, so that a better one may exist
 */
@SuppressWarnings("ArrayRecordComponent")
record Shadow(int[] items, boolean isProved) {}
