package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import java.util.Arrays;

/**
 * One item's parameters on the ability scale. NaN stands for a value that the file lacks. Values
 * out of range are kept, so that the bank reports them as it does for a plain table.
 */
final class ItemParameters {
  final ResponseModel model;
  final double slope;

  /** The one difficulty, or the steps or thresholds. */
  final double[] locations;

  final double lower;
  final double upper;

  private ItemParameters(
      ResponseModel model, double slope, double[] locations, double lower, double upper) {
    this.model = model;
    this.slope = slope;
    this.locations = locations;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns an item of the simplest model, from the 2PL on, that has these asymptotes. */
  static ItemParameters dichotomous(double slope, double difficulty, double lower, double upper) {
    ResponseModel model =
        upper != 1
            ? ResponseModel.FOUR_PL
            : lower != 0 ? ResponseModel.THREE_PL : ResponseModel.TWO_PL;
    return new ItemParameters(model, slope, new double[] {difficulty}, lower, upper);
  }

  /** Returns an item without asymptotes. With one step, a polytomous model is a dichotomous one. */
  static ItemParameters of(ResponseModel model, double slope, double... locations) {
    ResponseModel simplest = model;
    if (model.isPolytomous() && locations.length == 1) {
      simplest = model == ResponseModel.PARTIAL_CREDIT ? ResponseModel.RASCH : ResponseModel.TWO_PL;
    }
    return new ItemParameters(simplest, slope, locations, 0, 1);
  }

  /** Returns a graded item from the intercepts of its cumulative curves. */
  static ItemParameters graded(double slope, double[] intercepts) {
    double[] thresholds = new double[intercepts.length];
    for (int k = 0; k < thresholds.length; k++) {
      thresholds[k] = location(intercepts[k], slope);
    }
    return of(ResponseModel.GRADED_RESPONSE, slope, thresholds);
  }

  /** Returns a generalised partial credit item from the intercepts of all its categories. */
  static ItemParameters partialCredit(double slope, double[] intercepts) {
    double[] steps = new double[intercepts.length - 1];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = location(intercepts[k + 1] - intercepts[k], slope);
    }
    return of(ResponseModel.GENERALIZED_PARTIAL_CREDIT, slope, steps);
  }

  /** Returns the ability at which a logit is 0, or NaN unless the slope is positive. */
  static double location(double intercept, double slope) {
    return slope > 0 ? -intercept / slope : Double.NaN;
  }

  boolean sameAs(ItemParameters other) {
    return model == other.model
        && Double.compare(slope, other.slope) == 0
        && Arrays.equals(locations, other.locations)
        && Double.compare(lower, other.lower) == 0
        && Double.compare(upper, other.upper) == 0;
  }
}
