package dev.ata.bank.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fields separated by spaces, as R's {@code write.table} writes them. Spaces also stand inside
 * cells, so a text is split at them only on evidence that it is not a single column.
 */
final class SpacedFields {
  private SpacedFields() {}

  /** Returns the text with one space between fields and none around a line. Quotes are kept. */
  static String singleSpaced(String text) {
    var result = new StringBuilder(text.length());
    boolean inside = false;
    boolean lineStart = true;
    boolean gap = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ' ' && !inside) {
        gap = true;
        continue;
      }
      boolean lineEnd = c == '\n' || c == '\r';
      if (gap && !lineStart && !lineEnd) {
        result.append(' ');
      }
      // A quote in the middle of a bare word, as in 5", opens nothing.
      if (c == '"' && (inside || gap || lineStart || text.charAt(at - 1) == '"')) {
        inside = !inside;
      }
      result.append(c);
      gap = false;
      lineStart = lineEnd;
    }
    return result.toString();
  }

  /**
   * Returns whether the first rows, split at spaces, are a header and its data.
   *
   * @param delimited whether a usual delimiter splits the header
   */
  static boolean fit(List<SampleRow> rows, boolean delimited, @Nullable String expected) {
    if (rows.size() < 2) {
      return false;
    }
    SampleRow header = rows.get(0);
    int width = rows.get(1).cells().size();
    int unnamed = width - header.cells().size();
    if (width < 2 || unnamed < 0 || unnamed > 1) {
      return false;
    }
    if (header.quoted() == header.cells().size() && rows.get(1).quoted() > 0 && unnamed == 1) {
      // Below a quoted title, spaces may stand between a quote and the real delimiter.
      String second = rows.get(1).cells().get(1);
      return second.isEmpty()
          || ",;|".indexOf(second.charAt(0)) < 0
          || rows.get(1).quoted() == width;
    }
    if (header.quoted() == width) {
      return true;
    }
    var whole = new SampleRow(header.line(), List.of(String.join(" ", header.cells())));
    return !delimited
        && !header.hasNumber()
        && !whole.hasHeader(expected)
        && holdNumbers(rows.subList(1, rows.size()), width, header.hasHeader(expected) ? 1 : 2);
  }

  /** Labels such as {@code Item 1} have neither decimals nor several numbers of their own. */
  private static boolean holdNumbers(List<SampleRow> data, int width, int columnsNeeded) {
    for (SampleRow row : data) {
      if (row.cells().size() != width) {
        return false;
      }
    }
    int numeric = 0;
    boolean decimals = false;
    for (int column = 1; column < width; column++) {
      boolean numbers = true;
      boolean marks = false;
      for (SampleRow row : data) {
        String cell = row.cells().get(column);
        numbers &= DecimalMarks.couldBeNumber(cell) || cell.equals("NA");
        marks |= cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
      }
      numeric += numbers ? 1 : 0;
      decimals |= numbers && marks;
    }
    return decimals && numeric >= columnsNeeded && (numeric > 1 || RowNames.areDistinct(data));
  }
}
