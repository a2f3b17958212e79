package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.Annealer.PooledSolution;
import dev.ata.search.annealing.ReducedCosts;
import dev.ata.solver.Solution;
import dev.ata.solver.Termination;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Job} came back with.
 *
 * @param infeasibility how it was proved that there are no valid forms, if it was
 * @param bound on the cost; negative infinity for none
 * @param candidate forms, not yet verified
 * @param pooledSolution a choice of units that is worth dealing into forms
 */
record JobResult(
    @Nullable String infeasibility,
    double bound,
    @Nullable Candidate candidate,
    @Nullable PooledSolution pooledSolution,
    @Nullable ReducedCosts reducedCosts,
    List<String> warnings) {

  static final JobResult NOTHING =
      new JobResult(null, Double.NEGATIVE_INFINITY, null, null, null, List.of());

  /** Every variable of our models has finite bounds, so none of them is unbounded. */
  static boolean provesInfeasible(Solution solution) {
    return solution.termination() == Termination.INFEASIBLE
        || solution.termination() == Termination.INFEASIBLE_OR_UNBOUNDED;
  }

  static double bound(CompiledProblem compiled, Solution solution) {
    return solution.bound().isPresent() && compiled.hasCost()
        ? compiled.signed(solution.bound().getAsDouble())
        : Double.NEGATIVE_INFINITY;
  }
}
