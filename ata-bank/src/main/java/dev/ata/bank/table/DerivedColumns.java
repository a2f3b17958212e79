package dev.ata.bank.table;

import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;

/** Makes columns of cells that were worked out from the lines of a file. */
public final class DerivedColumns {
  private DerivedColumns() {}

  /** Returns a column whose numbers have decimal points, with the line behind each cell. */
  public static Column of(String name, Location header, List<String> cells, int[] lines) {
    var builder = new ColumnBuilder();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Spaces.trim(cells.get(row));
      builder.set(row, cell.toCharArray(), 0, cell.length());
    }
    var dictionary = new Dictionary(builder.texts(), DecimalMarks.NO_EVIDENCE);
    return new Column(name, header, dictionary, builder.codes(cells.size()), lines.clone());
  }

  /** Returns a column under another name, with the same cells and places. */
  public static Column renamed(Column column, String name) {
    List<String> cells = new ArrayList<>();
    int[] lines = new int[column.rowCount()];
    for (int row = 0; row < lines.length; row++) {
      cells.add(column.text(row));
      lines[row] = column.location(row).line();
    }
    return of(name, column.headerLocation(), cells, lines);
  }
}
