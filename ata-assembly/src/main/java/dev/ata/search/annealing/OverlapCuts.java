package dev.ata.search.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The overlap of one form under change with some earlier forms, the <em>cuts</em>. It closes each
 * unit whose coming would pass the limit with one of them.
 */
final class OverlapCuts {
  /** The units on the form. */
  final IntList members = new IntList();

  /** How many entries of lists were looked at. */
  long steps;

  private final int limit;
  private final int[] maxUses;
  private final boolean[] has;

  /** For each unit, the number of reasons to keep it off the form. */
  private final int[] closures;

  /** For each unit its cuts, and for each cut its units: each once for every item that counts. */
  private final IntList[] cutsOf;

  private final List<int[]> unitsOf = new ArrayList<>();
  private final IntList shared = new IntList();
  private int largestUnit = 1;
  private int brokenCount;

  /** Keeps {@code maxUses} at 0 for the units that are closed, and at 1 for the others. */
  OverlapCuts(int limit, int[] maxUses) {
    this.limit = limit;
    this.maxUses = maxUses;
    has = new boolean[maxUses.length];
    closures = new int[maxUses.length];
    Arrays.setAll(closures, unit -> 1 - maxUses[unit]);
    cutsOf = IntList.array(maxUses.length);
  }

  boolean has(int unit) {
    return has[unit];
  }

  boolean isOpen(int unit) {
    return closures[unit] == 0;
  }

  boolean isEmpty() {
    return unitsOf.isEmpty();
  }

  /** Whether the form shares too much with a cut. */
  boolean isBroken() {
    return brokenCount > 0;
  }

  void closeForGood(int unit) {
    closures[unit] = Integer.MAX_VALUE / 2;
    maxUses[unit] = 0;
  }

  /** Adds an earlier form: the unit of each item that counts, ascending. */
  void add(int[] units) {
    int count = 0;
    for (int k = 0, run = 0; k < units.length; k++) {
      cutsOf[units[k]].add(unitsOf.size());
      count += has[units[k]] ? 1 : 0;
      run = k > 0 && units[k] == units[k - 1] ? run + 1 : 1;
      largestUnit = Math.max(largestUnit, run);
    }
    unitsOf.add(units);
    shared.add(count);
    cross(units, Integer.MIN_VALUE, count);
  }

  void clear() {
    for (int cut = 0; cut < unitsOf.size(); cut++) {
      cross(unitsOf.get(cut), shared.values[cut], Integer.MIN_VALUE);
      for (int unit : unitsOf.get(cut)) {
        cutsOf[unit].size = 0;
      }
    }
    unitsOf.clear();
    shared.size = 0;
  }

  void put(int unit) {
    members.add(unit);
    has[unit] = true;
    count(unit, 1);
  }

  /** Takes off the member at a position. The last one takes its place. */
  void takeAt(int position) {
    int unit = members.values[position];
    members.values[position] = members.values[--members.size];
    has[unit] = false;
    count(unit, -1);
  }

  /** What a unit has in common with the cuts that are broken. */
  int blame(int unit) {
    int blame = 0;
    for (int k = 0; k < cutsOf[unit].size; k++) {
      blame += shared.values[cutsOf[unit].values[k]] > limit ? 1 : 0;
    }
    steps += cutsOf[unit].size;
    return blame;
  }

  private void count(int unit, int sign) {
    int[] cuts = cutsOf[unit].values;
    int[] counts = shared.values;
    int harmless = limit - largestUnit - Math.max(0, sign);
    for (int k = cutsOf[unit].size - 1; k >= 0; k--) {
      int before = counts[cuts[k]];
      counts[cuts[k]] = before + sign;
      if (before > harmless) {
        cross(unitsOf.get(cuts[k]), before, before + sign);
      }
    }
    steps += cutsOf[unit].size;
  }

  /** Opens and closes the units of a cut whose overlap with the form changes. */
  private void cross(int[] units, int before, int after) {
    brokenCount += (after > limit ? 1 : 0) - (before > limit ? 1 : 0);
    for (int from = 0, to = 0; from < units.length; from = to) {
      int unit = units[from];
      while (to < units.length && units[to] == unit) {
        to++;
      }
      int room = limit - (to - from);
      closures[unit] += (after > room ? 1 : 0) - (before > room ? 1 : 0);
      maxUses[unit] = closures[unit] == 0 ? 1 : 0;
    }
    steps += units.length;
  }
}
