package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How forms are looked for, and when the search stops. Immutable. A value out of range is refused
 * with an {@link InputException}.
 */
public final class SolverSettings {
  private static final SolverSettings DEFAULTS = new SolverSettings();

  private @Nullable String backend;
  private Strategy strategy = Strategy.AUTO;
  private Duration timeLimit = Duration.ofSeconds(60);
  private double absGap = 1e-4;
  private double relGap = 1e-4;
  private OptionalInt threads = OptionalInt.empty();
  private long seed = 1;
  private Map<String, Map<String, String>> options = Map.of();

  private SolverSettings() {}

  /** The automatic strategy, 60 seconds, gaps of 1e-4 and seed 1. */
  public static SolverSettings defaults() {
    return DEFAULTS;
  }

  /** The id of the backend; empty to use the best one available. */
  public Optional<String> backend() {
    return Optional.ofNullable(backend);
  }

  /** How forms are looked for. */
  public Strategy strategy() {
    return strategy;
  }

  /** The time after which the run stops with what it has. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** The run stops once the objective is this close to a proved bound. */
  public double absGap() {
    return absGap;
  }

  /** The run stops once the gap is this fraction of the objective. */
  public double relGap() {
    return relGap;
  }

  /** Empty to leave the number of threads to the search. */
  public OptionalInt threads() {
    return threads;
  }

  /** The seed of the random choices. */
  public long seed() {
    return seed;
  }

  /** The native options of one backend, in the order given. */
  public Map<String, String> options(String backendId) {
    return options.getOrDefault(backendId, Map.of());
  }

  /** The ids of the backends that have native options. */
  public Set<String> backendsWithOptions() {
    return options.keySet();
  }

  /** Chooses the backend by its id. */
  public SolverSettings withBackend(String id) {
    Checks.require(!id.isBlank(), "the backend has no id. \"ata backends\" lists them.");
    SolverSettings copy = copy();
    copy.backend = id;
    return copy;
  }

  /** Chooses how forms are looked for. */
  public SolverSettings withStrategy(Strategy value) {
    SolverSettings copy = copy();
    copy.strategy = Objects.requireNonNull(value);
    return copy;
  }

  /** Stops the run after this time, which is above 0. */
  public SolverSettings withTimeLimit(Duration value) {
    Checks.require(
        !value.isNegative() && !value.isZero(), "the time limit must be above 0 seconds.");
    SolverSettings copy = copy();
    copy.timeLimit = value;
    return copy;
  }

  /** Stops the run once the objective is this close to a proved bound. */
  public SolverSettings withAbsGap(double value) {
    SolverSettings copy = copy();
    copy.absGap = gap("absolute", value);
    return copy;
  }

  /** Stops the run once the gap is this fraction of the objective: 0.01 for 1%. */
  public SolverSettings withRelGap(double value) {
    SolverSettings copy = copy();
    copy.relGap = gap("relative", value);
    return copy;
  }

  /** Uses this many threads, 1 or more. */
  public SolverSettings withThreads(int value) {
    Checks.require(value >= 1, "the number of threads must be 1 or more.");
    SolverSettings copy = copy();
    copy.threads = OptionalInt.of(value);
    return copy;
  }

  /** Seeds the random choices. */
  public SolverSettings withSeed(long value) {
    SolverSettings copy = copy();
    copy.seed = value;
    return copy;
  }

  /** Replaces the native options of one backend. Other backends never see them. */
  public SolverSettings withOptions(String backendId, Map<String, String> values) {
    Map<String, Map<String, String>> all = new LinkedHashMap<>(options);
    all.put(backendId, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    SolverSettings copy = copy();
    copy.options = Collections.unmodifiableMap(all);
    return copy;
  }

  private SolverSettings copy() {
    SolverSettings copy = new SolverSettings();
    copy.backend = backend;
    copy.strategy = strategy;
    copy.timeLimit = timeLimit;
    copy.absGap = absGap;
    copy.relGap = relGap;
    copy.threads = threads;
    copy.seed = seed;
    copy.options = options;
    return copy;
  }

  private static double gap(String kind, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new InputException(
          Location.NONE,
          "the " + kind + " gap is " + Numbers.format(value) + ". Give a number of 0 or more.");
    }
    return value;
  }
}
