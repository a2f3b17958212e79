package dev.ata.report.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class TextTable {
  private static final int GUTTER = 2;

  private final int leftAligned;
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  /**
   * Starts a table with its header.
   *
   * @param leftAligned the number of leading columns that hold words; the rest align right
   */
  public TextTable(List<String> header, int leftAligned) {
    this.leftAligned = leftAligned;
    this.widths = new int[header.size()];
    add(header);
  }

  /** Adds a row, which may end early. */
  public void add(List<String> cells) {
    rows.add(cells);
    for (int column = 0; column < cells.size(); column++) {
      widths[column] = Math.max(widths[column], width(cells.get(column)));
    }
  }

  int width() {
    int width = -GUTTER;
    for (int column : widths) {
      width += column + GUTTER;
    }
    return width;
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column).replace('\n', ' ');
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(column < leftAligned ? cell + padding : padding + cell);
        line.append(" ".repeat(GUTTER));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
