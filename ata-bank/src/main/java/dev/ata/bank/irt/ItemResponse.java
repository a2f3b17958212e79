package dev.ata.bank.irt;

import dev.ata.bank.ResponseCurve;

/**
 * How one item's score depends on ability. Immutable. Results are finite at every ability, keep
 * their relative accuracy far into the tails, and are the same on every machine.
 */
public sealed interface ItemResponse extends ResponseCurve
    permits LogisticResponse, PartialCreditResponse, GradedResponse {

  /** Returns the item's model. */
  ResponseModel model();

  /**
   * Returns the logarithm of a score's probability, up to a term that is the same at every ability.
   */
  double logLikelihood(double theta, int score);

  /** Returns the derivative of {@link #logLikelihood} by ability. */
  double logLikelihoodSlope(double theta, int score);

  /** Returns the J of Warm's weighted likelihood: the sum of {@code P' P'' / P} over the scores. */
  double warmTerm(double theta);

  /**
   * Writes the probabilities of the scores from 0 to {@link #maxScore} at an ability to the start
   * of an array.
   */
  void probabilities(double theta, double[] into);

  @Override
  default boolean isPolytomous() {
    return model().isPolytomous();
  }

  /**
   * Returns a right-or-wrong item, answered with probability {@code c + (d - c) / (1 + exp(-scale *
   * a * (theta - b)))}.
   *
   * @throws IllegalArgumentException unless all are finite, {@code a} and {@code scale} are
   *     positive and {@code 0 <= c < d <= 1}
   */
  static ItemResponse dichotomous(
      ResponseModel model, double a, double b, double c, double d, double scale) {
    if (model.isPolytomous()) {
      throw new IllegalArgumentException(model.key() + " needs steps");
    }
    return new LogisticResponse(model, a, b, c, d, scale);
  }

  /**
   * Returns an item scored from 0 to the number of steps. Steps are places on the ability scale,
   * not offsets from an item location.
   *
   * @throws IllegalArgumentException unless all are finite, {@code a} and {@code scale} are
   *     positive, there is a step, and a graded item's thresholds never fall
   */
  static ItemResponse polytomous(ResponseModel model, double a, double[] steps, double scale) {
    if (!model.isPolytomous()) {
      throw new IllegalArgumentException(model.key() + " has no steps");
    }
    return model == ResponseModel.GRADED_RESPONSE
        ? new GradedResponse(a, steps, scale)
        : new PartialCreditResponse(model, a, steps, scale);
  }
}
