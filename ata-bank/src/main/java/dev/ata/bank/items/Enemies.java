package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.Arrays;
import java.util.function.Consumer;

/** Collects pairs of enemy items or sets. A pair is packed in a long, with the lower one high. */
final class Enemies {
  private long[] pairs = new long[16];
  private int count;

  /** Adds the pairs of a column of items. One that lists itself, as in a group, makes none. */
  void readItems(Column enemies, IdIndex ids, Consumer<String> warnings) {
    var respellings = new Respellings(ids, warnings);
    for (int item = 0; item < enemies.rowCount(); item++) {
      for (String id : enemies.values(item)) {
        int enemy = respellings.find(id, enemies, item);
        if (enemy < 0) {
          throw unknown(enemies, item, "item " + ids.column().text(item), id, "the bank", ids);
        }
        add(item, enemy);
      }
    }
  }

  /**
   * Adds the pairs of a column of sets. An enemy that only the set file has makes none.
   *
   * @param described the ids in the set file
   * @param rows each set's row in that file
   */
  void readSets(Column enemies, IdIndex described, int[] rows, Consumer<String> warnings) {
    int[] sets = new int[described.column().rowCount()];
    Arrays.fill(sets, -1);
    // Two sets share a row if the bank spells one number in two ways.
    int[] twins = new int[rows.length];
    for (int set = 0; set < rows.length; set++) {
      twins[set] = sets[rows[set]];
      sets[rows[set]] = set;
    }
    var respellings = new Respellings(described, warnings);
    for (int set = 0; set < rows.length; set++) {
      for (String id : enemies.values(set)) {
        int row = respellings.find(id, enemies, set);
        if (row < 0) {
          throw unknown(
              enemies,
              set,
              "set " + described.column().text(rows[set]),
              id,
              "this file of sets",
              described);
        }
        for (int enemy = sets[row]; enemy >= 0 && row != rows[set]; enemy = twins[enemy]) {
          add(set, enemy);
        }
      }
    }
  }

  /** Returns the sorted, distinct pairs. */
  long[] packed() {
    Arrays.sort(pairs, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || pairs[i] != pairs[distinct - 1]) {
        pairs[distinct++] = pairs[i];
      }
    }
    count = distinct;
    return Arrays.copyOf(pairs, distinct);
  }

  static int[][] unpack(long[] pairs) {
    int[][] unpacked = new int[pairs.length][];
    for (int i = 0; i < pairs.length; i++) {
      unpacked[i] = new int[] {(int) (pairs[i] >>> 32), (int) pairs[i]};
    }
    return unpacked;
  }

  private void add(int one, int other) {
    if (one != other) {
      if (count == pairs.length) {
        pairs = Arrays.copyOf(pairs, count * 2);
      }
      pairs[count++] = ((long) Math.min(one, other) << 32) | Math.max(one, other);
    }
  }

  private static InputException unknown(
      Column enemies, int row, String owner, String id, String place, IdIndex ids) {
    return new InputException(
        enemies.location(row),
        enemies.name()
            + " of "
            + owner
            + " names "
            + Suggestions.quote(id)
            + ", which is not in "
            + place
            + ". "
            + (id.contains(" ")
                ? "Separate ids with \",\", \";\" or \"|\"."
                : "Correct or remove it.")
            + ids.suggestion(id));
  }
}
