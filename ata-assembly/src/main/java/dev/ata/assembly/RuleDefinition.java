package dev.ata.assembly;

import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one rule asks, resolved against the bank. Length, usage and the like count as rules, and a
 * rule with {@code per} is one of these for each value. Immutable.
 */
public final class RuleDefinition {
  private final String name;
  private final Kind kind;
  private final List<Scope> scopes;
  private final Optional<MeasureDefinition> measure;
  private final Limits limits;
  private final Members members;

  /** The bounds as stated, infinite where there is none, and a soft weight of 0 for a hard rule. */
  record Limits(double min, boolean isMinShare, double max, boolean isMaxShare, double softWeight) {
    static final Limits NONE = counts(0, Integer.MAX_VALUE);

    static Limits counts(int min, int max) {
      return new Limits(
          min == 0 ? Double.NEGATIVE_INFINITY : min,
          false,
          max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max,
          false,
          0);
    }
  }

  /** The items or sets that a rule lists, ascending, and how many members or pairs it has. */
  @SuppressWarnings("ArrayRecordComponent")
  record Members(Level level, int[] indices, int count) {
    static Members of(Level level, int... indices) {
      return new Members(level, indices, indices.length);
    }
  }

  RuleDefinition(
      String name,
      Kind kind,
      List<Scope> scopes,
      Optional<MeasureDefinition> measure,
      Limits limits,
      Members members) {
    this.name = name;
    this.kind = kind;
    this.scopes = List.copyOf(scopes);
    this.measure = measure;
    this.limits = limits;
    this.members = members;
  }

  /** The name used in every message. Rules of different groups may share one. */
  public String name() {
    return name;
  }

  /** The key of the specification that it comes from. */
  public Kind kind() {
    return kind;
  }

  /** The sets of forms on each of which it must hold. */
  public List<Scope> scopes() {
    return scopes;
  }

  /** What is bounded; empty for the kinds from {@link Kind#TOGETHER} on. */
  public Optional<MeasureDefinition> measure() {
    return measure;
  }

  /** The lower bound of the measure, the usage or the overlap, if there is one. */
  public OptionalDouble min() {
    return Audits.finite(limits.min());
  }

  /** Whether {@link #min} is a fraction of the scope's length: 0.12 for 12%. */
  public boolean isMinShare() {
    return limits.isMinShare();
  }

  /** The upper bound of the measure, the usage or the overlap, if there is one. */
  public OptionalDouble max() {
    return Audits.finite(limits.max());
  }

  /** Whether {@link #max} is a fraction of the scope's length. */
  public boolean isMaxShare() {
    return limits.isMaxShare();
  }

  /** The cost of each unit by which it is missed; empty for a hard rule. */
  public OptionalDouble softWeight() {
    return limits.softWeight() > 0
        ? OptionalDouble.of(limits.softWeight())
        : OptionalDouble.empty();
  }

  /** Whether it is about items or sets. */
  public Level level() {
    return members.level();
  }

  /** The members of a together, anchors or usage rule, or the pairs of enemies; otherwise 0. */
  public int memberCount() {
    return members.count();
  }

  /**
   * Whether a together, anchors or usage rule lists the item, or set, of this index in the bank.
   */
  public boolean hasMember(int index) {
    return Arrays.binarySearch(members.indices(), index) >= 0;
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * Where a rule comes from.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Kind {
    /** The number of items. */
    LENGTH,
    /** A measure with bounds. */
    RULE,
    /** Items that a form must have. */
    INCLUDE,
    /** Items that a form may not have. */
    EXCLUDE,
    /** Items of which a form has at most one. */
    ENEMIES,
    /** At least one item for a mean in the objective to be taken over. */
    OBJECTIVE,
    /** Items of which a form has all or none. */
    TOGETHER,
    /** The bank's pairs of enemies. */
    ENEMY_PAIRS,
    /** Items that are on every form. */
    ANCHORS,
    /** The number of forms that an item is on. */
    USAGE,
    /** The number of items that two forms share. */
    OVERLAP,
    /** The number of items that a form takes from a set. */
    SETS
  }
}
