package dev.ata.bank.items;

import dev.ata.bank.irt.ParameterNames;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The ids of a bank that names no column of them: its row names, or else its row numbers. */
final class ImplicitIds {
  private static final List<String> USUAL_KEYS =
      List.of("id", "name", "label", "code", "accession", "questionid", "qid");

  private ImplicitIds() {}

  /** Returns the ids of the first file, and says what they are. They may be a new column. */
  static Column of(Table table, BankSource source, Consumer<String> warnings) {
    Column first = table.columns().get(0);
    boolean named = hasRowNames(table);
    String heading = "row";
    while (table.find(heading).isPresent()) {
      heading += "_number";
    }
    String what =
        named ? "the row names in the first column" : "the row numbers, 1 to " + table.rowCount();
    String advice =
        named && !countsRows(first)
            ? ""
            : " They change if rows are added or sorted." + hint(table);
    warnings.accept(
        first
            .headerLocation()
            .prefix("bank.id is left out, so the item ids are " + what + "." + advice));
    if (source.files().size() > 1 || source.calibration() != null) {
      return forJoin(table, source);
    }
    return named ? first : first.rowNumbers(heading);
  }

  /** Returns a file's row names. Row numbers would pair items by their order alone. */
  static Column forJoin(Table table, BankSource source) {
    Column first = table.columns().get(0);
    if (hasRowNames(table) && !countsRows(first)) {
      return first;
    }
    throw new InputException(
        source.location("files"),
        "files are joined on the item ids, and "
            + first.headerLocation().file()
            + " has "
            + (hasRowNames(table) ? "only row numbers" : "no row names")
            + ". Name the column of ids under bank.id."
            + hint(table));
  }

  private static boolean hasRowNames(Table table) {
    Column first = table.columns().get(0);
    return first.isUnnamed() && first.name().endsWith(" 1");
  }

  /** R counts from 1, and pandas from 0. */
  private static boolean countsRows(Column column) {
    int start = column.text(0).equals("0") ? 0 : 1;
    for (int row = 0; row < column.rowCount(); row++) {
      if (!column.text(row).equals(Integer.toString(start + row))) {
        return false;
      }
    }
    return true;
  }

  private static String hint(Table table) {
    for (Column column : table.columns()) {
      boolean usual =
          column.name().equalsIgnoreCase("item")
              || USUAL_KEYS.contains(ParameterNames.key(column.name()));
      if (usual && isDistinct(column)) {
        return " If " + column.name() + " holds the ids, add id: " + column.name() + ".";
      }
    }
    return "";
  }

  private static boolean isDistinct(Column column) {
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < column.rowCount(); row++) {
      if (column.isMissing(row) || !seen.add(column.text(row))) {
        return false;
      }
    }
    return true;
  }
}
