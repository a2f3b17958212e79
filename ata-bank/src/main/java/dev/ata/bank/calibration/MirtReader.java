package dev.ata.bank.calibration;

import dev.ata.bank.irt.ParameterNames;
import dev.ata.bank.irt.ParameterNames.Meaning;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads mirt's table of item coefficients, with intercepts or written with {@code IRTpars}. */
final class MirtReader {
  private final ParameterTable table;
  private final ItemCollector items;
  private final boolean intercepts;
  private final Column slope;
  private final @Nullable Column single;
  private final @Nullable Column lower;
  private final @Nullable Column upper;
  private final @Nullable Column zeroth;
  private final List<Column> series;
  private final List<Column> scores;

  MirtReader(ParameterTable table, ItemCollector items) {
    this.table = table;
    this.items = items;
    this.intercepts = table.take("a1") != null || table.take("a") == null;
    this.slope = table.require(intercepts ? "a1" : "a");
    this.single = table.take(intercepts ? "d" : "b");
    this.lower = table.take("g");
    this.upper = table.take("u");
    this.zeroth = intercepts ? table.take("d0") : null;
    this.series = table.takeNumbered(intercepts ? "d" : "b", 1);
    this.scores = table.takeNumbered("ak", 0);
  }

  /** The names {@code a} and {@code b} are every bank's, so they need more of mirt about them. */
  static boolean recognizes(Table table) {
    Column first = table.columns().get(0);
    if (table.columns().stream().anyMatch(column -> isForeign(column, has(table, "g")))) {
      return false;
    }
    if (has(table, "a1")) {
      Column slope = table.find("a1").orElseThrow();
      boolean estimated =
          first.isUnnamed() || !slope.rowsWhere(row -> slope.number(row) % 1 > 0).isEmpty();
      return (has(table, "d") || has(table, "d1"))
          && !has(table, "a")
          && !has(table, "b")
          && (estimated || has(table, "g") || has(table, "ak0"));
    }
    if (!has(table, "a") || has(table, "c") || has(table, "d") || has(table, "model")) {
      return false;
    }
    if (has(table, "b")) {
      return has(table, "g") && has(table, "u");
    }
    return first.isUnnamed()
        && has(table, "b1")
        && table.columnNames().stream().skip(1).allMatch(name -> name.matches("(?i)a|b\\d+"));
  }

  /** Returns whether a column holds a parameter that mirt does not write so: D, or guessing. */
  private static boolean isForeign(Column column, boolean hasGuessing) {
    if (!hasGuessing && Meaning.LOWER_ASYMPTOTE.fits(column.name())) {
      return !column.rowsWhere(row -> column.number(row) > 0 && column.number(row) < 1).isEmpty();
    }
    return ParameterNames.holdsScales(column);
  }

  private static boolean has(Table table, String name) {
    return table.columnNames().stream().anyMatch(name::equalsIgnoreCase);
  }

  void read() {
    refuseOtherModels();
    Column ids = table.takeIds();
    table.checkEnd();
    Column models =
        table.columns().stream()
            .filter(column -> column.name().matches("(?i)model|itemtype"))
            .findFirst()
            .orElse(null);
    for (int row = 0; row < table.rowCount(); row++) {
      ItemParameters item = item(row);
      if (models != null) {
        requireAgreement(models, row, item.model);
      }
      items.add(ids.text(row), table.line(row), item);
    }
    for (Column column : table.columns()) {
      if (!table.isTaken(column) && isForeign(column, lower != null)) {
        items.warn(
            column
                .headerLocation()
                .prefix(
                    column.name()
                        + " looks like a parameter, but is none of mirt's, and is not used. If it is meant, read the table with bank.file and bank.irt."));
      }
    }
    table.keepOthers();
    items.explainModels("by the cells that each row fills");
    if (intercepts) {
      items.note(
          "mirt's d, d1, d2 and so on are intercepts, and are converted to the ability scale.");
    }
  }

  /** Somebody has added a column of models, and graded and partial credit items share d1, d2. */
  private void requireAgreement(Column models, int row, ResponseModel read) {
    ResponseModel named = ResponseModel.named(models.text(row)).orElse(read);
    if (named.isPolytomous()
        && read.isPolytomous()
        && (named == ResponseModel.GRADED_RESPONSE) != (read == ResponseModel.GRADED_RESPONSE)) {
      throw table.refusal(
          row,
          models.name()
              + " is "
              + models.describe(row)
              + ", but as mirt's output this row is "
              + read.key()
              + ". "
              + (intercepts
                  ? "A partial credit item has ak0, d0 and so on, and a graded one has not. "
                      + Lines.WRITE_AGAIN
                  : "Read the table with bank.file, and name this column under bank.irt.model_column."));
    }
  }

  private void refuseOtherModels() {
    for (Column column : table.columns()) {
      String name = column.name().toLowerCase(Locale.ROOT);
      if (name.equals("a2")) {
        throw new InputException(
            column.headerLocation(),
            "the column "
                + column.name()
                + " is a second dimension, or a nominal item's slope, and neither is supported. Calibrate with one dimension.");
      }
      if (column.isNumeric() && name.matches(intercepts ? "c|b1|logit.*" : "c|d|d1|ak0|logit.*")) {
        throw new InputException(
            column.headerLocation(),
            "the column "
                + column.name()
                + " belongs to no model of mirt that is supported. Write coef(mod, simplify = TRUE)$items of a 1PL to 4PL, graded or gpcm model, or rename the column if it is no parameter.");
      }
    }
    if (single == null && series.isEmpty()) {
      table.require(intercepts ? "d" : "b");
    }
  }

  private ItemParameters item(int row) {
    double a = ParameterTable.number(slope, row);
    double location = value(single, row, Double.NaN);
    double[] steps = ParameterTable.numbers(series, row);
    double[] scored = ParameterTable.numbers(scores, row);
    double first = value(zeroth, row, Double.NaN);
    if (steps.length == 0 && scored.length == 0 && Double.isNaN(first)) {
      return ItemParameters.dichotomous(
          a,
          intercepts ? ItemParameters.location(location, a) : location,
          value(lower, row, 0),
          value(upper, row, 1));
    }
    if (!Double.isNaN(location) || value(lower, row, 0) > 0 || value(upper, row, 1) < 1) {
      throw table.refusal(
          row,
          "this row has parameters of a dichotomous and of a polytomous item. "
              + Lines.WRITE_AGAIN);
    }
    if (!intercepts) {
      // With one step both models are the 2PL.
      return ItemParameters.of(
          steps.length == 1 ? ResponseModel.TWO_PL : items.statedModel(table.line(row)), a, steps);
    }
    if (scored.length == 0 && Double.isNaN(first)) {
      return ItemParameters.graded(a, steps);
    }
    if (steps.length == 0 || scored.length != steps.length + 1) {
      throw table.refusal(
          row,
          "a partial credit item has one ak and one d for each category, from ak0 and d0 on, but this row has not. "
              + Lines.WRITE_AGAIN);
    }
    double[] all = new double[scored.length];
    for (int k = 0; k < all.length; k++) {
      if (scored[k] != k) {
        throw table.refusal(
            row,
            "ak"
                + k
                + " is not "
                + k
                + ", so this is a nominal item, which is not supported. Calibrate it as gpcm.");
      }
      all[k] = k == 0 ? first : steps[k - 1];
    }
    return ItemParameters.partialCredit(a, all);
  }

  private static double value(@Nullable Column column, int row, double withoutColumn) {
    return column == null ? withoutColumn : ParameterTable.number(column, row);
  }
}
