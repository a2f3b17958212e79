package dev.ata.backend.gurobi;

import dev.ata.model.LinearProgram;
import dev.ata.natives.LibraryLoader;
import dev.ata.solver.Availability;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Feature;
import dev.ata.solver.Findings;
import dev.ata.solver.Options;
import dev.ata.solver.SolverException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The backend {@code gurobi}. Users bring Gurobi's jar and a licence; it can be listed without. */
public final class GurobiBackend implements Backend {
  /** Those of the run, if this backend is leased for one. */
  private final @Nullable Map<String, String> runOptions;

  private @Nullable Backend engine;
  private boolean ended;

  /** For {@link ServiceLoader}. */
  public GurobiBackend() {
    runOptions = null;
  }

  private GurobiBackend(Map<String, String> runOptions) {
    this.runOptions = runOptions;
  }

  @Override
  public String id() {
    return "gurobi";
  }

  @Override
  public String version() {
    return Installation.here().version();
  }

  /** Returns less than any free backend does, so that no run takes a licence unasked. */
  @Override
  public int priority() {
    return -10;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.CONTINUOUS_VARIABLES,
        Feature.REDUCED_COSTS,
        Feature.WORK_LIMIT,
        Feature.START,
        Feature.THREADS,
        Feature.LICENSED,
        Feature.INDICATORS,
        Feature.CONFLICT);
  }

  @Override
  public Availability availability() {
    return Installation.here()
        .availability(runOptions != null && NativeOptions.namesLicence(runOptions));
  }

  @Override
  public void prepare() {
    engine().prepare();
  }

  @Override
  public Backend lease(Map<String, String> nativeOptions) {
    return new GurobiBackend(Map.copyOf(nativeOptions));
  }

  @Override
  public synchronized void endLease() {
    ended = true;
    if (engine != null) {
      engine.endLease();
    }
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options) {
    return engine().solve(program, options);
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options, Findings findings) {
    return engine().solve(program, options, findings);
  }

  /** Loading a model cannot be interrupted. */
  @Override
  public long largestInProcess() {
    return 2_000_000;
  }

  @Override
  public Optional<int[]> conflict(LinearProgram program, Options options) {
    return engine().conflict(program, options);
  }

  private synchronized Backend engine() {
    if (engine == null) {
      try {
        Installation.here().refuseWorkingDirectory();
      } catch (UnsatisfiedLinkError e) {
        throw new SolverException(
            SolverException.Kind.UNAVAILABLE,
            "Backend gurobi is not loaded. " + e.getMessage() + ".",
            e);
      }
      try {
        Backend loaded =
            (Backend)
                LibraryLoader.instantiate(Engine.class.getName(), Installation.here().loader());
        engine = runOptions == null ? loaded : loaded.lease(runOptions);
        if (ended) {
          engine.endLease();
        }
      } catch (IOException | ReflectiveOperationException | LinkageError e) {
        throw new SolverException(
            SolverException.Kind.UNAVAILABLE,
            "Backend gurobi cannot load Gurobi: " + e + ". " + Installation.GET_JAR,
            e);
      }
    }
    return engine;
  }
}
