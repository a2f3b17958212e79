package dev.ata.bank.irt;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Estimates an ability from the scores on some items. Thread-safe, and the same on every machine.
 *
 * <p>All methods work on a grid from one end of the range to the other, in steps of 0.1, or
 * slightly less where those do not fit. EAP sums over it. The others find every peak that the grid
 * separates, refine each to a root of their equation, and take the highest, which may be an end of
 * the range. An item's values on the grid are worked out when it is first met.
 */
public final class AbilityEstimator {
  private static final double STEP = 0.1;

  /** Bounds the size of an item's table. Only a range wider than 1,000 gets longer steps. */
  private static final int MOST_STEPS = 10_000;

  private static final double ROOT_TOLERANCE = 1e-11;
  private static final int MOST_ITERATIONS = 100;

  /** Keeps the standard error finite where the items tell nothing: it is then 1,000,000. */
  private static final double LEAST_INFORMATION = 1e-12;

  /** A weight this far below the largest, as a logarithm, is lost in rounding. */
  private static final double NEGLIGIBLE = -50;

  /** How an ability is estimated. */
  public enum Method {
    /** The posterior's mean, with its standard deviation. */
    EAP,
    /** The posterior's mode. The prior's precision adds to the information. */
    MAP,
    /** Maximum likelihood. */
    ML,
    /** Warm's weighted likelihood. */
    WLE
  }

  /** An ability within the range, and its standard error. Both are finite. */
  public record Estimate(double theta, double se) {}

  /**
   * One item on the grid.
   *
   * @param byScore the log-likelihood for EAP, and otherwise its slope
   * @param information empty but for WLE, as is {@code warmTerm}
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Table(
      ItemResponse response, double[][] byScore, double[] information, double[] warmTerm) {}

  private final Method method;
  private final IntFunction<ItemResponse> responses;
  private final double priorMean;
  private final double priorSd;
  private final double[] grid;

  /** What the prior adds to the sum of the items' {@link Table#byScore}. */
  private final double[] priorTerms;

  private final AtomicReferenceArray<@Nullable Table> tables;

  /**
   * Makes an estimator with a normal prior, for abilities from {@code min} to {@code max}.
   *
   * @param responses by item, from 0 to below {@code bankSize}; asked from any thread, and only for
   *     items that were answered
   */
  public AbilityEstimator(
      Method method,
      IntFunction<ItemResponse> responses,
      int bankSize,
      double priorMean,
      double priorSd,
      double min,
      double max) {
    if (!(Double.isFinite(priorMean)
        && priorSd > 0
        && Double.isFinite(priorSd)
        && min < max
        && Double.isFinite(max - min))) {
      throw new IllegalArgumentException(
          "The prior and the range must be finite, with sd above 0 and min below max");
    }
    this.method = method;
    this.responses = responses;
    this.priorMean = priorMean;
    this.priorSd = priorSd;
    this.tables = new AtomicReferenceArray<>(bankSize);
    int steps = (int) Math.max(1, Math.min(MOST_STEPS, Math.ceil((max - min) / STEP - 1e-9)));
    this.grid = new double[steps + 1];
    this.priorTerms = new double[steps + 1];
    for (int point = 0; point <= steps; point++) {
      grid[point] = point == steps ? max : min + (max - min) * point / steps;
      priorTerms[point] = method == Method.EAP ? logPrior(grid[point]) : logPriorSlope(grid[point]);
    }
  }

  /**
   * Returns the estimate after these scores, one for each item. Without items it is the prior.
   *
   * @throws IllegalArgumentException if the lengths differ, or an item cannot have its score
   */
  public Estimate estimate(int[] items, int[] scores) {
    if (items.length != scores.length) {
      throw new IllegalArgumentException("There must be one score for each item");
    }
    Table[] answered = new Table[items.length];
    double[] sums = priorTerms.clone();
    for (int k = 0; k < items.length; k++) {
      answered[k] = table(items[k]);
      double[][] byScore = answered[k].byScore();
      if (scores[k] < 0 || scores[k] >= byScore.length) {
        throw new IllegalArgumentException(
            "Item "
                + items[k]
                + " is scored from 0 to "
                + (byScore.length - 1)
                + ", not "
                + scores[k]);
      }
      add(sums, byScore[scores[k]]);
    }
    if (method == Method.EAP) {
      return posteriorMean(sums);
    }
    if (items.length == 0) {
      return new Estimate(withinRange(priorMean), priorSd);
    }
    double theta = highestPeak(answered, scores, sums);
    double information = method == Method.MAP ? 1 / (priorSd * priorSd) : 0;
    for (Table table : answered) {
      information += table.response().information(theta);
    }
    return new Estimate(theta, 1 / Math.sqrt(Math.max(LEAST_INFORMATION, information)));
  }

  /** Threads that race here make equal tables. */
  private Table table(int item) {
    Table table = tables.get(item);
    if (table == null) {
      table = tabulate(responses.apply(item));
      tables.set(item, table);
    }
    return table;
  }

  private Table tabulate(ItemResponse response) {
    double[][] byScore = new double[response.maxScore() + 1][grid.length];
    for (int score = 0; score < byScore.length; score++) {
      for (int point = 0; point < grid.length; point++) {
        byScore[score][point] =
            method == Method.EAP
                ? response.logLikelihood(grid[point], score)
                : response.logLikelihoodSlope(grid[point], score);
      }
    }
    double[] information = new double[method == Method.WLE ? grid.length : 0];
    double[] warmTerm = new double[information.length];
    for (int point = 0; point < information.length; point++) {
      information[point] = response.information(grid[point]);
      warmTerm[point] = response.warmTerm(grid[point]);
    }
    return new Table(response, byScore, information, warmTerm);
  }

  private Estimate posteriorMean(double[] logPosterior) {
    double largest = logPosterior[0];
    for (double value : logPosterior) {
      if (value > largest) {
        largest = value;
      }
    }
    double[] weights = new double[grid.length];
    double total = 0;
    double moment = 0;
    for (int point = 0; point < grid.length; point++) {
      double logWeight = logPosterior[point] - largest;
      weights[point] = logWeight < NEGLIGIBLE ? 0 : StrictMath.exp(logWeight);
      total += weights[point];
      moment += weights[point] * grid[point];
    }
    double mean = withinRange(moment / total);
    double squares = 0;
    for (int point = 0; point < grid.length; point++) {
      squares += weights[point] * (grid[point] - mean) * (grid[point] - mean);
    }
    return new Estimate(mean, Math.sqrt(squares / total));
  }

  /** Takes the slopes on the grid without Warm's weight, and adds that to them. */
  private double highestPeak(Table[] answered, int[] scores, double[] slopes) {
    double[] weightSlopes = weightSlopes(answered);
    add(slopes, weightSlopes);
    int last = grid.length - 1;
    // The ends come first, so that they win a tie where a perfect pattern's slope underflows.
    double[] peaks = new double[grid.length + 1];
    int count = 0;
    if (slopes[0] <= 0) {
      peaks[count++] = grid[0];
    }
    if (slopes[last] >= 0) {
      peaks[count++] = grid[last];
    }
    for (int point = 0; point < last; point++) {
      if (slopes[point] > 0 && slopes[point + 1] <= 0) {
        peaks[count++] = root(answered, scores, point, slopes);
      }
    }
    if (count == 1) {
      return peaks[0];
    }
    double best = withinRange(priorMean);
    double highest = Double.NEGATIVE_INFINITY;
    for (int peak = 0; peak < count; peak++) {
      double theta = peaks[peak];
      double height = logPrior(theta) + logWeight(theta, weightSlopes);
      for (int k = 0; k < answered.length; k++) {
        height += answered[k].response().logLikelihood(theta, scores[k]);
      }
      if (height > highest) {
        highest = height;
        best = theta;
      }
    }
    return best;
  }

  /** The root between a point of the grid and the next, by the Illinois method. */
  private double root(Table[] answered, int[] scores, int point, double[] slopes) {
    double other = grid[point];
    double atOther = slopes[point];
    double latest = grid[point + 1];
    double atLatest = slopes[point + 1];
    for (int round = 0;
        round < MOST_ITERATIONS && atLatest != 0 && Math.abs(latest - other) > ROOT_TOLERANCE;
        round++) {
      double next = latest + (other - latest) * (atLatest / (atLatest - atOther));
      if (!(next > Math.min(latest, other)
          && next
              < Math.max(
                  latest,
                  other))) { // Rounding put it on an end. A short step from there either closes the
        // bracket or moves on.
        boolean nearLatest = Math.abs(atLatest) < Math.abs(atOther);
        next =
            nearLatest
                ? latest + Math.copySign(ROOT_TOLERANCE / 2, other - latest)
                : other + Math.copySign(ROOT_TOLERANCE / 2, latest - other);
      }
      double atNext = slope(answered, scores, next);
      if ((atNext > 0) == (atLatest > 0)) {
        atOther /= 2;
      } else {
        other = latest;
        atOther = atLatest;
      }
      latest = next;
      atLatest = atNext;
    }
    return latest;
  }

  /** The left side of the method's equation. */
  private double slope(Table[] answered, int[] scores, double theta) {
    double slope = logPriorSlope(theta);
    double information = 0;
    double warmTerm = 0;
    for (int k = 0; k < answered.length; k++) {
      ItemResponse response = answered[k].response();
      slope += response.logLikelihoodSlope(theta, scores[k]);
      if (method == Method.WLE) {
        information += response.information(theta);
        warmTerm += response.warmTerm(theta);
      }
    }
    return slope + weightSlope(warmTerm, information);
  }

  /** The slope of the logarithm of Warm's weight on the grid; empty but for WLE. */
  private double[] weightSlopes(Table[] answered) {
    double[] slopes = new double[answered[0].warmTerm().length];
    double[] information = new double[slopes.length];
    for (Table table : answered) {
      add(slopes, table.warmTerm());
      add(information, table.information());
    }
    for (int point = 0; point < slopes.length; point++) {
      slopes[point] = weightSlope(slopes[point], information[point]);
    }
    return slopes;
  }

  private static double weightSlope(double warmTerm, double information) {
    return information > 0 ? warmTerm / (2 * information) : 0;
  }

  /** With guessing, Warm's weight has no closed form, so its slope is integrated by trapezoids. */
  private double logWeight(double theta, double[] slopes) {
    double area = 0;
    for (int point = 0; point + 1 < slopes.length && grid[point] < theta; point++) {
      double step = grid[point + 1] - grid[point];
      double width = Math.min(step, theta - grid[point]);
      area += width * (slopes[point] + (slopes[point + 1] - slopes[point]) * width / (2 * step));
    }
    return area;
  }

  private double logPrior(double theta) {
    double z =
        method == Method.EAP || method == Method.MAP
            ? Curves.logit(1 / priorSd, theta, priorMean)
            : 0;
    return -z * z / 2;
  }

  private double logPriorSlope(double theta) {
    return method == Method.MAP ? -Curves.logit(1 / priorSd, theta, priorMean) / priorSd : 0;
  }

  private double withinRange(double theta) {
    return Math.max(grid[0], Math.min(grid[grid.length - 1], theta));
  }

  private static void add(double[] sums, double[] terms) {
    for (int point = 0; point < terms.length; point++) {
      sums[point] += terms[point];
    }
  }
}
