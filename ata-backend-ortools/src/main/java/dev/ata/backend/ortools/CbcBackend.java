package dev.ata.backend.ortools;

import dev.ata.model.LinearProgram;
import dev.ata.solver.Availability;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Options;
import java.util.ServiceLoader;

/** The backend {@code cbc}, from the libraries in OR-Tools' native jar. */
public final class CbcBackend extends OrToolsBackend {
  /** For {@link ServiceLoader}. */
  public CbcBackend() {}

  @Override
  public String id() {
    return "cbc";
  }

  @Override
  public String version() {
    return CbcHooks.VERSION;
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public Availability availability() {
    return Natives.cbcAvailability();
  }

  /** CBC keeps global state, prints on standard output, and cannot be stopped within an LP. */
  @Override
  public long largestInProcess() {
    return 0;
  }

  @Override
  public void prepare() {
    Natives.loadCbc();
  }

  @Override
  BackendResult run(LinearProgram program, Options options, Reporter reporter) {
    return Driver.solve(CbcRun::run, program, options, reporter);
  }
}
