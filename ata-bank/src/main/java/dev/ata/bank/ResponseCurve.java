package dev.ata.bank;

import java.util.Map;

/**
 * How one item's score depends on ability. Immutable.
 *
 * <p>Do not implement it: later releases may add methods.
 */
public interface ResponseCurve {
  /** Returns the Fisher information at an ability. */
  double information(double theta);

  /** Returns the expected score at an ability, from 0 to {@link #maxScore}. */
  double score(double theta);

  /** Returns the highest score: 1, or the number of steps. */
  int maxScore();

  /** Returns whether the item's model has steps. */
  boolean isPolytomous();

  /** Returns the parameters in order, unscaled: {@code a, b, c, d} or {@code a, b1, b2...}. */
  Map<String, Double> parameters();
}
