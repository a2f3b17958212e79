package dev.ata.backend.gurobi;

import java.util.BitSet;
import java.util.Optional;

/**
 * One model in an {@link Environment}, in Gurobi's own terms and without its types. Failures are
 * {@link dev.ata.solver.SolverException}s.
 */
interface Session extends AutoCloseable {
  /** Gurobi's infinity. */
  double INFINITY = 1e100;

  /** Gurobi's mark for a variable that a start leaves open. */
  double UNDEFINED = 1e101;

  /** What Gurobi says while it works. */
  interface Listener {
    /** Takes a piece of the log. */
    void message(String text);

    /** Takes the best objective and the bound, each infinite while unknown. */
    void progress(double objective, double bound);

    /** Takes a new solution. */
    void solution(double[] values);

    /** Returns whether to stop. */
    boolean mustStop();
  }

  /** Sets a parameter, and returns Gurobi's complaint if it refuses. */
  Optional<String> set(Setting setting);

  void load(Matrix matrix);

  void start(double[] values);

  void listen(Listener listener);

  /** Solves, and returns the attribute {@code Status}. */
  int optimize();

  /** Asks a running solve to stop. The one method that another thread may call. */
  void terminate();

  /** Returns the attribute {@code X}, if there is a solution. */
  Optional<double[]> values();

  /** Returns the attribute {@code ObjBound}, or NaN if there is none. */
  double bound();

  /** Returns the attribute {@code RC}, if there is one. */
  Optional<double[]> reducedCosts();

  /** Returns the constraints of an infeasible subsystem, by their place in the matrix, if any. */
  Optional<BitSet> infeasibleSubsystem();

  @Override
  void close();
}
