package dev.ata.bank.calibration;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads BILOG-MG's {@code .PAR} file: two titles, the counts, then fixed columns for each item. */
final class BilogReader {
  private static final Pattern COUNTS = Pattern.compile("[ 0-9]*");
  private static final int COUNT_WIDTH = 4;

  private BilogReader() {}

  static boolean recognizes(Lines lines) {
    if (!(lines.advanceTo(3) && isCounts(lines))) {
      return false;
    }
    while (lines.advanceToText()) {
      if (!isCounts(lines)) {
        return lines.line().length() >= 106
            && lines.columns(36, 46).matches("-?\\d*\\.\\d+")
            && lines.columns(56, 66).matches("-?\\d*\\.\\d+");
      }
    }
    return false;
  }

  static void read(Lines lines, ItemCollector items) {
    if (!lines.advanceTo(3)) {
      throw lines.cut("the counts on line 3");
    }
    if (!isCounts(lines)) {
      throw lines.fault(
          "line 3 of a BILOG-MG file has the numbers of subtests and items, but this one has not.");
    }
    String counts = lines.line().stripTrailing();
    // Counts of four digits touch.
    int split = counts.length() == 2 * COUNT_WIDTH ? COUNT_WIDTH : counts.lastIndexOf(' ') + 1;
    int declared = lines.whole(counts.substring(split).strip(), "the number of items");
    int found = 0;
    Set<String> subtests = new HashSet<>();
    while (lines.advanceToText()) {
      if (found > 0 || !isCounts(lines)) {
        items.add(lines.columns(0, 8), lines.number(), item(lines));
        subtests.add(lines.columns(8, 16));
        found++;
      }
    }
    if (found < declared) {
      throw lines.cut("item " + (found + 1) + " of the " + declared + " that line 3 declares");
    }
    if (found > declared) {
      items.warn(
          lines
              .location()
              .prefix(
                  "the file has "
                      + found
                      + " items, but line 3 declares "
                      + declared
                      + ". Check that all are from one calibration."));
    }
    if (subtests.size() > 1) {
      items.warn(
          lines
              .location()
              .prefix(
                  "the file has "
                      + subtests.size()
                      + " subtests, which BILOG-MG calibrates apart. Check that they are on one scale."));
    }
    items.explainModels("by whether an item's lower asymptote is 0");
  }

  private static ItemParameters item(Lines lines) {
    return ItemParameters.dichotomous(
        lines.fixedNumber(36, "the slope"),
        lines.fixedNumber(56, "the threshold"),
        lines.fixedNumber(96, "the asymptote"),
        1);
  }

  private static boolean isCounts(Lines lines) {
    return !lines.line().isBlank() && COUNTS.matcher(lines.line()).matches();
  }
}
