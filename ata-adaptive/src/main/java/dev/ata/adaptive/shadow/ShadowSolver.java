package dev.ata.adaptive.shadow;

import dev.ata.solver.Options;
import dev.ata.solver.Solver;

/** Improves the best test of a problem. May be used from several threads. */
public interface ShadowSolver {
  /** Returns whether the best test is now proved to be within the gap. It is valid either way. */
  boolean solve(ShadowProblem problem, Deadline deadline);

  /**
   * The solver for {@code auto}, which needs no backend, and whose results are the same on every
   * machine.
   */
  static ShadowSolver builtIn() {
    return BranchAndBound::solve;
  }

  /** Hands each problem to a backend, whole and afresh. */
  static ShadowSolver direct(Solver solver, Options options) {
    return new BackendShadowSolver(solver, options);
  }
}
