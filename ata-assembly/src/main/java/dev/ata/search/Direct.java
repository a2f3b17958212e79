package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.Progress;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.verify.Audit;
import java.util.List;

/** The strategy that hands the whole model to the backend and adds nothing. */
final class Direct implements Optimizer {
  private final Run run;
  private final Incumbent incumbent;
  private final CompiledProblem compiled;

  Direct(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    compiled = incumbent.compiled;
  }

  @Override
  public void solve() {
    Formulation.requireWholeFits(
        compiled, "Use the strategy auto, which does not need it, or raise Java's -Xmx.");
    Formulation whole = Formulation.whole(compiled);
    Options options = run.options().withProgress(this::announce);
    // Left to itself, a backend picks the number of threads that suits it best.
    if (run.settings.threads().isPresent()) {
      options = options.withThreads(run.threads);
    }
    // Forms that keep the held goals are hard to come by, and an earlier turn has found some.
    if (incumbent.best().isPresent() && run.solver.supports(Feature.START)) {
      options = options.withStart(whole.start(incumbent.best().get().assembly()));
    }
    Solution solution = run.solver.solve(whole.program(), options);
    run.warnings.addAll(solution.warnings());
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

  private void announce(Progress progress) {
    incumbent.announce(
        progress.objective().isPresent()
            ? compiled.signed(progress.objective().getAsDouble())
            : Double.POSITIVE_INFINITY,
        progress.bound().isPresent()
            ? compiled.signed(progress.bound().getAsDouble())
            : Double.NEGATIVE_INFINITY);
  }
}
