package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.WholeNumbers;
import dev.ata.bank.text.Lookalikes;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Which items form which set. */
final class ItemSets {
  private final int[] setOf;
  private final int[][] members;

  private ItemSets(int[] setOf, int count) {
    this.setOf = setOf;
    this.members = new int[count][];
    int[] sizes = new int[count];
    for (int set : setOf) {
      if (set >= 0) {
        sizes[set]++;
      }
    }
    for (int item = setOf.length - 1; item >= 0; item--) {
      int set = setOf[item];
      if (set >= 0) {
        if (members[set] == null) {
          members[set] = new int[sizes[set]];
        }
        members[set][--sizes[set]] = item;
      }
    }
  }

  static ItemSets none(int itemCount) {
    int[] setOf = new int[itemCount];
    Arrays.fill(setOf, -1);
    return new ItemSets(setOf, 0);
  }

  static ItemSets of(Column setIds, Consumer<String> warnings) {
    Map<String, Integer> sets = new HashMap<>();
    Map<String, String> spellings = new HashMap<>();
    boolean warned = false;
    int[] setOf = new int[setIds.rowCount()];
    for (int item = 0; item < setOf.length; item++) {
      if (setIds.isMissing(item)) {
        setOf[item] = -1;
        continue;
      }
      String id = setIds.text(item);
      Integer set = sets.get(id);
      if (set == null) {
        set = sets.size();
        sets.put(id, set);
        String twin = spellings.put(Lookalikes.key(WholeNumbers.plainSpelling(id)), id);
        if (twin != null && !warned) {
          warned = true;
          String both = Suggestions.quote(id) + " and " + Suggestions.quote(twin);
          warnings.accept(
              setIds
                  .location(item)
                  .prefix(both + " are taken as two sets. If they are one, spell them alike."));
        }
      }
      setOf[item] = set;
    }
    return new ItemSets(setOf, sets.size());
  }

  int count() {
    return members.length;
  }

  int setOf(int item) {
    return setOf[item];
  }

  int[] items(int set) {
    return members[set].clone();
  }

  /** Returns an item column with one row per set, taken from the set's first item. */
  Column perSet(Column ofItems) {
    int[] firstItems = new int[members.length];
    for (int set = 0; set < members.length; set++) {
      firstItems[set] = members[set][0];
    }
    return ofItems.pick(firstItems);
  }

  /** Returns a set column with one row per item, blank for those that stand alone. */
  Column perItem(Column ofSets) {
    return ofSets.pick(setOf);
  }

  boolean isConstantWithinSets(Column ofItems) {
    for (int[] items : members) {
      for (int i = 1; i < items.length; i++) {
        if (!ofItems.agrees(items[0], ofItems, items[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns each set's row in a set file. The file may describe more sets than the bank has. */
  int[] rowsIn(IdIndex described, Column setIds, Consumer<String> warnings) {
    var respellings = new Respellings(described, warnings);
    int[] rows = new int[members.length];
    for (int set = 0; set < members.length; set++) {
      int item = members[set][0];
      String id = setIds.text(item);
      rows[set] = respellings.find(id, setIds, item);
      if (rows[set] < 0) {
        throw new InputException(
            setIds.location(item),
            "set "
                + Suggestions.quote(id)
                + " is not in "
                + described.column().headerLocation().file()
                + ". Add it there or correct "
                + setIds.name()
                + "."
                + described.suggestion(id));
      }
    }
    return rows;
  }
}
