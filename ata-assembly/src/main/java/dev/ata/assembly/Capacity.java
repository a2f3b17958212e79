package dev.ata.assembly;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How many forms a bank can carry under the hard rules. The objective plays no part. For a
 * specification with paths, every number is one of whole panels. Immutable.
 */
public final class Capacity {
  private final int reached;
  private final OptionalInt upperBound;
  private final int ceiling;
  private final Optional<Repair> oneMore;
  private final boolean wasCutShort;

  Capacity(
      int reached,
      OptionalInt upperBound,
      int ceiling,
      Optional<Repair> oneMore,
      boolean wasCutShort) {
    this.ceiling = ceiling;
    this.reached = reached;
    this.upperBound = upperBound;
    this.oneMore = oneMore;
    this.wasCutShort = wasCutShort;
  }

  /** The most forms that were assembled and verified; 0 for none. */
  public int reached() {
    return reached;
  }

  /** No more forms than this exist; empty if no bound was proved. */
  public OptionalInt upperBound() {
    return upperBound;
  }

  /** The most forms that the search considers. */
  public int ceiling() {
    return ceiling;
  }

  /** The items to write for one form more than was reached, if any were found. */
  public Optional<Repair> oneMore() {
    return oneMore;
  }

  /** Whether the time limit or a cancellation ended the search. What is reported still holds. */
  public boolean wasCutShort() {
    return wasCutShort;
  }
}
