package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A number taken on one form. Bounds make it a {@link Rule}; an aim makes it part of an {@link
 * Objective}. Immutable.
 *
 * <pre>{@code
 * Measure.count("BP1 == 1").atLeast(Amount.percent(12)).named("cardiology");
 * Measure.mean("DURATION").where("CASE_ID is missing").between(50, 70);
 * Objective.target(Measure.information(-0.5).withTarget(21.45));
 * }</pre>
 */
public final class Measure {
  /**
   * What is taken from each item.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Kind {
    /** One for each match. */
    COUNT,
    /** A column's value, added up. */
    SUM,
    /** A column's value, averaged. */
    MEAN,
    /** The information at an ability. */
    INFORMATION,
    /** The expected score at an ability. */
    SCORE
  }

  private static final String ALL = "all";

  private final Kind kind;
  private final String subject;
  private final double theta;
  private final List<String> filters;
  private final Level level;

  private Measure(Kind kind, String subject, double theta, List<String> filters, Level level) {
    this.kind = kind;
    this.subject = subject;
    this.theta = theta;
    this.filters = filters;
    this.level = level;
  }

  private static Measure of(Kind kind, String subject, double theta) {
    return new Measure(kind, subject, theta, List.of(), Level.ITEM);
  }

  /** The number of items that meet a condition, which may be {@code all}. */
  public static Measure count(String condition) {
    return of(Kind.COUNT, Checks.text(condition, "the condition"), Double.NaN);
  }

  /** The number of items. */
  public static Measure countAll() {
    return count(ALL);
  }

  /** The total of a column. */
  public static Measure sum(String column) {
    return of(Kind.SUM, Checks.text(column, "the column"), Double.NaN);
  }

  /** The mean over the chosen items that match. As a rule, it holds on a form that has none. */
  public static Measure mean(String column) {
    return of(Kind.MEAN, Checks.text(column, "the column"), Double.NaN);
  }

  /** The test information at an ability. */
  public static Measure information(double theta) {
    return of(Kind.INFORMATION, "", Checks.finite(theta, "theta"));
  }

  /** The expected score at an ability. */
  public static Measure score(double theta) {
    return of(Kind.SCORE, "", Checks.finite(theta, "theta"));
  }

  /** Narrows the measure to what also meets this condition. */
  public Measure where(String condition) {
    List<String> more = new ArrayList<>(filters);
    more.add(Checks.text(condition, "where"));
    return new Measure(kind, subject, theta, List.copyOf(more), level);
  }

  /** Measures sets in place of items, or items again. Conditions and columns follow the level. */
  public Measure atLevel(Level value) {
    Checks.require(
        value == Level.ITEM || (kind != Kind.INFORMATION && kind != Kind.SCORE),
        "information and score belong to items, not to sets. Remove \"level: set\".");
    return new Measure(kind, subject, theta, filters, value);
  }

  /** A rule that the measure is this or more. */
  public Rule atLeast(double min) {
    return atLeast(Amount.of(min));
  }

  /** A rule that the measure is this or more. */
  public Rule atLeast(Amount min) {
    return Rule.bounded(this, min, null);
  }

  /** A rule that the measure is this or less. */
  public Rule atMost(double max) {
    return atMost(Amount.of(max));
  }

  /** A rule that the measure is this or less. */
  public Rule atMost(Amount max) {
    return Rule.bounded(this, null, max);
  }

  /** A rule that the measure lies between these bounds, both included. */
  public Rule between(double min, double max) {
    return between(Amount.of(min), Amount.of(max));
  }

  /** A rule that the measure lies between these bounds, both included. */
  public Rule between(Amount min, Amount max) {
    return Rule.bounded(this, min, max);
  }

  /** A rule that the measure is exactly this. */
  public Rule equalTo(double value) {
    return equalTo(Amount.of(value));
  }

  /** A rule that the measure is exactly this. */
  public Rule equalTo(Amount value) {
    return between(value, value);
  }

  /** As {@link #within(Amount)}, in the measure's own unit. */
  public Rule within(double distance) {
    return within(Amount.of(distance));
  }

  /**
   * Keeps the measure near the bank's own value: its mean for a mean, otherwise its total divided
   * by the number of forms.
   */
  public Rule within(Amount distance) {
    return Rule.near(this, distance);
  }

  /** An entry for {@link Objective#target}. */
  public Objective.Entry withTarget(double value) {
    return Objective.Entry.of(this).withTarget(value);
  }

  /** An entry of an objective, multiplied by a weight. */
  public Objective.Entry withWeight(double weight) {
    return Objective.Entry.of(this).withWeight(weight);
  }

  /** What is taken from each item. */
  public Kind kind() {
    return kind;
  }

  /** The column of a sum or a mean. */
  public Optional<String> column() {
    return kind == Kind.SUM || kind == Kind.MEAN ? Optional.of(subject) : Optional.empty();
  }

  /** The ability of information or a score. */
  public OptionalDouble theta() {
    return Double.isNaN(theta) ? OptionalDouble.empty() : OptionalDouble.of(theta);
  }

  /** Everything that a member must meet: the condition of a count, then each {@code where}. */
  public List<String> conditions() {
    if (kind != Kind.COUNT || subject.equalsIgnoreCase(ALL)) {
      return filters;
    }
    List<String> all = new ArrayList<>(filters);
    all.add(0, subject);
    return List.copyOf(all);
  }

  /** Whether items or sets are measured. */
  public Level level() {
    return level;
  }

  /** The measure in words, such as {@code mean CTT_DIFF where BP1 == 1}. */
  @Override
  public String toString() {
    return describe(kind.name().toLowerCase(Locale.ROOT));
  }

  String describe(String verb) {
    var text = new StringBuilder(verb).append(' ');
    text.append(Double.isNaN(theta) ? subject : "at " + Numbers.format(theta));
    for (String filter : filters) {
      text.append(" where ").append(filter);
    }
    return Checks.oneLine(text.append(level == Level.SET ? " (sets)" : "").toString());
  }
}
