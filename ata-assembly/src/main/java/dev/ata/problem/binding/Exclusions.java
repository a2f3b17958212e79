package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Scopes;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The items that hard rules and usage keep off some forms. These may lack data. */
final class Exclusions {
  private final Bank bank;
  private final BitSet unusable;
  private final List<Exclusion> exclusions = new ArrayList<>();

  private record Exclusion(BitSet items, BitSet forms) {}

  Exclusions(Bank bank, BitSet unusable) {
    this.bank = bank;
    this.unusable = unusable;
  }

  void add(Coefficients excluded, Scopes scopes) {
    var items = new BitSet();
    for (int position = 0; position < excluded.size(); position++) {
      for (int item : items(excluded.level(), excluded.member(position))) {
        items.set(item);
      }
    }
    exclusions.add(new Exclusion(items, scopes.forms()));
  }

  /** The members without a coefficient that a form of these scopes could have. */
  BitSet unexcusedBlanks(Coefficients measure, Scopes scopes) {
    var blanks = new BitSet();
    for (int position = 0; position < measure.size(); position++) {
      int member = measure.member(position);
      if (Double.isNaN(measure.value(position)) && !covers(measure.level(), member, scopes)) {
        blanks.set(member);
      }
    }
    return blanks;
  }

  /** Whether an item, or every item of a set, is kept off all forms of these scopes. */
  private boolean covers(Level level, int member, Scopes scopes) {
    for (int item : items(level, member)) {
      BitSet open = scopes.forms();
      for (Exclusion exclusion : exclusions) {
        if (exclusion.items().get(item)) {
          open.andNot(exclusion.forms());
        }
      }
      if (!unusable.get(item) && !open.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private int[] items(Level level, int member) {
    return level == Level.ITEM ? new int[] {member} : bank.setItems(member);
  }
}
