package dev.ata.adaptive.shadow;

import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import java.time.Duration;

/** The strategy {@code direct}. */
record BackendShadowSolver(Solver solver, Options options) implements ShadowSolver {
  @Override
  public boolean solve(ShadowProblem problem, Duration limit) {
    Solution solution;
    try {
      solution =
          solver.solve(
              program(problem), options.withTimeLimit(limit).withAbsGap(problem.gap).withRelGap(0));
    } catch (SolverException failure) {
      return false;
    }
    return solution.hasValues()
        && problem.offer(problem.model.units(solution.values()))
        && solution.termination() == Termination.OPTIMAL;
  }

  private static LinearProgram program(ShadowProblem problem) {
    ShadowModel shadow = problem.model;
    Model model = Model.named("shadow test");
    Variable[] variables = new Variable[shadow.variableCount];
    Expression.Builder objective = Expression.builder();
    for (int index = 0; index < variables.length; index++) {
      variables[index] =
          shadow.isInteger[index]
              ? model.integer("x", problem.lower[index], problem.upper[index])
              : model.continuous("y", problem.lower[index], problem.upper[index]);
      objective.add(variables[index], problem.cost[index]);
    }
    for (int row = 0; row < shadow.rowCount; row++) {
      // The model's own rows, and the length only where it is limited.
      if (row == shadow.lengthRow() - 1
          || (row == shadow.lengthRow() && problem.longest >= shadow.rowMax[row])) {
        continue;
      }
      Expression.Builder sum = Expression.builder();
      for (int k = 0; k < shadow.rowVariables[row].length; k++) {
        sum.add(variables[shadow.rowVariables[row][k]], shadow.rowValues[row][k]);
      }
      model.add(
          "rule",
          row == shadow.lengthRow()
              ? sum.build().leq(problem.longest)
              : sum.build().between(shadow.statedMin[row], shadow.statedMax[row]));
    }
    model.maximize(objective.build());
    return model.build();
  }
}
