package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;

/**
 * How a specification is given as an adaptive test. Immutable.
 *
 * <pre>{@code
 * Adaptive.defaults().withEstimator(Adaptive.Estimator.WLE).withMaxExposure(0.25).withStopError(0.3)
 * }</pre>
 */
public final class Adaptive {
  /**
   * How the ability is estimated. A prior is the population of the scoring.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Estimator {
    /** Expected a posteriori: the posterior's mean. */
    EAP,
    /** Maximum a posteriori: the posterior's mode. */
    MAP,
    /** Maximum likelihood. */
    ML,
    /** Warm's weighted likelihood. */
    WLE
  }

  /** When the test is assembled again; {@code positions} is sorted. */
  private record Refresh(boolean always, List<Integer> positions) {}

  private record Stop(OptionalDouble error, OptionalDouble confidence) {}

  private static final Adaptive DEFAULTS =
      new Adaptive(
          0,
          Estimator.EAP,
          new Refresh(true, List.of()),
          OptionalDouble.empty(),
          new Stop(OptionalDouble.empty(), OptionalDouble.empty()),
          Duration.ofSeconds(1),
          Map.of());

  private final double start;
  private final Estimator estimator;
  private final Refresh refresh;
  private final OptionalDouble maxExposure;
  private final Stop stop;
  private final Duration deadline;

  /** By key; the whole is under the empty one. */
  private final Map<String, Location> locations;

  private Adaptive(
      double start,
      Estimator estimator,
      Refresh refresh,
      OptionalDouble maxExposure,
      Stop stop,
      Duration deadline,
      Map<String, Location> locations) {
    this.start = start;
    this.estimator = estimator;
    this.refresh = refresh;
    this.maxExposure = maxExposure;
    this.stop = stop;
    this.deadline = deadline;
    this.locations = locations;
  }

  /** EAP from 0, a new shadow test before every item, no limit on exposure and no early stop. */
  public static Adaptive defaults() {
    return DEFAULTS;
  }

  /** The first ability estimate, which must lie in the range of the scoring. */
  public Adaptive withStart(double theta) {
    return new Adaptive(
        Checks.finite(theta, "start") + 0.0,
        estimator,
        refresh,
        maxExposure,
        stop,
        deadline,
        locations);
  }

  /** How the ability is estimated after each answer. */
  public Adaptive withEstimator(Estimator value) {
    return new Adaptive(start, value, refresh, maxExposure, stop, deadline, locations);
  }

  /** Assembles a shadow test only before the first item and those at these positions, from 1. */
  public Adaptive withRefreshAt(int... positions) {
    Checks.require(
        positions.length > 0, "refresh lists no position. List some, or write item or never.");
    var sorted = new TreeSet<Integer>();
    for (int position : positions) {
      Checks.require(
          position >= 1,
          "refresh has position " + position + ", and the first item is at 1. Give 1 or more.");
      sorted.add(position);
    }
    return with(new Refresh(false, List.copyOf(sorted)));
  }

  /** Gives each examinee one fresh linear form, under the specification's own objective. */
  public Adaptive linear() {
    return with(new Refresh(false, List.of()));
  }

  private Adaptive with(Refresh value) {
    return new Adaptive(start, estimator, value, maxExposure, stop, deadline, locations);
  }

  private Adaptive with(Stop value) {
    return new Adaptive(start, estimator, refresh, maxExposure, value, deadline, locations);
  }

  /** The largest share of examinees that may see an item: above 0, and at most 1. */
  public Adaptive withMaxExposure(double share) {
    Checks.require(
        share > 0 && share <= 1,
        "the max of exposure is a share of the examinees. Give above 0 and at most 1, as in 0.25 or 25%.");
    return new Adaptive(
        start, estimator, refresh, OptionalDouble.of(share), stop, deadline, locations);
  }

  /** Ends the test, within its length, once the standard error is at most this. */
  public Adaptive withStopError(double se) {
    Checks.require(
        Checks.finite(se, "se") > 0, "se is a standard error. Give a number above 0, such as 0.3.");
    return with(new Stop(OptionalDouble.of(se), stop.confidence()));
  }

  /** Ends the test, within its length, once the decision at every cut is this sure. */
  public Adaptive withStopConfidence(double confidence) {
    Checks.require(
        confidence > 0.5 && confidence < 1,
        "confidence must be above 0.5 and below 1. Give a share such as 0.95 or 95%.");
    return with(new Stop(stop.error(), OptionalDouble.of(confidence)));
  }

  /** How long the choice of one item may wait for a solver. */
  public Adaptive withDeadline(Duration value) {
    Checks.require(
        value.compareTo(Duration.ZERO) > 0,
        "deadline must be above 0. Give seconds, such as 1 or 0.2.");
    return new Adaptive(start, estimator, refresh, maxExposure, stop, value, locations);
  }

  /** Records where this was written, for messages. */
  public Adaptive at(Location where) {
    return at("", where);
  }

  /** Records where one key, such as {@code stop}, was written. */
  public Adaptive at(String key, Location where) {
    Map<String, Location> more = new HashMap<>(locations);
    more.put(key, where);
    return new Adaptive(start, estimator, refresh, maxExposure, stop, deadline, Map.copyOf(more));
  }

  /** The first ability estimate; 0 unless given. */
  public double start() {
    return start;
  }

  /** EAP unless given. */
  public Estimator estimator() {
    return estimator;
  }

  /**
   * Whether a shadow test is assembled before the item at a position, from 1. At 1 it always is.
   */
  public boolean refreshesAt(int position) {
    return position == 1
        || refresh.always()
        || Collections.binarySearch(refresh.positions(), position) >= 0;
  }

  /** Whether each examinee gets one linear form: {@code refresh: never}. */
  public boolean isLinear() {
    return !refresh.always() && refresh.positions().isEmpty();
  }

  /** The largest share of examinees that may see an item; empty for any. */
  public OptionalDouble maxExposure() {
    return maxExposure;
  }

  /** The standard error that ends a test, unless {@link #stopConfidence} is met first. */
  public OptionalDouble stopError() {
    return stop.error();
  }

  /** The confidence at the cuts that ends a test, unless {@link #stopError} is met first. */
  public OptionalDouble stopConfidence() {
    return stop.confidence();
  }

  /** How long the choice of one item may wait for a solver; a second unless given. */
  public Duration deadline() {
    return deadline;
  }

  /** Where this was written; {@link Location#NONE} unless recorded. */
  public Location location() {
    return locations.getOrDefault("", Location.NONE);
  }

  /** Holds this against the other keys of its specification. */
  void check(Spec spec) {
    if (!spec.paths().isEmpty()) {
      throw fault(
          "",
          "a test is adaptive either item by item or in modules. Remove \"adaptive\", or \"modules\" and \"paths\".");
    }
    Range length = spec.length().orElse(Range.atLeast(1));
    if (length.max().isEmpty()) {
      throw fault(
          "",
          "the test needs an end. Give a top-level length, as in length: 30 or length: {min: 20, max: 40}.");
    }
    int longest = length.max().getAsInt();
    for (int position : refresh.positions()) {
      if (position > longest) {
        throw fault(
            "refresh",
            "refresh has position "
                + position
                + ", and the test has at most "
                + Numbers.counted(longest, "item")
                + ". Remove it, or raise the length.");
      }
    }
    if (stop.error().isPresent() || stop.confidence().isPresent()) {
      if (isLinear()) {
        throw fault(
            "stop",
            "with \"refresh: never\" each examinee takes a whole linear form. Remove \"stop\" or \"refresh\".");
      }
      if (length.min().orElse(longest) == longest) {
        throw fault(
            "stop",
            "stop needs a length with a min below its max. Give one, as in length: {min: 20, max: 40}, or remove \"stop\".");
      }
    }
    Scoring scoring = spec.scoring().orElse(Scoring.defaults());
    if (stop.confidence().isPresent() && scoring.cuts().isEmpty()) {
      throw fault(
          "stop",
          "confidence is about passing or failing, and there is no pass mark. Add one, as in scoring: {cuts: [0]}, or stop by se.");
    }
    if (start < scoring.lowest() || start > scoring.highest()) {
      throw fault(
          "start",
          "start is "
              + Numbers.format(start)
              + ", outside scoring.range, which is "
              + Numbers.format(scoring.lowest())
              + " to "
              + Numbers.format(scoring.highest())
              + ". Give a start within it.");
    }
  }

  private InputException fault(String key, String problem) {
    return new InputException(locations.getOrDefault(key, location()), "adaptive: " + problem);
  }
}
