package dev.ata.spec;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** What makes some valid forms better than others: one aim and its measures. Immutable. */
public final class Objective {
  private final Aim aim;
  private final List<Entry> entries;
  private final boolean summed;
  private final Location location;

  private Objective(Aim aim, List<Entry> entries, boolean summed, Location location) {
    this.aim = aim;
    this.entries = entries;
    this.summed = summed;
    this.location = location;
  }

  /** Under {@link Aim#TARGET} every entry has a target; under the other aims none has. */
  public static Objective of(Aim aim, List<Entry> entries) {
    Checks.require(!entries.isEmpty(), "the objective has no measure. Give it one, or remove it.");
    for (Entry entry : entries) {
      entry.checkUnder(aim);
    }
    return new Objective(aim, List.copyOf(entries), false, Location.NONE);
  }

  /** Minimises the largest distance from each entry's target. */
  public static Objective target(Entry... entries) {
    return of(Aim.TARGET, List.of(entries));
  }

  /** Maximises the smallest measure on any form. {@link #of} takes weights as well. */
  public static Objective maximize(Measure... measures) {
    return unweighted(Aim.MAXIMIZE, measures);
  }

  /** Minimises the largest measure on any form. {@link #of} takes weights as well. */
  public static Objective minimize(Measure... measures) {
    return unweighted(Aim.MINIMIZE, measures);
  }

  /** Minimises the largest difference between two forms. {@link #of} takes weights as well. */
  public static Objective balance(Measure... measures) {
    return unweighted(Aim.BALANCE, measures);
  }

  private static Objective unweighted(Aim aim, Measure... measures) {
    return of(aim, Arrays.stream(measures).map(Entry::of).toList());
  }

  /**
   * Adds a form's weighted entries up, in place of taking its worst entry. All entries must be
   * taken across the same forms, or none.
   */
  public Objective summed() {
    for (Entry entry : entries) {
      if (!entry.across.sameAs(entries.get(0).across)) {
        throw entry.fault(
            "is taken on other forms than the first entry, so the two cannot be added up."
                + " Give all entries the same \"across\", or remove \"combine: sum\".");
      }
    }
    return new Objective(aim, entries, true, location);
  }

  /** Records where this was written, for messages. */
  public Objective at(Location where) {
    return new Objective(aim, entries, summed, where);
  }

  /** What is done with the entries. */
  public Aim aim() {
    return aim;
  }

  /** The measures, in the order given. */
  public List<Entry> entries() {
    return entries;
  }

  /** Whether a form's entries are added up. */
  public boolean isSummed() {
    return summed;
  }

  /** Where this was written; {@link Location#NONE} unless recorded. */
  public Location location() {
    return location;
  }

  /** One measure of an objective. Immutable. */
  public static final class Entry {
    private final Measure measure;
    private final OptionalDouble target;
    private final double weight;
    private final Across across;
    private final Location location;

    private Entry(
        Measure measure, OptionalDouble target, double weight, Across across, Location location) {
      this.measure = measure;
      this.target = target;
      this.weight = weight;
      this.across = across;
      this.location = location;
    }

    /** An entry of weight 1 without a target. */
    public static Entry of(Measure measure) {
      return new Entry(measure, OptionalDouble.empty(), 1, Across.NONE, Location.NONE);
    }

    /** The value to come close to, under {@link Aim#TARGET}. */
    public Entry withTarget(double value) {
      return new Entry(
          measure, OptionalDouble.of(Checks.finite(value, "value")), weight, across, location);
    }

    /** Multiplies the measure, or its distance from the target. */
    public Entry withWeight(double value) {
      return new Entry(measure, target, Checks.finite(value, "weight"), across, location);
    }

    /** Takes the measure once, over all forms that have this objective together. */
    public Entry acrossForms() {
      return new Entry(measure, target, weight, Across.FORMS, location);
    }

    /**
     * Takes the measure once, over the named forms and all forms of the named groups together.
     * {@link Spec.Builder#build} checks that they exist.
     */
    public Entry across(String... names) {
      return new Entry(measure, target, weight, Across.named(names), location);
    }

    /** Records where this was written, for messages. */
    public Entry at(Location where) {
      return new Entry(measure, target, weight, across, where);
    }

    /** What is measured. */
    public Measure measure() {
      return measure;
    }

    /** Present under {@link Aim#TARGET} only. */
    public OptionalDouble target() {
      return target;
    }

    /** 1 unless given. */
    public double weight() {
      return weight;
    }

    /** Whether the measure is taken once, over the objective's forms or the named ones together. */
    public boolean isAcrossForms() {
      return across.together();
    }

    /** The forms and groups that the measure is taken over; empty unless some are named. */
    public List<String> acrossNames() {
      return across.names();
    }

    /** Where this was written; {@link Location#NONE} unless recorded. */
    public Location location() {
      return location;
    }

    private void checkUnder(Aim aim) {
      if (aim != Aim.TARGET && target.isPresent()) {
        throw fault("has a value, which only a target takes. Remove it, or aim at \"target\".");
      }
      if (aim == Aim.TARGET && target.isEmpty()) {
        throw fault("has no value to aim at. Add \"value\".");
      }
      if (aim == Aim.TARGET && weight < 0) {
        throw fault("has a negative weight, which would reward missing it. Give 0 or more.");
      }
      if (aim == Aim.BALANCE && across.together()) {
        throw fault("has one value, and balance compares single forms. Remove \"across\".");
      }
    }

    private InputException fault(String problem) {
      return new InputException(
          location, "the objective's " + measure + across.suffix() + " " + problem);
    }
  }
}
