package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.solver.Options;
import dev.ata.solver.Progress;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.verify.Audit;
import java.util.List;

/** The strategy that hands the whole model to the backend and adds nothing. */
final class Direct {
  private Direct() {}

  static void solve(Run run, Incumbent incumbent) {
    CompiledProblem compiled = incumbent.compiled;
    Formulation.requireWholeFits(
        compiled, "Use the strategy auto, which does not need it, or raise Java's -Xmx.");
    Formulation whole = Formulation.whole(compiled);
    Options options = run.options().withProgress(progress -> announce(incumbent, progress));
    // Left to itself, a backend picks the number of threads that suits it best.
    if (run.settings.threads().isPresent()) {
      options = options.withThreads(run.threads);
    }
    Solution solution = run.solver.solve(whole.program(), options);
    incumbent.warn(solution.warnings());
    if (solution.hasValues()) {
      Audit audit = incumbent.offer(whole.assembly(solution.values()));
      for (Audit.Check check : audit.checks()) {
        if (check.isBroken()) {
          throw new SolverException(
              "Backend "
                  + run.solver.id()
                  + " returned forms that break \""
                  + check.requirement().name()
                  + "\" by less than its own tolerance. "
                  + check.faults().get(0)
                  + " Use the strategy auto, or another backend.");
        }
      }
    }
    if (JobResult.provesInfeasible(solution)) {
      incumbent.claimInfeasible(List.of(JobResult.wholeIsInfeasible(run.solver)));
    }
    incumbent.claim(JobResult.bound(compiled, solution));
  }

  private static void announce(Incumbent incumbent, Progress progress) {
    CompiledProblem compiled = incumbent.compiled;
    incumbent.announce(
        progress.objective().isPresent()
            ? compiled.signed(progress.objective().getAsDouble())
            : Double.POSITIVE_INFINITY,
        progress.bound().isPresent()
            ? compiled.signed(progress.bound().getAsDouble())
            : Double.NEGATIVE_INFINITY);
  }
}
