package dev.ata.adaptive;

import dev.ata.problem.Requirement;
import dev.ata.spec.Scoring;
import dev.ata.verify.Audit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The running sums of a simulation. Their size does not depend on the number of examinees. */
final class Tally {
  /**
   * Bands of ability to either side of the one about the population's mean. The outermost are open.
   */
  private static final int SIDE_BANDS = 5;

  /** In standard deviations of the population. */
  private static final double BAND_WIDTH = 0.5;

  private static final int MOST_BROKEN_KEPT = 20;

  final Sums overall = new Sums();
  final int[] exposures;
  final SortedMap<Integer, Integer> lengths = new TreeMap<>();
  final TimeHistogram times = new TimeHistogram();
  final List<SimulatedTest> broken = new ArrayList<>();
  int brokenCount;
  long fallbacks;
  @Nullable SimulatedTest first;

  private final Scoring scoring;
  private final SortedMap<Integer, Sums> bands = new TreeMap<>();
  private final int[] passes;
  private final int[] falsePasses;
  private final int[] falseFails;
  private final List<SimulationResult.RuleSummary> rules = new ArrayList<>();

  Tally(ItemPool pool) {
    scoring = pool.scoring;
    exposures = new int[pool.bank.size()];
    passes = new int[scoring.cuts().size()];
    falsePasses = new int[passes.length];
    falseFails = new int[passes.length];
    for (Requirement rule : pool.problem.requirements()) {
      rules.add(
          new SimulationResult.RuleSummary(rule.name(), rule.isSoft(), 0, Double.NaN, Double.NaN));
    }
  }

  void add(SimulatedTest test) {
    first = first == null ? test : first;
    double ability = test.trueTheta().orElse(test.theta());
    double band = Math.floor((ability - scoring.mean()) / (BAND_WIDTH * scoring.sd()) + 0.5);
    bands
        .computeIfAbsent((int) Math.max(-SIDE_BANDS, Math.min(SIDE_BANDS, band)), key -> new Sums())
        .add(test);
    overall.add(test);
    for (int position = 0; position < test.items.length; position++) {
      exposures[test.items[position]]++;
      times.add(test.nanos[position]);
    }
    lengths.merge(test.items.length, 1, Integer::sum);
    fallbacks += test.fallbacks;
    for (int cut = 0; cut < passes.length; cut++) {
      boolean passed = test.theta() >= scoring.cuts().get(cut);
      passes[cut] += passed ? 1 : 0;
      if (passed != (ability >= scoring.cuts().get(cut))) {
        int[] errors = passed ? falsePasses : falseFails;
        errors[cut]++;
      }
    }
    for (int rule = 0; rule < rules.size(); rule++) {
      rules.set(rule, plus(rules.get(rule), test.audit.checks().get(rule)));
    }
    if (!test.audit.isValid() && ++brokenCount <= MOST_BROKEN_KEPT) {
      broken.add(test);
    }
  }

  private static SimulationResult.RuleSummary plus(
      SimulationResult.RuleSummary rule, Audit.Check check) {
    double lowest = rule.lowest();
    double highest = rule.highest();
    for (Audit.Reading reading : check.readings()) {
      lowest = Double.isNaN(lowest) || reading.value() < lowest ? reading.value() : lowest;
      highest = Double.isNaN(highest) || reading.value() > highest ? reading.value() : highest;
    }
    return new SimulationResult.RuleSummary(
        rule.name(),
        rule.isSoft(),
        rule.missed() + (check.faults().isEmpty() ? 0 : 1),
        lowest,
        highest);
  }

  List<SimulationResult.RuleSummary> rules() {
    return List.copyOf(rules);
  }

  List<SimulationResult.Precision> byAbility() {
    List<SimulationResult.Precision> all = new ArrayList<>();
    bands.forEach(
        (band, sums) ->
            all.add(
                sums.between(
                    band == -SIDE_BANDS ? Double.NEGATIVE_INFINITY : edge(band - 0.5),
                    band == SIDE_BANDS ? Double.POSITIVE_INFINITY : edge(band + 0.5))));
    return List.copyOf(all);
  }

  private double edge(double band) {
    return scoring.mean() + band * BAND_WIDTH * scoring.sd();
  }

  List<SimulationResult.Decisions> decisions() {
    boolean isKnown = !Double.isNaN(overall.errors);
    double count = overall.count;
    return IntStream.range(0, passes.length)
        .mapToObj(
            cut ->
                new SimulationResult.Decisions(
                    scoring.cuts().get(cut),
                    passes[cut] / count,
                    isKnown ? OptionalDouble.of(falsePasses[cut] / count) : OptionalDouble.empty(),
                    isKnown ? OptionalDouble.of(falseFails[cut] / count) : OptionalDouble.empty()))
        .toList();
  }

  /** Over some examinees. The errors are NaN where the abilities are unknown. */
  static final class Sums {
    int count;
    private double abilities;
    private double errors;
    private double squaredErrors;
    private double standardErrors;
    private double items;

    private void add(SimulatedTest test) {
      double error = test.theta() - test.trueTheta().orElse(Double.NaN);
      count++;
      abilities += test.trueTheta().orElse(test.theta());
      errors += error;
      squaredErrors += error * error;
      standardErrors += test.standardError();
      items += test.items.length;
    }

    SimulationResult.Precision between(double from, double to) {
      boolean isKnown = !Double.isNaN(errors);
      return new SimulationResult.Precision(
          from,
          to,
          count,
          abilities / count,
          isKnown ? OptionalDouble.of(errors / count) : OptionalDouble.empty(),
          isKnown ? OptionalDouble.of(Math.sqrt(squaredErrors / count)) : OptionalDouble.empty(),
          standardErrors / count,
          items / count);
    }
  }
}
