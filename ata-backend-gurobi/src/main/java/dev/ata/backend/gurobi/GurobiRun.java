package dev.ata.backend.gurobi;

import dev.ata.model.LinearProgram;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Findings;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Progress;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import dev.ata.solver.Tolerance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One solve: the options as Gurobi's parameters, and its status as a result. */
final class GurobiRun implements Session.Listener {
  /** The largest value of any of Gurobi's integer parameters. */
  private static final int LARGEST = 2_000_000_000;

  private final LinearProgram program;
  private final Options options;
  private final Map<String, String> runOptions;
  private final List<String> secrets;
  private final @Nullable Findings findings;
  private final long began = System.nanoTime();
  private final List<String> warnings = new ArrayList<>();
  private OptionalDouble objective = OptionalDouble.empty();
  private OptionalDouble bound = OptionalDouble.empty();

  /** {@code runOptions} are the native options with which the environment started. */
  GurobiRun(
      LinearProgram program,
      Options options,
      Map<String, String> runOptions,
      @Nullable Findings findings) {
    this.runOptions = runOptions;
    secrets = NativeOptions.secrets(List.of(runOptions, options.nativeOptions()));
    this.findings = findings;
    this.program = program;
    this.options = options;
  }

  BackendResult solve(Session session) {
    session.load(new Matrix(program));
    options.start().ifPresent(start -> session.start(withGaps(start)));
    configure(session);
    Cancellation.Registration link = options.cancellation().onCancel(session::terminate);
    try (link) {
      Status status = Status.of(session.optimize());
      if (status == Status.INF_OR_UNBD && session.set(new Setting("DualReductions", 0)).isEmpty()) {
        limitTime(session);
        Status second = Status.of(session.optimize());
        status = second == Status.INFEASIBLE || second == Status.UNBOUNDED ? second : status;
      }
      return result(session, status).withWarnings(warnings);
    }
  }

  Optional<int[]> conflict(Session session) {
    Matrix matrix = new Matrix(program);
    session.load(matrix);
    configure(session);
    Cancellation.Registration link = options.cancellation().onCancel(session::terminate);
    try (link) {
      return session
          .infeasibleSubsystem()
          .map(
              members ->
                  members.stream()
                      .map(side -> matrix.sides.get(side).source())
                      .distinct()
                      .toArray());
    }
  }

  private void configure(Session session) {
    if (options.log().isPresent()) {
      set(session, "log", "LogToConsole", 0);
      set(session, "log", "OutputFlag", 1);
    }
    // Gurobi's defaults would let through points that the check of solutions refuses.
    set(session, "tolerance", "IntFeasTol", 1e-8);
    set(session, "tolerance", "FeasibilityTol", 1e-7);
    set(session, "abs_gap", "MIPGapAbs", Math.min(Session.INFINITY, options.absGap()));
    set(session, "rel_gap", "MIPGap", Math.min(Session.INFINITY, options.relGap()));
    set(session, "seed", "Seed", Math.floorMod(options.seed(), LARGEST));
    options.threads().ifPresent(threads -> set(session, "threads", "Threads", threads));
    options.workLimit().ifPresent(nodes -> set(session, "work_limit", "NodeLimit", (double) nodes));
    limitTime(session);
    options.nativeOptions().forEach((name, value) -> setNative(session, name, value));
    if (findings != null) {
      findings.warnings(warnings);
    }
    session.listen(this);
  }

  private void limitTime(Session session) {
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minus(elapsed());
      double seconds = Math.max(0, left.toSeconds() + left.toNanosPart() / 1e9);
      set(session, "time_limit", "TimeLimit", seconds);
    }
  }

  private void setNative(Session session, String name, String value) {
    if (NativeOptions.isStartUp(name)) {
      if (!value.equals(runOptions.get(name))) {
        warnings.add(name + ": gurobi takes it only when a run starts. Give it to the lease.");
      }
      return;
    }
    try {
      Setting setting = Setting.parse(name, value);
      set(session, name, setting.name(), setting.value());
    } catch (IllegalArgumentException e) {
      refuse(name, String.valueOf(e.getMessage()));
    }
  }

  private void set(Session session, String option, String parameter, Object value) {
    session.set(new Setting(parameter, value)).ifPresent(complaint -> refuse(option, complaint));
  }

  private void refuse(String option, String complaint) {
    warnings.add(
        option + ": gurobi refuses it: " + NativeOptions.redact(complaint.strip(), secrets));
  }

  private BackendResult result(Session session, Status status) {
    return switch (status) {
      case OPTIMAL -> optimum(session);
      case INFEASIBLE -> BackendResult.finished(Termination.INFEASIBLE);
      case INF_OR_UNBD -> BackendResult.finished(Termination.INFEASIBLE_OR_UNBOUNDED);
      // To Gurobi this means an improving ray, whether or not there is a solution.
      case UNBOUNDED ->
          BackendResult.finished(
              validPoint(session).isPresent()
                  ? Termination.UNBOUNDED
                  : Termination.INFEASIBLE_OR_UNBOUNDED);
      case TIME_LIMIT -> withBound(session, stopped(session, Limit.TIME));
      case NODE_LIMIT, WORK_LIMIT -> withBound(session, stopped(session, Limit.WORK));
      case INTERRUPTED ->
          withBound(session, stopped(session, mustStop() ? Limit.CANCELLED : Limit.OTHER));
      case ITERATION_LIMIT, SOLUTION_LIMIT, USER_OBJ_LIMIT, MEM_LIMIT ->
          withBound(session, stopped(session, Limit.OTHER));
      case CUTOFF -> BackendResult.stoppedBy(Limit.OTHER);
      case NUMERIC, SUBOPTIMAL -> stopped(session, Limit.PRECISION);
      case LOADED, INPROGRESS ->
          throw new SolverException(
              "Backend gurobi ended with the status " + status + ". Try another backend.");
    };
  }

  private BackendResult optimum(Session session) {
    BackendResult result = BackendResult.finished(Termination.OPTIMAL);
    double[] values = session.values().orElse(null);
    if (values == null) {
      return result;
    }
    result = result.withValues(values);
    if (program.integerCount() > 0) {
      return withBound(session, result);
    }
    result = result.withBound(program.objectiveValue(values));
    return session.reducedCosts().map(result::withReducedCosts).orElse(result);
  }

  private BackendResult stopped(Session session, Limit limit) {
    BackendResult result = BackendResult.stoppedBy(limit);
    return validPoint(session).map(result::withValues).orElse(result);
  }

  /** Returns the point of a solve that ended early, which Gurobi does not promise is feasible. */
  private Optional<double[]> validPoint(Session session) {
    return session
        .values()
        .filter(point -> Tolerance.violation(program, Tolerance.snap(program, point)).isEmpty());
  }

  private BackendResult withBound(Session session, BackendResult result) {
    return program.integerCount() == 0
        ? result
        : result.withBound(known(session.bound()).orElse(Double.NaN));
  }

  @Override
  public void message(String text) {
    options.log().ifPresent(log -> NativeOptions.redact(text, secrets).lines().forEach(log));
  }

  @Override
  public void progress(double best, double proved) {
    if (!known(best).equals(objective) || !known(proved).equals(bound)) {
      objective = known(best);
      bound = known(proved);
      if (findings != null) {
        bound.ifPresent(findings::bound);
      }
      options.progress().ifPresent(to -> to.accept(new Progress(elapsed(), objective, bound)));
    }
  }

  @Override
  public void solution(double[] values) {
    if (findings != null) {
      findings.solution(values);
    }
  }

  /** Also catches a cancellation that came before Gurobi had a solve to terminate. */
  @Override
  public boolean mustStop() {
    return options.cancellation().isCancelled();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  private static double[] withGaps(double[] start) {
    return Arrays.stream(start)
        .map(value -> Double.isFinite(value) ? value : Session.UNDEFINED)
        .toArray();
  }

  private static OptionalDouble known(double value) {
    return Math.abs(value) < Session.INFINITY ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
