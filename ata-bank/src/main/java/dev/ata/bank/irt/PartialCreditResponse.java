package dev.ata.bank.irt;

import java.util.Map;

/** The generalised partial credit model, which with slope 1 is the partial credit model. */
final class PartialCreditResponse implements ItemResponse {
  private final ResponseModel model;
  private final double a;
  private final double[] steps;
  private final double slope;

  PartialCreditResponse(ResponseModel model, double a, double[] steps, double scale) {
    this.model = model;
    this.a = a;
    this.steps = Curves.copyOfSteps(steps);
    this.slope = Curves.slope(a, scale);
  }

  @Override
  public double information(double theta) {
    double[] probabilities = probabilities(theta);
    double mean = mean(probabilities);
    double variance = 0;
    for (int k = 0; k < probabilities.length; k++) {
      variance += probabilities[k] * (k - mean) * (k - mean);
    }
    return slope * slope * variance;
  }

  @Override
  public double score(double theta) {
    return mean(probabilities(theta));
  }

  @Override
  public double logLikelihood(double theta, int score) {
    double[] logWeights = new double[steps.length + 1];
    int likeliest = 0;
    for (int k = 1; k < logWeights.length; k++) {
      logWeights[k] = logWeights[k - 1] + Curves.logit(slope, theta, steps[k - 1]);
      likeliest = logWeights[k] > logWeights[likeliest] ? k : likeliest;
    }
    return logWeights[score]
        - logWeights[likeliest]
        + StrictMath.log(probabilities(theta)[likeliest]);
  }

  @Override
  public double logLikelihoodSlope(double theta, int score) {
    double[] probabilities = probabilities(theta);
    // The score less its mean, term by term so that nothing cancels in the tails.
    double residual = 0;
    for (int k = 0; k < probabilities.length; k++) {
      residual += probabilities[k] * (score - k);
    }
    return slope * residual;
  }

  @Override
  public double warmTerm(double theta) {
    double[] probabilities = probabilities(theta);
    double mean = mean(probabilities);
    double thirdMoment = 0;
    for (int k = 0; k < probabilities.length; k++) {
      thirdMoment += probabilities[k] * (k - mean) * (k - mean) * (k - mean);
    }
    return thirdMoment * slope * slope * slope;
  }

  @Override
  public int maxScore() {
    return steps.length;
  }

  @Override
  public ResponseModel model() {
    return model;
  }

  @Override
  public Map<String, Double> parameters() {
    return Curves.parameters(a, steps);
  }

  private double[] probabilities(double theta) {
    double[] probabilities = new double[steps.length + 1];
    probabilities(theta, probabilities);
    return probabilities;
  }

  @Override
  public void probabilities(double theta, double[] into) {
    double largest = 0;
    into[0] = 0;
    for (int k = 1; k <= steps.length; k++) {
      into[k] = into[k - 1] + Curves.logit(slope, theta, steps[k - 1]);
      largest = Math.max(largest, into[k]);
    }
    double total = 0;
    for (int k = 0; k <= steps.length; k++) {
      into[k] = StrictMath.exp(into[k] - largest);
      total += into[k];
    }
    for (int k = 0; k <= steps.length; k++) {
      into[k] /= total;
    }
  }

  private static double mean(double[] probabilities) {
    double mean = 0;
    for (int k = 1; k < probabilities.length; k++) {
      mean += k * probabilities[k];
    }
    return Math.min(mean, probabilities.length - 1);
  }
}
