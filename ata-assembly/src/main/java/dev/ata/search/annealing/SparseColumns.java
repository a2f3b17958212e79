package dev.ata.search.annealing;

import dev.ata.formulation.Vector;
import java.util.List;

/** The vectors of some quantities, turned so that a column's entries are next to each other. */
final class SparseColumns {
  /** A column's entries run from {@code start[column]} up to {@code start[column + 1]}. */
  final int[] start;

  final int[] quantity;
  final double[] value;

  SparseColumns(List<Quantity> quantities, int columnCount) {
    start = new int[columnCount + 1];
    for (Quantity each : quantities) {
      Vector vector = each.vector;
      for (int k = 0; vector != null && k < vector.size(); k++) {
        start[vector.column(k) + 1]++;
      }
    }
    for (int column = 0; column < columnCount; column++) {
      start[column + 1] += start[column];
    }
    quantity = new int[start[columnCount]];
    value = new double[quantity.length];
    int[] next = start.clone();
    for (Quantity each : quantities) {
      Vector vector = each.vector;
      for (int k = 0; vector != null && k < vector.size(); k++) {
        int entry = next[vector.column(k)]++;
        quantity[entry] = each.index;
        value[entry] = vector.value(k);
      }
    }
  }

  double coefficient(int column, int index) {
    for (int entry = start[column]; entry < start[column + 1]; entry++) {
      if (quantity[entry] == index) {
        return value[entry];
      }
    }
    return 0;
  }
}
