package dev.ata.diagnosis;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.supply.Supply;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.ProgressListener;
import dev.ata.search.sifting.Sifting;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Puts questions about variants of a compiled problem, within one time limit. A question that the
 * time or the backend does not suffice for gets no answer, never a wrong one.
 */
public final class Prober {
  /** The ways to prove infeasibility, cheapest first. Each proves all that those before it do. */
  enum Proof {
    ARITHMETIC,
    POOLED_LP,
    ASSEMBLY
  }

  /** One question may take this share of the whole time, and at least a second if there is one. */
  private static final int SHARE = 20;

  private final CompiledProblem compiled;
  private final SolverSettings settings;
  private final Solver solver;
  private final Cancellation cancellation;
  private final long deadline;
  private final Duration slice;

  public Prober(
      CompiledProblem compiled, SolverSettings settings, Solver solver, Cancellation cancellation) {
    this.compiled = compiled;
    this.settings = settings.withStrategy(Strategy.AUTO);
    this.solver = solver;
    this.cancellation = cancellation;
    Duration limit = shorter(settings.timeLimit(), Duration.ofDays(365));
    deadline = System.nanoTime() + limit.toNanos();
    slice = limit.dividedBy(SHARE).plusSeconds(1);
  }

  public boolean isOver() {
    return cancellation.isCancelled() || System.nanoTime() - deadline >= 0;
  }

  /** Whether arithmetic or the pooled LP proves the problem infeasible. */
  public boolean refutesRelaxation(Problem problem) {
    return refutes(Proof.POOLED_LP, problem);
  }

  /** The pooled LP's optimum for a problem with a goal, if it has one and there is time. */
  public OptionalDouble bound(Problem problem) {
    return isOver()
        ? OptionalDouble.empty()
        : pooledLp(problem)
            .filter(solution -> solution.termination() == Termination.OPTIMAL)
            .map(Solution::bound)
            .orElse(OptionalDouble.empty());
  }

  /** Whether the problem is proved infeasible by this means. */
  boolean refutes(Proof proof, Problem problem) {
    if (isOver()) {
      return false;
    }
    if (!Supply.shortages(problem).isEmpty()) {
      return true;
    }
    if (proof == Proof.ARITHMETIC) {
      return false;
    }
    Termination pooled = pooledLp(problem).map(Solution::termination).orElse(Termination.LIMIT);
    return pooled == Termination.INFEASIBLE
        || pooled == Termination.INFEASIBLE_OR_UNBOUNDED
        || (proof == Proof.ASSEMBLY && answer(problem).isInfeasible());
  }

  /** Forms, or a proof that there are none, or neither. */
  record Answer(boolean isInfeasible, Optional<Forms> forms) {}

  Answer answer(Problem problem) {
    return refutesRelaxation(problem)
        ? new Answer(true, Optional.empty())
        : assemble(problem, 0, 0, slice);
  }

  /** Good forms for a problem with an objective, in a third of the time of other questions. */
  Optional<Forms> optimise(Problem problem, double absGap, double relGap) {
    return assemble(problem, absGap, relGap, slice.dividedBy(3)).forms();
  }

  private Optional<Solution> pooledLp(Problem problem) {
    return solve(Formulation.pooled(compiled.with(problem), false));
  }

  /** For each item, on how many forms the pooled LP has it. */
  Optional<double[]> pooledUses(Problem problem) {
    CompiledProblem variant = compiled.with(problem);
    Formulation pooled = Formulation.pooled(variant, false);
    return solve(pooled)
        .filter(Solution::hasValues)
        .map(
            solution -> {
              double[] uses = new double[problem.bank().size()];
              for (double[] pool : pooled.byPoolAndUnit(solution.values())) {
                Arrays.setAll(uses, item -> uses[item] + pool[variant.units().ofItem(item)]);
              }
              return uses;
            });
  }

  private Optional<Solution> solve(Formulation formulation) {
    Options options =
        Options.defaults().withTimeLimit(shorter(slice, left())).withCancellation(cancellation);
    try {
      return Optional.of(Sifting.solve(solver, formulation, options));
    } catch (SolverException e) {
      return unanswered(e);
    }
  }

  private Answer assemble(Problem problem, double absGap, double relGap, Duration limit) {
    Optional<Outcome> outcome = Optional.empty();
    try {
      if (!isOver()) {
        SolverSettings brief =
            settings.withAbsGap(absGap).withRelGap(relGap).withTimeLimit(shorter(limit, left()));
        outcome =
            Optional.of(
                Assembler.assemble(
                    compiled.with(problem), brief, solver, cancellation, ProgressListener.NONE));
      }
    } catch (SolverException e) {
      outcome = unanswered(e);
    }
    return new Answer(
        outcome.map(Outcome::isInfeasible).orElse(false), outcome.flatMap(Outcome::forms));
  }

  private static <T> Optional<T> unanswered(SolverException failure) {
    if (failure.kind() == SolverException.Kind.UNAVAILABLE) {
      throw failure;
    }
    return Optional.empty();
  }

  private Duration left() {
    return Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }
}
