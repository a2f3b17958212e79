package dev.ata.formulation;

import java.util.Arrays;

/** Sparse coefficients over the columns of {@link Units}. Compared by identity. */
public final class Vector {
  private final int[] columns;
  private final double[] values;
  private final double least;
  private final double most;
  private final double largest;
  private final Lattice lattice;

  /** Takes over the arrays: columns ascending, values not zero. */
  Vector(int[] columns, double[] values) {
    this.columns = columns;
    this.values = values;
    double negative = 0;
    double positive = 0;
    double magnitude = 0;
    for (double value : values) {
      if (value < 0) {
        negative += value;
      } else {
        positive += value;
      }
      magnitude = Math.max(magnitude, Math.abs(value));
    }
    least = negative;
    most = positive;
    largest = magnitude;
    lattice = Lattice.of(values);
  }

  public int size() {
    return columns.length;
  }

  public int column(int position) {
    return columns[position];
  }

  public double value(int position) {
    return values[position];
  }

  /** The coefficient of a column; 0 if it has none, or is negative. */
  double at(int column) {
    boolean isInPlace = column >= 0 && column < columns.length && columns[column] == column;
    int position = isInPlace || column < 0 ? column : Arrays.binarySearch(columns, column);
    return position < 0 ? 0 : values[position];
  }

  /** No choice of columns adds up to less. */
  public double least() {
    return least;
  }

  /** No choice of columns adds up to more. */
  public double most() {
    return most;
  }

  /** The largest magnitude of a coefficient. */
  public double largest() {
    return largest;
  }

  /** The values that a sum of these coefficients can take. */
  public Lattice lattice() {
    return lattice;
  }
}
