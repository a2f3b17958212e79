package dev.ata.search.annealing;

import dev.ata.formulation.Criterion;
import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.formulation.Row;
import dev.ata.formulation.SoftRow;
import dev.ata.formulation.Term;
import dev.ata.formulation.Units;
import dev.ata.formulation.Vector;
import dev.ata.problem.Tolerance;
import dev.ata.search.annealing.Quantity.Bounds;
import dev.ata.search.annealing.Quantity.Operand;
import dev.ata.search.annealing.Quantity.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the search keeps track of on scopes of one kind, with rows on the same vector merged, and
 * each unit's coefficients. Single forms have one table and scopes of several forms another, so
 * that neither pays for the other's rules. Not changed after {@link #finish}.
 *
 * <p>Quantities are numbered dense ones first, those of the objective leading: most moves are
 * turned down after a look at the first few.
 */
final class QuantityTable {
  /** A vector with a coefficient for one unit in this many is cheaper to store in full. */
  private static final int DENSE_SHARE = 3;

  /** With coefficients of at most this many steps, most units share theirs with many others. */
  private static final int MOST_CATEGORIES = 8;

  /** A mean's members are not known beforehand. Its scale needs only their order of magnitude. */
  private static final int TYPICAL_MEMBERS = 10;

  /** This many coefficients give a scale to within a few percent, on a bank of any size. */
  private static final int SCALE_SAMPLE = 2000;

  /** A vector that varies by less than this share is constant but for rounding. */
  private static final double CONSTANT = 1e-6;

  /** About what a running sum drifts by, in units in the last place. */
  private static final int ULPS = 128;

  final List<Quantity> quantities = new ArrayList<>();
  int denseCount;
  int denseLevelCount;

  /** The coefficients of the dense quantities, unit by unit. */
  double[] dense = {};

  SparseColumns sparse = new SparseColumns(List.of(), 0);
  Quantity[] derived = {};

  /** The number of enemy pairs, and on a test of several forms that of repeated units and sets. */
  final Quantity conflicts = new Quantity(Role.HARD, null, List.of());

  /** The number of items by which a form's divisible sets are too small or too large. */
  final Quantity setFaults = new Quantity(Role.HARD, null, List.of());

  /**
   * The number of runs that a form's order cannot avoid; 0 until {@link SearchState#scoreOrder}.
   */
  final Quantity orderFaults = new Quantity(Role.HARD, null, List.of());

  private final Units units;
  private final IdentityHashMap<Vector, Quantity> hard = new IdentityHashMap<>();

  QuantityTable(Units units) {
    this.units = units;
  }

  /** Returns the quantity that holds a criterion on these scopes. */
  Quantity add(Criterion criterion, BitSet scopes) {
    Quantity level;
    if (criterion.isPlain()) {
      level = unclaimedLevel(criterion.parts().get(0).term().numerator(), scopes);
    } else {
      List<Operand> operands = new ArrayList<>();
      for (Part part : criterion.parts()) {
        double target = criterion.shape() == Shape.DISTANCE ? part.target() : Double.NaN;
        operands.add(operand(part.term(), target, part.weight()));
      }
      level = add(Role.LEVEL, null, operands);
    }
    level.bounds.add(new Bounds(scopes, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    return level;
  }

  /** Stays well inside what the verifier allows, since sums drift as units come and go. */
  void add(Row row, BitSet scopes) {
    Quantity quantity = hard(row.vector());
    quantity.categorical |= row.counts();
    quantity.bounds.add(
        new Bounds(
            scopes,
            row.min() - Tolerance.at(row.min()) / 4,
            row.max() + Tolerance.at(row.max()) / 4));
  }

  /** Only rounding is forgiven, so that the price of a miss stays exact. */
  void add(SoftRow row, BitSet scopes) {
    Term term = row.term();
    Quantity quantity =
        term.isLinear()
            ? add(Role.SOFT, term.numerator(), List.of())
            : add(Role.SOFT, null, List.of(operand(term, Double.NaN, 1)));
    quantity.price = row.weight() * term.scale();
    double min = row.min() - ULPS * Math.ulp(Math.max(1, Math.abs(row.min())));
    double max = row.max() + ULPS * Math.ulp(Math.max(1, Math.abs(row.max())));
    quantity.bounds.add(new Bounds(scopes, min / term.scale(), max / term.scale()));
  }

  /** Numbers the quantities and lays out the coefficients, given all scopes of this table. */
  void finish(BitSet scopes) {
    for (Quantity counter : List.of(conflicts, setFaults, orderFaults)) {
      counter.bounds.add(new Bounds(scopes, Double.NEGATIVE_INFINITY, 0));
      quantities.add(counter);
    }
    List<Quantity> ordered = new ArrayList<>();
    List<Quantity> computed = new ArrayList<>();
    for (Quantity quantity : quantities) {
      if (isDense(quantity.vector)) {
        ordered.add(quantity.role == Role.LEVEL ? denseLevelCount++ : denseCount, quantity);
        denseCount++;
      } else {
        ordered.add(quantity);
      }
      if (!quantity.operands.isEmpty()) {
        computed.add(quantity);
      }
    }
    derived = computed.toArray(new Quantity[0]);
    dense = new double[Math.multiplyExact(units.count(), denseCount)];
    for (int index = 0; index < ordered.size(); index++) {
      quantities.set(index, ordered.get(index));
      ordered.get(index).index = index;
      Vector vector = index < denseCount ? ordered.get(index).vector : null;
      for (int k = 0; vector != null && k < vector.size(); k++) {
        dense[vector.column(k) * denseCount + index] = vector.value(k);
      }
    }
    sparse = new SparseColumns(ordered.subList(denseCount, ordered.size()), units.columnCount());
  }

  private boolean isDense(@Nullable Vector vector) {
    return vector != null
        && vector.size() > units.count() / DENSE_SHARE
        && vector.column(vector.size() - 1) < units.count();
  }

  /** A level quantity on this vector that no other criterion of these scopes has claimed. */
  private Quantity unclaimedLevel(Vector vector, BitSet scopes) {
    for (Quantity quantity : quantities) {
      boolean isFree = quantity.role == Role.LEVEL && vector.equals(quantity.vector);
      for (Bounds bounds : quantity.bounds) {
        isFree &= !bounds.scopes().intersects(scopes);
      }
      if (isFree) {
        return quantity;
      }
    }
    return add(Role.LEVEL, vector, List.of());
  }

  private Operand operand(Term term, double target, double weight) {
    Vector denominator = term.denominator();
    return new Operand(
        hard(term.numerator()),
        denominator == null ? null : hard(denominator),
        term.scale(),
        target,
        weight);
  }

  private Quantity hard(Vector vector) {
    Quantity quantity = hard.get(vector);
    if (quantity == null) {
      quantity = add(Role.HARD, vector, List.of());
      hard.put(vector, quantity);
    }
    return quantity;
  }

  private Quantity add(Role role, @Nullable Vector vector, List<Operand> operands) {
    Quantity quantity = new Quantity(role, vector, operands);
    if (vector != null) {
      quantity.scale = scale(vector);
      quantity.categorical = vector.largest() <= MOST_CATEGORIES * vector.lattice().step();
    } else {
      double scale = 0;
      for (Operand operand : operands) {
        double members = operand.denominator() == null ? 1 : TYPICAL_MEMBERS;
        scale += Math.abs(operand.weight()) * operand.scale() * operand.numerator().scale / members;
      }
      quantity.scale = scale > 0 ? scale : 1;
    }
    quantities.add(quantity);
    return quantity;
  }

  /** The mean absolute deviation for an item in a dense vector; else the mean magnitude. */
  private double scale(Vector vector) {
    int stride = 1 + vector.size() / SCALE_SAMPLE;
    double mean = 0;
    double magnitude = 0;
    int count = 0;
    for (int k = 0; k < vector.size(); k += stride) {
      mean += perItem(vector, k);
      magnitude += Math.abs(perItem(vector, k));
      count++;
    }
    if (count == 0) {
      return 1;
    }
    double deviation = 0;
    for (int k = 0; k < vector.size(); k += stride) {
      deviation += Math.abs(perItem(vector, k) - mean / count);
    }
    boolean varies = isDense(vector) && deviation > CONSTANT * magnitude;
    return (varies ? deviation : magnitude) / count;
  }

  private double perItem(Vector vector, int position) {
    int column = vector.column(position);
    return vector.value(position) / (column < units.count() ? units.size(column) : 1);
  }
}
