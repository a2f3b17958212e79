package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Coefficients;
import dev.ata.spec.Level;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The items that hard rules and usage keep off each group of forms. These may lack data. */
final class Exclusions {
  private final Bank bank;
  private final BitSet unusable;
  private final Map<Integer, BitSet> byGroup = new HashMap<>();

  Exclusions(Bank bank, BitSet unusable) {
    this.bank = bank;
    this.unusable = unusable;
  }

  void add(Coefficients excluded, List<Integer> groups) {
    var items = new BitSet();
    for (int position = 0; position < excluded.size(); position++) {
      for (int item : items(excluded.level(), excluded.member(position))) {
        items.set(item);
      }
    }
    for (int group : groups) {
      byGroup.computeIfAbsent(group, unused -> new BitSet()).or(items);
    }
  }

  /** The members without a coefficient that a form of these groups could have. */
  BitSet unexcusedBlanks(Coefficients measure, List<Integer> groups) {
    var blanks = new BitSet();
    for (int position = 0; position < measure.size(); position++) {
      int member = measure.member(position);
      if (Double.isNaN(measure.value(position)) && !covers(measure.level(), member, groups)) {
        blanks.set(member);
      }
    }
    return blanks;
  }

  /** Whether an item, or every item of a set, is kept off all of these groups. */
  private boolean covers(Level level, int member, List<Integer> groups) {
    for (int item : items(level, member)) {
      if (unusable.get(item)) {
        continue;
      }
      for (int group : groups) {
        BitSet excluded = byGroup.get(group);
        if (excluded == null || !excluded.get(item)) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] items(Level level, int member) {
    return level == Level.ITEM ? new int[] {member} : bank.setItems(member);
  }
}
