package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects the readings and faults of one requirement. */
final class CheckBuilder {
  /** A thousand forms have half a million pairs, and nobody reads a sentence for each. */
  private static final int MOST_FAULTS = 1000;

  private final List<Audit.Reading> readings = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private long unlisted;

  void read(Scope scope, double value, double min, double max, boolean holds) {
    readings.add(new Audit.Reading(scope, value, min, max, holds));
  }

  void fault(Supplier<String> sentence) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(sentence.get());
    } else {
      unlisted++;
    }
  }

  Audit.Check of(Requirement requirement) {
    List<String> all = new ArrayList<>(faults);
    if (unlisted > 0) {
      all.add(unlisted + " more like these.");
    }
    return new Audit.Check(requirement, List.copyOf(readings), List.copyOf(all));
  }

  /** Says which bound a value has passed. */
  static String side(double value, double min, double max) {
    if (min == max) {
      return "not " + Numbers.format(min);
    }
    return value < min
        ? "below the min of " + Numbers.format(min)
        : "above the max of " + Numbers.format(max);
  }
}
