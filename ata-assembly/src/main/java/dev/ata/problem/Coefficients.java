package dev.ata.problem;

import dev.ata.spec.Level;
import dev.ata.spec.Measure.Kind;
import java.util.Arrays;

/**
 * A measure resolved against a bank: a coefficient for each item, or set, that it looks at.
 *
 * <p>On a form the measure is the sum of the coefficients of the members present. A {@link
 * Kind#MEAN} is divided by their number, and has no value when there are none.
 *
 * <p>A coefficient is NaN where the bank has no value. That is let through only for a member that
 * the specification excludes, and no form that this measure is taken on may then hold it.
 */
public final class Coefficients {
  private final String label;
  private final Kind kind;
  private final Level level;
  private final double theta;
  private final int[] members;
  private final double[] values;

  /**
   * Takes over the two arrays, which the caller must not change afterwards.
   *
   * @param label the measure in the specification's words, such as {@code mean CTT_DIFF}
   * @param theta the ability of information or a score, otherwise NaN
   * @param members indices of items or sets, ascending
   * @param values the coefficient of each member
   */
  public Coefficients(
      String label, Kind kind, Level level, double theta, int[] members, double[] values) {
    if (members.length != values.length) {
      throw new IllegalArgumentException("Each member needs one coefficient.");
    }
    this.label = label;
    this.kind = kind;
    this.level = level;
    this.theta = theta;
    this.members = members;
    this.values = values;
  }

  /** The number of {@code members} present. */
  public static Coefficients count(String label, Level level, int[] members) {
    double[] ones = new double[members.length];
    Arrays.fill(ones, 1);
    return new Coefficients(label, Kind.COUNT, level, Double.NaN, members, ones);
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isMean() {
    return kind == Kind.MEAN;
  }

  public boolean isCount() {
    return kind == Kind.COUNT;
  }

  /** Whether every item of a bank of this size is a member. */
  public boolean isOfAllItems(int bankSize) {
    return level == Level.ITEM && members.length == bankSize;
  }

  public Level level() {
    return level;
  }

  public double theta() {
    return theta;
  }

  /** The number of members. */
  public int size() {
    return members.length;
  }

  /** The item or set at a position among the members. */
  public int member(int position) {
    return members[position];
  }

  /** The coefficient at a position among the members. */
  public double value(int position) {
    return values[position];
  }

  /** The position of an item or set among the members, or a negative number. */
  public int positionOf(int member) {
    return Arrays.binarySearch(members, member);
  }
}
