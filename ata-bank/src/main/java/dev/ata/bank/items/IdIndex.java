package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.WholeNumbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds rows by a column of ids, which it has checked to be present and distinct. */
final class IdIndex {
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final Column column;

  /** Open addressing: a row plus one; 0 is free. A million ids need no object each. */
  private final int[] slots;

  private volatile @Nullable Map<String, Integer> byNumber;

  /** Indexes the ids of things that messages call by the noun, such as "item". */
  IdIndex(Column column, String noun) {
    this.column = column;
    this.slots = new int[Integer.highestOneBit(column.rowCount() + 1) * 4];
    for (int row = 0; row < column.rowCount(); row++) {
      String id = column.text(row);
      if (column.isMissing(row)) {
        throw new InputException(
            column.location(row),
            column.name()
                + " is "
                + column.describe(row)
                + ", so this "
                + noun
                + " has no id. Give it one or remove the row.");
      }
      if (id.equals(column.name())) {
        throw new InputException(column.location(row), "this row repeats the header. Remove it.");
      }
      int slot = slotOf(id);
      if (slots[slot] != 0) {
        throw duplicate(row, slots[slot] - 1, noun);
      }
      slots[slot] = row + 1;
    }
  }

  Column column() {
    return column;
  }

  int exact(String id) {
    return slots[slotOf(id)] - 1;
  }

  /** Returns the row with this id, or else the only one whose id is the same whole number. */
  int respelled(String id) {
    int row = exact(id);
    return row >= 0 ? row : byNumber().getOrDefault(WholeNumbers.plainSpelling(id), -1);
  }

  /** Returns a question that offers the nearest id, with a space before it, or nothing. */
  String suggestion(String id) {
    List<String> ids = new ArrayList<>();
    for (int row = 0; row < column.rowCount(); row++) {
      // Among serial numbers some neighbour is always near, so only case is worth a guess.
      if (column.text(row).equalsIgnoreCase(id)) {
        ids.add(column.text(row));
      }
    }
    return ids.isEmpty() ? "" : " Did you mean " + Suggestions.list(ids) + "?";
  }

  private int slotOf(String id) {
    int mask = slots.length - 1;
    int slot = (id.hashCode() * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && !column.text(slots[slot] - 1).equals(id)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private Map<String, Integer> byNumber() {
    Map<String, Integer> rows = byNumber;
    if (rows == null) {
      rows = new HashMap<>();
      for (int row = 0; row < column.rowCount(); row++) {
        String number = WholeNumbers.plainSpelling(column.text(row));
        rows.put(number, rows.containsKey(number) ? -1 : row);
      }
      byNumber = rows;
    }
    return rows;
  }

  private InputException duplicate(int row, int first, String noun) {
    String id = column.text(row);
    boolean rounded = id.contains("E+");
    return new InputException(
        column.location(row),
        column.name()
            + " "
            + Suggestions.quote(id)
            + " is also on line "
            + column.location(first).line()
            + ". "
            + (rounded
                ? "A spreadsheet seems to have rounded long ids; export them again as text."
                : "Give each " + noun + " its own id, or remove one of the rows."));
  }
}
