package dev.ata.solver;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A solver for one run of many solves, which keeps what is costly to start, such as a licence
 * token, until it is closed. Thread-safe.
 *
 * <pre>{@code
 * try (Lease lease = Solvers.get("gurobi").lease(Map.of("TokenServer", server))) {
 *   lease.solver().solve(first, options);
 *   lease.solver().solve(second, options);
 * }
 * }</pre>
 */
public final class Lease implements AutoCloseable {
  /** How long a child process may take to give back what it holds. */
  static final long RELEASE_MILLIS = 5000;

  private final Solver solver;
  private final @Nullable Terms terms;

  /**
   * What a backend was leased with. Its identity marks the child processes that serve the lease.
   */
  static final class Terms {
    final Class<?> origin;
    final Map<String, String> nativeOptions;
    final Backend leased;

    Terms(Class<?> origin, Map<String, String> nativeOptions, Backend leased) {
      this.origin = origin;
      this.nativeOptions = Map.copyOf(nativeOptions);
      this.leased = leased;
    }
  }

  Lease(Solver solver, @Nullable Terms terms) {
    this.solver = solver;
    this.terms = terms;
  }

  /** Returns the solver to use until this is closed. */
  public Solver solver() {
    return solver;
  }

  /** Gives back what was kept. A solve that is still running gives back its share when it ends. */
  @Override
  public void close() {
    if (terms != null) {
      try {
        terms.leased.endLease();
      } finally {
        ChildPool.dismiss(terms);
      }
    }
  }
}
