package dev.ata.search;

import dev.ata.problem.Tolerance;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Gap;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.spec.SolverSettings;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings, the solver and the clock of one run, with what the backend has done wrong in it.
 * The clock may be read from any thread; the rest is for one at a time.
 */
final class Run {
  /** More searches side by side add little, since they share nothing within a round. */
  private static final int MOST_THREADS = 8;

  /** A backend that has failed this often is broken, and not just unlucky with one model. */
  private static final int MOST_FAILURES = 8;

  final SolverSettings settings;
  final Solver solver;
  final Cancellation cancellation;
  final int threads;
  final Set<String> warnings;

  private final long began = System.nanoTime();
  private final long allowedNanos;
  private volatile long turnEnd;
  private boolean trusted = true;
  private @Nullable SolverException failure;
  private int failures;

  Run(SolverSettings settings, Solver solver, Cancellation cancellation) {
    this(settings, solver, cancellation, new LinkedHashSet<>());
  }

  /** Adds to the warnings of a run that it is part of. */
  Run(SolverSettings settings, Solver solver, Cancellation cancellation, Set<String> warnings) {
    this.warnings = warnings;
    this.settings = settings;
    this.solver = solver;
    this.cancellation = cancellation;
    threads =
        settings
            .threads()
            .orElse(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    Duration century = Duration.ofDays(36_500);
    allowedNanos =
        (settings.timeLimit().compareTo(century) < 0 ? settings.timeLimit() : century).toNanos();
    turnEnd = allowedNanos;
  }

  Duration elapsed() {
    return Duration.ofNanos(nanos());
  }

  /** The time since the run began. */
  long nanos() {
    return System.nanoTime() - began;
  }

  /** Until the time limit; 0 once it has passed, or the run is cancelled. */
  long nanosLeft() {
    return cancellation.isCancelled() ? 0 : Math.max(0, allowedNanos - nanos());
  }

  /** Ends the current solve when {@link #nanos} reaches this, or at the time limit. */
  void endTurnAt(long nanos) {
    turnEnd = Math.min(allowedNanos, nanos);
  }

  /** Whether the current solve must stop. */
  boolean isOver() {
    return nanos() >= turnEnd || cancellation.isCancelled();
  }

  /** Whether a cost is within the requested gap of a bound. */
  boolean closes(double cost, double bound) {
    return Gap.closed(cost, Math.min(cost, bound), settings.absGap(), settings.relGap());
  }

  /** The highest cost that is within the gap of a bound, less a margin for rounding. */
  double goal(double bound) {
    double share = settings.relGap();
    double tolerance = Tolerance.at(0);
    double relative = bound <= 0 ? bound / (1 + share) : bound / Math.max(tolerance, 1 - share);
    double goal = Math.max(bound + settings.absGap(), relative);
    return Double.isFinite(goal)
        ? goal + (goal - bound < tolerance ? tolerance : -tolerance) / 10
        : goal;
  }

  /** The user's settings as options for a solve that begins now. */
  Options options() {
    return Options.defaults()
        .withTimeLimit(Duration.ofNanos(Math.max(0, turnEnd - nanos())))
        .withAbsGap(settings.absGap())
        .withRelGap(settings.relGap())
        .withSeed(settings.seed())
        .withNativeOptions(settings.options(solver.id()))
        .withCancellation(cancellation);
  }

  /** False once verified forms have contradicted one of the backend's proofs. */
  boolean trustsBackend() {
    return trusted;
  }

  void distrustBackend() {
    trusted = false;
    warnings.add(
        "Backend "
            + solver.id()
            + " claimed a proof that verified forms contradict, so none of its bounds is used."
            + " Try another backend.");
  }

  /** Records that the backend failed on one task. The run goes on without that result. */
  void noteFailure(SolverException cause) {
    failure = cause;
    if (failures++ == 0) {
      warnings.add(cause.getMessage() + " The run went on without that result.");
    }
  }

  Optional<SolverException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Whether asking the backend again is a waste of time. */
  boolean backendIsBroken() {
    return failures >= MOST_FAILURES;
  }
}
