package dev.ata.backend.ortools;

import dev.ata.model.LinearProgram;
import dev.ata.solver.Availability;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Options;
import java.util.ServiceLoader;

/**
 * The backend {@code scip}. It calls the C API of the SCIP in OR-Tools' native jar, which loads
 * less than OR-Tools' Java API and reports why a solve stopped.
 */
public final class ScipBackend extends OrToolsBackend {
  /** For {@link ServiceLoader}. */
  public ScipBackend() {}

  @Override
  public String id() {
    return "scip";
  }

  @Override
  public String version() {
    return "10.0";
  }

  @Override
  public int priority() {
    return 50;
  }

  @Override
  public Availability availability() {
    return Natives.scipAvailability();
  }

  @Override
  public void prepare() {
    Natives.loadScip();
  }

  @Override
  public long largestInProcess() {
    return 400_000;
  }

  @Override
  BackendResult run(LinearProgram program, Options options, Reporter reporter) {
    return program.integerCount() == 0
        ? Simplex.solve(program, options, reporter)
        : ScipRun.solve(program, options, reporter);
  }
}
