package dev.ata.search.annealing;

import dev.ata.formulation.Criterion.Shape;

/**
 * How a criterion is read off the values q of some slots: {@code factor * |q - target|} for a
 * distance, and {@code factor * q} for a height or a spread.
 *
 * @param floor no level that this term is bounded by is lower
 * @param ceiling that of its goal if it is held, otherwise infinite
 */
@SuppressWarnings("ArrayRecordComponent")
record ObjectiveTerm(
    Shape shape, int[] slots, double factor, double target, double floor, double ceiling) {
  boolean isHeld() {
    return Double.isFinite(ceiling);
  }

  double level(double[] values) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int slot : slots) {
      double reading = shape == Shape.DISTANCE ? Math.abs(values[slot] - target) : values[slot];
      lowest = Math.min(lowest, factor * reading);
      highest = Math.max(highest, factor * reading);
    }
    return shape == Shape.SPREAD ? highest - lowest : highest;
  }
}
