package dev.ata.assembly;

import dev.ata.evaluation.ScoredTest;
import dev.ata.spec.Scoring;
import java.util.ArrayList;
import java.util.List;

/** How one form, booklet or multistage panel measures and classifies. Immutable. */
public final class TestEvaluation {
  private static final double GRID_STEP = 0.25;
  private static final int GRID_STEPS = 12;

  private final String name;
  private final ScoredTest test;
  private final List<ScoreTable> scoreTables;
  private final List<RoutingRule> routing;
  private final List<Classification> classifications;
  private final List<AtAbility> precision;

  TestEvaluation(
      String name,
      ScoredTest test,
      Scoring scoring,
      List<ScoreTable> scoreTables,
      List<RoutingRule> routing) {
    this.name = name;
    this.test = test;
    this.scoreTables = List.copyOf(scoreTables);
    this.routing = List.copyOf(routing);
    List<Classification> atCuts = new ArrayList<>();
    for (double cut : scoring.cuts()) {
      atCuts.add(new Classification(test, atCuts.size(), cut));
    }
    classifications = List.copyOf(atCuts);
    List<AtAbility> grid = new ArrayList<>();
    for (int step = -GRID_STEPS; step <= GRID_STEPS; step++) {
      grid.add(new AtAbility(test, step * GRID_STEP));
    }
    precision = List.copyOf(grid);
  }

  /** The name of the form or booklet, or the number of the panel. */
  public String name() {
    return name;
  }

  /** One for a form or a booklet; for a panel, one for each path in the specification's order. */
  public List<ScoreTable> scoreTables() {
    return scoreTables;
  }

  /**
   * A panel's routing table, stage by stage and without routes that nobody takes; otherwise empty.
   */
  public List<RoutingRule> routing() {
    return routing;
  }

  /** One for each cut. */
  public List<Classification> classifications() {
    return classifications;
  }

  /** The test at the abilities from -3 to 3 in steps of 0.25. */
  public List<AtAbility> precision() {
    return precision;
  }

  /**
   * The test at any ability.
   *
   * @throws IllegalArgumentException if the ability is not finite
   */
  public AtAbility at(double theta) {
    if (!Double.isFinite(theta)) {
      throw new IllegalArgumentException("The ability must be finite, not " + theta + ".");
    }
    return new AtAbility(test, theta);
  }

  /** One minus the estimate's mean error variance, as a share of its variance in the population. */
  public double marginalReliability() {
    return test.reliability();
  }

  /** Passing and failing at one cut, over the population. Immutable. */
  public static final class Classification {
    private final ScoredTest test;
    private final int index;
    private final double cut;
    private final double chanceAtCut;

    private Classification(ScoredTest test, int index, double cut) {
      this.test = test;
      this.index = index;
      this.cut = cut;
      chanceAtCut = test.at(cut).passing()[index];
    }

    /** The cut, as an ability. */
    public double cut() {
      return cut;
    }

    /** The share that passes. */
    public double passRate() {
      return test.passRate(index);
    }

    /** The share that passes with an ability at or above the cut, or fails with one below it. */
    public double accuracy() {
      return test.accuracy(index);
    }

    /** The share that would get the same decision on two independent sittings. */
    public double consistency() {
      return test.consistency(index);
    }

    /** The probability of passing for an ability exactly at the cut. */
    public double chanceAtCut() {
      return chanceAtCut;
    }
  }

  /** What becomes of examinees of one true ability. Immutable. */
  public static final class AtAbility {
    private final double theta;
    private final ScoredTest.Conditional values;

    private AtAbility(ScoredTest test, double theta) {
      this.theta = theta;
      values = test.at(theta);
    }

    /** The true ability. */
    public double theta() {
      return theta;
    }

    /** The mean estimate minus the true ability. */
    public double bias() {
      return values.mean() - theta;
    }

    /** The standard deviation of the estimate about its own mean. */
    public double sem() {
      return Math.sqrt(values.variance());
    }

    /** The probability of passing a cut, by its place among the cuts. */
    public double passProbability(int cut) {
      return values.passing()[cut];
    }

    /** The probability of a path, by its place among the {@link TestEvaluation#scoreTables}. */
    public double pathProbability(int path) {
      return values.paths()[path];
    }
  }
}
