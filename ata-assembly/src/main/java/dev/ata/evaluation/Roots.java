package dev.ata.evaluation;

import java.util.function.DoubleUnaryOperator;

/** Solves equations in one ability. */
final class Roots {
  private static final double TOLERANCE = 1e-10;

  /** Secant steps that have not converged by then give way to bisection, which always does. */
  private static final int MOST_SECANT_STEPS = 12;

  private Roots() {}

  /**
   * Finds where a function reaches a value, by secant steps that stay inside the bracket.
   *
   * @param atLow the function at {@code low}, which is below the value; at {@code high} it is not
   */
  static double rising(
      DoubleUnaryOperator function,
      double value,
      double low,
      double atLow,
      double high,
      double guess) {
    double below = low;
    double above = high;
    double last = low;
    double lastError = atLow - value;
    double next = guess;
    for (int step = 0; ; step++) {
      double at =
          step < MOST_SECANT_STEPS && next > below && next < above ? next : (below + above) / 2;
      double error = function.applyAsDouble(at) - value;
      if (error < 0) {
        below = at;
      } else {
        above = at;
      }
      double tolerance = TOLERANCE * Math.max(1, Math.abs(at));
      if (error == 0 || above - below < tolerance) {
        return at;
      }
      next = at - error * (at - last) / (error - lastError);
      if (Math.abs(next - at) < tolerance
          && Math.abs(error) < 1e3 * TOLERANCE
          && next >= below
          && next <= above) {
        return next;
      }
      last = at;
      lastError = error;
    }
  }
}
