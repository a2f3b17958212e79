package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.problem.order.Ordering;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves the whole model. It holds only part of the order, so forms that have none are cut off, and
 * it is solved again. For one thread at a time.
 */
final class WholeModel {
  private final CompiledProblem compiled;
  private final Solver solver;
  private final List<int[][]> noGoods = new ArrayList<>();

  /**
   * False once forms have been cut off that may have had an order. Nothing is proved after that.
   */
  private volatile boolean isRelaxation = true;

  private volatile boolean isExhausted;

  WholeModel(CompiledProblem compiled, Solver solver) {
    this.compiled = compiled;
    this.solver = solver;
  }

  /** Whether the bounds of the model hold for the problem. */
  boolean isRelaxation() {
    return isRelaxation;
  }

  /** Whether the backend has searched all of it, but too coarsely for the gap. */
  boolean isExhausted() {
    return isExhausted;
  }

  /** Solves until the forms have an order, at most this often, and within the options' time. */
  JobResult solve(Options options, @Nullable Candidate start, long mostSolves) {
    long began = System.nanoTime();
    Options now = options;
    double bound = Double.NEGATIVE_INFINITY;
    List<String> warnings = new ArrayList<>();
    for (long solves = 1; ; solves++) {
      Formulation whole = Formulation.whole(compiled, noGoods);
      Solution solution =
          solver.solve(
              whole.program(),
              start != null && solver.supports(Feature.START)
                  ? now.withStart(whole.start(start.assembly()))
                  : now);
      warnings.addAll(solution.warnings());
      bound = isRelaxation ? Math.max(bound, JobResult.bound(compiled, solution)) : bound;
      int[][] assembly = solution.hasValues() ? whole.assembly(solution.values()) : null;
      if (assembly == null || !cutOff(assembly, warnings)) {
        isExhausted = assembly != null && solution.limit().orElse(null) == Limit.PRECISION;
        return new JobResult(
            isRelaxation && JobResult.provesInfeasible(solution) ? infeasibility() : null,
            bound,
            assembly == null
                ? null
                : new Candidate(assembly, compiled.signed(solution.objective().orElse(0))),
            null,
            null,
            warnings);
      }
      Duration left = options.timeLimit().orElseThrow().minusNanos(System.nanoTime() - began);
      if (solves >= mostSolves || left.isNegative() || options.cancellation().isCancelled()) {
        return new JobResult(null, bound, null, null, null, warnings);
      }
      now = options.withTimeLimit(left);
    }
  }

  private String infeasibility() {
    return "No forms meet all the rules; " + solver.id() + " proved it on the whole model.";
  }

  /** Returns false if the forms have an order. */
  private boolean cutOff(int[][] assembly, List<String> warnings) {
    Ordering.Failure failure =
        Ordering.failure(compiled.problem(), compiled.forms(assembly)).orElse(null);
    if (failure == null) {
      return false;
    }
    if (failure.isJoint()) {
      noGoods.add(assembly);
    } else {
      for (int form : failure.forms()) {
        noGoods.add(new int[][] {assembly[form]});
      }
    }
    if (!failure.isProved()) {
      isRelaxation = false;
      warnings.add(
          "Some forms were passed over because no order was found for them, although there may be one. From then on the whole model proved nothing.");
    }
    return true;
  }
}
