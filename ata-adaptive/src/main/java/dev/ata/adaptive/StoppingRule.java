package dev.ata.adaptive;

import dev.ata.bank.irt.AbilityEstimator;
import dev.ata.spec.Adaptive;
import dev.ata.spec.Scoring;
import java.util.List;

/** When an estimate is good enough for a test to end as soon as the rules allow. */
final class StoppingRule {
  private final double error;
  private final double quantile;
  private final List<Double> cuts;

  StoppingRule(Adaptive settings, Scoring scoring) {
    error = settings.stopError().orElse(Double.NEGATIVE_INFINITY);
    quantile =
        settings.stopConfidence().isPresent()
            ? halfWidth(settings.stopConfidence().getAsDouble())
            : Double.NaN;
    cuts = scoring.cuts();
  }

  /** Whether the standard error is small enough, or the confidence interval holds no cut. */
  boolean isMet(AbilityEstimator.Estimate estimate) {
    return estimate.se() <= error
        || (!Double.isNaN(quantile)
            && cuts.stream()
                .allMatch(cut -> Math.abs(estimate.theta() - cut) >= quantile * estimate.se()));
  }

  /**
   * The z for which a standard normal variable lies between -z and z with this probability.
   * Newton's method approaches it from below.
   */
  static double halfWidth(double confidence) {
    double z = 0;
    for (int step = 0; step < 100; step++) {
      // The probability is twice the density times z + z^3/3 + z^5/15 + ...
      double series = 0;
      double term = z;
      for (int odd = 3; term > 1e-17 * series; odd += 2) {
        series += term;
        term *= z * z / odd;
      }
      z += confidence / 2 * StrictMath.sqrt(2 * Math.PI) * StrictMath.exp(z * z / 2) - series;
    }
    return z;
  }
}
