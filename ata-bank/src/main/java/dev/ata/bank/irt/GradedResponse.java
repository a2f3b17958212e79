package dev.ata.bank.irt;

import java.util.Map;

/** The graded response model: a logistic curve for reaching each score. */
final class GradedResponse implements ItemResponse {
  private final double a;
  private final double[] thresholds;
  private final double slope;

  GradedResponse(double a, double[] thresholds, double scale) {
    this.a = a;
    this.thresholds = Curves.copyOfSteps(thresholds);
    this.slope = Curves.slope(a, scale);
    for (int k = 1; k < this.thresholds.length; k++) {
      if (this.thresholds[k] < this.thresholds[k - 1]) {
        throw new IllegalArgumentException("Thresholds must not fall");
      }
    }
  }

  @Override
  public double information(double theta) {
    int top = thresholds.length;
    double sum = 0;
    double reaches = 1;
    double fallsShort = 0;
    for (int k = 0; k <= top; k++) {
      double logit = k < top ? Curves.logit(slope, theta, thresholds[k]) : Double.NEGATIVE_INFINITY;
      double reachesNext = Curves.logistic(logit);
      double fallsShortOfNext = Curves.logistic(-logit);
      double probability = reaches * fallsShortOfNext * separation(k);
      sum += probability * (fallsShort - reachesNext) * (fallsShort - reachesNext);
      reaches = reachesNext;
      fallsShort = fallsShortOfNext;
    }
    return slope * slope * sum;
  }

  @Override
  public double score(double theta) {
    double score = 0;
    for (double threshold : thresholds) {
      score += Curves.logistic(Curves.logit(slope, theta, threshold));
    }
    return score;
  }

  @Override
  public void probabilities(double theta, double[] into) {
    double reaches = 1;
    for (int k = 0; k < thresholds.length; k++) {
      double logit = Curves.logit(slope, theta, thresholds[k]);
      into[k] = reaches * Curves.logistic(-logit) * separation(k);
      reaches = Curves.logistic(logit);
    }
    into[thresholds.length] = reaches;
  }

  /**
   * The difference of two neighbouring curves is a product with this factor, in which nothing
   * cancels.
   */
  private double separation(int score) {
    return score == 0 || score == thresholds.length
        ? 1
        : -StrictMath.expm1(slope * (thresholds[score - 1] - thresholds[score]));
  }

  /** Leaves out the factor for the distance of the two thresholds, which is 0 if they are equal. */
  @Override
  public double logLikelihood(double theta, int score) {
    return Curves.logLogistic(logitOfReaching(theta, score))
        + Curves.logLogistic(-logitOfReaching(theta, score + 1));
  }

  @Override
  public double logLikelihoodSlope(double theta, int score) {
    return slope
        * (Curves.logistic(-logitOfReaching(theta, score))
            - Curves.logistic(logitOfReaching(theta, score + 1)));
  }

  @Override
  public double warmTerm(double theta) {
    double sum = 0;
    double reaches = 1;
    double fallsShort = 0;
    for (int k = 0; k <= thresholds.length; k++) {
      double logit = logitOfReaching(theta, k + 1);
      double reachesNext = Curves.logistic(logit);
      double fallsShortOfNext = Curves.logistic(-logit);
      double probability = reaches * fallsShortOfNext - fallsShort * reachesNext;
      // The first two derivatives of the probability's logarithm, by the logit.
      double first = fallsShort - reachesNext;
      double second = -reaches * fallsShort - reachesNext * fallsShortOfNext;
      sum += probability * first * (first * first + second);
      reaches = reachesNext;
      fallsShort = fallsShortOfNext;
    }
    return sum * slope * slope * slope;
  }

  private double logitOfReaching(double theta, int score) {
    if (score == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return score > thresholds.length
        ? Double.NEGATIVE_INFINITY
        : Curves.logit(slope, theta, thresholds[score - 1]);
  }

  @Override
  public int maxScore() {
    return thresholds.length;
  }

  @Override
  public ResponseModel model() {
    return ResponseModel.GRADED_RESPONSE;
  }

  @Override
  public Map<String, Double> parameters() {
    return Curves.parameters(a, thresholds);
  }
}
