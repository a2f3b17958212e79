package dev.ata.adaptive.shadow;

import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The strategy {@code direct}. The backend runs on a thread of its own, so that nobody waits for
 * one that overruns.
 */
final class BackendShadowSolver implements ShadowSolver {
  /** How long after the deadline a backend may still hand in what it has. */
  private static final long GRACE_NANOS = 100_000_000;

  /** While this many solves have overrun and not returned, no more are begun. */
  private static final int MOST_OVERDUE = 16;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "ata-shadow-test");
            thread.setDaemon(true);
            return thread;
          });

  private final Solver solver;
  private final Options options;
  private final Set<Future<Solution>> overdue = ConcurrentHashMap.newKeySet();

  BackendShadowSolver(Solver solver, Options options) {
    this.solver = solver;
    this.options = options;
  }

  /** A solution that is no valid test, as when it has no order, is ruled out by a no-good cut. */
  @Override
  public boolean solve(ShadowProblem problem, Deadline deadline) {
    long end = System.nanoTime() + deadline.nanos();
    List<int[]> noGoods = new ArrayList<>();
    while (true) {
      Solution solution =
          solve(
              program(problem, noGoods),
              options.withAbsGap(problem.absGap).withRelGap(problem.relGap),
              end);
      if (solution == null || !solution.hasValues()) {
        return false;
      }
      int[] units = problem.model.units(solution.values());
      if (problem.offer(units)) {
        return solution.termination() == Termination.OPTIMAL;
      }
      noGoods.add(units);
    }
  }

  private @Nullable Solution solve(LinearProgram program, Options gaps, long end) {
    long left = end - System.nanoTime();
    overdue.removeIf(Future::isDone);
    if (left <= 0 || overdue.size() >= MOST_OVERDUE) {
      return null;
    }
    var stop = new Cancellation();
    CompletableFuture<Solution> solving =
        CompletableFuture.supplyAsync(
            () ->
                solver.solve(
                    program, gaps.withTimeLimit(Duration.ofNanos(left)).withCancellation(stop)),
            THREADS);
    try {
      return solving.get(left + GRACE_NANOS, TimeUnit.NANOSECONDS);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof SolverException) {
        return null;
      }
      throw new IllegalStateException(failure);
    } catch (TimeoutException | InterruptedException late) {
      if (late instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      overdue.add(solving);
      stop.cancel();
      return null;
    }
  }

  private static LinearProgram program(ShadowProblem problem, List<int[]> noGoods) {
    ShadowModel shadow = problem.model;
    Model model = Model.named("shadow test");
    Variable[] variables = new Variable[shadow.variableCount];
    Expression.Builder objective = Expression.builder();
    for (int index = 0; index < variables.length; index++) {
      variables[index] =
          shadow.isInteger[index]
              ? model.integer("x", problem.lower[index], problem.upper[index])
              : model.continuous("y", problem.lower[index], problem.upper[index]);
      objective.add(variables[index], problem.cost[index]);
    }
    for (int row = 0; row < shadow.rowCount; row++) {
      // The model's own rows, and the length only where it is limited.
      if (row == shadow.lengthRow() - 1
          || (row == shadow.lengthRow() && problem.longest >= shadow.rowMax[row])) {
        continue;
      }
      Expression.Builder sum = Expression.builder();
      for (int k = 0; k < shadow.rowVariables[row].length; k++) {
        sum.add(variables[shadow.rowVariables[row][k]], shadow.rowValues[row][k]);
      }
      model.add(
          "rule",
          row == shadow.lengthRow()
              ? sum.build().leq(problem.longest)
              : sum.build().between(shadow.statedMin[row], shadow.statedMax[row]));
    }
    for (int[] units : noGoods) {
      Expression.Builder agreement = Expression.builder();
      for (int index = 0; index < variables.length; index++) {
        int unit = shadow.unitOfVariable[index];
        if (unit >= 0) {
          agreement.add(variables[index], Arrays.binarySearch(units, unit) >= 0 ? 1 : -1);
        }
      }
      model.add("no good", agreement.build().leq(units.length - 1));
    }
    model.maximize(objective.build().plus(shadow.offset));
    return model.build();
  }
}
