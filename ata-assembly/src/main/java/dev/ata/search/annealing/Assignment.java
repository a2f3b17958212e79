package dev.ata.search.annealing;

import dev.ata.formulation.Units;
import java.util.Arrays;

/** Which units are on which forms, to be looked up from either side. */
final class Assignment {
  private static final int[] NONE = {};

  private final Units units;
  private final int[][] members;
  private final int[] memberCount;
  private final int[] length;

  /** For each unit, a pair for each form that has it: the form, and the unit's place in it. */
  private final int[][] holders;

  private final int[] uses;

  Assignment(Units units, int formCount) {
    this.units = units;
    members = new int[formCount][16];
    memberCount = new int[formCount];
    length = new int[formCount];
    holders = new int[units.count()][];
    Arrays.fill(holders, NONE);
    uses = new int[units.count()];
  }

  int memberCount(int form) {
    return memberCount[form];
  }

  /** The order of a form's members changes as they come and go. */
  int member(int form, int position) {
    return members[form][position];
  }

  /** In items. */
  int length(int form) {
    return length[form];
  }

  int uses(int unit) {
    return uses[unit];
  }

  int holder(int unit, int position) {
    return holders[unit][2 * position];
  }

  boolean has(int form, int unit) {
    return find(form, unit) >= 0;
  }

  /** How many of a divisible set's units a form has. */
  int taken(int form, int indicator) {
    int taken = 0;
    for (int unit : units.divisibleSet(indicator).units()) {
      taken += has(form, unit) ? 1 : 0;
    }
    return taken;
  }

  void add(int form, int unit) {
    int place = memberCount[form]++;
    if (place == members[form].length) {
      members[form] = Arrays.copyOf(members[form], 2 * place);
    }
    members[form][place] = unit;
    length[form] += units.size(unit);
    int pair = 2 * uses[unit]++;
    if (pair == holders[unit].length) {
      holders[unit] = Arrays.copyOf(holders[unit], Math.max(2, 2 * pair));
    }
    holders[unit][pair] = form;
    holders[unit][pair + 1] = place;
  }

  void remove(int form, int unit) {
    int[] pairs = holders[unit];
    int pair = find(form, unit);
    int place = pairs[pair + 1];
    int last = members[form][--memberCount[form]];
    members[form][place] = last;
    holders[last][find(form, last) + 1] = place;
    length[form] -= units.size(unit);
    int lastPair = 2 * --uses[unit];
    pairs[pair] = pairs[lastPair];
    pairs[pair + 1] = pairs[lastPair + 1];
  }

  /** A copy of each form's units. */
  int[][] snapshot() {
    int[][] assembly = new int[members.length][];
    for (int form = 0; form < members.length; form++) {
      assembly[form] = Arrays.copyOf(members[form], memberCount[form]);
    }
    return assembly;
  }

  private int find(int form, int unit) {
    for (int pair = 2 * uses[unit] - 2; pair >= 0; pair -= 2) {
      if (holders[unit][pair] == form) {
        return pair;
      }
    }
    return -1;
  }
}
