package dev.ata.spec.yaml;

import dev.ata.input.InputException;
import dev.ata.spec.Amount;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the {@code solver} key. */
final class SolverSection {
  private static final double NANOS_PER_SECOND = 1e9;

  private SolverSection() {}

  static SolverSettings read(Node solver) {
    SolverSettings settings = SolverSettings.defaults();
    if (solver.isEmpty()) {
      return settings;
    }
    solver.allow(Keys.SOLVER);
    for (Map.Entry<String, Node> entry : solver.entries().entrySet()) {
      SolverSettings before = settings;
      settings = entry.getValue().locate(() -> with(before, entry.getKey(), entry.getValue()));
    }
    return settings;
  }

  private static SolverSettings with(SolverSettings settings, String key, Node value) {
    return switch (key) {
      case "backend" -> settings.withBackend(value.text());
      case "strategy" ->
          settings.withStrategy(
              value.oneOf("auto", "direct").equals("auto") ? Strategy.AUTO : Strategy.DIRECT);
      case "time_limit" ->
          settings.withTimeLimit(
              Duration.ofNanos((long) Math.ceil(value.number() * NANOS_PER_SECOND)));
      case "abs_gap" -> settings.withAbsGap(value.number());
      case "rel_gap" -> settings.withRelGap(fraction(value.amount()));
      case "threads" -> settings.withThreads(value.wholeNumber());
      case "seed" -> settings.withSeed(seed(value));
      default -> withOptions(settings, value);
    };
  }

  private static double fraction(Amount amount) {
    return amount.isPercent() ? amount.value() / 100 : amount.value();
  }

  private static long seed(Node value) {
    try {
      return Long.parseLong(value.text().strip());
    } catch (NumberFormatException e) {
      throw value.expected("a whole number of at most 18 digits");
    }
  }

  private static SolverSettings withOptions(SolverSettings settings, Node backends) {
    SolverSettings result = settings;
    for (Map.Entry<String, Node> backend : backends.entries().entrySet()) {
      if (backend.getValue().isScalar()) {
        throw backend
            .getValue()
            .error("options are keyed by backend, as in options: {BACKEND: {NAME: value}}.");
      }
      Map<String, String> options = new LinkedHashMap<>();
      for (Map.Entry<String, Node> option : backend.getValue().entries().entrySet()) {
        if (option.getValue().isEmpty()) {
          // Without the space, the key has the value in it, which may be a secret.
          throw new InputException(
              option.getValue().location(),
              "an option here has no value. Write \"NAME: value\", with a space after the colon.");
        }
        options.put(option.getKey(), option.getValue().text());
      }
      result = result.withOptions(backend.getKey(), options);
    }
    return result;
  }
}
