package dev.ata.formulation;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What is decided for each form. Items that must go together are one <em>unit</em>.
 *
 * <p>A set that may be taken in part is <em>divisible</em>: each of its items is a unit, and the
 * set has an indicator, on when a form has any of them. The <em>columns</em> are the units followed
 * by the indicators.
 */
public final class Units {
  private final int[] unitOfItem;
  private final int[] firstItem;
  private final int[] itemsByUnit;
  private final int[] columnOfSet;
  private final int[] indicatorOfUnit;
  private final DivisibleSet[] divisible;
  private final List<int[]> sources;

  /** A form has none of the units, or {@code min} to {@code max} of them. */
  @SuppressWarnings("ArrayRecordComponent")
  public record DivisibleSet(int set, int[] units, int min, int max) {}

  Units(Problem problem) {
    Bank bank = problem.bank();
    sources = sources(problem);
    Requirement.SetSizes sizes = setSizes(problem);
    int[] leader = new int[bank.size()];
    for (int item = 0; item < leader.length; item++) {
      leader[item] = item;
    }
    BitSet divided = new BitSet();
    for (int set = 0; set < bank.setCount(); set++) {
      int[] items = bank.setItems(set);
      if (sizes.min()[set] == items.length && sizes.max()[set] >= items.length) {
        join(leader, items);
      } else {
        divided.set(set);
      }
    }
    joinTogetherRules(problem, divided, leader);

    unitOfItem = new int[leader.length];
    int count = 0;
    for (int item = 0; item < leader.length; item++) {
      int root = find(leader, item);
      unitOfItem[item] = root == item ? count++ : unitOfItem[root];
    }
    firstItem = new int[count + 1];
    itemsByUnit = new int[leader.length];
    indexItems();

    columnOfSet = new int[bank.setCount()];
    indicatorOfUnit = new int[count];
    Arrays.fill(indicatorOfUnit, -1);
    divisible = new DivisibleSet[divided.cardinality()];
    int next = 0;
    for (int set = 0; set < columnOfSet.length; set++) {
      int[] items = bank.setItems(set);
      if (!divided.get(set)) {
        columnOfSet[set] = unitOfItem[items[0]];
        continue;
      }
      columnOfSet[set] = count + next;
      int[] units = new int[items.length];
      for (int k = 0; k < items.length; k++) {
        units[k] = unitOfItem[items[k]];
        indicatorOfUnit[units[k]] = count + next;
      }
      divisible[next++] = new DivisibleSet(set, units, sizes.min()[set], sizes.max()[set]);
    }
  }

  /** Whether a problem on the same bank has the same units. */
  boolean serve(Problem problem) {
    return sources.equals(sources(problem));
  }

  /** The arrays of the requirements that make the units, which compare by identity. */
  private static List<int[]> sources(Problem problem) {
    List<int[]> sources = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.SetSizes sizes) {
        sources.add(sizes.min());
        sources.add(sizes.max());
      } else if (requirement instanceof Requirement.Together rule
          && rule.scopes().isEachOf(problem.formCount())) {
        sources.add(rule.members());
      }
    }
    return sources;
  }

  private static Requirement.SetSizes setSizes(Problem problem) {
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.SetSizes sizes) {
        return sizes;
      }
    }
    Bank bank = problem.bank();
    int[] min = new int[bank.setCount()];
    int[] max = new int[bank.setCount()];
    Arrays.fill(min, 1);
    Arrays.setAll(max, set -> bank.setItems(set).length);
    return new Requirement.SetSizes("sets", min, max);
  }

  /** A rule that holds on some forms only, or reaches into a divisible set, is left to rows. */
  private static void joinTogetherRules(Problem problem, BitSet divided, int[] leader) {
    Bank bank = problem.bank();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Together rule
          && rule.scopes().isEachOf(problem.formCount())) {
        int[] items =
            Arrays.stream(rule.members())
                .map(member -> rule.level() == Level.SET ? bank.setItems(member)[0] : member)
                .filter(item -> bank.setOf(item) < 0 || !divided.get(bank.setOf(item)))
                .toArray();
        join(leader, items);
      }
    }
  }

  private static void join(int[] leader, int[] items) {
    for (int item : items) {
      int one = find(leader, items[0]);
      int other = find(leader, item);
      leader[Math.max(one, other)] = Math.min(one, other);
    }
  }

  private static int find(int[] leader, int item) {
    int root = item;
    while (leader[root] != root) {
      leader[root] = leader[leader[root]];
      root = leader[root];
    }
    return root;
  }

  private void indexItems() {
    for (int unit : unitOfItem) {
      firstItem[unit + 1]++;
    }
    for (int unit = 1; unit < firstItem.length; unit++) {
      firstItem[unit] += firstItem[unit - 1];
    }
    int[] next = firstItem.clone();
    for (int item = 0; item < unitOfItem.length; item++) {
      itemsByUnit[next[unitOfItem[item]]++] = item;
    }
  }

  public int count() {
    return indicatorOfUnit.length;
  }

  public int columnCount() {
    return count() + divisible.length;
  }

  public boolean hasDivisibleSets() {
    return divisible.length > 0;
  }

  /** The number of items in a unit. */
  public int size(int unit) {
    return firstItem[unit + 1] - firstItem[unit];
  }

  /** One of a unit's items, in bank order. */
  public int item(int unit, int position) {
    return itemsByUnit[firstItem[unit] + position];
  }

  public int ofItem(int item) {
    return unitOfItem[item];
  }

  /** The column that is on exactly when a form has this item or set. */
  int column(Level level, int member) {
    return level == Level.SET ? columnOfSet[member] : unitOfItem[member];
  }

  /** The indicator column of the unit's divisible set, or -1. */
  public int indicator(int unit) {
    return indicatorOfUnit[unit];
  }

  /** The set that an indicator column stands for. */
  public DivisibleSet divisibleSet(int indicator) {
    return divisible[indicator - count()];
  }

  /** The items of these units, in bank order. */
  public int[] items(int[] units) {
    int length = 0;
    for (int unit : units) {
      length += size(unit);
    }
    int[] items = new int[length];
    int next = 0;
    for (int unit : units) {
      System.arraycopy(itemsByUnit, firstItem[unit], items, next, size(unit));
      next += size(unit);
    }
    Arrays.sort(items);
    return items;
  }
}
