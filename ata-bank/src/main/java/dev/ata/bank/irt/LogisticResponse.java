package dev.ata.bank.irt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The four-parameter logistic model, of which Rasch to 3PL are special cases. */
final class LogisticResponse implements ItemResponse {
  private final ResponseModel model;
  private final double a;
  private final double b;
  private final double c;
  private final double d;
  private final double slope;

  LogisticResponse(ResponseModel model, double a, double b, double c, double d, double scale) {
    if (!(Double.isFinite(b) && 0 <= c && c < d && d <= 1)) {
      throw new IllegalArgumentException("b must be finite, and 0 <= c < d <= 1");
    }
    this.model = model;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.slope = Curves.slope(a, scale);
  }

  @Override
  public double information(double theta) {
    double logit = Curves.logit(slope, theta, b);
    double odds = StrictMath.exp(-Math.abs(logit));
    double larger = 1 / (1 + odds);
    double smaller = odds * larger;
    double aboveFloor = (d - c) * (logit >= 0 ? larger : smaller);
    double belowCeiling = (d - c) * (logit >= 0 ? smaller : larger);
    // The 2PL's information, times the shares of P and of 1 - P that ability accounts for.
    double shareOfRight = c == 0 ? 1 : aboveFloor / (c + aboveFloor);
    double shareOfWrong = d == 1 ? 1 : belowCeiling / (1 - d + belowCeiling);
    return slope * slope * larger * smaller * shareOfRight * shareOfWrong;
  }

  @Override
  public double score(double theta) {
    return c + (d - c) * Curves.logistic(Curves.logit(slope, theta, b));
  }

  @Override
  public void probabilities(double theta, double[] into) {
    double logit = Curves.logit(slope, theta, b);
    double odds = StrictMath.exp(-Math.abs(logit));
    double larger = (d - c) / (1 + odds);
    double smaller = odds * larger;
    into[0] = 1 - d + (logit >= 0 ? smaller : larger);
    into[1] = c + (logit >= 0 ? larger : smaller);
  }

  @Override
  public double logLikelihood(double theta, int score) {
    double logit = (score == 1 ? 1 : -1) * Curves.logit(slope, theta, b);
    double floor = score == 1 ? c : 1 - d;
    return floor == 0
        ? Curves.logLogistic(logit)
        : StrictMath.log(floor + (d - c) * Curves.logistic(logit));
  }

  @Override
  public double logLikelihoodSlope(double theta, int score) {
    int sign = score == 1 ? 1 : -1;
    double logit = sign * Curves.logit(slope, theta, b);
    double floor = score == 1 ? c : 1 - d;
    double odds = StrictMath.exp(-Math.abs(logit));
    double larger = 1 / (1 + odds);
    double aboveFloor = (d - c) * (logit >= 0 ? larger : odds * larger);
    double share = floor == 0 ? 1 : aboveFloor / (floor + aboveFloor);
    return sign * slope * (logit >= 0 ? odds * larger : larger) * share;
  }

  @Override
  public double warmTerm(double theta) {
    return information(theta) * slope * (1 - 2 * Curves.logistic(Curves.logit(slope, theta, b)));
  }

  @Override
  public int maxScore() {
    return 1;
  }

  @Override
  public ResponseModel model() {
    return model;
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("a", a);
    parameters.put("b", b);
    parameters.put("c", c);
    parameters.put("d", d);
    return Collections.unmodifiableMap(parameters);
  }
}
