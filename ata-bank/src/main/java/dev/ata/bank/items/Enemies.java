package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads pairs of enemies. A pair is packed in a long, with the lower item in the high half. */
final class Enemies {
  private Enemies() {}

  /** Returns the sorted, distinct pairs. An item that lists itself, as in a group, makes none. */
  static long[] read(Column enemies, IdIndex ids, Consumer<String> warnings) {
    var respellings = new Respellings(ids, warnings);
    long[] pairs = new long[16];
    int count = 0;
    for (int item = 0; item < enemies.rowCount(); item++) {
      for (String id : enemies.values(item)) {
        int enemy = respellings.find(id, enemies, item);
        if (enemy < 0) {
          throw unknown(enemies, item, id, ids);
        }
        if (enemy != item) {
          if (count == pairs.length) {
            pairs = Arrays.copyOf(pairs, count * 2);
          }
          pairs[count++] = ((long) Math.min(item, enemy) << 32) | Math.max(item, enemy);
        }
      }
    }
    Arrays.sort(pairs, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || pairs[i] != pairs[distinct - 1]) {
        pairs[distinct++] = pairs[i];
      }
    }
    return Arrays.copyOf(pairs, distinct);
  }

  static int[][] unpack(long[] pairs) {
    int[][] unpacked = new int[pairs.length][];
    for (int i = 0; i < pairs.length; i++) {
      unpacked[i] = new int[] {(int) (pairs[i] >>> 32), (int) pairs[i]};
    }
    return unpacked;
  }

  private static InputException unknown(Column enemies, int item, String id, IdIndex ids) {
    return new InputException(
        enemies.location(item),
        enemies.name()
            + " of item "
            + ids.column().text(item)
            + " names "
            + Suggestions.quote(id)
            + ", which is not in the bank. "
            + (id.contains(" ")
                ? "Separate ids with \",\", \";\" or \"|\"."
                : "Correct or remove it.")
            + ids.suggestion(id));
  }
}
