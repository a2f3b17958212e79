package dev.ata.adaptive.shadow;

import java.util.Arrays;

/**
 * The dual simplex method with bound flipping and Devex pricing. Rows join the tableau when they
 * are first broken.
 */
final class DualSimplex {
  /** How a solve ended. */
  enum End {
    OPTIMAL,
    CUT_OFF,
    INFEASIBLE,
    STUCK
  }

  /** Far more pivots, for each row, than a solve takes unless it cycles. */
  private static final int MOST_PIVOTS = 100;

  /** Ratios this close are tied, and the larger pivot is the safer. */
  private static final double TIE = 1e-12;

  /**
   * A smaller pivot, as a share of the row's largest, would magnify the rounding errors too much.
   */
  private static final double LEAST_PIVOT = 1e-7;

  private final ShadowModel model;
  private final Tableau tableau;
  private final int first;

  /** Room for the sum of each row, and for the list of those that may be broken. */
  private final double[] activity;

  private final int[] touched;
  private final boolean[] isTouched;

  private int[] candidates = {};
  private double[] ratios = {};
  private int[] flipped = {};
  private int flipCount;
  private double leastPivot;

  /**
   * After {@link End#INFEASIBLE}: the row that proves it, and how far along it the duals must go.
   */
  private int rayRow;

  private double rayStep;

  DualSimplex(ShadowModel model, Tableau tableau) {
    this.model = model;
    this.tableau = tableau;
    first = model.variableCount;
    activity = new double[model.rowCount];
    touched = new int[model.rowCount];
    isTouched = new boolean[model.rowCount];
  }

  /**
   * Solves until the objective is known to be at most the cutoff, or is optimal over all rows.
   *
   * @param variables include all that are not 0
   */
  End solve(double cutoff, int[] variables) {
    End end;
    do {
      end = iterate(cutoff);
    } while (end == End.OPTIMAL && addBrokenRows(variables));
    return end;
  }

  private End iterate(double cutoff) {
    Arrays.fill(tableau.weight, 0, tableau.rows, 1);
    for (int pivots = MOST_PIVOTS * (1 + tableau.rows); pivots > 0; pivots--) {
      if (tableau.objective < cutoff) {
        return End.CUT_OFF;
      }
      int row = leavingRow();
      if (row < 0) {
        return End.OPTIMAL;
      }
      if (!pivotOn(row, cutoff)) {
        return End.INFEASIBLE;
      }
    }
    return End.STUCK;
  }

  private int leavingRow() {
    int best = -1;
    double most = 0;
    for (int row = 0; row < tableau.rows; row++) {
      int variable = tableau.basic[row];
      double excess =
          Math.max(
              tableau.lower[variable] - tableau.value[variable],
              tableau.value[variable] - tableau.upper[variable]);
      if (excess > Tableau.FEASIBILITY && excess * excess > most * tableau.weight[row]) {
        most = excess * excess / tableau.weight[row];
        best = row;
      }
    }
    return best;
  }

  /**
   * Brings a basic variable to its bound by the cheapest moves. Returns false if all of them
   * together cannot.
   */
  private boolean pivotOn(int row, double cutoff) {
    int leaving = tableau.basic[row];
    double direction = tableau.value[leaving] < tableau.lower[leaving] ? 1 : -1;
    double bound = direction > 0 ? tableau.lower[leaving] : tableau.upper[leaving];
    double[] line = tableau.entries[row];
    double ratio = 0;
    for (int count = listCandidates(line, direction); count > 0; count--) {
      int best = 0;
      for (int k = 1; k < count; k++) {
        if (ratios[k] < ratios[best] + TIE
            && (ratios[k] < ratios[best] - TIE
                || Math.abs(line[candidates[k]]) > Math.abs(line[candidates[best]]))) {
          best = k;
        }
      }
      int column = candidates[best];
      if (Math.abs(line[column]) < leastPivot) {
        candidates[best] = candidates[count - 1];
        ratios[best] = ratios[count - 1];
        continue;
      }
      ratio = ratios[best];
      int entering = tableau.nonbasic[column];
      double far = direction * line[column] > 0 ? tableau.upper[entering] : tableau.lower[entering];
      double missing = bound - tableau.value[leaving];
      if (Math.abs((far - tableau.value[entering]) * line[column])
          >= Math.abs(missing) - Tableau.FEASIBILITY) {
        tableau.move(column, tableau.value[entering] + missing / line[column]);
        tableau.value[leaving] = bound;
        tableau.pivot(row, column);
        return true;
      }
      tableau.move(column, far);
      flipped[flipCount++] = column;
      candidates[best] = candidates[count - 1];
      ratios[best] = ratios[count - 1];
      tableau.work += count;
    }
    rayRow = row;
    rayStep =
        direction
            * (ratio
                + (Math.abs(tableau.objective - cutoff) + 1)
                    / Math.abs(bound - tableau.value[leaving]));
    // Without a pivot, the flips would leave reduced costs of the wrong sign.
    for (int k = 0; k < flipCount; k++) {
      int variable = tableau.nonbasic[flipped[k]];
      tableau.move(
          flipped[k],
          direction * line[flipped[k]] > 0 ? tableau.lower[variable] : tableau.upper[variable]);
    }
    return false;
  }

  /**
   * The nonbasic variables that can move a row's variable in a direction, and what each unit of
   * that costs.
   */
  private int listCandidates(double[] line, double direction) {
    if (candidates.length < tableau.columns) {
      candidates = new int[tableau.nonbasic.length];
      ratios = new double[candidates.length];
      flipped = new int[candidates.length];
    }
    flipCount = 0;
    int count = 0;
    double largest = 0;
    for (int column = 0; column < tableau.columns; column++) {
      double entry = direction * line[column];
      if (Math.abs(entry) > Tableau.ZERO) {
        int variable = tableau.nonbasic[column];
        if (entry > 0
            ? tableau.value[variable] < tableau.upper[variable]
            : tableau.value[variable] > tableau.lower[variable]) {
          candidates[count] = column;
          largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
          ratios[count++] = Math.max(0, -tableau.reducedCost[column] / entry);
        }
      }
    }
    leastPivot = LEAST_PIVOT * largest;
    tableau.work += tableau.columns;
    return count;
  }

  /**
   * The least that the objective loses for each unit that a row's variable moves in a direction.
   */
  double penalty(int row, double direction) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = listCandidates(tableau.entries[row], direction) - 1; k >= 0; k--) {
      least = ratios[k] < least ? ratios[k] : least;
    }
    return least;
  }

  private boolean addBrokenRows(int[] variables) {
    int count = 0;
    for (int row : model.demands) {
      isTouched[row] = true;
      touched[count++] = row;
    }
    for (int variable : variables) {
      double value = tableau.value[variable];
      for (int k = 0; value != 0 && k < model.columnRows[variable].length; k++) {
        int row = model.columnRows[variable][k];
        if (!isTouched[row]) {
          isTouched[row] = true;
          touched[count++] = row;
        }
        activity[row] += value * model.columnValues[variable][k];
      }
    }
    int before = tableau.rows;
    for (int k = 0; k < count; k++) {
      int row = touched[k];
      if (!tableau.hasRow(row)
          && Math.max(
                  tableau.lower[first + row] - activity[row],
                  activity[row] - tableau.upper[first + row])
              > Tableau.FEASIBILITY) {
        tableau.addRow(row, activity[row]);
      }
      activity[row] = 0;
      isTouched[row] = false;
    }
    tableau.work += variables.length + 4L * count;
    return tableau.rows > before;
  }

  /**
   * Writes the multiplier of each row. After an infeasible solve they are far enough along its ray
   * to pass the cutoff.
   */
  void duals(End end, double[] byRow) {
    Arrays.fill(byRow, 0);
    boolean isRay = end == End.INFEASIBLE;
    for (int column = 0; column < tableau.columns; column++) {
      if (tableau.nonbasic[column] >= first) {
        byRow[tableau.nonbasic[column] - first] =
            tableau.reducedCost[column] + (isRay ? rayStep * tableau.entries[rayRow][column] : 0);
      }
    }
    if (isRay && tableau.basic[rayRow] >= first) {
      byRow[tableau.basic[rayRow] - first] = -rayStep;
    }
  }
}
