package dev.ata.bank.items;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns from which items of one model take their parameters. An absent column stands for the
 * value that the model fixes.
 *
 * @param locations the one column of difficulties, or the columns of steps
 * @param areIntercepts whether the locations are written as intercepts
 * @param origin the column that the locations are taken from, if they are written as offsets
 */
record ParameterCells(
    ResponseModel model,
    @Nullable Column a,
    List<Column> locations,
    boolean areIntercepts,
    @Nullable Column origin,
    @Nullable Column c,
    @Nullable Column d) {
  /** No calibration gives a slope near this; it keeps every result finite. */
  static final double LARGEST_SLOPE = 1e6;

  private static final String TOO_FAR = "It must give a finite place on the ability scale";

  boolean uses(Column column) {
    return column.equals(a)
        || column.equals(c)
        || column.equals(d)
        || column.equals(origin)
        || locations.contains(column);
  }

  Reading read(int item, double scale) {
    double slope = 1;
    if (a != null && !(model == ResponseModel.ONE_PL && a.isLeftOut(item))) {
      slope = a.number(item);
      if (!(slope > 0 && slope <= LARGEST_SLOPE)) {
        return flaw(a, item, "A slope must be above 0 and at most a million");
      }
    }
    return model.isPolytomous() ? polytomous(item, slope, scale) : dichotomous(item, slope, scale);
  }

  private Reading dichotomous(int item, double slope, double scale) {
    double difficulty = location(0, item, slope);
    if (!Double.isFinite(difficulty)) {
      return flaw(locations.get(0), item, TOO_FAR);
    }
    for (int k = 1; k < locations.size(); k++) {
      if (!locations.get(k).isLeftOut(item)) {
        return new Flaw(locations.get(k), "The model " + model.key() + " has only one intercept");
      }
    }
    double lower = c == null ? 0 : c.number(item);
    if (c != null && !(lower >= 0 && lower < 1)) {
      return flaw(c, item, "A lower asymptote must be at least 0 and below 1");
    }
    double upper = d == null ? 1 : d.number(item);
    if (d != null && !(upper > lower && upper <= 1)) {
      return flaw(d, item, "An upper asymptote must be above the lower one and at most 1");
    }
    return new Reading.Valid(
        ItemResponse.dichotomous(model, slope, difficulty, lower, upper, scale));
  }

  private Reading polytomous(int item, double slope, double scale) {
    if (origin != null && Double.isNaN(origin.number(item))) {
      return new Flaw(origin, "");
    }
    int count = locations.size();
    while (count > 1 && locations.get(count - 1).isLeftOut(item)) {
      count--;
    }
    double[] steps = new double[count];
    for (int k = 0; k < count; k++) {
      Column column = locations.get(k);
      steps[k] = location(k, item, slope);
      if (Double.isInfinite(steps[k])) {
        return new Flaw(column, TOO_FAR);
      }
      if (Double.isNaN(steps[k])) {
        return new Flaw(
            column, column.isMissing(item) && k < count - 1 ? "Steps must leave no gap" : "");
      }
      if (model == ResponseModel.GRADED_RESPONSE && k > 0 && steps[k] < steps[k - 1]) {
        return new Flaw(
            column,
            areIntercepts || origin != null
                ? "A graded item's "
                    + (areIntercepts ? "intercept" : "offset")
                    + " must not be above the one before it"
                : "A graded item's threshold must not be below the one before it");
      }
    }
    return new Reading.Valid(ItemResponse.polytomous(model, slope, steps, scale));
  }

  /** Returns a difficulty or a step as a place on the ability scale. */
  private double location(int index, int item, double slope) {
    double value = locations.get(index).number(item);
    if (areIntercepts) {
      return 0 - value / slope;
    }
    return origin == null ? value : origin.number(item) - value;
  }

  private static Flaw flaw(Column column, int item, String range) {
    return new Flaw(column, Double.isNaN(column.number(item)) ? "" : range);
  }
}
