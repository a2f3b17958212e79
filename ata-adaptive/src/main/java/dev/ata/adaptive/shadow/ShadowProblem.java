package dev.ata.adaptive.shadow;

import java.util.Arrays;

/**
 * One shadow test to find: a {@link ShadowModel} with some units fixed and a value on each, and the
 * best test so far.
 */
public final class ShadowProblem {
  /** The last word on a test. */
  public interface Judge {
    /**
     * The model's own objective for these units, as a maximisation; negative infinity if they are
     * no valid test.
     */
    double value(int[] units);
  }

  /** A bound is a long sum, and no more exact than this. */
  private static final double LEAST_GAP = 1e-10;

  final ShadowModel model;

  /** By variable. */
  final double[] cost;

  final double[] lower;
  final double[] upper;

  double longest;

  /**
   * How far from the optimum a test may be, and the same as a share of its value. The wider holds.
   */
  double absGap;

  double relGap;

  /** About what the choice of one unit is worth. */
  double scale = 1;

  private final Judge judge;
  private int[] best = {};
  private double bestValue = Double.NEGATIVE_INFINITY;

  public ShadowProblem(ShadowModel model, Judge judge) {
    this.model = model;
    this.judge = judge;
    cost = model.cost.clone();
    lower = model.lower.clone();
    upper = model.upper.clone();
    longest = model.rowMax[model.lengthRow()];
  }

  /** Whether a test may still have a unit. */
  public boolean allows(int unit) {
    return model.variableOfUnit[unit] >= 0 && upper[model.variableOfUnit[unit]] > 0;
  }

  public void require(int unit) {
    lower[model.variableOfUnit[unit]] = 1;
  }

  public void ban(int unit) {
    if (allows(unit)) {
      upper[model.variableOfUnit[unit]] = 0;
    }
  }

  /** Adds to what a unit that is allowed is worth. */
  public void addValue(int unit, double value) {
    if (allows(unit)) {
      cost[model.variableOfUnit[unit]] += value;
    }
  }

  public void limitLength(int items) {
    longest = items;
  }

  /** Sets how far from the optimum a test may be. */
  public void allowGap(double absolute, double relative) {
    absGap = absolute;
    relGap = relative;
  }

  /**
   * Comes after all values and fixings.
   *
   * @param units a valid test that meets them
   * @param ownValue what the judge says of it
   */
  public void startFrom(int[] units, double ownValue, double unitScale) {
    best = units;
    bestValue = ownValue + sum(units);
    scale = Math.max(unitScale, 1e-9);
  }

  /** The best valid test that is known. */
  public int[] best() {
    return best;
  }

  /** Tests whose variables are worth no more than this are of no interest. */
  double cutoff() {
    return bestValue
        - model.offset
        + Math.max(Math.max(absGap, LEAST_GAP), Math.max(relGap, LEAST_GAP) * Math.abs(bestValue));
  }

  /** Keeps a test if it is valid and better, and returns whether it is valid. */
  boolean offer(int[] units) {
    if (Arrays.equals(units, best)) {
      return true;
    }
    double value = judge.value(units) + sum(units);
    if (value > bestValue) {
      best = units;
      bestValue = value;
    }
    return Double.isFinite(value);
  }

  private double sum(int[] units) {
    double sum = 0;
    for (int unit : units) {
      sum += cost[model.variableOfUnit[unit]];
    }
    return sum;
  }
}
