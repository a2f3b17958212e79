package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Formulation;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.Annealer.PooledSolution;
import dev.ata.search.annealing.ReducedCosts;
import dev.ata.search.sifting.Sifting;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jobs that prove things: the pooled relaxations and the whole model. */
final class Jobs {
  /** Work for each coefficient of a model: its LP, the rest of its root node, each other node. */
  private static final double LP_WORK = 20;

  /** A sifted LP is built and priced whole, and solved on few of its columns. */
  private static final double SIFTED_LP_WORK = 4;

  private static final double ROOT_WORK = 600;
  private static final double NODE_WORK = 2;

  /** About how long one unit of work takes, for a backend that can only be limited by time. */
  private static final long NANOS_PER_WORK = 100;

  /** Where forms have no order, a job may solve the whole model once for this many of its nodes. */
  private static final int NODES_PER_SOLVE = 25;

  private final CompiledProblem compiled;
  private final Solver solver;
  private final double pooledSize;
  private final double wholeSize;
  private final WholeModel whole;

  /** Written by a job and read when the round is over. */
  private volatile boolean pooledIsSolved;

  Jobs(CompiledProblem compiled, Solver solver) {
    this.compiled = compiled;
    this.solver = solver;
    pooledSize = (double) compiled.pools().count() * compiled.coefficientsPerForm();
    wholeSize = Formulation.wholeSize(compiled);
    whole = new WholeModel(compiled, solver);
  }

  /** Whether more nodes on the pooled integer model could not improve its bound. */
  boolean pooledIsSolved() {
    return pooledIsSolved;
  }

  /** Whether the backend has searched all of the whole model, but too coarsely for the gap. */
  boolean wholeIsExhausted() {
    return whole.isExhausted();
  }

  Job pooledLp() {
    long work = lpWork();
    return new Job(
        work,
        options -> {
          Formulation pooled = Formulation.pooled(compiled, false);
          return pooledReport(pooled, Sifting.solve(solver, pooled, options));
        });
  }

  /** The LP that meets the rules most comfortably: a start where valid forms are hard to find. */
  Job pooledMargin(CompiledProblem margins) {
    long work = lpWork();
    return new Job(
        work,
        options -> {
          Formulation pooled = Formulation.pooled(margins, false);
          Solution solution = Sifting.solve(solver, pooled, options);
          if (!solution.hasValues()) {
            return JobResult.NOTHING;
          }
          double none = Double.NEGATIVE_INFINITY;
          PooledSolution pooledSolution =
              new PooledSolution(pooled.byPoolAndUnit(solution.values()), none, false);
          return new JobResult(
              null, none, null, pooledSolution, reducedCosts(margins, pooled, solution), List.of());
        });
  }

  Job pooledMip(long nodes) {
    long work = mipWork(pooledSize, nodes);
    return new Job(
        work,
        options -> {
          Formulation pooled = Formulation.pooled(compiled, true);
          // Most of the gap is left for dealing the units into forms.
          Options tight = options.withAbsGap(options.absGap() / 4).withRelGap(options.relGap() / 4);
          Solution solution = solver.solve(pooled.program(), limited(solver, tight, nodes, work));
          pooledIsSolved = solution.limit().orElse(Limit.PRECISION) == Limit.PRECISION;
          return pooledReport(pooled, solution);
        });
  }

  Job whole(long nodes, @Nullable Candidate start) {
    long work = mipWork(wholeSize, nodes);
    return new Job(
        work,
        options -> {
          JobResult result =
              whole.solve(limited(solver, options, nodes, work), start, nodes / NODES_PER_SOLVE);
          return new JobResult(
              result.infeasibility(),
              raised(result.bound()),
              result.candidate(),
              null,
              null,
              result.warnings());
        });
  }

  private long lpWork() {

    return (long) (pooledSize * (Sifting.applies(solver, compiled) ? SIFTED_LP_WORK : LP_WORK));
  }

  static long mipWork(double size, long nodes) {
    return (long) (size * (ROOT_WORK + NODE_WORK * nodes));
  }

  /** The options with a limit on nodes or, failing that, on time. */
  static Options limited(Solver solver, Options options, long nodes, long work) {
    if (solver.supports(Feature.WORK_LIMIT)) {
      return options.withWorkLimit(nodes);
    }
    Duration slice = Duration.ofNanos(NANOS_PER_WORK).multipliedBy(work).plusSeconds(1);
    boolean shorter = slice.compareTo(options.timeLimit().orElse(slice)) <= 0;
    return shorter ? options.withTimeLimit(slice) : options;
  }

  private JobResult pooledReport(Formulation pooled, Solution solution) {
    String infeasibility =
        "The bank cannot meet the rules even on average over the forms; "
            + solver.id()
            + " proved it on the pooled model.";
    PooledSolution pooledSolution = null;
    ReducedCosts reducedCosts = null;
    if (solution.hasValues()) {
      double[][] uses = pooled.byPoolAndUnit(solution.values());
      pooledSolution =
          new PooledSolution(uses, cost(solution), pooled.program().integerCount() > 0);
      reducedCosts = reducedCosts(compiled, pooled, solution);
    }
    return new JobResult(
        JobResult.provesInfeasible(solution) ? infeasibility : null,
        raised(JobResult.bound(compiled, solution)),
        null,
        pooledSolution,
        reducedCosts,
        solution.warnings());
  }

  private @Nullable ReducedCosts reducedCosts(
      CompiledProblem asked, Formulation pooled, Solution solution) {
    double[] costs = solution.reducedCosts().orElse(new double[0]);
    Arrays.setAll(costs, variable -> compiled.signed(costs[variable]));
    if (Arrays.stream(costs).allMatch(cost -> cost == 0)) {
      return null;
    }
    return ReducedCosts.of(
        pooled.byPoolAndUnit(costs),
        pooled.byPoolAndUnit(solution.values()),
        asked.signed(solution.objective().orElseThrow()),
        !asked.criteria().equals(compiled.criteria()));
  }

  private double raised(double bound) {
    return Double.isFinite(bound) ? CostBounds.raise(compiled, bound) : bound;
  }

  private double cost(Solution solution) {
    return compiled.signed(solution.objective().orElse(0));
  }
}
