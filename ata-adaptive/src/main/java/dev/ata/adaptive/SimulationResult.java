package dev.ata.adaptive;

import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;

/** The summary of a {@link Simulation}, over the examinees that were finished. Immutable. */
public final class SimulationResult {
  /**
   * The estimates of the examinees in a band of ability. In a replay the estimate stands for the
   * ability, and there is no bias or RMSE.
   *
   * @param from the band's lower end, which belongs to it; may be infinite
   * @param to its upper end; may be infinite
   * @param bias the mean of the estimate less the ability
   * @param rmse the root of the mean square of that difference
   */
  public record Precision(
      double from,
      double to,
      int examinees,
      double meanTheta,
      OptionalDouble bias,
      OptionalDouble rmse,
      double meanStandardError,
      double meanLength) {}

  /**
   * The decisions at one cut, as shares of all examinees. An estimate at the cut passes. A replay
   * has only the pass rate.
   *
   * @param falsePass those who pass with an ability below the cut
   * @param falseFail those who fail with an ability at or above it
   */
  public record Decisions(
      double cut, double passRate, OptionalDouble falsePass, OptionalDouble falseFail) {
    /** The share that is on the right side of the cut. */
    public OptionalDouble accuracy() {
      return falsePass.isEmpty()
          ? falsePass
          : OptionalDouble.of(1 - falsePass.getAsDouble() - falseFail.orElse(0));
    }
  }

  /**
   * One rule on all tests.
   *
   * @param missed the number of tests that do not meet it
   * @param lowest its lowest value on a test; NaN if it has none
   * @param highest likewise
   */
  public record RuleSummary(
      String name, boolean isSoft, int missed, double lowest, double highest) {}

  /**
   * All that depends on the machine. The last four are the time on the clock to estimate the
   * ability and choose one item.
   *
   * @param preparation finding the first valid test and settling the prices
   * @param total the preparation and all tests
   * @param median right to 1%
   * @param percentile99 right to 1%
   */
  public record Timing(
      int threads,
      Duration preparation,
      Duration total,
      Duration mean,
      Duration median,
      Duration percentile99,
      Duration largest) {}

  private final Simulation simulation;
  private final AdaptiveTest test;
  private final Tally tally;
  private final Timing timing;
  private final ItemExposure exposure;

  SimulationResult(Simulation simulation, AdaptiveTest test, Tally tally, Timing timing) {
    this.simulation = simulation;
    this.test = test;
    this.tally = tally;
    this.timing = timing;
    exposure = new ItemExposure(test, tally.exposures, tally.overall.count);
  }

  /** What was asked. */
  public Simulation simulation() {
    return simulation;
  }

  /** The number of examinees that were finished: at least one. */
  public int examinees() {
    return tally.overall.count;
  }

  /** Whether the run was cancelled before the last examinee was finished. */
  public boolean wasCancelled() {
    return examinees() < simulation.examinees().size();
  }

  /** Over all examinees. */
  public Precision overall() {
    return tally.overall.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * The bands that have examinees, in rising order. Each is half a standard deviation of the
   * population wide, but the outermost.
   */
  public List<Precision> byAbility() {
    return tally.byAbility();
  }

  /** One for each cut of the scoring. */
  public List<Decisions> decisions() {
    return tally.decisions();
  }

  /** How often each item was given. */
  public ItemExposure exposure() {
    return exposure;
  }

  /** The number of tests of each length. */
  public SortedMap<Integer, Integer> lengths() {
    return Collections.unmodifiableSortedMap(tally.lengths);
  }

  /** How long it took. */
  public Timing timing() {
    return timing;
  }

  /** The sum of {@link Session#fallbacks}. */
  public long fallbacks() {
    return tally.fallbacks;
  }

  /** What the verifier found for each rule. */
  public List<RuleSummary> rules() {
    return tally.rules();
  }

  /** The number of tests that break a hard rule. Any is a fault in ata. */
  public int brokenCount() {
    return tally.brokenCount;
  }

  /** The first 20 of those tests. */
  public List<SimulatedTest> brokenTests() {
    return List.copyOf(tally.broken);
  }

  /** The test of the first examinee that was finished. */
  public SimulatedTest firstTest() {
    return Objects.requireNonNull(tally.first);
  }

  /** A sentence for each thing in the input or the outcome that is probably not meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(test.warnings());
    warnings.addAll(simulation.warnings());
    List<String> overexposed = exposure.overexposedItems();
    if (!overexposed.isEmpty()) {
      boolean isPopulation = simulation.theta().isEmpty() && simulation.responses().isEmpty();
      warnings.add(
          "exposure.max is "
              + Numbers.format(exposure.limit().orElse(1))
              + ", and "
              + Numbers.counted(overexposed.size(), "unforced item")
              + " passed it by more than sampling error, up to "
              + Numbers.format(Math.round(1000 * exposure.largestUnforced()) / 1000.0)
              + ": "
              + Suggestions.list(overexposed)
              + ". "
              + (isPopulation
                  ? "The rules may leave too few items to take their place. Add such items, loosen the rules, or raise the limit."
                  : "The limit is for scoring.population, from which these examinees were not drawn."));
    }
    if (test.pool.settings.isLinear() && exposure.isOneForm()) {
      warnings.add(
          "under \"refresh: never\" every examinee got the same form. Forms differ under a limit on exposure, as in exposure: {max: 0.25}, or under a target objective, where the rules leave a choice.");
    }
    if (fallbacks() > 0) {
      warnings.add(
          fallbacks()
              + (fallbacks() == 1 ? " step" : " steps")
              + " passed the deadline or met a failure of the backend, and used the best valid test at hand. Another run may therefore differ. Raise adaptive.deadline, or use fewer threads.");
    }
    return List.copyOf(warnings);
  }
}
