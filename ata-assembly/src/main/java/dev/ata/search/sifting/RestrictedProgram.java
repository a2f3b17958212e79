package dev.ata.search.sifting;

import static java.util.Objects.requireNonNull;

import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.solver.Solution;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A program on some of its columns, with the others at 0 and without the rows that then cannot be
 * broken.
 *
 * <p>Each row is an equation with a slack column, whose reduced cost is the row's dual. That also
 * lets any multiple of the row be taken off the objective: with the reduced costs of earlier duals
 * as its costs, a dual simplex method goes on from those duals, and needs no basis to be handed
 * over.
 */
final class RestrictedProgram {
  private final LinearProgram whole;
  private final Model model = Model.named("working set");
  private final Expression.Builder objective = Expression.builder();
  private final @Nullable Variable[] columns;
  private final @Nullable Variable[] slacks;

  private RestrictedProgram(LinearProgram whole, BitSet working, @Nullable Lagrangian start) {
    this.whole = whole;
    columns = new Variable[whole.variableCount()];
    slacks = new Variable[whole.rowCount()];
    for (int index = working.nextSetBit(0); index >= 0; index = working.nextSetBit(index + 1)) {
      Variable column = model.continuous("x", whole.lowerBound(index), whole.upperBound(index));
      columns[index] = column;
      objective.add(column, start == null ? 0 : start.reducedCosts[index]);
    }
    for (int row = 0; row < slacks.length; row++) {
      addRow(row, working, start);
    }
    model.minimize(objective.build());
  }

  /** Has the optimal solutions of the program on these columns, whatever the start. */
  static RestrictedProgram ofCost(LinearProgram whole, BitSet working, Lagrangian start) {
    return new RestrictedProgram(whole, working, start);
  }

  /** Always has a solution: the one that misses the rows least. */
  static RestrictedProgram ofViolation(LinearProgram whole, BitSet working) {
    return new RestrictedProgram(whole, working, null);
  }

  LinearProgram program() {
    return model.build();
  }

  /** A solution as a point of the whole program. */
  double[] point(Solution solution) {
    return pick(columns, solution.values());
  }

  /** For each row of the whole program. */
  double[] duals(Solution solution) {
    return pick(slacks, solution.reducedCosts().orElseThrow());
  }

  private static double[] pick(@Nullable Variable[] variables, double[] numbers) {
    double[] picked = new double[variables.length];
    for (int index = 0; index < picked.length; index++) {
      Variable variable = variables[index];
      picked[index] = variable == null ? 0 : numbers[variable.index()];
    }
    return picked;
  }

  private void addRow(int row, BitSet working, @Nullable Lagrangian start) {
    Expression.Builder sum = null;
    double least = 0;
    double most = 0;
    double largest = 0;
    for (int entry = whole.rowStart(row), end = whole.rowEnd(row); entry < end; entry++) {
      int index = whole.entryVariable(entry);
      if (working.get(index)) {
        double coefficient = whole.entryCoefficient(entry);
        sum =
            (sum == null ? Expression.builder() : sum)
                .add(requireNonNull(columns[index]), coefficient);
        least +=
            coefficient * (coefficient > 0 ? whole.lowerBound(index) : whole.upperBound(index));
        most += coefficient * (coefficient > 0 ? whole.upperBound(index) : whole.lowerBound(index));
        largest = Math.max(largest, Math.abs(coefficient));
      }
    }
    double lower = whole.rowLower(row);
    double upper = whole.rowUpper(row);
    double multiplier = start == null ? 0 : start.multipliers[row];
    if (least >= lower && most <= upper && multiplier == 0) {
      return;
    }
    sum = sum == null ? Expression.builder() : sum;
    // A side stays on the right, since a row's tolerance grows with it.
    double side = Double.isFinite(lower) ? lower : upper;
    Variable slack = model.continuous("slack", lower - side, upper - side);
    slacks[row] = slack;
    objective.add(slack, multiplier);
    if (start == null) {
      // A miss counts in the row's largest coefficient, so that no row outweighs the others by its
      // unit.
      double price = largest > 0 ? 1 / largest : 1;
      allowMiss(sum, 1, lower - least, price);
      allowMiss(sum, -1, most - upper, price);
    }
    model.add(whole.rowName(row), sum.add(slack, -1).build().eq(side));
  }

  private void allowMiss(Expression.Builder sum, int direction, double most, double price) {
    if (most > 0) {
      Variable miss = model.continuous("miss", 0, Double.POSITIVE_INFINITY);
      sum.add(miss, direction);
      objective.add(miss, price);
    }
  }
}
