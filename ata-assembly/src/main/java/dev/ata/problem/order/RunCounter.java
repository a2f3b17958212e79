package dev.ata.problem.order;

import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the separators that a chain of {@link Segments} lacks under one limit on runs.
 *
 * <p>With a limit of n, a segment that has c items of a value and o others, and follows a run of r
 * of them, ends in a run of at least r + c - n o. Not thread-safe.
 */
final class RunCounter {
  final Requirement.RunLimit limit;

  /**
   * By value: its items in the segment at hand, its last run, when that ended, and what it lacks.
   */
  private final int[] counts;

  private final int[] runs;
  private final long[] endedAt;
  private final int[] lacking;
  private long clock;

  private RunCounter(Requirement.RunLimit limit) {
    this.limit = limit;
    int values = limit.labels().size();
    counts = new int[values];
    runs = new int[values];
    endedAt = new long[values];
    lacking = new int[values];
  }

  static List<RunCounter> of(Requirement.Order order) {
    List<RunCounter> counters = new ArrayList<>();
    for (Requirement.RunLimit limit : order.runLimits()) {
      counters.add(new RunCounter(limit));
    }
    return counters;
  }

  /** Makes the next count start behind a run of this item's value. */
  void follow(int item, int run) {
    int value = limit.values()[item];
    if (value >= 0) {
      runs[value] = run;
      endedAt[value] = clock;
    }
  }

  /**
   * The separators that the items not yet placed lack, if each value may use {@code spare} others.
   * Above 0, they have no order.
   */
  int lacking(int[] items, List<int[]> chain, boolean[] placed, int spare) {
    int[] values = limit.values();
    boolean lacks = false;
    for (int[] segment : chain) {
      int size = 0;
      for (int index : segment) {
        int value = values[items[index]];
        if (!placed[index]) {
          size++;
          if (value >= 0) {
            counts[value]++;
          }
        }
      }
      clock += size > 0 ? 1 : 0;
      for (int k = 0; size > 0 && k < segment.length; k++) {
        int value = values[items[segment[k]]];
        if (value >= 0 && counts[value] > 0) {
          lacks |= endSegment(value, size);
        }
      }
    }
    clock++;
    int total = 0;
    for (int index = 0; lacks && index < items.length; index++) {
      int value = values[items[index]];
      if (value >= 0) {
        total += Math.max(0, lacking[value] - spare);
        lacking[value] = 0;
      }
    }
    return total;
  }

  private boolean endSegment(int value, int size) {
    int max = limit.max();
    int run =
        (int)
            Math.max(
                0,
                (endedAt[value] == clock - 1 ? runs[value] : 0)
                    + counts[value]
                    - (long) max * (size - counts[value]));
    int separators = run > max ? (run - 1) / max : 0;
    lacking[value] += separators;
    runs[value] = run - separators * max;
    endedAt[value] = clock;
    counts[value] = 0;
    return separators > 0;
  }
}
