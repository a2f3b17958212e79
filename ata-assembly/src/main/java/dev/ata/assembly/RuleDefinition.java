package dev.ata.assembly;

import dev.ata.problem.Limit;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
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
  private final Requirement rule;
  private final Kind kind;
  private final List<Scope> scopes;
  private final int bankSize;

  RuleDefinition(Requirement rule, Kind kind, List<Scope> scopes, int bankSize) {
    this.rule = rule;
    this.kind = kind;
    this.scopes = scopes;
    this.bankSize = bankSize;
  }

  /** The name used in every message. Rules of different groups may share one. */
  public String name() {
    return rule.name();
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
    return rule instanceof Bounded bounded
        ? Optional.of(new MeasureDefinition(bounded.measure(), bankSize))
        : Optional.empty();
  }

  /** The lower bound of the measure, the usage or the overlap, if there is one. */
  public OptionalDouble min() {
    return limit(0, 0);
  }

  /** Whether {@link #min} is a fraction of the scope's length: 0.12 for 12%. */
  public boolean isMinShare() {
    return rule instanceof Bounded bounded && bounded.min().isShare();
  }

  /** The upper bound of the measure, the usage or the overlap, if there is one. */
  public OptionalDouble max() {
    return limit(1, Integer.MAX_VALUE);
  }

  /** Whether {@link #max} is a fraction of the scope's length. */
  public boolean isMaxShare() {
    return rule instanceof Bounded bounded && bounded.max().isShare();
  }

  /** The cost of each unit by which it is missed; empty for a hard rule. */
  public OptionalDouble softWeight() {
    return rule instanceof Bounded bounded && bounded.isSoft()
        ? OptionalDouble.of(bounded.softWeight())
        : OptionalDouble.empty();
  }

  /** Whether it is about items or sets. */
  public Level level() {
    if (rule instanceof Bounded bounded) {
      return bounded.measure().level();
    } else if (rule instanceof Requirement.Together together) {
      return together.level();
    }
    return kind == Kind.SETS ? Level.SET : Level.ITEM;
  }

  /** The members of a together, anchors or usage rule, or the pairs of enemies; otherwise 0. */
  public int memberCount() {
    return rule instanceof Requirement.Enemies enemies
        ? enemies.pairs().length + enemies.setPairs().length
        : members().length;
  }

  /**
   * Whether a together, anchors or usage rule lists the item, or set, of this index in the bank.
   */
  public boolean hasMember(int index) {
    return Arrays.binarySearch(members(), index) >= 0;
  }

  /**
   * The forms whose overlap with this one the rule bounds, ascending; empty for other kinds. Forms
   * are counted from 0, in the order of their names in the specification.
   */
  public int[] partners(int form) {
    return rule instanceof Requirement.Overlap overlap
        ? overlap.pairs().partners(form).stream().toArray()
        : new int[0];
  }

  private int[] members() {
    if (rule instanceof Requirement.Together together) {
      return together.members();
    } else if (rule instanceof Requirement.Anchors anchors) {
      return anchors.items();
    }
    return rule instanceof Requirement.Usage usage ? usage.items() : new int[0];
  }

  /**
   * The lower (0) or the upper (1) bound. Usage and overlap say that they have none by {@code
   * noCount}.
   */
  private OptionalDouble limit(int side, int noCount) {
    List<Limit> bounds = Repairs.bounds(rule);
    boolean isAbsent =
        bounds.isEmpty() || (!(rule instanceof Bounded) && bounds.get(side).amount() == noCount);
    return isAbsent ? OptionalDouble.empty() : Audits.finite(bounds.get(side).amount());
  }

  @Override
  public String toString() {
    return name();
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
    SETS,
    /**
     * The order of the items. Its readings count faults, and an audit of forms without positions
     * leaves it out.
     */
    ORDER
  }
}
