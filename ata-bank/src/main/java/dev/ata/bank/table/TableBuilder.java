package dev.ata.bank.table;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Makes a table of the cells below a header, whatever the file's format. It trims cells, drops
 * empty rows and empty unnamed columns, and leaves the end of a short row blank.
 */
final class TableBuilder {
  private static final int MAX_ROWS = 20_000_000;

  private final Location header;
  private final List<String> names;
  private final ColumnBuilder[] columns;
  private int[] lines = new int[16];
  private int rowCount;
  private int cellsInRow;

  TableBuilder(Location header, List<String> names) {
    this.header = header;
    this.names = names;
    this.columns = new ColumnBuilder[names.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new ColumnBuilder();
    }
  }

  /** Sets a cell of the current row. Returns false if it has text but lies beyond the header. */
  boolean cell(int column, char[] characters, int offset, int length) {
    int start = offset;
    int end = offset + length;
    while (start < end && Spaces.isSpace(characters[start])) {
      start++;
    }
    while (start < end && Spaces.isSpace(characters[end - 1])) {
      end--;
    }
    if (start == end) {
      return true;
    }
    if (column >= columns.length) {
      return false;
    }
    columns[column].set(rowCount, characters, start, end);
    cellsInRow++;
    return true;
  }

  /** Ends the current row, and returns whether it had any text and so was kept. */
  boolean endRow(int line) {
    if (cellsInRow == 0) {
      return false;
    }
    if (rowCount == MAX_ROWS) {
      throw new InputException(
          new Location(header.file(), line),
          "the table has more than the limit of "
              + MAX_ROWS
              + " rows. Remove those that are not needed.");
    }
    if (rowCount == lines.length) {
      lines = Arrays.copyOf(lines, rowCount * 2);
    }
    lines[rowCount++] = line;
    cellsInRow = 0;
    return true;
  }

  Table build(boolean semicolons, Consumer<String> warnings) {
    List<String[]> texts = new ArrayList<>();
    for (ColumnBuilder column : columns) {
      texts.add(column.texts());
    }
    var marks = DecimalMarks.of(texts, semicolons);
    int[] rowLines = Arrays.copyOf(lines, rowCount);
    List<Column> built = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      String name = names.get(i);
      if (name.isEmpty()) {
        if (columns[i].isBlank()) {
          continue;
        }
        name = Column.UNNAMED + (i + 1);
        // R and pandas leave the header of their row numbers blank.
        if (i > 0) {
          warnings.accept(
              header.prefix(name + " has values but no header. Check that no row has slipped."));
        }
      }
      var dictionary = new Dictionary(texts.get(i), marks);
      built.add(new Column(name, header, dictionary, columns[i].codes(rowCount), rowLines));
    }
    return Table.of(built);
  }
}
