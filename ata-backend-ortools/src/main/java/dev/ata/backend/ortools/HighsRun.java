package dev.ata.backend.ortools;

import static dev.ata.backend.ortools.HighsParameters.check;

import com.sun.jna.Pointer;
import dev.ata.model.LinearProgram;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Gap;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import java.lang.ref.Reference;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One call of one HiGHS instance, which is freed at its end. */
final class HighsRun implements Highs.Handler {
  private final long highs;
  private final LinearProgram program;
  private final Options options;
  private final Cancellation cancellation;
  private final Reporter reporter;
  private final Stopwatch watch;

  private HighsRun(long highs, LinearProgram program, Options options, Reporter reporter) {
    this.highs = highs;
    this.program = program;
    this.options = options;
    this.cancellation = options.cancellation();
    this.reporter = reporter;
    this.watch = new Stopwatch(options);
  }

  /** An {@link Engine}. */
  static BackendResult run(
      LinearProgram program,
      Columns columns,
      double @Nullable [] start,
      Options options,
      Reporter reporter) {
    HighsRun run = new HighsRun(Highs.Highs_create(), program, options, reporter);
    try {
      return run.solve(columns, start);
    } finally {
      Highs.Highs_destroy(run.highs);
      // The "global" scheduler belongs to the calling thread. Left in place, it keeps its memory,
      // and fails the next solve there that asks for another number of threads.
      Highs.Highs_resetGlobalScheduler(1);
      Reference.reachabilityFence(run);
    }
  }

  private BackendResult solve(Columns columns, double @Nullable [] start) {
    listen();
    List<String> warnings = HighsParameters.apply(highs, options);
    reporter.warnings(warnings);
    load(columns);
    search(start);
    // Presolve is mostly to blame when HiGHS finds its own answer invalid. After it, HiGHS can also
    // take a start for optimal without a search, though it is not.
    if (Highs.Highs_getModelStatus(highs) == Highs.STATUS_SOLVE_ERROR
        || (start != null && endedOnStart(start))) {
      check(Highs.Highs_clearSolver(highs));
      check(Highs.Highs_setStringOptionValue(highs, "presolve", "off"));
      search(start);
    }
    return result().withWarnings(warnings);
  }

  /** Whether the search ended before it began, with nothing better than the start. */
  private boolean endedOnStart(double[] start) {
    long[] nodes = new long[1];
    Highs.Highs_getInt64InfoValue(highs, "mip_node_count", nodes);
    if (Highs.Highs_getModelStatus(highs) != Highs.STATUS_OPTIMAL
        || program.integerCount() == 0
        || nodes[0] > 0) {
      return false;
    }
    double[] values = new double[program.variableCount()];
    check(Highs.Highs_getSolution(highs, values, new double[values.length], 0, 0));
    return Gap.closed(program.objectiveValue(values), program.objectiveValue(start), 0, 0);
  }

  private void search(double @Nullable [] start) {
    if (start != null) {
      check(Highs.Highs_setSolution(highs, start, 0, 0, 0));
    }
    if (!options.nativeOptions().containsKey("time_limit")) {
      check(Highs.Highs_setDoubleOptionValue(highs, "time_limit", watch.secondsLeft()));
    }
    Highs.Highs_run(highs);
  }

  private void listen() {
    check(Highs.Highs_setBoolOptionValue(highs, "output_flag", 0));
    check(Highs.Highs_setCallback(highs, this, 0));
    check(Highs.Highs_startCallback(highs, Highs.ON_SEARCH_POLL));
    if (program.integerCount() == 0) {
      check(Highs.Highs_startCallback(highs, Highs.ON_SIMPLEX_POLL));
      check(Highs.Highs_startCallback(highs, Highs.ON_INTERIOR_POINT_POLL));
    }
    if (reporter.wantsProgress()) {
      check(Highs.Highs_startCallback(highs, Highs.ON_BETTER_SOLUTION));
    }
    if (reporter.wantsLog()) {
      // The callback takes the console's place.
      check(Highs.Highs_startCallback(highs, Highs.ON_LOG));
      check(Highs.Highs_setBoolOptionValue(highs, "output_flag", 1));
    }
  }

  private void load(Columns columns) {
    int[] integrality = new int[program.variableCount()];
    for (int variable = 0; variable < integrality.length; variable++) {
      integrality[variable] = program.isInteger(variable) ? 1 : 0;
    }
    Rows rows = new Rows(program, Double.POSITIVE_INFINITY);
    check(
        Highs.Highs_passMip(
            highs,
            integrality.length,
            rows.count,
            rows.variables.length,
            Highs.ROW_WISE,
            program.sense().sign(),
            program.objectiveOffset(),
            columns.costs,
            columns.lower,
            columns.upper,
            rows.lower,
            rows.upper,
            rows.starts,
            rows.variables,
            rows.coefficients,
            integrality));
  }

  @Override
  public void invoke(int event, long message, long output, long input, long data) {
    if (event == Highs.ON_LOG) {
      reporter.log(new Pointer(message).getString(0));
    } else if (event == Highs.ON_BETTER_SOLUTION) {
      reporter.solution(item(output, "mip_solution").getDoubleArray(0, program.variableCount()));
    } else {
      if (event == Highs.ON_SEARCH_POLL && reporter.wantsProgress()) {
        double bound = item(output, "mip_dual_bound").getDouble(0);
        reporter.bound(Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty());
      }
      if (cancellation.isCancelled() || watch.secondsLeft() == 0) {
        new Pointer(input).setInt(0, 1);
      }
    }
  }

  private static Pointer item(long output, String name) {
    return new Pointer(Highs.Highs_getCallbackDataOutItem(output, name));
  }

  private BackendResult result() {
    int status = Highs.Highs_getModelStatus(highs);
    return switch (status) {
      case Highs.STATUS_OPTIMAL -> withFindings(BackendResult.finished(Termination.OPTIMAL));
      case Highs.STATUS_INFEASIBLE -> BackendResult.finished(Termination.INFEASIBLE);
      case Highs.STATUS_UNBOUNDED, Highs.STATUS_INFEASIBLE_OR_UNBOUNDED ->
          BackendResult.finished(Termination.INFEASIBLE_OR_UNBOUNDED);
      case Highs.STATUS_TIME_LIMIT, Highs.STATUS_INTERRUPT ->
          stoppedBy(cancellation.isCancelled() ? Limit.CANCELLED : Limit.TIME);
      case Highs.STATUS_SOLUTION_LIMIT -> stoppedBy(isOutOfNodes() ? Limit.WORK : Limit.OTHER);
      case Highs.STATUS_OBJECTIVE_BOUND,
          Highs.STATUS_OBJECTIVE_TARGET,
          Highs.STATUS_ITERATION_LIMIT ->
          stoppedBy(Limit.OTHER);
      case Highs.STATUS_UNKNOWN -> stoppedBy(Limit.PRECISION);
      default ->
          throw new SolverException(
              "Backend highs failed with model status " + status + ". Try another backend.");
    };
  }

  /** HiGHS has one status for its limits on nodes, leaves and solutions. */
  private boolean isOutOfNodes() {
    long[] nodes = new long[1];
    Highs.Highs_getInt64InfoValue(highs, "mip_node_count", nodes);
    return options.workLimit().isPresent() && nodes[0] >= options.workLimit().getAsLong();
  }

  private BackendResult stoppedBy(Limit limit) {
    return withFindings(BackendResult.stoppedBy(limit));
  }

  private BackendResult withFindings(BackendResult outcome) {
    BackendResult result = outcome;
    int[] state = new int[1];
    Highs.Highs_getIntInfoValue(highs, "primal_solution_status", state);
    boolean optimal = outcome.termination() == Termination.OPTIMAL;
    if (optimal || state[0] == Highs.SOLUTION_FEASIBLE) {
      double[] values = new double[program.variableCount()];
      double[] reducedCosts = new double[values.length];
      check(Highs.Highs_getSolution(highs, values, reducedCosts, 0, 0));
      result = result.withValues(values);
      if (optimal && program.integerCount() == 0) {
        return result.withBound(program.objectiveValue(values)).withReducedCosts(reducedCosts);
      }
    }
    double[] bound = {Double.NaN};
    // Without integer variables, or if the search never began, the field holds a meaningless 0.
    long[] nodes = {-1};
    Highs.Highs_getInt64InfoValue(highs, "mip_node_count", nodes);
    if (program.integerCount() > 0 && nodes[0] >= 0) {
      Highs.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    }
    return result.withBound(bound[0]);
  }
}
