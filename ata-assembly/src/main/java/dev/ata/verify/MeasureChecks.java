package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Level;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks the requirements that are a measure with bounds. */
final class MeasureChecks {
  private final IndexedForms indexed;

  MeasureChecks(IndexedForms indexed) {
    this.indexed = indexed;
  }

  Audit.Check check(Requirement.Bounded rule) {
    var check = new CheckBuilder();
    Placement.Tally tally = indexed.tally(rule.measure());
    for (Scope scope : rule.scopes()) {
      read(rule, tally, scope, check);
    }
    return check.of(rule);
  }

  private void read(
      Requirement.Bounded rule, Placement.Tally tally, Scope scope, CheckBuilder check) {
    int[] forms = scope.forms();
    int length = indexed.length(forms);
    double value = tally.value(forms);
    double min = rule.min().at(length);
    double max = rule.max().at(length);
    boolean holds =
        (rule.measure().isMean() && tally.count(forms) == 0)
            || (value >= min - Tolerance.at(min) && value <= max + Tolerance.at(max));
    if (!holds) {
      check.fault(() -> describe(rule, scope, value, min, max));
    }
    if (rule.isLength()) {
      holds &= checkRepeats(scope, check);
    }
    check.read(scope, value, min, max, holds);
  }

  /** A test has no item twice, and no set from two forms. */
  private boolean checkRepeats(Scope scope, CheckBuilder check) {
    int first = scope.forms()[0];
    if (scope.size() == 1 && indexed.listed(first).length == indexed.length(first)) {
      return true;
    }
    int[] items = repeated(scope, indexed::listed);
    int[] sets = repeated(scope, indexed.at(Level.SET)::membersOf);
    if (items.length > 0) {
      check.fault(() -> indexed.has(scope) + indexed.name(Level.ITEM, items) + " more than once.");
    }
    if (sets.length > 0) {
      check.fault(
          () ->
              indexed.has(scope)
                  + indexed.name(Level.SET, sets)
                  + " on more than one "
                  + indexed.noun()
                  + ".");
    }
    return items.length + sets.length == 0;
  }

  private static int[] repeated(Scope scope, IntFunction<int[]> membersOfForm) {
    var seen = new BitSet();
    var repeated = new BitSet();
    for (int form : scope.forms()) {
      for (int member : membersOfForm.apply(form)) {
        (seen.get(member) ? repeated : seen).set(member);
      }
    }
    return repeated.stream().toArray();
  }

  private String describe(
      Requirement.Bounded rule, Scope scope, double value, double min, double max) {
    Coefficients measure = rule.measure();
    String has = indexed.has(scope);
    IntPredicate isOn = position -> indexed.has(scope, measure.level(), measure.member(position));
    if (Double.isNaN(value)) {
      return has
          + members(measure, isOn.and(position -> Double.isNaN(measure.value(position))))
          + ", for which the bank gives no "
          + measure.label()
          + ".";
    }
    String side = ", " + CheckBuilder.side(value, min, max) + ".";
    return switch (rule.origin()) {
      case LENGTH -> has + Numbers.counted((int) value, "item") + side;
      case INCLUDE -> indexed.lacks(scope) + members(measure, isOn.negate()) + ".";
      case EXCLUDE -> has + "excluded " + members(measure, isOn) + ".";
      case ENEMIES -> has + members(measure, isOn) + ", and may have only one of them.";
      case OBJECTIVE -> has + "nothing to take the objective's mean over.";
      case RULE ->
          indexed.name(scope) + ": " + measure.label() + " is " + Numbers.format(value) + side;
    };
  }

  private String members(Coefficients measure, IntPredicate byPosition) {
    return indexed.name(
        measure.level(),
        IntStream.range(0, measure.size()).filter(byPosition).map(measure::member).toArray());
  }
}
