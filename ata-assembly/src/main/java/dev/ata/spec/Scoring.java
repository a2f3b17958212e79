package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;

/**
 * Who takes a test, where they pass, and how far an ability estimate may go. Immutable.
 *
 * <pre>{@code
 * Scoring.defaults().withPopulation(0.4, 0.9).withCuts(-0.5)
 * }</pre>
 */
public final class Scoring {
  /** Beyond any scale in use, on which sums of squares are still exact enough. */
  private static final double LARGEST = 1e6;

  private static final Scoring DEFAULTS = new Scoring(0, 1, List.of(), -4, 4, Location.NONE);

  private final double mean;
  private final double sd;
  private final List<Double> cuts;
  private final double lowest;
  private final double highest;
  private final Location location;

  private Scoring(
      double mean, double sd, List<Double> cuts, double lowest, double highest, Location location) {
    this.mean = mean;
    this.sd = sd;
    this.cuts = cuts;
    this.lowest = lowest;
    this.highest = highest;
    this.location = location;
  }

  /** A standard normal population, no cuts, and estimates from -4 to 4. */
  public static Scoring defaults() {
    return DEFAULTS;
  }

  /** The normal distribution of the examinees' abilities. */
  public Scoring withPopulation(double newMean, double newSd) {
    Checks.require(
        ability(newSd, "the population's sd") >= 1 / LARGEST,
        "the population's sd must be above 0. It is usually near 1.");
    return new Scoring(
        ability(newMean, "the population's mean"), newSd, cuts, lowest, highest, location);
  }

  /** The pass marks, as abilities in rising order. They must lie inside the range. */
  public Scoring withCuts(double... abilities) {
    return new Scoring(mean, sd, Checks.rising(abilities, "the cuts"), lowest, highest, location);
  }

  /** The lowest and the highest ability estimate. */
  public Scoring withRange(double low, double high) {
    Checks.require(
        ability(low, "the range") < ability(high, "the range"),
        "the range must rise. Give the lowest ability first, as in range: [-4, 4].");
    return new Scoring(mean, sd, cuts, low, high, location);
  }

  private static double ability(double value, String what) {
    Checks.require(
        Math.abs(Checks.finite(value, what)) <= LARGEST,
        what + " is beyond a million. Give it on the scale of the item parameters.");
    return value;
  }

  /** Records where it was written. */
  public Scoring at(Location where) {
    return new Scoring(mean, sd, cuts, lowest, highest, where);
  }

  /** The mean ability of the population. */
  public double mean() {
    return mean;
  }

  /** The standard deviation of the population's abilities. */
  public double sd() {
    return sd;
  }

  /** The pass marks, as abilities in rising order; empty if there are none. */
  public List<Double> cuts() {
    return cuts;
  }

  /** The lowest ability estimate. */
  public double lowest() {
    return lowest;
  }

  /** The highest ability estimate. */
  public double highest() {
    return highest;
  }

  /** Where it was written. */
  public Location location() {
    return location;
  }

  /** Refuses parts that disagree, which the order of the calls must not decide. */
  void check() {
    String range = "the range, " + Numbers.format(lowest) + " to " + Numbers.format(highest);
    for (double cut : cuts) {
      if (cut <= lowest || cut >= highest) {
        throw new InputException(
            location,
            "the cut "
                + Numbers.format(cut)
                + " is not inside "
                + range
                + ". Give cuts as abilities, not as summed scores, or widen the range.");
      }
    }
    if (mean < lowest || mean > highest) {
      throw new InputException(
          location,
          "the population's mean, "
              + Numbers.format(mean)
              + ", is outside "
              + range
              + ". Give both on the scale of the item parameters.");
    }
  }
}
