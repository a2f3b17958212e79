package dev.ata.bank.calibration;

import dev.ata.bank.dataset.Datasets;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calibration output that is a table. It knows which columns a reader has taken for its own. */
final class ParameterTable {
  private final InputFile file;
  private final Table table;
  private final ItemCollector items;
  private final Set<Column> taken = new HashSet<>();

  ParameterTable(InputFile file, String expectedHeader, ItemCollector items) {
    this.file = file;
    this.table = TableReader.read(file, expectedHeader, items::warn);
    this.items = items;
  }

  /** Returns whether a file is a workbook or a statistical program's data file. */
  static boolean isBinary(InputFile file) {
    return file.isZip() || (file.mayBeDataset() && Datasets.recognizes(file));
  }

  int rowCount() {
    return table.rowCount();
  }

  int line(int row) {
    return table.location(row).line();
  }

  List<Column> columns() {
    return table.columns();
  }

  @Nullable Column take(String name) {
    Column column = table.find(name).orElse(null);
    if (column != null) {
      taken.add(column);
    }
    return column;
  }

  Column require(String name) {
    Column column = table.require(name, table.columns().get(0).headerLocation());
    taken.add(column);
    return column;
  }

  /** Takes the columns that have a prefix and consecutive numbers. A gap among them is an error. */
  List<Column> takeNumbered(String prefix, int first) {
    List<Column> series = new ArrayList<>();
    for (Column column = take(prefix + first);
        column != null;
        column = take(prefix + (first + series.size()))) {
      if (series.size() == ItemCollector.MAX_CATEGORIES) {
        throw new InputException(
            column.headerLocation(),
            "an item may have at most "
                + ItemCollector.MAX_CATEGORIES
                + " categories. Remove the columns beyond.");
      }
      series.add(column);
    }
    Pattern numbered =
        Pattern.compile(Pattern.quote(prefix) + "[1-9][0-9]*", Pattern.CASE_INSENSITIVE);
    for (Column column : table.columns()) {
      if (!taken.contains(column) && numbered.matcher(column.name()).matches()) {
        throw new InputException(
            column.headerLocation(),
            "the column "
                + column.name()
                + " does not continue the series from "
                + prefix
                + first
                + ". Restore the missing column, or rename this one if it is no parameter.");
      }
    }
    return series;
  }

  /** Takes the ids: R's row names, unless they only count the rows beside a column of ids. */
  Column takeIds() {
    Column first = table.columns().get(0);
    boolean counts = true;
    for (int row = 0; row < rowCount(); row++) {
      counts &= first.text(row).matches("[0-9]+");
    }
    if (first.isUnnamed() && taken.add(first) && !counts) {
      return first;
    }
    for (String name : List.of("id", "item_id", "itemid", "item")) {
      Column named = take(name);
      if (named != null) {
        return named;
      }
    }
    if (first.isUnnamed() || taken.add(first)) {
      return first;
    }
    throw new InputException(
        first.headerLocation(),
        "no column has the items' names. Write the table with its row names, or add a column id.");
  }

  boolean isTaken(Column column) {
    return taken.contains(column);
  }

  /** Keeps the columns that were not taken, as attributes of the items. */
  void keepOthers() {
    for (Column column : table.columns()) {
      if (!taken.contains(column)) {
        items.keep(column);
      }
    }
  }

  /** Returns a cell's number, or NaN if it is missing. Other text is an error. */
  static double number(Column column, int row) {
    double value = column.number(row);
    if (!Double.isNaN(value) || column.isMissing(row)) {
      return value;
    }
    // R's word for a difficulty whose slope is 0.
    if (column.text(row).matches("(?i)-?Inf")) {
      return Double.POSITIVE_INFINITY;
    }
    throw new InputException(
        column.location(row),
        column.name()
            + " is "
            + column.describe(row)
            + ", which is no number. "
            + Lines.WRITE_AGAIN);
  }

  /** Returns a row's numbers in a series of columns, up to the last that is not missing. */
  static double[] numbers(List<Column> series, int row) {
    int count = series.size();
    while (count > 0 && series.get(count - 1).isMissing(row)) {
      count--;
    }
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = number(series.get(k), row);
    }
    return values;
  }

  InputException refusal(int row, String message) {
    return new InputException(table.location(row), message);
  }

  /** Checks that a text file does not stop before or within the last column that was taken. */
  void checkEnd() {
    String text = isBinary(file) || rowCount() == 0 ? "\n" : file.text();
    if (text.endsWith("\n") || text.endsWith("\r")) {
      return;
    }
    int row = rowCount() - 1;
    Column last = table.columns().get(0);
    boolean followed = false;
    for (Column column : table.columns()) {
      followed = !taken.contains(column) && (followed || !column.text(row).isEmpty());
      last = taken.contains(column) ? column : last;
    }
    int blanks = 0;
    for (int other = 0; other <= row; other++) {
      blanks += last.text(other).isEmpty() ? 1 : 0;
    }
    if (!followed && last.text(row).isEmpty() && blanks == 1) {
      throw refusal(
          row,
          "the file stops before "
              + last.name()
              + " of this row, so it seems to be cut short. Copy the whole file again; if it is whole, end the line.");
    }
    if (!followed && !last.text(row).equalsIgnoreCase("NA")) {
      items.warnOfUnfinished(table.location(row));
    }
  }
}
