package dev.ata.search.sifting;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Availability;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import java.util.Optional;
import java.util.Set;

/**
 * Sifting: the backend solves a linear program on a working set of its columns, its duals price all
 * the others, and the cheapest come in. A bound or a proof of infeasibility is a {@link Lagrangian}
 * of the whole program.
 *
 * <p>It is a backend itself, so that {@link Solver} checks its answer against the whole program as
 * it does any other.
 */
public final class Sifting implements Backend {
  /** A smaller batch would save less than a round's pricing costs. */
  private static final int LEAST_BATCH = 1000;

  /** With columns for fewer batches than this, the rounds cost more than they save. */
  private static final int FEWEST_BATCHES = 10;

  private final Solver solver;
  private final int batch;

  private Sifting(Solver solver, int batch) {
    this.solver = solver;
    this.batch = batch;
  }

  /** Whether the problem's pooled LP is sifted. */
  public static boolean applies(Solver solver, CompiledProblem compiled) {

    long columns = (long) compiled.pools().count() * compiled.units().count();
    return columns >= FEWEST_BATCHES * batch(compiled) && solver.supports(Feature.REDUCED_COSTS);
  }

  /** Solves a pooled LP. A small one goes to the backend whole. */
  public static Solution solve(Solver solver, Formulation pooled, Options options) {
    return applies(solver, pooled.compiled())
        ? solve(solver, pooled.program(), options, (int) batch(pooled.compiled()))
        : solver.solve(pooled.program(), options);
  }

  /**
   * Sifts a program of any size that has one objective and no integers or indicators.
   *
   * @param batch how many columns may come in at once, unless the solution uses more
   */
  public static Solution solve(Solver solver, LinearProgram program, Options options, int batch) {
    Options reachable =
        options
            .withAbsGap(Math.max(options.absGap(), 2 * SiftingRun.GAP))
            .withRelGap(Math.max(options.relGap(), 2 * SiftingRun.GAP));
    return Solver.of(new Sifting(solver, batch)).solve(program, reachable);
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options) {
    var run = new SiftingRun(solver, program, options, batch);
    try {
      Optional<BackendResult> sifted = run.solve();
      if (sifted.isPresent()) {
        return sifted.get();
      }
    } catch (SolverException onWorkingSet) {
      // The backend may still manage the program as it was written. If not, it says so again.
    }
    return claim(solver.solve(program, run.remaining()));
  }

  /** About as many columns as a solution uses. */
  private static long batch(CompiledProblem compiled) {
    long places = 0;
    for (int form = 0; form < compiled.formCount(); form++) {
      places += compiled.lengths().min(form);
    }
    return Math.max(LEAST_BATCH, places);
  }

  static BackendResult claim(Solution solution) {
    BackendResult claim =
        solution.limit().isPresent()
            ? BackendResult.stoppedBy(solution.limit().get())
            : BackendResult.finished(solution.termination());
    claim = solution.hasValues() ? claim.withValues(solution.values()) : claim;
    claim = solution.reducedCosts().map(claim::withReducedCosts).orElse(claim);
    return claim.withBound(solution.bound().orElse(Double.NaN)).withWarnings(solution.warnings());
  }

  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public String version() {
    return solver.version();
  }

  @Override
  public Availability availability() {
    return solver.availability();
  }

  @Override
  public void prepare() {
    solver.prepare();
  }

  /** The backend itself warns of the options that it cannot honour. */
  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.CONTINUOUS_VARIABLES, Feature.REDUCED_COSTS, Feature.THREADS, Feature.WORK_LIMIT);
  }
}
