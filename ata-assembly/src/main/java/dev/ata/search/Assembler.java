package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Forms;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Lease;
import dev.ata.solver.Solver;
import dev.ata.spec.SolverSettings;
import java.util.Optional;
import java.util.function.LongPredicate;

/** Finds forms for a problem. Whatever it returns has passed the verifier. */
public final class Assembler {
  /** A few tenths of a second of local search. */
  private static final long BRIEF_WORK = 2_000_000;

  private Assembler() {}

  /** The nearest that a moment of local search comes to valid forms; empty if it finds some. */
  public static Optional<Forms> briefAttempt(
      CompiledProblem compiled, long seed, Cancellation cancellation) {
    var search =
        new Annealer(
            new SearchSpace(compiled.with(compiled.problem().hard())), new SplitMix64(seed, 0));
    search.setGoal(0);
    search.run(work -> work > BRIEF_WORK || cancellation.isCancelled());
    return search.best().isPresent()
        ? Optional.empty()
        : Optional.of(compiled.forms(search.closest()));
  }

  /**
   * The best forms that local search alone finds, not yet verified. It uses no clock.
   *
   * @param goal the cost at which it ends
   * @param isOver whether it must end after so much work
   */
  public static Optional<Forms> localSearch(
      CompiledProblem compiled, long seed, double goal, LongPredicate isOver) {
    var search = new Annealer(new SearchSpace(compiled), new SplitMix64(seed, 0));
    search.setGoal(goal);
    search.run(isOver::test);
    return search.best().map(best -> compiled.forms(best.assembly()));
  }

  /**
   * Runs until the gap is reached, infeasibility is proved, the time is up or it is cancelled.
   *
   * @param solver used whichever the settings name
   * @throws SolverException if the backend is unavailable or fails
   */
  public static Outcome assemble(
      CompiledProblem compiled,
      SolverSettings settings,
      Solver solver,
      Cancellation cancellation,
      ProgressListener listener) {
    try (Lease lease = solver.lease(settings.options(solver.id()))) {
      requireUsable(lease.solver());
      return new Leximin(compiled, new Run(settings, lease.solver(), cancellation), listener)
          .solve();
    }
  }

  /** Throws if it cannot run, even where the search would not have needed it. */
  static void requireUsable(Solver solver) {
    if (!solver.availability().isAvailable() || solver.supports(Feature.LICENSED)) {
      solver.prepare();
    }
  }
}
