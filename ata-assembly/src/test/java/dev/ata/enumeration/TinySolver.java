package dev.ata.enumeration;

import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A random solver key: as YAML, and as the settings that it must give. */
final class TinySolver {
  final String yaml;
  final SolverSettings settings;

  /** Draws from a stream of its own, so that a seed's problem does not depend on these keys. */
  TinySolver(long seed, Draw features) {
    var draw = new Draw(seed, new SplittableRandom(~seed));
    var keys = new StringJoiner(", ", "solver: {", "}");
    SolverSettings drawn = SolverSettings.defaults();
    if (draw.uses("solver.backend", 2)) {
      String id = draw.among(List.of("scip", "highs"));
      keys.add("backend: " + id);
      drawn = drawn.withBackend(id);
    }
    if (draw.uses("solver.strategy", 2)) {
      Strategy strategy = draw.among(List.of(Strategy.values()));
      keys.add("strategy: " + strategy);
      drawn = drawn.withStrategy(strategy);
    }
    if (draw.uses("solver.time_limit", 2)) {
      keys.add("time_limit: 20.5");
      drawn = drawn.withTimeLimit(Duration.ofMillis(20_500));
    }
    if (draw.uses("solver.abs_gap", 2)) {
      keys.add("abs_gap: 1e-2");
      drawn = drawn.withAbsGap(0.01);
    }
    if (draw.uses("solver.rel_gap", 2)) {
      keys.add("rel_gap: " + draw.variant("solver.rel_gap", "0.02", "2%"));
      drawn = drawn.withRelGap(0.02);
    }
    if (draw.uses("solver.threads", 2)) {
      int threads = draw.between(1, 2);
      keys.add("threads: " + threads);
      drawn = drawn.withThreads(threads);
    }
    if (draw.uses("solver.seed", 2)) {
      int own = draw.between(-9, 9);
      keys.add("seed: " + own);
      drawn = drawn.withSeed(own);
    }
    if (draw.uses("solver.options", 2)) {
      keys.add("options: {scip: {presolving/maxrounds: 0}}");
      drawn = drawn.withOptions("scip", Map.of("presolving/maxrounds", "0"));
    }
    yaml = keys.toString();
    settings = drawn;
    features.offered.addAll(draw.offered);
    features.drawn.addAll(draw.drawn);
  }
}
