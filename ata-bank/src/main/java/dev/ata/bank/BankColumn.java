package dev.ata.bank;

import dev.ata.input.Location;

/**
 * One column of a bank, with a row for each item or each set. Immutable.
 *
 * <p>Do not implement it: later releases may add methods.
 */
public interface BankColumn {
  /** Returns the heading. */
  String name();

  /** Returns the number of rows. */
  int rowCount();

  /** Returns a cell as text. */
  String text(int row);

  /** Returns a cell as a number, or NaN if it is none. */
  double number(int row);

  /** Returns whether a cell has no value. */
  boolean isMissing(int row);

  /** Returns where a cell was read, for messages. */
  Location location(int row);

  /** Returns whether the cells that have a value are numbers. */
  boolean isNumeric();

  /** Returns whether a cell may hold several values. */
  boolean isList();

  /** Returns whether the cells are ids, and so text even where they look like numbers. */
  boolean isIdentifier();
}
