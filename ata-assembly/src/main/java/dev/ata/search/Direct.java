package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.solver.Options;
import dev.ata.solver.Progress;
import dev.ata.solver.SolverException;
import dev.ata.verify.Audit;
import java.util.List;

/** The strategy that hands the whole model to the backend and adds nothing. */
final class Direct implements Optimizer {
  private final Run run;
  private final Incumbent incumbent;
  private final CompiledProblem compiled;
  private final WholeModel whole;

  Direct(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    compiled = incumbent.compiled;
    whole = new WholeModel(compiled, run.solver);
  }

  @Override
  public void solve() {
    Formulation.requireWholeFits(
        compiled, "Use the strategy auto, which does not need it, or raise Java's -Xmx.");

    Options options = run.options().withProgress(this::announce);
    // Left to itself, a backend picks the number of threads that suits it best.
    if (run.settings.threads().isPresent()) {
      options = options.withThreads(run.threads);
    }
    // Forms that keep the held goals are hard to come by, and an earlier turn has found some.
    JobResult result = whole.solve(options, incumbent.best().orElse(null), Long.MAX_VALUE);
    run.warnings.addAll(result.warnings());
    if (result.candidate() != null) {
      Audit audit = incumbent.offer(result.candidate().assembly());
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
    if (result.infeasibility() != null) {
      incumbent.claimInfeasible(List.of(result.infeasibility()));
    }
    incumbent.claim(result.bound());
  }

  private void announce(Progress progress) {
    // A solution that may have no order is not yet forms.
    incumbent.announce(
        progress.objective().isPresent() && !compiled.problem().order().restrictsForms()
            ? compiled.signed(progress.objective().getAsDouble())
            : Double.POSITIVE_INFINITY,
        progress.bound().isPresent() && whole.isRelaxation()
            ? compiled.signed(progress.bound().getAsDouble())
            : Double.NEGATIVE_INFINITY);
  }
}
