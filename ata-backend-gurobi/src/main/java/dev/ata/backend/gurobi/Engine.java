package dev.ata.backend.gurobi;

import dev.ata.model.LinearProgram;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Feature;
import dev.ata.solver.Findings;
import dev.ata.solver.Options;
import dev.ata.solver.SolverException;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The backend once Gurobi is found. Its type is one that class loaders share. A leased one owns the
 * environments of its run; any other releases each after its solve.
 */
final class Engine implements Backend {
  /** Ends a lease that is dropped, as that of an adaptive test is. */
  private static final Cleaner CLEANER = Cleaner.create();

  private final Backend description = new GurobiBackend();
  private final Supplier<Environment> environments;
  private final Map<String, String> runOptions;
  private final EnvironmentPool pool;
  private volatile boolean licensed;

  Engine() {
    this(GurobiEnvironment::new);
  }

  /** Takes a source of environments that have not started. */
  Engine(Supplier<Environment> environments) {
    this(environments, Map.of());
    pool.close();
  }

  private Engine(Supplier<Environment> environments, Map<String, String> runOptions) {
    this.environments = environments;
    this.runOptions = runOptions;
    pool = new EnvironmentPool(() -> start(environments.get(), runOptions));
  }

  @Override
  public String id() {
    return description.id();
  }

  @Override
  public String version() {
    return description.version();
  }

  @Override
  public Set<Feature> features() {
    return description.features();
  }

  @Override
  public Backend lease(Map<String, String> nativeOptions) {
    var leased = new Engine(environments, new TreeMap<>(nativeOptions));
    CLEANER.register(leased, leased.pool::close);
    return leased;
  }

  @Override
  public void endLease() {
    pool.close();
  }

  /** Has Gurobi check the licence, once. */
  @Override
  public void prepare() {
    if (!licensed) {
      licensed = use(Map.of(), session -> true);
    }
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options) {
    return solve(program, options, null);
  }

  @Override
  public BackendResult solve(LinearProgram program, Options options, @Nullable Findings findings) {
    return use(
        options.nativeOptions(), new GurobiRun(program, options, runOptions, findings)::solve);
  }

  @Override
  public Optional<int[]> conflict(LinearProgram program, Options options) {
    return use(
        options.nativeOptions(), new GurobiRun(program, options, runOptions, null)::conflict);
  }

  private <T> T use(Map<String, String> solveOptions, Function<Session, T> work) {
    try {
      return pool.use(work);
    } catch (SolverException e) {
      List<String> secrets = NativeOptions.secrets(List.of(runOptions, solveOptions));
      // The cause has Gurobi's own words too, so it is left out.
      throw secrets.isEmpty()
          ? e
          : new SolverException(
              e.kind(), NativeOptions.redact(String.valueOf(e.getMessage()), secrets), null);
    }
  }

  private static Environment start(Environment environment, Map<String, String> options) {
    try {
      // Setting a parameter prints it, and starting prints the licence, unless output is off by
      // then.
      require(environment, "OutputFlag", "0");
      options.forEach(
          (name, value) -> {
            if (NativeOptions.key(name).equals("record")
                && !value.strip().equals("0")
                && !NativeOptions.secrets(List.of(options)).isEmpty()) {
              throw refusal(name, "Its file could hold the secrets among the options.");
            }
            if (NativeOptions.isStartUp(name)) {
              require(environment, name, value);
            }
          });
      environment.start();
      return environment;
    } catch (RuntimeException | Error e) {
      environment.close();
      throw e;
    }
  }

  /** Going on without such an option could send the model to another server. */
  private static void require(Environment environment, String name, String value) {
    Optional<String> complaint;
    try {
      complaint = environment.set(Setting.parse(name, value));
    } catch (IllegalArgumentException e) {
      complaint = Optional.of(String.valueOf(e.getMessage()));
    }
    if (complaint.isPresent()) {
      throw refusal(name, complaint.get().strip());
    }
  }

  private static SolverException refusal(String name, String reason) {
    return new SolverException(
        SolverException.Kind.UNAVAILABLE,
        "Backend gurobi cannot start with the option "
            + name
            + ". "
            + reason
            + (reason.endsWith(".") ? "" : ".")
            + " Correct or remove it.",
        null);
  }
}
