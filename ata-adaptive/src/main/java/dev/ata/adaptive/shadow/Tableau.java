package dev.ata.adaptive.shadow;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A dense simplex tableau over a <em>working set</em> of a model's rows and variables, for the dual
 * simplex method.
 *
 * <p>Variables are the model's, followed by the activity of each row. All have finite bounds, so
 * any basis is made dual feasible by putting each nonbasic variable on the bound that its reduced
 * cost prefers. Bounds may therefore change, and rows and variables come and go, at any time. A
 * variable outside the working set keeps its value.
 */
final class Tableau {
  /** How far a basic variable may be outside its bounds. */
  static final double FEASIBILITY = 1e-9;

  /** A smaller entry is rounding error, and no pivot. */
  static final double ZERO = 1e-9;

  private static final int ABSENT = -1;

  /** By variable. */
  final double[] value;

  final double[] lower;
  final double[] upper;

  /** Each basic variable moves by {@code entries[row][column]} times the move of a nonbasic one. */
  double[][] entries = new double[64][];

  int[] basic = new int[64];
  int rows;

  int[] nonbasic = new int[160];
  double[] reducedCost = new double[160];
  int columns;

  /** For each row, its Devex reference weight. */
  double[] weight = new double[64];

  double objective;

  /** About how many entries have been looked at. */
  long work;

  private final ShadowModel model;
  private final double[] cost;
  private final int first;

  /** A basic variable's row, {@code -2 - column} for a nonbasic one, or {@link #ABSENT}. */
  private final int[] place;

  /** Starts empty, with every variable on its lower bound. */
  Tableau(ShadowProblem problem) {
    model = problem.model;
    cost = problem.cost;
    first = model.variableCount;
    lower = Arrays.copyOf(problem.lower, first + model.rowCount);
    upper = Arrays.copyOf(problem.upper, lower.length);
    value = lower.clone();
    System.arraycopy(model.rowMin, 0, lower, first, model.rowCount);
    System.arraycopy(model.rowMax, 0, upper, first, model.rowCount);
    upper[first + model.lengthRow()] = problem.longest;
    place = new int[lower.length];
    Arrays.fill(place, ABSENT);
    for (int variable = 0; variable < first; variable++) {
      objective += cost[variable] * value[variable];
    }
  }

  /**
   * Sheds the rounding errors of all pivots: the working set keeps its variables, and loses its
   * rows.
   */
  void restart() {
    int[] kept = IntStream.range(0, first).filter(this::has).toArray();
    Arrays.fill(place, ABSENT);
    rows = 0;
    columns = 0;
    objective = 0;
    for (int variable : kept) {
      value[variable] = lower[variable];
    }
    for (int variable = 0; variable < first; variable++) {
      objective += cost[variable] * value[variable];
    }
    for (int variable : kept) {
      addColumn(variable);
    }
    work += 3L * first;
  }

  boolean has(int variable) {
    return place[variable] != ABSENT;
  }

  boolean hasRow(int row) {
    return has(first + row);
  }

  boolean isBasic(int variable) {
    return place[variable] >= 0;
  }

  /** Adds a row of the model, whose sum is {@code activity} at present. */
  void addRow(int row, double activity) {
    if (rows == basic.length) {
      entries = Arrays.copyOf(entries, 2 * rows);
      basic = Arrays.copyOf(basic, 2 * rows);
      weight = Arrays.copyOf(weight, 2 * rows);
    }
    double[] line = new double[nonbasic.length];
    int[] variables = model.rowVariables[row];
    for (int k = 0; k < variables.length; k++) {
      int at = place[variables[k]];
      if (at >= 0) {
        addMultiple(line, entries[at], model.rowValues[row][k]);
      } else if (at != ABSENT) {
        line[-2 - at] += model.rowValues[row][k];
      }
    }
    work += variables.length;
    entries[rows] = line;
    weight[rows] = 1;
    basic[rows] = first + row;
    value[first + row] = activity;
    place[first + row] = rows++;
  }

  /** Takes out the rows that do not bind, of those that a test chooses. */
  void removeSlackRows(IntPredicate byRow) {
    for (int row = rows - 1; row >= 0; row--) {
      if (basic[row] >= first && byRow.test(basic[row] - first)) {
        int gone = basic[row];
        rows--;
        entries[row] = entries[rows];
        basic[row] = basic[rows];
        weight[row] = weight[rows];
        place[basic[row]] = row;
        place[gone] = ABSENT;
      }
    }
  }

  void addColumn(int variable) {
    if (columns == nonbasic.length) {
      grow();
    }
    int column = columns++;
    for (int row = 0; row < rows; row++) {
      entries[row][column] = 0;
    }
    reducedCost[column] = cost[variable];
    for (int k = 0; k < model.columnRows[variable].length; k++) {
      int at = place[first + model.columnRows[variable][k]];
      double coefficient = model.columnValues[variable][k];
      if (at >= 0) {
        entries[at][column] += coefficient;
      } else if (at != ABSENT) {
        for (int row = 0; row < rows; row++) {
          entries[row][column] -= coefficient * entries[row][-2 - at];
        }
        reducedCost[column] -= coefficient * reducedCost[-2 - at];
        work += rows;
      }
    }
    nonbasic[column] = variable;
    place[variable] = -2 - column;
    settle(column);
  }

  private void grow() {
    nonbasic = Arrays.copyOf(nonbasic, 2 * columns);
    reducedCost = Arrays.copyOf(reducedCost, 2 * columns);
    for (int row = 0; row < rows; row++) {
      entries[row] = Arrays.copyOf(entries[row], 2 * columns);
    }
  }

  /** Takes out a nonbasic variable, and leaves it at a value. */
  void removeColumn(int variable, double at) {
    int column = -2 - place[variable];
    move(column, at);
    columns--;
    for (int row = 0; row < rows; row++) {
      entries[row][column] = entries[row][columns];
    }
    reducedCost[column] = reducedCost[columns];
    nonbasic[column] = nonbasic[columns];
    place[nonbasic[column]] = -2 - column;
    place[variable] = ABSENT;
  }

  /** A variable outside the working set keeps its value until it joins. */
  void setBounds(int variable, double min, double max) {
    lower[variable] = min;
    upper[variable] = max;
    if (place[variable] < ABSENT) {
      settle(-2 - place[variable]);
    }
  }

  private void settle(int column) {
    move(column, reducedCost[column] > 0 ? upper[nonbasic[column]] : lower[nonbasic[column]]);
  }

  /** Gives a nonbasic variable a value, and lets the basic ones follow. */
  void move(int column, double target) {
    double step = target - value[nonbasic[column]];
    if (step != 0) {
      value[nonbasic[column]] = target;
      objective += step * reducedCost[column];
      for (int row = 0; row < rows; row++) {
        value[basic[row]] += step * entries[row][column];
      }
      work += rows;
    }
  }

  /** Exchanges a basic variable for a nonbasic one. No value changes. */
  void pivot(int row, int column) {
    double[] line = entries[row];
    double inverse = 1 / line[column];
    for (int k = 0; k < columns; k++) {
      line[k] *= -inverse;
    }
    line[column] = inverse;
    for (int other = 0; other < rows; other++) {
      double factor = entries[other][column];
      if (other != row && factor != 0) {
        entries[other][column] = 0;
        if (Math.abs(factor) > ZERO / 1000) {
          addMultiple(entries[other], line, factor);
          weight[other] =
              Math.max(weight[other], factor * inverse * factor * inverse * weight[row]);
        }
      }
    }
    weight[row] = Math.max(1, weight[row] * inverse * inverse);
    double factor = reducedCost[column];
    reducedCost[column] = 0;
    addMultiple(reducedCost, line, factor);
    int leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
    place[basic[row]] = row;
    place[leaving] = -2 - column;
  }

  private void addMultiple(double[] target, double[] source, double factor) {
    int count = columns;
    for (int k = 0; k < count; k++) {
      target[k] += factor * source[k];
    }
    work += count / 4;
  }
}
