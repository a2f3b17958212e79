package dev.ata.adaptive;

import java.util.Arrays;

/**
 * What it costs to have each item in a shadow test, in the unit of its objective. A session pays
 * each price times a random factor of its own: at one price for all, every examinee would get the
 * same first item. Immutable.
 */
final class Prices {
  static final Prices NONE = new Prices(new double[0], 1);

  /**
   * The factors lie this far to either side of 1. Narrower ones waste less information, but make
   * the rates jump.
   */
  private static final double SPREAD = 0.75;

  private final double[] byItem;
  private final double unit;
  private final double highest;

  /** {@code unit} is what a usual item of a test is worth. */
  Prices(double[] byItem, double unit) {
    this.byItem = byItem.clone();
    this.unit = unit;
    highest = (1 + SPREAD) * Arrays.stream(byItem).max().orElse(0);
  }

  double of(long seed, int item) {
    return highest == 0 || byItem[item] == 0
        ? 0
        : byItem[item] * (1 + SPREAD * (2 * Draws.uniform(seed, Draws.Purpose.PRICE, item) - 1));
  }

  /** Whether an item costs a session more than half of what a usual one is worth. */
  boolean isDear(long seed, int item) {
    return of(seed, item) > unit / 2;
  }

  /** No session pays more. */
  double highest() {
    return highest;
  }
}
