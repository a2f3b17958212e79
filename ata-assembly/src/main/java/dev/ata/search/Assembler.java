package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Problem;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.util.function.Consumer;

/** Finds forms for a problem. Whatever it returns has passed the verifier. */
public final class Assembler {
  private Assembler() {}

  /**
   * Runs until the gap is reached, infeasibility is proved, the time is up or it is cancelled.
   *
   * @param listener called from any thread, one call at a time
   * @throws SolverException if the backend is unavailable or fails
   */
  public static Outcome assemble(
      Problem problem,
      SolverSettings settings,
      Cancellation cancellation,
      Consumer<Standing> listener) {
    String backend = settings.backend().orElse(null);
    Solver solver = backend == null ? Solvers.preferred() : Solvers.get(backend);
    return assemble(problem, settings, solver, cancellation, listener);
  }

  /** The same with a given solver, whichever the settings name. */
  public static Outcome assemble(
      Problem problem,
      SolverSettings settings,
      Solver solver,
      Cancellation cancellation,
      Consumer<Standing> listener) {
    if (!solver.availability().isAvailable() || solver.supports(Feature.LICENSED)) {
      solver.prepare(); // Throws if it cannot run, even where the search would not have needed it.
    }
    Run run = new Run(settings, solver, cancellation);
    Incumbent incumbent = new Incumbent(CompiledProblem.of(problem), run, listener);
    if (settings.strategy() == Strategy.DIRECT) {
      Direct.solve(run, incumbent);
    } else {
      new Auto(run, incumbent).solve();
    }
    return incumbent.outcome();
  }
}
