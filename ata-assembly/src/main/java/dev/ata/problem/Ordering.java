package dev.ata.problem;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the items of each form in their final order. */
public final class Ordering {
  private Ordering() {}

  /**
   * Sorts each form by the problem's {@code orderBy} columns, and then in the bank's order. Numbers
   * go by size, before text in natural order ({@code T2} before {@code T10}), before missing cells.
   * A set stays in one piece, in the place of its first item.
   */
  public static Forms arrange(Problem problem, Forms forms) {
    Comparator<Integer> order = Comparator.naturalOrder();
    for (int key = problem.orderBy().size() - 1; key >= 0; key--) {
      order = by(problem.orderBy().get(key)).thenComparing(order);
    }
    int[][] arranged = new int[forms.count()][];
    for (int form = 0; form < arranged.length; form++) {
      List<Integer> items = new ArrayList<>();
      for (int item : forms.items(form)) {
        items.add(item);
      }
      items.sort(order);
      arranged[form] = gatherSets(problem.bank(), items);
    }
    return new Forms(arranged);
  }

  private static Comparator<Integer> by(Column key) {
    boolean numeric = key.isNumeric();
    return (first, second) -> {
      if (key.isMissing(first) || key.isMissing(second)) {
        return Boolean.compare(key.isMissing(first), key.isMissing(second));
      }
      // Text is NaN, which sorts after every number and ties with itself.
      int order = Double.compare(key.number(first), key.number(second));
      return order != 0 || numeric
          ? order
          : Column.compareNaturally(key.text(first), key.text(second));
    };
  }

  private static int[] gatherSets(Bank bank, List<Integer> sorted) {
    Map<Integer, List<Integer>> pieces = new LinkedHashMap<>();
    for (int item : sorted) {
      int set = bank.setOf(item);
      // Sets count from 0, so the negative numbers are free for the items that stand alone.
      pieces.computeIfAbsent(set >= 0 ? set : -1 - item, unused -> new ArrayList<>()).add(item);
    }
    int[] items = new int[sorted.size()];
    int count = 0;
    for (List<Integer> piece : pieces.values()) {
      for (int item : piece) {
        items[count++] = item;
      }
    }
    return items;
  }
}
