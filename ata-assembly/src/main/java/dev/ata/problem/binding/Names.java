package dev.ata.problem.binding;

import dev.ata.problem.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sees to it that two requirements on one group of forms never share a name. */
final class Names {
  private final List<Integer> allGroups = new ArrayList<>();
  private final Map<String, BitSet> taken = new HashMap<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  Names(Layout layout) {
    allGroups.addAll(layout.allGroups());
    allGroups.addAll(layout.tests());
  }

  /** As {@link #claim(String, List)}, on every group. */
  String claim(String wanted) {
    return claim(wanted, allGroups);
  }

  /** Returns the name, with a number after it if one of these groups has it already. */
  String claim(String wanted, List<Integer> groups) {
    var mine = new BitSet();
    for (int group : groups) {
      mine.set(group);
    }
    String name = wanted;
    BitSet others = taken.get(name);
    while (others != null && others.intersects(mine)) {
      int number = lastNumber.getOrDefault(wanted, 1) + 1;
      lastNumber.put(wanted, number);
      name = wanted + " (" + number + ")";
      others = taken.get(name);
    }
    if (others != null) {
      mine.or(others);
    }
    taken.put(name, mine);
    return name;
  }
}
