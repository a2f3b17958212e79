package dev.ata.bank.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a file's first rows, with trimmed cells, read to find out how the file is laid out.
 *
 * @param quoted how many of the cells stood in quotes
 */
record SampleRow(int line, List<String> cells, int quoted) {
  SampleRow(int line, List<String> cells) {
    this(line, cells, 0);
  }

  SampleRow withoutFirst() {
    return new SampleRow(line, cells.subList(1, cells.size()));
  }

  /** Returns the number of cells with text. */
  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Returns the number of cells up to the last one with text. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  boolean hasHeader(@Nullable String name) {
    if (name == null) {
      return false;
    }
    String key = Spaces.headerKey(name);
    for (String cell : cells) {
      if (Spaces.headerKey(cell).equals(key)) {
        return true;
      }
    }
    return false;
  }

  boolean hasNumber() {
    for (String cell : cells) {
      if (DecimalMarks.couldBeNumber(cell)) {
        return true;
      }
    }
    return false;
  }
}
