package dev.ata.search.annealing;

import dev.ata.formulation.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number that the search keeps up to date on every form, or once {@code across} some forms. It is
 * a vector's sum, or derived from other quantities, or counted by {@link SearchState}. Filled in by
 * {@link Quantities} and not changed afterwards.
 */
final class Quantity {
  /** What it means for a quantity to be out of bounds. */
  enum Role {
    /** The forms are not valid. */
    HARD,
    /** The level that is aimed at is missed. Its bounds move with that level. */
    LEVEL,
    /** There is a price to pay. */
    SOFT
  }

  /** One term of a derived quantity; {@code target} is NaN unless a distance from it is taken. */
  record Operand(
      Quantity numerator,
      @Nullable Quantity denominator,
      double scale,
      double target,
      double weight) {}

  final Role role;
  final @Nullable Vector vector;
  final List<Operand> operands;

  /** The groups that it is added up over; empty unless it is taken across forms. */
  final boolean[] across;

  /** For each group; across forms, only the first is used. */
  final double[] min;

  final double[] max;

  /** About how much one move changes it. */
  double scale = 1;

  /** For a soft quantity, the cost of each unit outside its bounds. */
  double price;

  /** Whether units fall into a few classes by their coefficient. */
  boolean categorical;

  /** Its place among a form's quantities, or among those across forms. */
  int index;

  Quantity(
      Role role, @Nullable Vector vector, List<Operand> operands, boolean[] across, int groups) {
    this.role = role;
    this.vector = vector;
    this.operands = operands;
    this.across = across;
    min = new double[groups];
    max = new double[groups];
    Arrays.fill(min, Double.NEGATIVE_INFINITY);
    Arrays.fill(max, Double.POSITIVE_INFINITY);
  }

  boolean isAcross() {
    return across.length > 0;
  }

  /**
   * A derived quantity's value from the others, which start at {@code base}; NaN if it has none.
   */
  double derive(double[] values, int base) {
    double sum = 0;
    for (int k = 0; k < operands.size(); k++) {
      Operand operand = operands.get(k);
      double value = operand.scale() * values[base + operand.numerator().index];
      Quantity denominator = operand.denominator();
      if (denominator != null) {
        double count = values[base + denominator.index];
        value = count > 0 ? value / count : Double.NaN;
      }
      boolean isDistance = !Double.isNaN(operand.target());
      sum += operand.weight() * (isDistance ? Math.abs(value - operand.target()) : value);
    }
    return sum;
  }
}
