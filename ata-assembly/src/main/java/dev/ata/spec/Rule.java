package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Something that every form must meet. Immutable. A rule with bounds starts from a {@link Measure};
 * the four that take only a condition start here.
 */
public final class Rule {
  /**
   * What the rule asks of its measure.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Kind {
    /** The measure stays within bounds. */
    BOUNDED,
    /** Every match is on every form. */
    INCLUDE,
    /** No match is on any form. */
    EXCLUDE,
    /** A form has at most one match. */
    ENEMIES,
    /** A form has all the matches or none. */
    TOGETHER
  }

  private record Demand(
      Kind kind, @Nullable Amount min, @Nullable Amount max, @Nullable Amount distance) {}

  private final Demand demand;
  private final Measure measure;
  private final @Nullable String name;
  private final @Nullable String per;
  private final Across across;
  private final double softWeight;
  private final Location location;

  private Rule(
      Demand demand,
      Measure measure,
      @Nullable String name,
      @Nullable String per,
      Across across,
      double softWeight,
      Location location) {
    this.demand = demand;
    this.measure = measure;
    this.name = name;
    this.per = per;
    this.across = across;
    this.softWeight = softWeight;
    this.location = location;
  }

  private static Rule of(Demand demand, Measure measure) {
    return new Rule(demand, measure, null, null, Across.NONE, 0, Location.NONE);
  }

  private static Rule of(Kind kind, String condition) {
    return of(new Demand(kind, null, null, null), Measure.count(condition));
  }

  static Rule bounded(Measure measure, @Nullable Amount min, @Nullable Amount max) {
    checkBound(measure, min);
    checkBound(measure, max);
    if (min != null
        && max != null
        && min.isPercent() == max.isPercent()
        && min.value() > max.value()) {
      throw new InputException(
          Location.NONE, "min " + min + " is above max " + max + ". Change one of them.");
    }
    return of(new Demand(Kind.BOUNDED, min, max, null), measure);
  }

  static Rule near(Measure measure, Amount distance) {
    Checks.require(distance.value() >= 0, "within is a distance. Give 0 or more.");
    return of(new Demand(Kind.BOUNDED, null, null, distance), measure);
  }

  private static void checkBound(Measure measure, @Nullable Amount bound) {
    if (bound == null) {
      return;
    }
    Checks.require(
        measure.kind() != Measure.Kind.MEAN || !bound.isPercent(),
        "a percentage is a share of the form's length, which cannot bound a mean."
            + " Give a number in the column's own unit, or use \"within\".");
    Checks.require(
        measure.kind() != Measure.Kind.COUNT || bound.value() >= 0,
        "a count cannot be negative. Give 0 or more.");
  }

  /** Puts every match on every form. Unlike anchors, the items count toward usage and overlap. */
  public static Rule include(String condition) {
    return of(Kind.INCLUDE, condition);
  }

  /** Keeps every match off the forms. */
  public static Rule exclude(String condition) {
    return of(Kind.EXCLUDE, condition);
  }

  /** Allows a form at most one match. */
  public static Rule enemies(String condition) {
    return of(Kind.ENEMIES, condition);
  }

  /** Gives a form all of the matches or none. */
  public static Rule together(String condition) {
    return of(Kind.TOGETHER, condition);
  }

  /** Names the rule in every message. In a group, it replaces the top-level rule of that name. */
  public Rule named(String value) {
    String text = Checks.oneLine(Checks.text(value, "the name"));
    return new Rule(demand, measure, text, per, across, softWeight, location);
  }

  /** Makes one rule for each value that the matching items have in a column. */
  public Rule per(String column) {
    String text = Checks.text(column, "per");
    return new Rule(demand, measure, name, text, across, softWeight, location);
  }

  /** Applies the rule to sets in place of items, or to items again. */
  public Rule atLevel(Level level) {
    return new Rule(demand, measure.atLevel(level), name, per, across, softWeight, location);
  }

  /** Takes the measure once, over all forms together. An item on two forms counts twice. */
  public Rule acrossForms() {
    return across(Across.FORMS);
  }

  /**
   * Takes the measure once, over the named forms and all forms of the named groups together. {@link
   * Spec.Builder#build} checks that they exist.
   */
  public Rule across(String... names) {
    return across(Across.named(names));
  }

  private Rule across(Across forms) {
    Checks.require(
        kind() == Kind.BOUNDED,
        "only a measure with bounds can be taken across forms. Write the rule as a count.");
    return new Rule(demand, measure, name, per, forms, softWeight, location);
  }

  /** Lets the rule be missed, at this cost for each unit on each form. */
  public Rule soft(double weight) {
    Checks.require(kind() != Kind.TOGETHER, "a together rule cannot be soft. Remove \"soft\".");
    Checks.require(
        Checks.finite(weight, "soft") > 0,
        "soft is the cost of missing the rule by one unit, and must be above 0."
            + " Leave it out to make the rule hard.");
    return new Rule(demand, measure, name, per, across, weight, location);
  }

  /** Records where this was written, for messages. */
  public Rule at(Location where) {
    return new Rule(demand, measure, name, per, across, softWeight, where);
  }

  /** What the rule asks of its measure. */
  public Kind kind() {
    return demand.kind();
  }

  /** For the rules that take only a condition, the count of its matches. */
  public Measure measure() {
    return measure;
  }

  /** The lower bound, if one is given. */
  public Optional<Amount> min() {
    return Optional.ofNullable(demand.min());
  }

  /** The upper bound, if one is given. */
  public Optional<Amount> max() {
    return Optional.ofNullable(demand.max());
  }

  /** The distance allowed from the bank's own value. A rule that has one has no min or max. */
  public Optional<Amount> within() {
    return Optional.ofNullable(demand.distance());
  }

  /** The name that it was given, or else its own text. */
  public String name() {
    return name != null ? name : toString();
  }

  /** Whether it was given a name. */
  public boolean isNamed() {
    return name != null;
  }

  /** The column for each of whose values there is a rule, if any. */
  public Optional<String> perColumn() {
    return Optional.ofNullable(per);
  }

  /** Whether the measure is taken once, over all forms or the named ones together. */
  public boolean isAcrossForms() {
    return across.together();
  }

  /** The forms and groups that the measure is taken over; empty unless some are named. */
  public List<String> acrossNames() {
    return across.names();
  }

  /** 0 for a hard rule. */
  public double softWeight() {
    return softWeight;
  }

  /** Where this was written; {@link Location#NONE} unless recorded. */
  public Location location() {
    return location;
  }

  /** The rule in words, such as {@code count BP1 == 1, min 12%}. */
  @Override
  public String toString() {
    var text = new StringJoiner(", ");
    String subject =
        kind() == Kind.BOUNDED
            ? measure.toString()
            : measure.describe(kind().name().toLowerCase(Locale.ROOT));
    text.add(subject + (per == null ? "" : " per " + per) + across.suffix());
    if (demand.min() != null && Objects.equals(demand.min(), demand.max())) {
      text.add("equals " + demand.min());
    } else {
      add(text, "min ", demand.min());
      add(text, "max ", demand.max());
    }
    add(text, "within ", demand.distance());
    if (softWeight > 0) {
      text.add("soft " + Numbers.format(softWeight));
    }
    return text.toString();
  }

  private static void add(StringJoiner text, String key, @Nullable Amount amount) {
    if (amount != null) {
      text.add(key + amount);
    }
  }
}
