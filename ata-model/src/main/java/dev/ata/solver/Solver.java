package dev.ata.solver;

import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A backend that is not believed. Every program is validated, every solution is checked against it
 * within {@link Tolerance}, and the objective and the gap are computed here. Thread-safe.
 */
public final class Solver {
  private final Backend backend;

  private final Lease.@Nullable Terms terms;

  private Solver(Backend backend, Lease.@Nullable Terms terms) {
    // The qualified export misses a backend that is on the class path while this is a module.
    if (!backend.getClass().getModule().isNamed()) {
      Solver.class.getModule().addExports("dev.ata.natives", backend.getClass().getModule());
    }
    this.backend = IsolatedBackend.ifAlwaysNeeded(backend, terms);
    this.terms = terms;
  }

  /** Wraps a backend that is not registered as a service. Others come from {@link Solvers}. */
  public static Solver of(Backend backend) {
    return new Solver(backend, null);
  }

  /**
   * Returns this solver, run in a child JVM. An engine that overruns its time limit or ignores a
   * cancellation is killed a second later, and one that crashes gives a {@link SolverException}.
   * The child makes its own backend, with the constructor that has no parameters, and is reused.
   */
  public Solver isolated() {
    return new Solver(IsolatedBackend.of(backend, terms), terms);
  }

  /**
   * Begins a run of many solves, which share what is costly to start. Without a lease, each solve
   * is a run of its own. A lease on a lease's solver is part of the same run, and closing it does
   * nothing.
   *
   * @param nativeOptions of which the backend takes those that start its engine, such as a licence
   *     server's name
   */
  public Lease lease(Map<String, String> nativeOptions) {
    Backend origin = backend instanceof IsolatedBackend child ? child.inner() : backend;
    Backend leased = terms == null ? origin.lease(nativeOptions) : origin;
    if (leased.equals(origin)) {
      return new Lease(this, null);
    }
    var agreed = new Lease.Terms(origin.getClass(), nativeOptions, leased);
    var solver = new Solver(leased, agreed);
    return new Lease(backend instanceof IsolatedBackend ? solver.isolated() : solver, agreed);
  }

  /** Returns the name by which users choose this solver. */
  public String id() {
    return backend.id();
  }

  /** Returns the engine's version, without loading it. */
  public String version() {
    return backend.version();
  }

  /** Returns whether this solver can run, as far as can be told without loading it. */
  public Availability availability() {
    return backend.availability();
  }

  /** Returns whether this solver has a feature. */
  public boolean supports(Feature feature) {
    return backend.features().contains(feature);
  }

  /**
   * Loads the engine now, which the first solve does otherwise. Safe to repeat, from any thread.
   *
   * @throws SolverException if the backend is unavailable
   */
  public void prepare() {
    Availability availability = availability();
    if (!availability.isAvailable()) {
      throw new SolverException(
          SolverException.Kind.UNAVAILABLE,
          "Backend " + id() + " is unavailable. " + availability,
          null);
    }
    try {
      backend.prepare();
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException(
          SolverException.Kind.UNAVAILABLE, String.valueOf(failed(e).getMessage()), e);
    }
  }

  /** Solves the model as it stands; see {@link #solve(LinearProgram, Options)}. */
  public Solution solve(Model model, Options options) {
    return solve(model.build(), options);
  }

  /**
   * Solves a program. The result is never worse than a start that is a whole, feasible solution.
   *
   * @throws SolverException if the backend is unavailable, refuses the program, fails, or claims
   *     something untrue
   */
  public Solution solve(LinearProgram program, Options options) {
    try (Lease lease = lease(options.nativeOptions())) {
      return Stages.solve(lease.solver(), program, options);
    }
  }

  /** Solves a program that the backend can take as it is. */
  Solution solveDirectly(LinearProgram program, Options options) {
    double[] start = options.start().orElse(null);
    if (start != null && start.length != program.variableCount()) {
      throw new IllegalArgumentException(
          "The start has "
              + start.length
              + " values for "
              + program.variableCount()
              + " variables. Give one for each, with NaN for those unset.");
    }
    BackendResult claim = Screening.screen(program).orElse(null);
    if (claim == null) {
      claim = run(program, options);
    }
    List<String> warnings = new ArrayList<>();
    if (start != null && !supports(Feature.START)) {
      warnings.add("start: " + id() + " cannot search from a start.");
    }
    if (options.workLimit().isPresent() && !supports(Feature.WORK_LIMIT)) {
      warnings.add("work_limit: " + id() + " has no work limit.");
    }
    if (options.threads().orElse(1) > 1 && !supports(Feature.THREADS)) {
      warnings.add("threads: " + id() + " searches on one thread.");
    }
    warnings.addAll(claim.warnings());
    BackendResult checked = new Audit(id(), program, options).check(claim);
    if (checked.termination() == Termination.OPTIMAL && hasImprovingRay(program)) {
      checked = BackendResult.finished(Termination.UNBOUNDED);
    }
    return new Solution(program, checked.withWarnings(warnings));
  }

  private boolean hasImprovingRay(LinearProgram program) {
    LinearProgram rays = Rays.of(program).orElse(null);
    if (rays == null || !supports(Feature.CONTINUOUS_VARIABLES)) {
      return false;
    }
    Options brief = Options.defaults().withTimeLimit(Duration.ofSeconds(1));
    return run(rays, brief)
        .values()
        .filter(point -> point.length == rays.variableCount() && Rays.improves(rays, point))
        .isPresent();
  }

  /**
   * Looks for a minimal set of constraint groups that cannot hold together. The time limit and the
   * cancellation cover the whole search, and the work limit each solve in it.
   *
   * @throws SolverException as {@link #solve(LinearProgram, Options)} does
   */
  public Conflict conflict(LinearProgram program, Options options) {
    try (Lease lease = lease(options.nativeOptions())) {
      return new ConflictSearch(lease.solver(), program, options).run();
    }
  }

  Optional<int[]> nativeConflict(LinearProgram program, Options options) {
    prepare();
    try {
      return backend.conflict(program, options.withoutListeners());
    } catch (RuntimeException | LinkageError e) {
      throw failed(e);
    }
  }

  @Override
  public String toString() {
    return id();
  }

  int priority() {
    return backend.priority();
  }

  private BackendResult run(LinearProgram program, Options options) {
    if (options.cancellation().isCancelled()) {
      return BackendResult.stoppedBy(Limit.CANCELLED);
    }
    long began = System.nanoTime();
    Backend runner = IsolatedBackend.ifNeeded(backend, terms, program);
    // A child loads its engine during the solve, under the time limit.
    if (!(runner instanceof IsolatedBackend) || !availability().isAvailable()) {
      prepare();
    }
    Options effective = options;
    if (options.timeLimit().isPresent()) {
      effective =
          options.withTimeLimit(options.timeLimit().get().minusNanos(System.nanoTime() - began));
      if (effective.timeLimit().orElseThrow().isZero()) {
        return BackendResult.stoppedBy(Limit.TIME);
      }
    }
    Cancellation stop = new Cancellation();
    GuardedListener<Progress> listener = null;
    if (options.progress().isPresent()) {
      listener = new GuardedListener<>(options.progress().get(), stop);
      effective = effective.withProgress(listener);
    }
    GuardedListener<String> log = null;
    if (options.log().isPresent()) {
      log = new GuardedListener<>(options.log().get(), stop);
      effective = effective.withLog(log);
    }
    Cancellation.Registration link = options.cancellation().onCancel(stop::cancel);
    BackendResult claim;
    try (link) {
      claim =
          Objects.requireNonNull(
              runner.solve(program, effective.withCancellation(stop)), "no result");
    } catch (RuntimeException | LinkageError e) {
      throw failed(e);
    }
    if (listener != null) {
      listener.rethrow();
    }
    if (log != null) {
      log.rethrow();
    }
    return claim;
  }

  private SolverException failed(Throwable cause) {
    return cause instanceof SolverException known
        ? known
        : new SolverException(
            "Backend " + id() + " failed: " + cause + ". Try another backend.", cause);
  }
}
