package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Finds the bank's items in a calibration. Either may have items that the other lacks. */
final class CalibrationJoin {
  private static final int SHOWN_IDS = 3;

  private final IdIndex ids;
  private final IdIndex calibrated;
  private final Consumer<String> warnings;
  private final int[] rows;
  private final BitSet used = new BitSet();

  private CalibrationJoin(IdIndex ids, IdIndex calibrated, Consumer<String> warnings) {
    this.ids = ids;
    this.calibrated = calibrated;
    this.warnings = warnings;
    this.rows = new int[ids.column().rowCount()];
    Arrays.fill(rows, -1);
  }

  /**
   * Returns each item's row in the calibration, or -1.
   *
   * @param nameWidth the length at which the program cuts names off, or 0 if it does not
   */
  static int[] rows(IdIndex ids, IdIndex calibrated, int nameWidth, Consumer<String> warnings) {
    var join = new CalibrationJoin(ids, calibrated, warnings);
    join.matchWhole();
    if (nameWidth > 0) {
      join.matchCut(nameWidth);
    }
    join.report();
    return join.rows;
  }

  /** Exact ids go first, so that {@code 007} does not take the place of {@code 7}. */
  private void matchWhole() {
    Column names = calibrated.column();
    for (int row = 0; row < names.rowCount(); row++) {
      int item = ids.exact(names.text(row));
      if (item >= 0) {
        rows[item] = row;
        used.set(row);
      }
    }
    var respellings = new Respellings(ids, warnings);
    for (int row = used.nextClearBit(0); row < names.rowCount(); row = used.nextClearBit(row + 1)) {
      int item = ids.respelled(names.text(row));
      if (item < 0 || calibrated.exact(ids.column().text(item)) >= 0) {
        continue;
      }
      if (rows[item] >= 0) {
        throw new InputException(
            names.location(row),
            "this row and line "
                + names.location(rows[item]).line()
                + " both stand for item "
                + ids.column().text(item)
                + ". Spell the id as one of them does.");
      }
      rows[respellings.find(names.text(row), names, row)] = row;
      used.set(row);
    }
  }

  private void matchCut(int width) {
    Column names = calibrated.column();
    int[] owners = new int[names.rowCount()];
    for (int item = 0; item < rows.length; item++) {
      if (rows[item] >= 0) {
        owners[rows[item]] = item;
      }
    }
    boolean warned = false;
    for (int item = 0; item < rows.length; item++) {
      String id = ids.column().text(item);
      int row =
          rows[item] < 0 && id.length() > width
              ? calibrated.exact(id.substring(0, width).strip())
              : -1;
      if (row < 0) {
        continue;
      }
      String cut = "names here have at most " + width + " characters, so " + names.describe(row);
      if (used.get(row)) {
        String other = ids.column().text(owners[row]);
        if (other.length() <= width) {
          continue;
        }
        throw new InputException(
            names.location(row),
            cut
                + " could be item "
                + Suggestions.quote(other)
                + " or "
                + Suggestions.quote(id)
                + ". Give the bank a column of the short names, and name it under bank.id.");
      }
      if (!warned) {
        warned = true;
        warnings.accept(
            names
                .location(row)
                .prefix(
                    cut
                        + " is taken for the id "
                        + Suggestions.quote(id)
                        + ", and likewise for others."));
      }
      rows[item] = row;
      owners[row] = item;
      used.set(row);
    }
  }

  private void report() {
    Column names = calibrated.column();
    if (used.isEmpty()) {
      throw new InputException(
          names.headerLocation(),
          "no item here is in "
              + ids.column().headerLocation().file()
              + ". The ids here begin with "
              + unused(names)
              + ", and those in "
              + ids.column().name()
              + " with "
              + unused(ids.column())
              + ". Name the bank's column of the same ids under bank.id.");
    }
    int extra = names.rowCount() - used.cardinality();
    if (extra > 0) {
      warnings.accept(
          names
              .location(used.nextClearBit(0))
              .prefix(
                  Numbers.counted(extra, "item")
                      + " of the calibration "
                      + (extra == 1 ? "is" : "are")
                      + " not in the bank, and passed over: "
                      + unused(names)
                      + (extra > SHOWN_IDS ? " and others." : ".")));
    }
  }

  private String unused(Column column) {
    List<String> shown = new ArrayList<>();
    for (int row = used.nextClearBit(0);
        row < column.rowCount() && shown.size() < SHOWN_IDS;
        row = used.nextClearBit(row + 1)) {
      shown.add(column.describe(row));
    }
    return String.join(", ", shown);
  }
}
