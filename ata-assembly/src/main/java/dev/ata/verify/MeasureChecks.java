package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Requirement;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.BitSet;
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
    int[] forms = indexed.formsOf(rule.groups());
    if (rule.across()) {
      read(rule, tally, Audit.ALL_FORMS, forms, check);
    } else {
      for (int form : forms) {
        read(rule, tally, form, new int[] {form}, check);
      }
    }
    return check.of(rule);
  }

  private void read(
      Requirement.Bounded rule, Placement.Tally tally, int form, int[] forms, CheckBuilder check) {
    int length = indexed.length(forms);
    double value = tally.value(forms);
    double min = rule.min().at(length);
    double max = rule.max().at(length);
    boolean holds =
        (rule.measure().isMean() && tally.count(forms) == 0)
            || (value >= min - Tolerance.at(min) && value <= max + Tolerance.at(max));
    if (!holds) {
      check.fault(() -> describe(rule, forms, value, min, max));
    }
    if (rule.origin() == Requirement.Origin.LENGTH && !rule.across()) {
      holds &= checkRepeats(form, check);
    }
    check.read(form, value, min, max, holds);
  }

  private boolean checkRepeats(int form, CheckBuilder check) {
    if (indexed.listed(form).length == indexed.length(form)) {
      return true;
    }
    var seen = new BitSet();
    var repeated = new BitSet();
    for (int item : indexed.listed(form)) {
      (seen.get(item) ? repeated : seen).set(item);
    }
    check.fault(
        () ->
            indexed.nameForms(form)
                + " has "
                + indexed.name(Level.ITEM, repeated.stream().toArray())
                + " more than once.");
    return false;
  }

  private String describe(
      Requirement.Bounded rule, int[] forms, double value, double min, double max) {
    Coefficients measure = rule.measure();
    String subject = indexed.nameForms(forms);
    String has = subject + (forms.length == 1 ? " has " : " together have ");
    if (Double.isNaN(value)) {
      return has
          + members(measure, p -> Double.isNaN(measure.value(p)) && isOn(forms, measure, p))
          + ", for which the bank gives no "
          + measure.label()
          + ".";
    }
    String side = ", " + CheckBuilder.side(value, min, max) + ".";
    return switch (rule.origin()) {
      case LENGTH -> has + Numbers.counted((int) value, "item") + side;
      case INCLUDE -> subject + " lacks " + members(measure, p -> !isOn(forms, measure, p)) + ".";
      case EXCLUDE -> has + "excluded " + members(measure, p -> isOn(forms, measure, p)) + ".";
      case ENEMIES ->
          has + members(measure, p -> isOn(forms, measure, p)) + ", and may have only one of them.";
      case OBJECTIVE -> has + "nothing to take the objective's mean over.";
      case RULE -> subject + ": " + measure.label() + " is " + Numbers.format(value) + side;
    };
  }

  private boolean isOn(int[] forms, Coefficients measure, int position) {
    for (int form : indexed.at(measure.level()).formsOf(measure.member(position))) {
      if (Arrays.binarySearch(forms, form) >= 0) {
        return true;
      }
    }
    return false;
  }

  private String members(Coefficients measure, IntPredicate byPosition) {
    return indexed.name(
        measure.level(),
        IntStream.range(0, measure.size()).filter(byPosition).map(measure::member).toArray());
  }
}
