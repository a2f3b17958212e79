package dev.ata.search.annealing;

import dev.ata.formulation.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number that the search keeps up to date on every scope of a {@link QuantityTable}. It is a
 * vector's sum, or derived from other quantities, or counted by {@link SearchState}. Filled in by
 * its table and not changed afterwards.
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

  /** Where it is bounded. The bounds of a level come from the cutoff. */
  final List<Bounds> bounds = new ArrayList<>();

  /** The same bounds on each of some scopes, as {@link SearchSpace} numbers them. */
  record Bounds(BitSet scopes, double min, double max) {}

  /** About how much one move changes it. */
  double scale = 1;

  /** For a soft quantity, the cost of each unit outside its bounds. */
  double price;

  /** Whether units fall into a few classes by their coefficient. */
  boolean categorical;

  /** Its place in its table. */
  int index;

  Quantity(Role role, @Nullable Vector vector, List<Operand> operands) {
    this.role = role;
    this.vector = vector;
    this.operands = operands;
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
