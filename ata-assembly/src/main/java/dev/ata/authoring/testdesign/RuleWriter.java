package dev.ata.authoring.testdesign;

import dev.ata.authoring.testdesign.Expression.Call;
import dev.ata.authoring.testdesign.Expression.Literal;
import dev.ata.authoring.testdesign.Expression.Name;
import dev.ata.bank.table.Column;
import dev.ata.spec.yaml.YamlText;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the rules for one enabled row of the constraints file. */
final class RuleWriter {
  private final Draft draft;
  private final DataFrame frame;
  private final Row row;
  private final @Nullable Row total;

  /** {@code total} is the row that counts all the items, or all the stimuli, of a form. */
  RuleWriter(Draft draft, DataFrame frame, Row row, @Nullable Row total) {
    this.draft = draft;
    this.frame = frame;
    this.row = row;
    this.total = total;
  }

  void write() {
    switch (row.kind()) {
      case NUMBER -> count();
      case SUM, AVERAGE -> sum();
      case INCLUDE -> choose("include", 1);
      case EXCLUDE -> choose("exclude", 1);
      case ENEMY -> choose("enemies", 2);
      case ALL_OR_NONE -> choose("together", 2);
      case ORDER, UNKNOWN -> throw new IllegalArgumentException("Not a rule: " + row);
    }
  }

  private void count() {
    if (row.isTotal()) {
      rule("", "count: all" + bounds(Math.rint(row.lower()), Math.rint(row.upper())));
    } else if (frame.has(row.condition())) {
      countEachValue(row.condition());
    } else {
      Expression expression = ExpressionParser.parse(row.condition(), row);
      BitSet matches = matches(new Evaluator(frame, row).truth(expression), 1);
      rule("", "count: " + condition(expression, matches) + bounds(row.lower(), row.upper()));
    }
  }

  private void countEachValue(String name) {
    Vector values = frame.values(name, row);
    Map<Object, BitSet> groups = new LinkedHashMap<>();
    for (int unit = 0; unit < frame.size(); unit++) {
      Object value = values.get(unit);
      if (value != null) {
        groups.computeIfAbsent(value, unused -> new BitSet()).set(unit);
      }
    }
    if (groups.isEmpty()) {
      throw row.error(name + " has no values. Fill it in, or turn the row off.");
    }
    String bounds = bounds(row.lower(), row.upper());
    Set<BitSet> wanted = groups.values().stream().map(frame::toBank).collect(Collectors.toSet());
    Column column = frame.inBank(name).orElse(null);
    if (column != null && wanted.equals(new HashSet<>(column.partition().values()))) {
      rule("", "count: all, per: " + YamlText.scalar(column.name()) + bounds);
      return;
    }
    draft.comment("One rule for each value, as \"per\" would group them differently.");
    groups.forEach(
        (value, matches) -> {
          var literal = new Literal(Vector.constant(values.type(), value));
          Expression test = new Call("==", List.of(new Name(name), literal));
          String shown = value instanceof Double number ? Vector.spell(number) : value.toString();
          rule(
              " [" + name + " = " + (shown.isEmpty() ? "\"\"" : shown) + "]",
              "count: " + condition(test, matches) + bounds);
        });
  }

  private void choose(String key, int fewest) {
    Expression expression = ExpressionParser.parse(row.condition(), row);
    Vector truth = new Evaluator(frame, row).truth(expression);
    BitSet matches = matches(truth, fewest);
    boolean together = row.kind() == Row.Kind.ALL_OR_NONE;
    if (together && !truth.rowsThatAre(null).isEmpty()) {
      draft.warn(row, "rows where the condition is NA do not match. TestDesign refuses them.");
    }
    if (frame.toBank(matches).cardinality() < matches.cardinality()) {
      if (row.kind() == Row.Kind.INCLUDE) {
        throw row.error("it includes a stimulus that has no items. Leave that stimulus out.");
      }
      if (together) {
        draft.warn(row, "one of these stimuli has no items, so none of them can be used.");
        rule("", "exclude: " + condition(expression, matches));
        return;
      }
    }
    rule("", key + ": " + condition(expression, matches));
  }

  private void sum() {
    String text = row.condition();
    boolean bracketed = text.contains("[");
    if (bracketed && !text.endsWith("]")) {
      throw row.error("the condition has a [ and does not end in ]. Write NAME[condition].");
    }
    int cut = text.indexOf(bracketed ? '[' : ',');
    String name = cut < 0 ? text : text.substring(0, cut).strip();
    String column = YamlText.scalar(frame.numericColumn(name, row));
    var matches = new BitSet();
    matches.set(0, frame.size());
    String where = "";
    if (cut >= 0) {
      Expression filter =
          ExpressionParser.parse(text.substring(cut + 1, text.length() - (bracketed ? 1 : 0)), row);
      Vector truth = new Evaluator(frame, row).truth(filter);
      refuseAny(
          truth.rowsThatAre(null),
          name,
          "the filter is NA",
          ", which TestDesign would count as a match. Fill in the blank, or test it with is.na().");
      matches = truth.rowsThatAre(true);
      where = ", where: " + condition(filter, matches);
    }
    BitSet blanks = frame.values(name, row).rowsThatAre(null);
    blanks.and(matches);
    refuseAny(blanks, name, name + " is missing", ". Fill it in.");
    if (row.kind() == Row.Kind.SUM) {
      rule("", "sum: " + column + where + bounds(row.lower(), row.upper()));
    } else {
      average(column, where);
    }
  }

  private void average(String column, String where) {
    if (total == null) {
      throw row.error(
          "an average over stimuli needs their number. Add a row with TYPE Number, WHAT Stimulus"
              + " and no CONDITION.");
    }
    double fewest = Math.rint(total.lower());
    double most = Math.rint(total.upper());
    if (where.isEmpty() && fewest == most) {
      rule("", "mean: " + column + bounds(row.lower(), row.upper()));
      return;
    }
    double lower = times(row.lower(), row.lower() == row.upper() ? fewest : most);
    double upper = times(row.upper(), fewest);
    String sum = "a sum from " + Vector.spell(lower) + " to " + Vector.spell(upper);
    if (lower > upper || Double.isInfinite(lower)) {
      throw row.error(
          "TestDesign makes this " + sum + ", which nothing meets. Fix the number of stimuli.");
    }
    draft.warn(
        row,
        "TestDesign divides by a fixed number, not by the matches on the form, so this is "
            + sum
            + ". Write \"mean\" for a true average.");
    rule("", "sum: " + column + where + bounds(lower, upper));
  }

  /** The product of the decimals as they were written. */
  private static double times(double bound, double count) {
    if (bound == 0 || Double.isInfinite(bound)) {
      return bound;
    }
    return Double.isInfinite(count)
        ? count
        : BigDecimal.valueOf(bound).multiply(BigDecimal.valueOf(count)).doubleValue();
  }

  private void refuseAny(BitSet units, String name, String fault, String fix) {
    if (!units.isEmpty()) {
      throw row.error(fault + " at " + frame.column(name, row).location(units.nextSetBit(0)) + fix);
    }
  }

  private BitSet matches(Vector truth, int fewest) {
    BitSet matches = truth.rowsThatAre(true);
    if (matches.cardinality() < fewest) {
      throw row.error(
          "the condition matches "
              + (matches.isEmpty() ? "nothing" : "only one row")
              + ", which TestDesign refuses too. Correct it, or set ONOFF to OFF.");
    }
    return matches;
  }

  private String condition(Expression expression, BitSet matches) {
    var translator = new Translator(frame, row);
    Optional<String> translated = translator.translate(expression, matches);
    if (translated.isEmpty()) {
      draft.warn(
          row,
          "no condition of a spec means the same, so the rule lists the ids that match today."
              + " Import again when the data change.");
    }
    return YamlText.scalar(translated.orElseGet(() -> translator.byIds(matches)));
  }

  private static String bounds(double lower, double upper) {
    if (lower == upper) {
      return ", equals: " + Vector.spell(lower);
    }
    return ", min: "
        + Vector.spell(lower)
        + (Double.isFinite(upper) ? ", max: " + Vector.spell(upper) : "");
  }

  private void rule(String suffix, String keys) {
    draft.rule(row, suffix, keys + (row.isAboutStimuli() ? ", level: set" : ""));
  }
}
