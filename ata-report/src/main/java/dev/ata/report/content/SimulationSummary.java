package dev.ata.report.content;

import dev.ata.adaptive.ItemExposure;
import dev.ata.adaptive.Simulation;
import dev.ata.adaptive.SimulationResult;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Scoring;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;

/** What the terminal and the page both say of a simulation. */
public final class SimulationSummary {
  private static final int MOST_IDS = 10;

  private SimulationSummary() {}

  public static String headline(SimulationResult result) {
    String tests = Decimals.count(result.examinees(), "test");
    if (result.brokenCount() > 0) {
      return "NOT VALID: "
          + Decimals.whole(result.brokenCount())
          + " of "
          + tests
          + " broke a rule. This is a fault in ata: do not give this test";
    }
    long soft = result.rules().stream().filter(rule -> rule.missed() > 0).count();
    return (result.wasCancelled()
            ? "Interrupted after "
                + Decimals.whole(result.examinees())
                + " of "
                + Decimals.count(result.simulation().examinees().size(), "test")
            : (result.simulation().responses().isPresent() ? "Replayed " : "Simulated ") + tests)
        + (soft == 0
            ? ": each meets every rule"
            : ": each meets every hard rule, and some miss " + Decimals.count(soft, "soft rule"));
  }

  /** A line for each fault of the first tests that are broken. */
  public static List<String> faults(SimulationResult result) {
    return result.brokenTests().stream()
        .flatMap(
            test ->
                test.faults().stream().map(fault -> "Examinee " + test.examinee() + ": " + fault))
        .toList();
  }

  /** The main figures in order, by their labels. */
  public static Map<String, String> facts(SimulationResult result) {
    Map<String, String> facts = new LinkedHashMap<>();
    SimulationResult.Precision all = result.overall();
    facts.put("Examinees", examinees(result.simulation()));
    facts.put(
        "Estimates",
        (all.bias().isPresent()
                ? "bias " + error(all.bias()) + ", RMSE " + error(all.rmse()) + ", "
                : "")
            + "mean standard error "
            + Decimals.fixed(all.meanStandardError(), 3));
    for (SimulationResult.Decisions cut : result.decisions()) {
      facts.put(
          "Cut at " + Decimals.brief(cut.cut(), 15),
          Decimals.percent(cut.passRate())
              + " pass"
              + (cut.accuracy().isEmpty()
                  ? ""
                  : "; "
                      + share(cut.accuracy())
                      + " are classified rightly, "
                      + share(cut.falsePass())
                      + " pass wrongly, "
                      + share(cut.falseFail())
                      + " fail wrongly"));
    }
    SortedMap<Integer, Integer> lengths = result.lengths();
    facts.put(
        "Length",
        lengths.size() == 1
            ? Decimals.count(lengths.firstKey(), "item")
            : lengths.firstKey()
                + " to "
                + lengths.lastKey()
                + " items, mean "
                + Decimals.fixed(all.meanLength(), 1));
    ItemExposure exposure = result.exposure();
    List<String> forced = exposure.forcedItems();
    facts.put(
        "Exposure",
        "at most "
            + Decimals.percent(exposure.largestUnforced())
            + (forced.isEmpty() ? "" : " for unforced items")
            + (exposure.limit().isPresent() ? " (limit " + share(exposure.limit()) + ")" : "")
            + "; "
            + Decimals.percent(exposure.unusedShare())
            + " of the bank is unused");
    if (!forced.isEmpty()) {
      facts.put(
          "Forced items",
          String.join(", ", forced.subList(0, Math.min(MOST_IDS, forced.size())))
              + (forced.size() > MOST_IDS ? " and " + (forced.size() - MOST_IDS) + " more" : ""));
    }
    if (exposure.overlap().isPresent()) {
      facts.put(
          "Test overlap",
          "two examinees share " + share(exposure.overlap()) + " of their items on average");
    }
    SimulationResult.Timing timing = result.timing();
    facts.put(
        "Time per item",
        "median "
            + millis(timing.median())
            + ", 99th percentile "
            + millis(timing.percentile99())
            + ", largest "
            + millis(timing.largest()));
    facts.put("Fallbacks", result.fallbacks() == 0 ? "none" : Decimals.whole(result.fallbacks()));
    facts.put(
        "Run",
        Decimals.fixed(timing.total().toMillis() / 1e3, 1)
            + " s on "
            + Decimals.count(timing.threads(), "thread")
            + ", of which "
            + Decimals.fixed(timing.preparation().toMillis() / 1e3, 1)
            + " s before the first examinee");
    return facts;
  }

  private static String examinees(Simulation simulation) {
    Scoring scoring = simulation.assembly().spec().scoring().orElse(Scoring.defaults());
    if (simulation.responses().isPresent()) {
      return "from " + simulation.responses().get().name() + "; their abilities are unknown";
    }
    return simulation.theta().isPresent()
        ? "all of ability " + Decimals.brief(simulation.theta().getAsDouble())
        : "drawn from a normal population with mean "
            + Decimals.brief(scoring.mean())
            + " and sd "
            + Decimals.brief(scoring.sd());
  }

  public static String error(OptionalDouble value) {
    return Decimals.fixed(value.orElse(Double.NaN), 3);
  }

  private static String share(OptionalDouble value) {
    return Decimals.percent(value.orElseThrow());
  }

  private static String millis(Duration time) {
    return Decimals.brief(time.toNanos() / 1e6, 2) + " ms";
  }
}
