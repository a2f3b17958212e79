package dev.ata.compare;

import dev.ata.solver.Gap;
import dev.ata.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** One backend's run with one seed. Immutable. */
public final class Trial {
  private final String backend;
  private final String version;
  private final long seed;
  private final Status status;
  private final OptionalDouble objective;
  private final OptionalDouble bound;
  private final Duration solveTime;
  private final String detail;
  private final List<String> warnings;

  Trial(
      Solver solver,
      long seed,
      Status status,
      OptionalDouble objective,
      OptionalDouble bound,
      Duration solveTime,
      String detail,
      List<String> warnings) {
    backend = solver.id();
    version = solver.version();
    this.seed = seed;
    this.status = status;
    this.objective = objective;
    this.bound = bound;
    this.solveTime = solveTime;
    this.detail = detail;
    this.warnings = List.copyOf(warnings);
  }

  /** How a trial ended. Later releases may add constants, so give a switch a default. */
  public enum Status {
    /** A valid solution, within the requested gap. */
    OPTIMAL,
    /** A valid solution; better ones may exist. */
    FEASIBLE,
    /** The backend says that there is no solution. */
    INFEASIBLE,
    /** The backend says that the objective has no bound. */
    UNBOUNDED,
    /** The backend says that one of the two holds. */
    INFEASIBLE_OR_UNBOUNDED,
    /** A limit was reached without a solution. */
    UNKNOWN,
    /** The backend's answer failed its check. */
    INVALID,
    /** The backend failed. */
    FAILED,
    /** The backend cannot run here. */
    SKIPPED;

    boolean hasSolution() {
      return this == OPTIMAL || this == FEASIBLE;
    }

    /** Whether the backend ran to an end, and what it returned passed its check. */
    public boolean isAnswer() {
      return this != INVALID && this != FAILED && this != SKIPPED;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The id of the backend. */
  public String backend() {
    return backend;
  }

  /** The version of its solver. */
  public String version() {
    return version;
  }

  /** The seed that it was given. */
  public long seed() {
    return seed;
  }

  /** How it ended. */
  public Status status() {
    return status;
  }

  /** Empty without a valid solution or without an objective. */
  public OptionalDouble objective() {
    return objective;
  }

  /** The backend says that no solution is better than this. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The time of the solve, without loading the backend. */
  public Duration solveTime() {
    return solveTime;
  }

  /** The limit that stopped it, or why it gave no answer; may be empty. */
  public String detail() {
    return detail;
  }

  /** Such as options that the backend could not honour. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return backend + " (seed " + seed + ")";
  }

  /** The distance between objective and bound, if there are both. */
  public OptionalDouble absGap() {
    return objective.isPresent() && bound.isPresent()
        ? OptionalDouble.of(Gap.absolute(objective.getAsDouble(), bound.getAsDouble()))
        : OptionalDouble.empty();
  }

  /** That distance as a fraction of the objective. May be infinite. */
  public OptionalDouble relGap() {
    return objective.isPresent() && bound.isPresent()
        ? OptionalDouble.of(Gap.relative(objective.getAsDouble(), bound.getAsDouble()))
        : OptionalDouble.empty();
  }
}
