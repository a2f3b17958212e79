package dev.ata.compare;

import dev.ata.compare.Trial.Status;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Gap;
import dev.ata.solver.Lease;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import dev.ata.spec.SolverSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/**
 * Runs each backend with each seed, one at a time, so that none takes another's processors. One
 * experiment can be run on any number of instances. Immutable.
 */
public final class Experiment {
  private final List<Solver> solvers;
  private final int seeds;

  private Experiment(List<Solver> solvers, int seeds) {
    this.solvers = List.copyOf(solvers);
    this.seeds = seeds;
  }

  /** One trial on each solver. Give {@link Solver#isolated} ones to survive a crash of theirs. */
  public static Experiment on(List<Solver> solvers) {
    return new Experiment(solvers, 1);
  }

  /** This many trials on each solver, with seeds that count up from the instance's. */
  public Experiment withSeeds(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Give at least one seed, not " + count + ".");
    }
    return new Experiment(solvers, count);
  }

  /** Runs the trials. A backend that fails or cannot run gives a trial that says so. */
  public Comparison run(Instance instance) {
    return run(instance, new Cancellation(), (backend, seed) -> {}, trial -> {});
  }

  /**
   * As {@link #run(Instance)}. Once cancelled, it keeps what the current trial has found and starts
   * no other.
   *
   * @param starting is told the backend's id and the seed, before each trial that can run
   * @param finished is told each trial
   */
  public Comparison run(
      Instance instance,
      Cancellation cancellation,
      ObjLongConsumer<String> starting,
      Consumer<? super Trial> finished) {
    List<Trial> trials = new ArrayList<>();
    for (Solver each : solvers) {
      try (Lease lease = each.lease(instance.settings().options(each.id()))) {
        Solver solver = lease.solver();
        for (int round = 0; round < seeds && !cancellation.isCancelled(); round++) {
          long seed = instance.settings().seed() + round;
          if (solver.availability().isAvailable()) {
            starting.accept(solver.id(), seed);
          }
          Trial trial = trial(instance, solver, seed, cancellation);
          trials.add(trial);
          finished.accept(trial);
          if (trial.status() == Status.SKIPPED) {
            break;
          }
        }
      }
    }
    return new Comparison(instance, trials, cancellation.isCancelled());
  }

  private static Trial trial(
      Instance instance, Solver solver, long seed, Cancellation cancellation) {
    long began = System.nanoTime();
    try {
      solver.prepare();
      began = System.nanoTime();
      Solution solution =
          solver.solve(
              instance.program(),
              options(instance.settings(), solver, seed).withCancellation(cancellation));
      Duration time = Duration.ofNanos(System.nanoTime() - began);
      OptionalDouble objective =
          solution.hasValues()
              ? instance.verifiedObjective(solver.id(), solution)
              : OptionalDouble.empty();
      OptionalDouble bound = instance.hasObjective() ? solution.bound() : OptionalDouble.empty();
      Status status = status(instance, solution, objective, bound);
      String limit =
          status == Status.OPTIMAL ? "" : solution.limit().map(Experiment::describe).orElse("");
      return new Trial(solver, seed, status, objective, bound, time, limit, solution.warnings());
    } catch (SolverException e) {
      Status status =
          switch (e.kind()) {
            case UNAVAILABLE -> Status.SKIPPED;
            case FAILED -> Status.FAILED;
            case UNTRUE -> Status.INVALID;
          };
      return new Trial(
          solver,
          seed,
          status,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Duration.ofNanos(System.nanoTime() - began),
          String.valueOf(e.getMessage()),
          List.of());
    }
  }

  private static Options options(SolverSettings settings, Solver solver, long seed) {
    Options options =
        Options.defaults()
            .withTimeLimit(settings.timeLimit())
            .withAbsGap(settings.absGap())
            .withRelGap(settings.relGap())
            .withSeed(seed)
            .withNativeOptions(settings.options(solver.id()));
    return settings.threads().isPresent() || solver.supports(Feature.THREADS)
        ? options.withThreads(
            settings.threads().orElse(Math.min(8, Runtime.getRuntime().availableProcessors())))
        : options;
  }

  private static Status status(
      Instance instance, Solution solution, OptionalDouble objective, OptionalDouble bound) {
    SolverSettings settings = instance.settings();
    return switch (solution.termination()) {
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      case INFEASIBLE_OR_UNBOUNDED ->
          instance.isSpecification() ? Status.INFEASIBLE : Status.INFEASIBLE_OR_UNBOUNDED;
      case OPTIMAL, LIMIT -> {
        if (!solution.hasValues()) {
          yield Status.UNKNOWN;
        }
        // The objective of forms is the verifier's, so their gap is worked out anew.
        boolean closed =
            !instance.isSpecification()
                ? solution.termination() == Termination.OPTIMAL
                : objective.isEmpty()
                    || (bound.isPresent()
                        && Gap.closed(
                            objective.getAsDouble(),
                            bound.getAsDouble(),
                            settings.absGap(),
                            settings.relGap()));
        yield closed ? Status.OPTIMAL : Status.FEASIBLE;
      }
    };
  }

  private static String describe(Limit limit) {
    return limit == Limit.CANCELLED
        ? "interrupted"
        : limit.name().toLowerCase(Locale.ROOT) + " limit";
  }
}
