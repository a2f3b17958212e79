package dev.ata.bank.items;

import dev.ata.bank.irt.ParameterNames;
import dev.ata.bank.irt.ParameterNames.Meaning;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Warns where the names or values of columns suggest that {@code bank.irt} mistakes them. */
final class MappingChecks {
  /** About how many rows are looked at, spread over the bank. */
  private static final int SAMPLE_SIZE = 2000;

  /** Fewer items than this may show a pattern in their steps by chance. */
  private static final int ENOUGH_ITEMS = 5;

  private static final double ROUNDING = 0.02;

  /** An item whose logit at ability 0 is beyond this has hardly been estimated. */
  private static final double LARGEST_LOGIT = 40;

  private final IrtColumns irt;
  private final BankSource source;
  private final Table items;
  private final Consumer<String> warnings;
  private final int stride;
  private final List<Column> mapped = new ArrayList<>();

  /** The numbers in the sampled rows of a column. */
  private record Values(int count, double min, double max, int negative, boolean areScales) {
    boolean lieWithin(double low, double high) {
      return count > 0 && min >= low && max <= high;
    }
  }

  MappingChecks(IrtColumns irt, BankSource source, Table items, Consumer<String> warnings) {
    this.irt = irt;
    this.source = source;
    this.items = items;
    this.warnings = warnings;
    // An odd stride does not keep to one of two kinds of item that alternate.
    this.stride = (items.rowCount() / SAMPLE_SIZE) | 1;
  }

  void run() {
    Column a = map("a", irt.a());
    map("scale_column", irt.scaleColumn());
    Column b = map("b", irt.b());
    Column c = map("c", irt.c());
    Column d = map("d", irt.d());
    List<Column> steps = mapAll("steps", irt.steps());
    List<Column> intercepts = mapAll("intercept", irt.intercepts());
    mapAll("offsets", irt.offsets());
    if (b != null) {
      checkDifficulty(b);
      checkRange(a, b);
    }
    if (c != null) {
      checkLowerAsymptote(c);
    }
    if (d != null) {
      checkUpperAsymptote(d);
    }
    if (!steps.isEmpty()) {
      checkSteps(steps, b);
    }
    if (intercepts.size() == 1 && Meaning.DIFFICULTY.fits(intercepts.get(0).name())) {
      warn(
          "intercept",
          intercepts.get(0).name() + " is named like a difficulty. If it is one, name it under b.");
    }
    // Rasch software reports a discrimination and an asymptote that are no part of the model.
    boolean rasch = b != null && b.name().toLowerCase(Locale.ROOT).contains("rasch");
    for (Column column : items.columns()) {
      if (!column.isIdentifier() && !mapped.contains(column)) {
        checkUnused(column, rasch, b != null || !intercepts.isEmpty());
      }
    }
  }

  private void checkDifficulty(Column b) {
    String key = ParameterNames.key(b.name());
    String intercept = asIntercept(b, ParameterNames.prefix(b.name()).orElse(key));
    if (intercept != null) {
      warn(
          "b",
          intercept
              + ", not a difficulty. If it is one, write intercept: "
              + b.name()
              + " in place of b.");
    } else if (Meaning.PROPORTION_CORRECT.hasKey(key)
        && !Meaning.DIFFICULTY.hasKey(key)
        && values(b).lieWithin(0, 1)) {
      warn(
          "b",
          b.name()
              + " looks like a proportion correct, which is no difficulty on the ability scale. Check the column.");
    }
  }

  /** Looks at every row, as a single one may have a code such as 9999 for "not estimated". */
  private void checkRange(@Nullable Column a, Column b) {
    for (int item = 0; item < b.rowCount(); item++) {
      double size = Math.abs(b.number(item));
      double slope = a == null || a.isMissing(item) ? 1 : a.number(item);
      if (size > LARGEST_LOGIT && size * slope * irt.scale() > LARGEST_LOGIT) {
        warnings.accept(
            b.location(item)
                .prefix(
                    b.name()
                        + " is "
                        + b.describe(item)
                        + ", which is read as a difficulty in logits. If it stands for no estimate, blank it and exclude the item. If it is a scaled score, name a column of logits."));
        return;
      }
    }
  }

  /** Says why a column looks like an intercept. A bare c or d does so only beside a slope. */
  private @Nullable String asIntercept(Column column, String key) {
    if (!key.equals("d") && !key.equals("c")) {
      return Meaning.INTERCEPT.hasKey(key) ? column.name() + " is named like an intercept" : null;
    }
    Column slope = named(Meaning.SLOPE);
    return slope == null
        ? null
        : column.name() + " beside " + slope.name() + " is usually an intercept";
  }

  private void checkLowerAsymptote(Column c) {
    Values values = values(c);
    if (2 * values.negative() > values.count() || Meaning.LOGIT_GUESSING.fits(c.name())) {
      warn(
          "c",
          c.name()
              + " looks like the logit of guessing, or an intercept. c is a probability: 1 / (1 + exp(-logit)). Check the column.");
    }
  }

  private void checkUpperAsymptote(Column d) {
    Values values = values(d);
    if (values.areScales() && values.max() > 1) {
      warn(
          "d",
          d.name()
              + " holds scaling constants, and d is the upper asymptote. Write scale_column: "
              + d.name()
              + " in place of d.");
    } else if (values.negative() > 0 || (values.max() > 1 && values.min() < 0.5)) {
      warn(
          "d",
          d.name()
              + " looks like an intercept, and d is the upper asymptote. If it is one, write intercept: "
              + d.name()
              + " in place of d and b.");
    }
  }

  private void checkSteps(List<Column> steps, @Nullable Column b) {
    int several = 0;
    int falling = 0;
    int centred = 0;
    Column location = b != null ? b : named(Meaning.DIFFICULTY);
    for (int item = 0; item < items.rowCount(); item += stride) {
      double sum = 0;
      boolean falls = true;
      int count = 0;
      for (; count < steps.size() && !Double.isNaN(steps.get(count).number(item)); count++) {
        double step = steps.get(count).number(item);
        sum += step;
        falls &= count == 0 || step < steps.get(count - 1).number(item);
      }
      if (count > 1) {
        several++;
        falling += falls ? 1 : 0;
        centred +=
            Math.abs(sum) < ROUNDING
                    && location != null
                    && Math.abs(location.number(item)) > ROUNDING
                ? 1
                : 0;
      }
    }
    Column first = steps.get(0);
    String prefix = ParameterNames.prefix(first.name()).orElse("");
    String intercept = asIntercept(first, prefix);
    // Many banks call their steps d1, d2 beside a slope a; mirt's intercepts stand beside a1.
    boolean likely = prefix.length() > 1 || hasKey("a1") || 2 * falling > several;
    String fix =
        "For graded items write intercept in place of steps, or read the program's own file with bank.calibration.";
    if (location != null && 2 * centred > several) {
      // Where b is named, the layout has said that these items do not use it.
      if (b == null) {
        warn(
            "steps",
            "the steps from "
                + first.name()
                + " on add up to 0, like offsets from "
                + location.name()
                + ". If step k is that minus offset k, write b: "
                + location.name()
                + ", and offsets in place of steps.");
      }
    } else if (intercept != null && likely) {
      warn("steps", intercept + ", not a step. " + fix);
    } else if (several >= ENOUGH_ITEMS && falling == several) {
      warn("steps", "the steps from " + first.name() + " on always fall, as intercepts do. " + fix);
    }
  }

  private void checkUnused(Column column, boolean rasch, boolean dichotomous) {
    String key = ParameterNames.key(column.name());
    boolean slope = Meaning.SLOPE.hasKey(key);
    if (irt.a() == null && !rasch && (slope || Meaning.DISCRIMINATION.hasKey(key))) {
      Values values = values(column);
      // A discrimination that never passes 1 is a correlation.
      if (values.min() > 0
          && values.count() > 0
          && !values.lieWithin(1, 1)
          && (slope || values.max() > 1)) {
        warnOfUnused(column, "a slope", "every slope is 1", "a");
      }
    } else if (irt.c() == null && !rasch && dichotomous && Meaning.LOWER_ASYMPTOTE.hasKey(key)) {
      Values values = values(column);
      if (values.lieWithin(0, 1) && values.max() > 0 && values.max() < 1) {
        warnOfUnused(column, "a guessing parameter", "no item has one", "c");
      }
    } else if (irt.scaleColumn() == null && Meaning.SCALE.hasKey(key)) {
      Values values = values(column);
      // Ones alone may as well be upper asymptotes.
      if (values.areScales()
          && values.max() > 1
          && !values.lieWithin(irt.scale() - ROUNDING, irt.scale() + ROUNDING)) {
        warnOfUnused(
            column,
            "the constant D",
            "D is " + Numbers.format(irt.scale()) + " for every item",
            "scale_column");
      }
    } else if (key.equals("a2") && irt.a() != null && ParameterNames.key(irt.a()).equals("a1")) {
      Values values = values(column);
      if (values.count() > 0 && !values.lieWithin(0, 0)) {
        warn(
            "a",
            column.name()
                + " looks like the slope on a second dimension, and the models here have one. Check the calibration.");
      }
    }
  }

  private void warnOfUnused(Column column, String what, String effect, String key) {
    warnings.accept(
        source
            .location("irt")
            .prefix(
                column.name()
                    + " looks like "
                    + what
                    + ", but bank.irt does not name it, so "
                    + effect
                    + ". If it is meant, add "
                    + key
                    + ": "
                    + column.name()
                    + " and check the model."));
  }

  private Values values(Column column) {
    int count = 0;
    int negative = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    boolean scales = true;
    for (int item = 0; item < column.rowCount(); item += stride) {
      double value = column.number(item);
      if (!Double.isNaN(value)) {
        count++;
        negative += value < 0 ? 1 : 0;
        min = Math.min(min, value);
        max = Math.max(max, value);
        scales &= ParameterNames.isUsualScale(value);
      }
    }
    return new Values(count, min, max, negative, scales);
  }

  /** Returns the first column of numbers that has a usual name for this, or null. */
  private @Nullable Column named(Meaning meaning) {
    for (Column column : items.columns()) {
      if (meaning.fits(column.name()) && values(column).count() > 0) {
        return column;
      }
    }
    return null;
  }

  private boolean hasKey(String key) {
    for (Column column : items.columns()) {
      if (ParameterNames.key(column.name()).equals(key)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Column map(String key, @Nullable String name) {
    return name == null ? null : mapAll(key, List.of(name)).get(0);
  }

  private List<Column> mapAll(String key, List<String> names) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      Column column = items.require(name, source.location("irt." + key));
      if (ParameterNames.isStandardError(column.name())) {
        warn(
            key,
            column.name()
                + " is named like a standard error. Name the column of the estimate under "
                + key
                + ".");
      }
      columns.add(column);
    }
    mapped.addAll(columns);
    return columns;
  }

  private void warn(String key, String message) {
    warnings.accept(source.location("irt." + key).prefix(message));
  }
}
