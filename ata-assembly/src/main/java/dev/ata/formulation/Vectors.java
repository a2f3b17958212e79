package dev.ata.formulation;

import static java.util.Objects.requireNonNull;

import dev.ata.problem.Coefficients;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds up coefficients of items and sets into vectors over columns, and each of them only once. Not
 * thread-safe, but for {@link #copy} of one that is no longer used.
 */
final class Vectors {
  /** A sum this much smaller than what went into it is rounding error. */
  private static final double CANCELLED = 1e-14;

  final Units units;

  /** By what they were made of. Coefficients, vectors and arrays compare by identity. */
  private final Map<Object, Vector> known = new HashMap<>();

  private final Map<Coefficients, BitSet> blanks = new HashMap<>();
  private double[] sums = {};
  private double[] magnitudes = {};
  private int[] touched = {};
  private int touchedCount;

  Vectors(Units units) {
    this.units = units;
  }

  /** Knows the vectors so far, and keeps later ones to itself. */
  Vectors copy() {
    var copy = new Vectors(units);
    copy.known.putAll(known);
    copy.blanks.putAll(blanks);
    return copy;
  }

  /** The sum of the measure's coefficients; for a mean, its numerator. Missing values count 0. */
  Vector total(Coefficients measure) {
    Vector vector = known.get(measure);
    if (vector != null) {
      return vector;
    }
    var lacking = new BitSet();
    for (int k = 0; k < measure.size(); k++) {
      int column = units.column(measure.level(), measure.member(k));
      if (Double.isNaN(measure.value(k))) {
        lacking.set(column);
      } else {
        add(column, measure.value(k));
      }
    }
    blanks.put(measure, lacking);
    return take(measure);
  }

  /** The columns with a member that has no value. Not to be changed. */
  BitSet blanks(Coefficients measure) {
    total(measure);
    return requireNonNull(blanks.get(measure));
  }

  /** The number of the measure's members; for a mean, its denominator. */
  Vector count(Coefficients measure) {
    Object key = List.of(measure);
    Vector vector = known.get(key);
    for (int k = 0; vector == null && k < measure.size(); k++) {
      add(units.column(measure.level(), measure.member(k)), 1);
    }
    return vector == null ? take(key) : vector;
  }

  /** The number of these items. */
  Vector count(int[] items) {
    Vector vector = known.get(items);
    for (int k = 0; vector == null && k < items.length; k++) {
      add(units.ofItem(items[k]), 1);
    }
    return vector == null ? take(items) : vector;
  }

  /** The number of all items. */
  Vector sizes() {
    Vector vector = known.get(units);
    for (int unit = 0; vector == null && unit < units.count(); unit++) {
      add(unit, units.size(unit));
    }
    return vector == null ? take(units) : vector;
  }

  Vector difference(int column, int other) {
    return column < other
        ? new Vector(new int[] {column, other}, new double[] {1, -1})
        : new Vector(new int[] {other, column}, new double[] {-1, 1});
  }

  /** The sum of each vector times its factor. */
  Vector combination(List<Vector> vectors, List<Double> factors) {
    Object key = List.of(vectors, factors);
    Vector vector = known.get(key);
    for (int index = 0; vector == null && index < vectors.size(); index++) {
      Vector part = vectors.get(index);
      double factor = factors.get(index);
      for (int k = 0; k < part.size(); k++) {
        add(part.column(k), factor * part.value(k));
      }
    }
    return vector == null ? take(key) : vector;
  }

  private void add(int column, double value) {
    if (sums.length == 0) {
      sums = new double[units.columnCount()];
      magnitudes = new double[sums.length];
      touched = new int[sums.length];
    }
    if (value != 0) {
      if (magnitudes[column] == 0) {
        touched[touchedCount++] = column;
      }
      sums[column] += value;
      magnitudes[column] += Math.abs(value);
    }
  }

  /** What was added since the last call, from now on known by this key. */
  private Vector take(Object key) {
    if (touchedCount > sums.length / 16) {
      // A scan is cheaper than a sort.
      touchedCount = 0;
      for (int column = 0; column < sums.length; column++) {
        if (magnitudes[column] != 0) {
          touched[touchedCount++] = column;
        }
      }
    } else {
      Arrays.sort(touched, 0, touchedCount);
    }
    int[] columns = new int[touchedCount];
    double[] values = new double[touchedCount];
    int size = 0;
    for (int k = 0; k < touchedCount; k++) {
      int column = touched[k];
      if (Math.abs(sums[column]) > CANCELLED * magnitudes[column]) {
        columns[size] = column;
        values[size++] = sums[column];
      }
      sums[column] = 0;
      magnitudes[column] = 0;
    }
    touchedCount = 0;
    Vector vector =
        size == columns.length
            ? new Vector(columns, values)
            : new Vector(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    known.put(key, vector);
    return vector;
  }
}
