package dev.ata.solver;

import dev.ata.model.LinearProgram;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The adapter of one engine, found by {@link ServiceLoader}. Users call {@link Solver}, which
 * checks what goes in and what comes out.
 *
 * <p>An implementation is thread-safe and prints nothing: the log goes to {@link Options#log}. Only
 * {@link #prepare}, {@link #conflict} and {@link #solve} may load native code.
 */
public interface Backend {
  /** Returns the short lower-case name by which users choose this backend. */
  String id();

  /** Returns the engine's version. */
  String version();

  /** Returns this backend's rank as the default. The highest available one is chosen. */
  default int priority() {
    return 0;
  }

  /** Returns what this backend can do. */
  Set<Feature> features();

  /** Returns whether this backend can run, as far as can be told without loading it. */
  default Availability availability() {
    return Availability.available();
  }

  /**
   * Loads the engine, or throws {@link SolverException}. Called before every solve, so cheap when
   * repeated.
   */
  default void prepare() {}

  /**
   * Returns a backend for one run, which may keep what is costly to start, such as a licence token,
   * until {@link #endLease}. It loads nothing yet. A backend that keeps nothing returns itself.
   *
   * @param nativeOptions the run's, of which some may be needed to start the engine
   */
  default Backend lease(Map<String, String> nativeOptions) {
    return this;
  }

  /**
   * Gives back what this backend, which {@link #lease} made, has kept. It may be called again, and
   * from any thread. Solves that end later keep nothing.
   */
  default void endLease() {}

  /**
   * Solves a program, or throws {@link SolverException}.
   *
   * <p>The program has a variable, no crossed bounds, and no finite number as large as 1e20. Rows
   * without terms are satisfied, within tolerance, and may be skipped. A start has the right
   * length. There is one objective, and there are no indicators without {@link Feature#INDICATORS}.
   */
  BackendResult solve(LinearProgram program, Options options);

  /**
   * Returns the row indices of an irreducible infeasible subsystem, or nothing if the engine finds
   * none within the limits. Called only given {@link Feature#CONFLICT}, after {@link #prepare}, on
   * an infeasible program that {@link #solve} could be given. The answer is a hint, and is checked.
   */
  default Optional<int[]> conflict(LinearProgram program, Options options) {
    return Optional.empty();
  }

  /**
   * Solves a program in a child process, which is killed if it overruns. A backend that passes on
   * each solution and bound as it finds it loses neither.
   */
  default BackendResult solve(LinearProgram program, Options options, Findings findings) {
    return solve(program, options);
  }

  /**
   * Returns the size, as variables plus rows plus non-zeros, up to which the engine stops within a
   * second or so of being told to. Larger programs are solved as by {@link Solver#isolated}. With 0
   * the engine is never loaded into the caller's process.
   */
  default long largestInProcess() {
    return Long.MAX_VALUE;
  }
}
