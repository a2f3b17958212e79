package dev.ata.evaluation;

import dev.ata.spec.Scoring;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A form, or the paths of a panel, with what its scores come to at one ability and over the
 * population.
 */
public final class ScoredTest {
  /**
   * The places of the quantities that are averaged: these three, then those of each cut, then one
   * for each path.
   */
  private static final int MEAN = 0;

  private static final int MEAN_SQUARED = 1;
  private static final int VARIANCE = 2;
  private static final int FIRST_CUT = 3;

  private static final int PASSING = 0;
  private static final int ACCURATE = 1;
  private static final int CONSISTENT = 2;
  private static final int PER_CUT = 3;

  private final List<Route> paths;
  private final Scoring scoring;

  /** By path, then by cut. */
  private final int[][] passingScores;

  private final double[] means;

  /**
   * The estimate's mean and variance, and the probabilities of passing each cut and of taking each
   * path.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Conditional(double mean, double variance, double[] passing, double[] paths) {}

  public ScoredTest(List<Route> paths, Scoring scoring) {
    this.paths = List.copyOf(paths);
    this.scoring = scoring;
    passingScores = new int[paths.size()][scoring.cuts().size()];
    for (int path = 0; path < paths.size(); path++) {
      for (int cut = 0; cut < scoring.cuts().size(); cut++) {
        passingScores[path][cut] = paths.get(path).sum().passingScore(scoring.cuts().get(cut));
      }
    }
    means =
        new Population(scoring).means(this::quantities, firstPath() + paths.size(), scoring.cuts());
  }

  public Conditional at(double theta) {
    var known = new IdentityHashMap<Object, double[]>();
    double[] passing = new double[scoring.cuts().size()];
    double[] taking = new double[paths.size()];
    // Moments about the true ability lose no digits on a scale far from zero.
    double centre = Math.max(scoring.lowest(), Math.min(scoring.highest(), theta));
    double first = 0;
    double second = 0;
    for (int path = 0; path < taking.length; path++) {
      Route route = paths.get(path);
      double[] scores = route.distribution(theta, known);
      for (int score = 0; score < scores.length; score++) {
        double error = route.ability(score) - centre;
        taking[path] += scores[score];
        first += scores[score] * error;
        second += scores[score] * error * error;
        for (int cut = 0; cut < passing.length; cut++) {
          passing[cut] += score >= passingScores[path][cut] ? scores[score] : 0;
        }
      }
    }
    return new Conditional(centre + first, Math.max(0, second - first * first), passing, taking);
  }

  private double[] quantities(double theta) {
    Conditional here = at(theta);
    double[] values = new double[firstPath() + paths.size()];
    double unit = (scoring.highest() - scoring.lowest()) / 2;
    values[MEAN] = (here.mean() - scoring.mean()) / unit;
    values[MEAN_SQUARED] = values[MEAN] * values[MEAN];
    values[VARIANCE] = here.variance() / (unit * unit);
    for (int cut = 0; cut < here.passing().length; cut++) {
      double passes = here.passing()[cut];
      values[place(cut, PASSING)] = passes;
      values[place(cut, ACCURATE)] = theta >= scoring.cuts().get(cut) ? passes : 1 - passes;
      values[place(cut, CONSISTENT)] = passes * passes + (1 - passes) * (1 - passes);
    }
    System.arraycopy(here.paths(), 0, values, firstPath(), paths.size());
    return values;
  }

  private static int place(int cut, int quantity) {
    return FIRST_CUT + PER_CUT * cut + quantity;
  }

  private int firstPath() {
    return place(scoring.cuts().size(), 0);
  }

  /** The share of the estimates' variance that lies between abilities, and not within them. */
  public double reliability() {
    double between = means[MEAN_SQUARED] - means[MEAN] * means[MEAN];
    return between > 0 ? between / (between + means[VARIANCE]) : 0;
  }

  public double passRate(int cut) {
    return means[place(cut, PASSING)];
  }

  public double accuracy(int cut) {
    return means[place(cut, ACCURATE)];
  }

  public double consistency(int cut) {
    return means[place(cut, CONSISTENT)];
  }

  /** The share of the population that takes a path. */
  public double share(int path) {
    return means[firstPath() + path];
  }
}
