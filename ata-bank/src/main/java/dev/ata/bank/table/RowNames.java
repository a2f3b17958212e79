package dev.ata.bank.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether each row starts with a name for which the header has no cell, as R's {@code write.table}
 * has it. A header that has merely lost a name looks much the same, and would shift every column.
 */
enum RowNames {
  /** The header starts at the first column. */
  ABSENT,
  /** The rows are one cell longer than the header, and quoted as R quotes them. */
  CERTAIN,
  /** The rows are one cell longer than the header, and nothing speaks against row names. */
  LIKELY;

  /** Judges a header and the rows below it. */
  static RowNames of(List<SampleRow> rows, char delimiter, @Nullable String expected) {
    SampleRow header = rows.get(0);
    List<SampleRow> data = rows.subList(1, rows.size());
    int width = header.cells().size() + 1;
    boolean reachEnd = false;
    boolean quoted = header.quoted() == width - 1;
    boolean quotedNumbers = false;
    boolean numbered = true;
    for (SampleRow row : data) {
      if (row.cells().size() != width) {
        // Between spaces the first row sets the width, so that the odd one is the one refused.
        boolean longer = data.get(0).cells().size() == width;
        return delimiter == ' ' && longer ? LIKELY : ABSENT;
      }
      reachEnd |= row.extent() == width;
      quoted &= row.quoted() > 0;
      quotedNumbers |= row.quoted() == width && row.withoutFirst().hasNumber();
      numbered &= isDigits(row.cells().get(0));
    }
    if (!reachEnd || header.filled() < width - 1 || !areDistinct(data)) {
      return ABSENT;
    }
    if (quoted && !quotedNumbers) {
      return CERTAIN;
    }
    boolean idsFirst = header.hasHeader(expected) && !header.withoutFirst().hasHeader(expected);
    boolean doubtful =
        data.size() < 2
            || (idsFirst && !numbered)
            || (delimiter == ',' && couldBeDecimalCommas(data, width));
    return doubtful && delimiter != ' ' ? ABSENT : LIKELY;
  }

  /** Returns whether the rows' first cells all have text and differ. */
  static boolean areDistinct(List<SampleRow> data) {
    Set<String> seen = new HashSet<>();
    for (SampleRow row : data) {
      if (row.cells().get(0).isEmpty() || !seen.add(row.cells().get(0))) {
        return false;
      }
    }
    return true;
  }

  private static boolean couldBeDecimalCommas(List<SampleRow> data, int width) {
    for (int column = 2; column < width; column++) {
      boolean all = true;
      for (SampleRow row : data) {
        all &=
            DecimalMarks.couldBeNumber(row.cells().get(column - 1) + "," + row.cells().get(column));
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
