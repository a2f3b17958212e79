package dev.ata.evaluation;

import dev.ata.spec.Scoring;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The modules that an examinee has taken so far, and the summed scores that lead there. A fixed
 * form is a route of one module.
 */
public final class Route {
  /** An ability this near a cut is on it, and takes the easier module. */
  static final double ON_CUT = 1e-8;

  private final List<String> modules;
  private final @Nullable Route before;
  private final SummedScore last;
  private final SummedScore whole;
  private final double[] abilities;
  private final Entry entry;

  /**
   * Who comes here from the route before: abilities above one cut and up to another, either of
   * which may be infinite, and the attainable scores that have them. Nobody does if the scores are
   * out of order.
   */
  public record Entry(double lowerCut, double upperCut, int minScore, int maxScore) {}

  private Route(
      List<String> modules,
      @Nullable Route before,
      SummedScore last,
      Entry entry,
      Scoring scoring) {
    this.modules = List.copyOf(modules);
    this.before = before;
    this.last = last;
    this.entry = entry;
    whole = before == null ? last : before.whole.plus(last);
    abilities = whole.abilities(scoring.lowest(), scoring.highest());
  }

  /** What everyone takes. */
  public static Route first(String name, SummedScore items, Scoring scoring) {
    return new Route(
        List.of(name),
        null,
        items,
        new Entry(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0),
        scoring);
  }

  /** This route and one more module, for the abilities between two cuts. */
  Route then(String module, SummedScore items, double lowerCut, double upperCut, Scoring scoring) {
    int min = minScore();
    int max = isReached() ? maxScore() : -1;
    while (min <= max && abilities[min] <= lowerCut + ON_CUT) {
      min++;
    }
    while (min <= max && abilities[max] > upperCut + ON_CUT) {
      max--;
    }
    List<String> longer = new ArrayList<>(modules);
    longer.add(module);
    return new Route(longer, this, items, new Entry(lowerCut, upperCut, min, max), scoring);
  }

  public List<String> modules() {
    return modules;
  }

  public Entry entry() {
    return entry;
  }

  /** The sum over all of its modules. */
  public SummedScore sum() {
    return whole;
  }

  public double ability(int score) {
    return abilities[score];
  }

  public boolean isReached() {
    return entry.minScore() <= entry.maxScore();
  }

  /** The lowest sum that anyone can have at its end. */
  public int minScore() {
    return entry.minScore();
  }

  /** The highest sum that anyone can have at its end. */
  public int maxScore() {
    return entry.maxScore() + last.max();
  }

  /**
   * For each score, the probability of taking this route and ending it with that score.
   *
   * @param known what has been worked out at this ability, by route and by module
   */
  double[] distribution(double theta, IdentityHashMap<Object, double[]> known) {
    double[] sums = known.get(this);
    if (sums != null) {
      return sums;
    }
    double[] own = known.get(last);
    if (own == null) {
      own = last.distribution(theta);
      known.put(last, own);
    }
    if (before == null) {
      return own;
    }
    double[] earlier = before.distribution(theta, known);
    sums = new double[abilities.length];
    for (int sum = entry.minScore(); sum <= entry.maxScore(); sum++) {
      for (int score = 0; score < own.length; score++) {
        sums[sum + score] += earlier[sum] * own[score];
      }
    }
    known.put(this, sums);
    return sums;
  }
}
