package dev.ata.evaluation;

import dev.ata.bank.irt.ItemResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** How the sum of some items' scores depends on ability. */
public final class SummedScore {
  /** What rounding may leave between a sum and the whole number that it stands for. */
  static final double ROUNDING = 1e-9;

  private final ItemResponse[] items;
  private final int max;

  public SummedScore(List<ItemResponse> items) {
    this.items = items.toArray(new ItemResponse[0]);
    int sum = 0;
    for (ItemResponse item : items) {
      sum += item.maxScore();
    }
    max = sum;
  }

  SummedScore plus(SummedScore other) {
    List<ItemResponse> both = new ArrayList<>(Arrays.asList(items));
    both.addAll(Arrays.asList(other.items));
    return new SummedScore(both);
  }

  public int max() {
    return max;
  }

  /** The test characteristic curve. */
  public double expected(double theta) {
    double sum = 0;
    for (ItemResponse item : items) {
      sum += item.score(theta);
    }
    return sum;
  }

  public double information(double theta) {
    double sum = 0;
    for (ItemResponse item : items) {
      sum += item.information(theta);
    }
    return sum;
  }

  /** The lowest score that is at or above the expected score at an ability. Zero never is. */
  public int passingScore(double cut) {
    return Math.max(1, (int) Math.ceil(expected(cut) - ROUNDING));
  }

  /** The probability of each score, by Lord and Wingersky's recursion. */
  double[] distribution(double theta) {
    double[] sums = new double[max + 1];
    double[] scores = new double[max + 1];
    sums[0] = 1;
    int reached = 0;
    for (ItemResponse item : items) {
      item.probabilities(theta, scores);
      int top = item.maxScore();
      reached += top;
      if (top == 1) {
        addDichotomous(sums, reached, scores[0], scores[1]);
      } else {
        addPolytomous(sums, reached, scores, top);
      }
    }
    return sums;
  }

  private static void addDichotomous(double[] sums, int reached, double wrong, double right) {
    double lower = 0;
    for (int sum = 0; sum <= reached; sum++) {
      double same = sums[sum];
      sums[sum] = same * wrong + lower * right;
      lower = same;
    }
  }

  private static void addPolytomous(double[] sums, int reached, double[] scores, int top) {
    for (int sum = reached; sum >= 0; sum--) {
      double probability = 0;
      for (int score = Math.min(top, sum); score >= 0; score--) {
        probability += sums[sum - score] * scores[score];
      }
      sums[sum] = probability;
    }
  }

  /**
   * The ability of each score: the inverse of the characteristic curve, held within a range. Scores
   * at or beyond the curve's asymptotes lie on a straight line to the end of the range.
   */
  double[] abilities(double low, double high) {
    double[] abilities = new double[max + 1];
    abilities[0] = low;
    abilities[max] = high;
    int first = (int) Math.floor(expected(Double.NEGATIVE_INFINITY) + ROUNDING) + 1;
    int last = (int) Math.ceil(expected(Double.POSITIVE_INFINITY) - ROUNDING) - 1;
    if (first > last) {
      interpolate(abilities, 0, max);
      return abilities;
    }
    DoubleUnaryOperator curve = this::expected;
    double atHigh = expected(high);
    double from = low;
    double atFrom = expected(low);
    for (int score = first; score <= last; score++) {
      if (score <= atFrom || score >= atHigh) {
        abilities[score] = score <= atFrom ? low : high;
        continue;
      }
      double guess =
          score < first + 3
              ? Double.NaN
              : 3 * (abilities[score - 1] - abilities[score - 2]) + abilities[score - 3];
      from = Roots.rising(curve, score, from, atFrom, high, guess);
      atFrom = score;
      abilities[score] = from;
    }
    interpolate(abilities, 0, first);
    interpolate(abilities, last, max);
    return abilities;
  }

  private static void interpolate(double[] abilities, int from, int to) {
    for (int score = from + 1; score < to; score++) {
      abilities[score] =
          abilities[from] + (abilities[to] - abilities[from]) * (score - from) / (to - from);
    }
  }
}
