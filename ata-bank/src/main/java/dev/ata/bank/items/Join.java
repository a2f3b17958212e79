package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Adds the columns of another file that describes the same items. */
final class Join {
  private Join() {}

  /** Returns the items with the other table's columns. One that both have must agree. */
  static Table of(
      Table items, IdIndex ids, Table other, IdIndex otherIds, Consumer<String> warnings) {
    int[] rows = match(ids, otherIds, warnings);
    List<Column> columns = new ArrayList<>(items.columns());
    List<String> names = items.columnNames();
    for (Column column : other.columns()) {
      if (column.name().equals(otherIds.column().name())) {
        continue;
      }
      Column aligned = column.pick(rows);
      int twin = names.indexOf(column.name());
      if (twin < 0) {
        columns.add(aligned);
      } else if (!column.isUnnamed()) {
        requireAgreement(columns.get(twin), aligned, ids.column());
      }
    }
    return Table.of(columns);
  }

  /** Returns each item's row in the other file. */
  private static int[] match(IdIndex ids, IdIndex otherIds, Consumer<String> warnings) {
    Column others = otherIds.column();
    int[] rows = new int[ids.column().rowCount()];
    Arrays.fill(rows, -1);
    var respellings = new Respellings(ids, warnings);
    for (int row = 0; row < others.rowCount(); row++) {
      int item = respellings.find(others.text(row), others, row);
      if (item < 0) {
        throw unmatched(others, row, ids);
      }
      if (rows[item] >= 0) {
        throw new InputException(
            others.location(row),
            "this row and line "
                + others.location(rows[item]).line()
                + " both stand for item "
                + ids.column().text(item)
                + ". Remove one of them.");
      }
      rows[item] = row;
    }
    for (int item = 0; item < rows.length; item++) {
      if (rows[item] < 0) {
        throw unmatched(ids.column(), item, otherIds);
      }
    }
    return rows;
  }

  private static InputException unmatched(Column ids, int row, IdIndex lacking) {
    return new InputException(
        ids.location(row),
        "item "
            + Suggestions.quote(ids.text(row))
            + " is not in "
            + lacking.column().headerLocation().file()
            + ". Add it there or remove it here: joined files must list the same items."
            + lacking.suggestion(ids.text(row)));
  }

  private static void requireAgreement(Column first, Column second, Column ids) {
    for (int item = 0; item < first.rowCount(); item++) {
      if (!first.agrees(item, second, item)) {
        throw new InputException(
            second.location(item),
            second.name()
                + " is "
                + second.describe(item)
                + " for item "
                + ids.text(item)
                + ", but "
                + first.describe(item)
                + " at "
                + first.location(item)
                + ". Make the two columns agree, or rename one.");
      }
    }
  }
}
