package dev.ata.bank.irt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the response models have in common. */
final class Curves {
  /** Far beyond where exp saturates, and far enough from overflow to be summed. */
  private static final double LARGEST_LOGIT = 1e100;

  private Curves() {}

  static double logit(double slope, double theta, double location) {
    return Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, slope * (theta - location)));
  }

  /** Accurate for small results, so {@code logistic(-x)} stands in for {@code 1 - logistic(x)}. */
  static double logistic(double logit) {
    return 1 / (1 + StrictMath.exp(-logit));
  }

  /** The logarithm of {@link #logistic}, which does not underflow. */
  static double logLogistic(double logit) {
    return Math.min(logit, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(logit)));
  }

  static double slope(double a, double scale) {
    double slope = a * scale;
    if (!(a > 0 && scale > 0 && Double.isFinite(slope * slope))) {
      throw new IllegalArgumentException("The slope and the scale must be positive and finite");
    }
    return slope;
  }

  static double[] copyOfSteps(double[] steps) {
    double[] copy = steps.clone();
    if (copy.length == 0) {
      throw new IllegalArgumentException("There must be a step");
    }
    for (double step : copy) {
      if (!Double.isFinite(step)) {
        throw new IllegalArgumentException("Steps must be finite");
      }
    }
    return copy;
  }

  static Map<String, Double> parameters(double a, double[] steps) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("a", a);
    for (int k = 0; k < steps.length; k++) {
      parameters.put("b" + (k + 1), steps[k]);
    }
    return Collections.unmodifiableMap(parameters);
  }
}
