package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.input.InputException;

/**
 * The cell that keeps an item from having a response model.
 *
 * @param rule what the cell should be, as a sentence without its full stop; empty if it just is not
 *     a number
 */
record Flaw(Column column, String rule) implements Reading {
  /** The flaw of an item that a calibration, of which this is a column, does not have. */
  static Flaw ofAbsentItem(Column column) {
    return new Flaw(column, "The calibration must have the item");
  }

  InputException toException(int item, String id, String neededBy) {
    return new InputException(
        column.location(item),
        column.name()
            + " is "
            + column.describe(item)
            + " for item "
            + id
            + ", and "
            + neededBy
            + " needs it. "
            + (rule.isEmpty() ? "" : rule + ". ")
            + (column.isMissing(item) && column.undefined(item) == null
                ? "Fill it in"
                : "Correct it")
            + " or exclude the item.");
  }
}
