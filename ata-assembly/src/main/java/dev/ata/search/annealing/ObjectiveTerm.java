package dev.ata.search.annealing;

import dev.ata.formulation.Criterion.Shape;

/**
 * How a criterion is read off a quantity q on some forms: {@code factor * |q - target|} for a
 * distance, and {@code factor * q} for a height or a spread.
 */
@SuppressWarnings("ArrayRecordComponent")
record ObjectiveTerm(Shape shape, Quantity quantity, int[] forms, double factor, double target) {}
