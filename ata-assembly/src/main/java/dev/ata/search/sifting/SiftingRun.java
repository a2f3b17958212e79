package dev.ata.search.sifting;

import dev.ata.model.LinearProgram;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Termination;
import dev.ata.solver.Tolerance;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One program, solved on a working set: first for any solution, then for the best. */
final class SiftingRun {
  /** The gap, absolute or relative, within which the bound counts as the optimum. */
  static final double GAP = 1e-7;

  /** A few rounds are usual. After this many, the backend is better off with the whole program. */
  private static final int MOST_ROUNDS = 60;

  private final Solver solver;
  private final LinearProgram program;
  private final Options options;
  private final WorkingSet working;
  private final double sign;
  private final long began = System.nanoTime();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The one with the highest bound so far. */
  private Lagrangian best;

  private Lagrangian latest;
  private boolean hasSolution;
  private @Nullable BackendResult result;

  SiftingRun(Solver solver, LinearProgram program, Options options, int batch) {
    this.solver = solver;
    this.program = program;
    this.options = options;
    working = new WorkingSet(program, batch);
    sign = program.sense().sign();
    best = Lagrangian.ofCost(program, new double[program.rowCount()]);
    latest = best;
  }

  /** Empty if the backend's duals prove neither an optimum nor infeasibility. */
  Optional<BackendResult> solve() {
    boolean goesOn = true;
    for (int round = 0; goesOn && round < MOST_ROUNDS; round++) {
      RestrictedProgram restricted = RestrictedProgram.ofCost(program, working.columns(), latest);
      Solution solution = submit(restricted);
      if (solution.reducedCosts().isPresent()) {
        goesOn = lowerCost(restricted.point(solution), restricted.duals(solution));
      } else {
        goesOn = result == null && !hasSolution && lowerViolation();
      }
    }
    return result == null
        ? Optional.empty()
        : Optional.of(result.withWarnings(List.copyOf(warnings)));
  }

  /** The options with what is left of their time. */
  Options remaining() {
    return options.timeLimit().isEmpty()
        ? options
        : options.withTimeLimit(options.timeLimit().get().minusNanos(System.nanoTime() - began));
  }

  /** Returns whether another round is of use. */
  private boolean lowerCost(double[] point, double[] duals) {
    latest = Lagrangian.ofCost(program, duals);
    best = latest.bound >= best.bound ? latest : best;
    hasSolution = true;
    double cost = sign * program.objectiveValue(point);
    if (Math.abs(cost - best.bound) <= GAP * Math.max(1, Math.abs(cost))) {
      result = Tolerance.violation(program, point).isPresent() ? null : optimum(point);
      return false;
    }
    return working.grow(point, latest.reducedCosts);
  }

  /** The working set has no solution, which proves nothing. Returns whether it has grown. */
  private boolean lowerViolation() {
    RestrictedProgram restricted = RestrictedProgram.ofViolation(program, working.columns());
    Solution solution = submit(restricted);
    if (solution.reducedCosts().isEmpty()) {
      return false;
    }
    Lagrangian prices = Lagrangian.ofFeasibility(program, restricted.duals(solution));
    if (prices.provesInfeasible()) {
      result = BackendResult.finished(Termination.INFEASIBLE);
      return false;
    }
    return working.grow(restricted.point(solution), prices.reducedCosts);
  }

  private Solution submit(RestrictedProgram restricted) {
    Solution solution = solver.solve(restricted.program(), remaining());
    warnings.addAll(solution.warnings());
    Limit limit = solution.limit().orElse(Limit.PRECISION);
    if (limit != Limit.PRECISION) {
      result = BackendResult.stoppedBy(limit).withBound(sign * best.bound);
    }
    return solution;
  }

  private BackendResult optimum(double[] point) {
    double[] reducedCosts = new double[point.length];
    for (int variable = 0; variable < point.length; variable++) {
      reducedCosts[variable] = sign * best.reducedCosts[variable] + 0.0;
    }
    return BackendResult.finished(Termination.OPTIMAL)
        .withValues(point)
        .withBound(sign * best.bound)
        .withReducedCosts(reducedCosts);
  }
}
