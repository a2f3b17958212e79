package dev.ata.bank.items;

/** A way of laying item response parameters out in columns. */
interface ParameterLayout {
  /** Reads an item's parameters, with the constant D that multiplies its slope. */
  Reading read(int item, double scale);
}
