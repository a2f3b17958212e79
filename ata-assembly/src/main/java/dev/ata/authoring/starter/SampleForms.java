package dev.ata.authoring.starter;

import dev.ata.bank.items.Bank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Disjoint forms of one length, drawn without a solver. Every number that the starter writes is
 * chosen so that these forms meet it, which proves the specification feasible.
 *
 * @param forms the items of each form
 * @param splitsSets whether no set could be taken whole, so that the forms have parts of sets
 */
record SampleForms(List<List<Integer>> forms, boolean splitsSets) {
  private static final int LONGEST = 40;
  private static final int ROUND = 5;

  /** A form takes about this part of the bank at most, which leaves the search a choice. */
  private static final int PARTS = 4;

  /**
   * Draws two forms, or one if the bank has no two sets or items of one size.
   *
   * @param usable the items that may be used; at least one
   * @param enemies groups of items of which a form may have one
   */
  static SampleForms draw(Bank bank, BitSet usable, List<int[]> enemies) {
    List<int[]> units = compatible(units(bank, usable, true), enemies);
    boolean splitsSets = units.isEmpty();
    if (splitsSets) {
      units = compatible(units(bank, usable, false), enemies);
    }
    int wanted = Math.min(LONGEST, Math.max(1, usable.cardinality() / PARTS));
    wanted -= wanted > ROUND ? wanted % ROUND : 0;

    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    Map<Integer, int[]> waiting = new HashMap<>();
    for (int[] unit : units) {
      int[] twin = waiting.remove(unit.length);
      if (twin == null) {
        waiting.put(unit.length, unit);
      } else if (first.isEmpty() || first.size() + unit.length <= wanted) {
        Arrays.stream(twin).forEach(first::add);
        Arrays.stream(unit).forEach(second::add);
      }
    }
    return new SampleForms(
        first.isEmpty()
            ? List.of(Arrays.stream(units.get(0)).boxed().toList())
            : List.of(first, second),
        splitsSets);
  }

  int length() {
    return forms.get(0).size();
  }

  /** Sets and lone items, in an order that is mixed but the same on every run. */
  private static List<int[]> units(Bank bank, BitSet usable, boolean wholeSets) {
    List<int[]> units = new ArrayList<>();
    usable.stream()
        .filter(item -> !wholeSets || bank.setOf(item) < 0)
        .forEach(item -> units.add(new int[] {item}));
    for (int set = 0; wholeSets && set < bank.setCount(); set++) {
      int[] items = bank.setItems(set);
      if (Arrays.stream(items).allMatch(usable::get)) {
        units.add(items);
      }
    }
    Collections.shuffle(units, new Random(1));
    return units;
  }

  /** Keeps units that have no enemy in themselves or in an earlier one that was kept. */
  private static List<int[]> compatible(List<int[]> units, List<int[]> enemies) {
    Map<Integer, List<Integer>> groupsOfItem = new HashMap<>();
    for (int group = 0; group < enemies.size(); group++) {
      for (int item : enemies.get(group)) {
        groupsOfItem.computeIfAbsent(item, unused -> new ArrayList<>()).add(group);
      }
    }
    var taken = new BitSet();
    List<int[]> kept = new ArrayList<>();
    for (int[] unit : units) {
      Set<Integer> groups = new HashSet<>();
      boolean free = true;
      for (int item : unit) {
        for (int group : groupsOfItem.getOrDefault(item, List.of())) {
          free &= groups.add(group) && !taken.get(group);
        }
      }
      if (free) {
        groups.forEach(taken::set);
        kept.add(unit);
      }
    }
    return kept;
  }
}
