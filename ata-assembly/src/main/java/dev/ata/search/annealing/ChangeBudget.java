package dev.ata.search.annealing;

import dev.ata.formulation.Distance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Limits the items that a revision adds to each form, and knows which units have come and gone. */
final class ChangeBudget {
  /**
   * The energy of one added item: a faultless form all but never pays it, and one at fault soon
   * does.
   */
  static final double PRICE = 8;

  /** For each form. */
  final int[] limit;

  /** What the forms together may pass their limits by. */
  int shared;

  final Distance distance;

  private final Assignment assignment;
  private final int[] added;

  /** For each form; null once it has changed. */
  private final int[] @Nullable [] arrivals;

  private final int[] @Nullable [] departures;

  /** Starts with each form's limit at what it has added. */
  ChangeBudget(Distance distance, Assignment assignment) {
    this.distance = distance;
    this.assignment = assignment;
    int[][] assembly = assignment.snapshot();
    added = new int[assembly.length];
    for (int form = 0; form < added.length; form++) {
      added[form] = distance.added(form, assembly[form]);
    }
    limit = added.clone();
    arrivals = new int[added.length][];
    departures = new int[added.length][];
  }

  /** Whether two forms may add this many items more. If they are one, the second number is 0. */
  boolean admits(int form, int more, int other, int otherMore) {
    int growth = excess(form, more) - excess(form, 0) + excess(other, otherMore) - excess(other, 0);
    for (int each = 0; growth > 0 && shared > 0 && each < added.length; each++) {
      growth += excess(each, 0);
    }
    return growth <= shared;
  }

  private int excess(int form, int more) {
    return Math.max(0, added[form] + more - limit[form]);
  }

  /** Takes note that a form has changed. */
  void spend(int form, int more) {
    added[form] += more;
    arrivals[form] = null;
    departures[form] = null;
  }

  /** The units on a form that add to it. Not to be changed. */
  int[] arrivals(int form) {
    int[] found = arrivals[form];
    if (found == null) {
      found = new int[assignment.memberCount(form)];
      int count = 0;
      for (int position = 0; position < found.length; position++) {
        int unit = assignment.member(form, position);
        if (distance.added(form, unit) > 0) {
          found[count++] = unit;
        }
      }
      found = Arrays.copyOf(found, count);
      arrivals[form] = found;
    }
    return found;
  }

  /** The earlier units that a form no longer has. Not to be changed. */
  int[] departures(int form) {
    int[] found = departures[form];
    if (found == null) {
      found = distance.earlierUnits(form).clone();
      int count = 0;
      for (int unit : distance.earlierUnits(form)) {
        if (!assignment.has(form, unit)) {
          found[count++] = unit;
        }
      }
      found = Arrays.copyOf(found, count);
      departures[form] = found;
    }
    return found;
  }
}
