package dev.ata.bank.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the header from the titles and notes above it, whatever the file's format. */
final class HeaderFinder {
  /** How many rows with text to look at. */
  static final int SAMPLE_SIZE = 100;

  private HeaderFinder() {}

  /**
   * Returns the index of the header among a file's first rows with text. It is the first row that
   * has the expected name and is no mere note, or else the first that is as wide as the data.
   */
  static int find(List<SampleRow> rows, @Nullable String expected) {
    int[] extents = new int[rows.size()];
    int[] filled = new int[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      extents[i] = rows.get(i).extent();
      filled[i] = rows.get(i).filled();
    }
    int usualFilled = median(filled);
    int fullestNamed = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).hasHeader(expected)) {
        if (filled[i] >= usualFilled) {
          // A header with a blank cell is less full than its data, where the name may be a value.
          boolean isData =
              fullestNamed >= 0
                  && extents[fullestNamed] >= extents[i]
                  && filled[fullestNamed] * 2 > usualFilled
                  && !rows.get(fullestNamed).hasNumber()
                  && rows.get(i).hasNumber();
          return isData ? fullestNamed : i;
        }
        if (fullestNamed < 0 || filled[i] > filled[fullestNamed]) {
          fullestNamed = i;
        }
      }
    }
    if (fullestNamed >= 0) {
      return fullestNamed;
    }
    int usualExtent = median(extents);
    for (int i = 0; i < rows.size(); i++) {
      if (extents[i] >= usualExtent && filled[i] * 2 > usualFilled) {
        return i > 0 && isBelowHeader(rows, i) ? i - 1 : i;
      }
    }
    return 0;
  }

  /** Returns whether the first full row is data, under a header that does not name every column. */
  private static boolean isBelowHeader(List<SampleRow> rows, int index) {
    SampleRow above = rows.get(index - 1);
    SampleRow row = rows.get(index);
    if (row.hasNumber() && above.filled() > 1 && !above.hasNumber()) {
      return true;
    }
    // R and pandas leave the header of their row names blank, or leave it out.
    int width = row.cells().size();
    boolean blank = above.cells().get(0).isEmpty() && above.extent() == row.extent();
    boolean leftOut =
        above.cells().size() == width - 1 && above.quoted() == width - 1 && row.quoted() > 0;
    boolean wordsAboveNumbers =
        !row.hasNumber()
            && !row.cells().contains("NA")
            && index + 1 < rows.size()
            && rows.get(index + 1).hasNumber();
    return (blank || leftOut)
        && above.filled() == row.extent() - 1
        && above.line() == row.line() - 1
        && !wordsAboveNumbers;
  }

  private static int median(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
