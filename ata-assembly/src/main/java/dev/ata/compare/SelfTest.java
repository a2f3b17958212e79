package dev.ata.compare;

import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Lease;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * How one backend did on small problems with known answers, a gap, a time limit and a cancellation.
 * Immutable.
 */
public final class SelfTest {
  private static final String LOAD = "load";

  /** Beyond a check's limit: time to stop, and for the checks of stopping to be tried twice. */
  private static final Duration MARGIN = Duration.ofSeconds(8);

  private final Solver solver;
  private final List<Check> checks;
  private final Duration elapsed;

  private SelfTest(Solver solver, List<Check> checks, Duration elapsed) {
    this.solver = solver;
    this.checks = List.copyOf(checks);
    this.elapsed = elapsed;
  }

  /**
   * Tests a solver, with 15 seconds for each check. Give a {@link Solver#isolated} one to survive
   * its crash, and to have it killed if it hangs.
   */
  public static SelfTest run(Solver solver) {
    return run(solver, Duration.ofSeconds(15), new Cancellation());
  }

  /**
   * As {@link #run(Solver)}. The checks that remain are skipped once the engine has not loaded, a
   * check has run out of time, or the test is cancelled.
   *
   * @param limit for loading the engine, and for each problem that should take a moment
   */
  public static SelfTest run(Solver solver, Duration limit, Cancellation cancellation) {
    try (Lease lease = solver.lease(Map.of())) {
      return runLeased(lease.solver(), limit, cancellation);
    }
  }

  private static SelfTest runLeased(Solver solver, Duration limit, Cancellation cancellation) {
    long began = System.nanoTime();
    var problems = new KnownProblems(solver, limit, cancellation);
    List<Check> checks = new ArrayList<>();
    boolean goOn = true;
    for (var step : steps().entrySet()) {
      String name = step.getKey();
      Check check = new Check(name, Status.SKIPPED, "", false);
      if (goOn && !cancellation.isCancelled()) {
        try {
          check =
              watch(
                  () -> check(solver, name, step.getValue(), problems),
                  name.equals(LOAD) ? limit : limit.plus(MARGIN),
                  cancellation);
          goOn = !name.equals(LOAD) || check.status == Status.PASSED;
        } catch (TimeoutException e) {
          check = late(name, limit);
          goOn = false;
        } catch (ExecutionException e) {
          goOn = !(e.getCause() instanceof KnownProblems.TimedOut);
          check =
              goOn
                  ? new Check(
                      name,
                      Status.FAILED,
                      String.valueOf(e.getCause()),
                      solver.supports(Feature.LICENSED))
                  : late(name, limit);
        } catch (CancellationException e) {
          goOn = false;
        }
      }
      checks.add(check);
    }
    return new SelfTest(solver, checks, Duration.ofNanos(System.nanoTime() - began));
  }

  private static Check late(String name, Duration limit) {
    return new Check(
        name, Status.FAILED, "it did not finish within " + limit.toMillis() / 1e3 + " s.", false);
  }

  /** The names of the checks, in order. Later releases may add some. */
  public static List<String> checkNames() {
    return List.copyOf(steps().keySet());
  }

  private static Map<String, KnownProblems.Problem> steps() {
    Map<String, KnownProblems.Problem> steps = new LinkedHashMap<>();
    steps.put(LOAD, problems -> Optional.empty());
    steps.putAll(KnownProblems.all());
    return steps;
  }

  private static Check check(
      Solver solver, String name, KnownProblems.Problem problem, KnownProblems problems) {
    try {
      // A crash takes the engine with it, and loading it again is no part of the next solve.
      solver.prepare();
      Optional<String> fault = problem.fault(problems);
      return new Check(
          name, fault.isEmpty() ? Status.PASSED : Status.WRONG, fault.orElse(""), false);
    } catch (SolverException e) {
      boolean installed = solver.availability().isAvailable();
      boolean licensed = solver.supports(Feature.LICENSED);
      Status status =
          e.kind() == SolverException.Kind.UNTRUE
              ? Status.WRONG
              : name.equals(LOAD) && (!installed || licensed) ? Status.SKIPPED : Status.FAILED;
      return new Check(
          name,
          status,
          installed ? String.valueOf(e.getMessage()) : solver.availability().toString(),
          installed && licensed && status != Status.WRONG);
    }
  }

  /** Runs a check on a thread that can be left behind. Interrupting it kills an isolated engine. */
  private static Check watch(Callable<Check> check, Duration limit, Cancellation cancellation)
      throws TimeoutException, ExecutionException {
    var task = new FutureTask<>(check);
    var thread = new Thread(task, "ata-self-test");
    thread.setDaemon(true);
    Cancellation.Registration link = cancellation.onCancel(() -> task.cancel(true));
    try (link) {
      thread.start();
      Check result = task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (cancellation.isCancelled()) {
        throw new CancellationException();
      }
      return result;

    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      task.cancel(true);
    }
  }

  /** What was tested. */
  public Solver solver() {
    return solver;
  }

  /** One for each of {@link #checkNames}. */
  public List<Check> checks() {
    return checks;
  }

  /** The worst status of any check. */
  public Status status() {
    return checks.stream().map(Check::status).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** The time of the whole test, with loading the engine. */
  public Duration elapsed() {
    return elapsed;
  }

  /**
   * How a check ended, from best to worst. Later releases may add constants, so give a switch a
   * default.
   */
  public enum Status {
    /** The answer is right. */
    PASSED,
    /** The backend is not installed or has no licence, or the test ended before this check. */
    SKIPPED,
    /** The backend did not load, crashed or hung. */
    FAILED,
    /** The answer is false, or the backend did not stop as it was told. */
    WRONG
  }

  /** One check of one backend. Immutable. */
  public static final class Check {
    private final String name;
    private final Status status;
    private final String detail;
    private final boolean isConfidential;

    private Check(String name, Status status, String detail, boolean isConfidential) {
      this.name = name;
      this.status = status;
      this.detail = detail;
      this.isConfidential = isConfidential;
    }

    /** One of {@link SelfTest#checkNames}. */
    public String name() {
      return name;
    }

    /** How it ended. */
    public Status status() {
      return status;
    }

    /** Why it did not pass; may be empty. */
    public String detail() {
      return detail;
    }

    /** Whether the detail is a licensed engine's message, which may name an account or a server. */
    public boolean isConfidential() {
      return isConfidential;
    }
  }
}
