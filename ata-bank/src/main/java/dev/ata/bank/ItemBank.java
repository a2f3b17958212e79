package dev.ata.bank;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An item bank as it was read. Immutable. Items count from 0 in the order of the first file, and
 * sets in the order of their first items.
 *
 * <p>Do not implement it: later releases may add methods.
 */
public interface ItemBank {
  /** Returns the number of items. */
  int size();

  /** Returns an item's id as it was written. */
  String id(int item);

  /** Returns the item with exactly this id, or -1. */
  int indexOf(String id);

  /** Returns the columns that have a row for each item, in the order of the files. */
  List<BankColumn> columns();

  /** Returns the one of {@link #columns} that holds the ids. */
  BankColumn idColumn();

  /** Returns the one of {@link #columns} that a specification means by this name. */
  Optional<BankColumn> column(String name);

  /** As {@link #column}, among the columns that have a row for each set. */
  Optional<BankColumn> columnOfSets(String name);

  /** Returns the number of sets. */
  int setCount();

  /** Returns an item's set, or -1 if it stands alone. */
  int setOf(int item);

  /** Returns a set's id as it was written. */
  String setId(int set);

  /**
   * Returns whether the bank has item response parameters, in named columns or from a calibration.
   */
  boolean hasIrt();

  /**
   * Returns the constant D that multiplies every slope; 1 without item response parameters, and NaN
   * if a column gives the items different constants.
   */
  double irtScale();

  /** Returns an item's response curve, or null if its parameters are blank or not valid. */
  @Nullable ResponseCurve response(int item);
}
