package dev.ata.backend.gurobi;

import java.util.Optional;

/**
 * One Gurobi environment, without Gurobi's types. Once started it holds a token or a session on a
 * server, and serves one thread at a time. Failures are {@link dev.ata.solver.SolverException}s.
 */
interface Environment extends AutoCloseable {
  /** Sets a parameter, and returns Gurobi's complaint if it refuses. */
  Optional<String> set(Setting setting);

  void start();

  /** Makes an empty model, whose parameters are a copy of these. */
  Session newSession();

  /** Releases the licence, if every session is closed. */
  @Override
  void close();
}
