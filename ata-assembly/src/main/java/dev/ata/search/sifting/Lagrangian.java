package dev.ata.search.sifting;

import dev.ata.model.LinearProgram;

/**
 * The Lagrangian relaxation of all of a program's rows, worked out from the program's own
 * coefficients. Its bound holds for any multipliers, so nothing rests on where they came from. All
 * is in costs, where lower is better.
 */
final class Lagrangian {
  /** Wider than what {@link dev.ata.solver.Tolerance} lets a row miss by, for a side of 1. */
  private static final double ROW_TOLERANCE = 2e-6;

  /** By row; positive where the lower side is priced. */
  final double[] multipliers;

  /** By variable. */
  final double[] reducedCosts;

  final double bound;

  /** What the bound would lose if every row were wider by its tolerance. */
  private final double tolerance;

  private Lagrangian(LinearProgram program, double[] duals, double costFactor) {
    multipliers = new double[duals.length];
    reducedCosts = new double[program.variableCount()];
    for (int variable = 0; variable < reducedCosts.length; variable++) {
      reducedCosts[variable] = costFactor * program.objectiveCoefficient(variable);
    }
    double sum = costFactor * program.objectiveOffset();
    double lost = 0;
    for (int row = 0; row < duals.length; row++) {
      double side = duals[row] > 0 ? program.rowLower(row) : program.rowUpper(row);
      if (duals[row] != 0 && Double.isFinite(side)) {
        multipliers[row] = duals[row];
        sum += duals[row] * side;
        lost += Math.abs(duals[row]) * ROW_TOLERANCE * Math.max(1, Math.abs(side));
        subtract(program, row);
      }
    }
    for (int variable = 0; variable < reducedCosts.length; variable++) {
      double cost = reducedCosts[variable];
      if (cost != 0) {
        sum += cost * (cost > 0 ? program.lowerBound(variable) : program.upperBound(variable));
      }
    }
    bound = sum;
    tolerance = lost;
  }

  /** No solution costs less than its bound. */
  static Lagrangian ofCost(LinearProgram program, double[] duals) {
    return new Lagrangian(program, duals, program.sense().sign());
  }

  /** With a cost of 0 in place of the program's, so that a positive bound is a Farkas proof. */
  static Lagrangian ofFeasibility(LinearProgram program, double[] duals) {
    return new Lagrangian(program, duals, 0);
  }

  /** Whether no point meets the rows, even within their tolerance. For {@link #ofFeasibility}. */
  boolean provesInfeasible() {
    return bound > tolerance;
  }

  private void subtract(LinearProgram program, int row) {
    double multiplier = multipliers[row];
    for (int entry = program.rowStart(row), end = program.rowEnd(row); entry < end; entry++) {
      reducedCosts[program.entryVariable(entry)] -= multiplier * program.entryCoefficient(entry);
    }
  }
}
