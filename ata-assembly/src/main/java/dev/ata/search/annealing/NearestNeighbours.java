package dev.ata.search.annealing;

import dev.ata.formulation.Units;
import dev.ata.formulation.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds a unit that is like another. Swapping the two changes a form only a little, and small
 * changes are what it takes to land within a hundredth of several targets at once.
 *
 * <p>Units are lined up along the leaves of a k-d tree over their real-valued coefficients, and
 * again class by class, a class being the units that every counting rule sees as the same.
 */
final class NearestNeighbours {
  /** Rules on fewer units than this would only split classes into units without company. */
  private static final int SMALLEST_CLASSIFIER = 4;

  /** Beyond this, neighbours in a k-d order are hardly nearer than any two units. */
  private static final int MOST_DIMENSIONS = 8;

  /**
   * The objective's windows are far narrower than the rules', so it gets the first three splits.
   */
  private static final double LEVEL_EMPHASIS = 8;

  /** Which coordinate is widest shows from a sample of this size. */
  private static final int WIDTH_SAMPLE = 64;

  /**
   * Stretches longer than these are cut into 16, 4 and 2 pieces, which saves most of the sorting.
   */
  private static final int LONG = 4096;

  private static final int MEDIUM = 32;
  private static final int SHORT = 8;

  private final int[] line;
  private final int[] placeInLine;
  private final int[] classLine;

  /** For each unit: its place in the class line, and where its class starts and ends there. */
  private final int[] classPlace;

  NearestNeighbours(Units units, List<QuantityTable> tables) {
    int count = units.count();
    line = new int[count];
    for (int unit = 0; unit < count; unit++) {
      line[unit] = unit;
    }
    arrange(coordinates(units, tables), new long[count], 0, count);
    placeInLine = new int[count];
    for (int place = 0; place < count; place++) {
      placeInLine[line[place]] = place;
    }

    int[] classOf = classify(units, tables);
    int[] start = new int[count + 1];
    for (int unitClass : classOf) {
      start[unitClass + 1]++;
    }
    for (int k = 0; k < count; k++) {
      start[k + 1] += start[k];
    }
    int[] next = start.clone();
    classLine = new int[count];
    classPlace = new int[3 * count];
    for (int unit : line) {
      int place = next[classOf[unit]]++;
      classLine[place] = unit;
      classPlace[3 * unit] = place;
      classPlace[3 * unit + 1] = start[classOf[unit]];
      classPlace[3 * unit + 2] = start[classOf[unit] + 1];
    }
  }

  private NearestNeighbours(NearestNeighbours all, BitSet core) {
    int count = all.placeInLine.length;
    line = new int[core.cardinality()];
    classLine = new int[line.length];
    int[] before = keep(all.line, core, line);
    int[] beforeInClasses = keep(all.classLine, core, classLine);
    placeInLine = new int[count];
    for (int unit = 0; unit < count; unit++) {
      placeInLine[unit] = before[all.placeInLine[unit]];
    }
    classPlace = new int[3 * count];
    for (int k = 0; k < classPlace.length; k++) {
      classPlace[k] = beforeInClasses[all.classPlace[k]];
    }
  }

  /** Finds only units of a core, which is not empty, as neighbours of any unit. */
  NearestNeighbours within(BitSet core) {
    return new NearestNeighbours(this, core);
  }

  /** Copies the core's units in their order, and returns how many come before each place. */
  private static int[] keep(int[] order, BitSet core, int[] kept) {
    int[] before = new int[order.length + 1];
    for (int place = 0; place < order.length; place++) {
      before[place + 1] = before[place];
      if (core.get(order[place])) {
        kept[before[place + 1]++] = order[place];
      }
    }
    return before;
  }

  /** A unit with similar coefficients, of any class. It may be the unit itself. */
  int near(int unit, SplitMix64 random) {
    return pick(line, placeInLine[unit], 0, line.length, random);
  }

  /** A unit with similar coefficients and of the same class, if the class has another. */
  int nearInClass(int unit, SplitMix64 random) {
    int from = classPlace[3 * unit + 1];
    int to = classPlace[3 * unit + 2];
    return to - from < 2
        ? near(unit, random)
        : pick(classLine, classPlace[3 * unit], from, to, random);
  }

  /** All units, class by class, like ones next to each other. Not to be changed. */
  int[] byClass() {
    return classLine;
  }

  private static int pick(int[] order, int place, int from, int to, SplitMix64 random) {
    int other = place + random.step((to - from) / 2);
    return order[other >= from && other < to ? other : from + random.below(to - from)];
  }

  /** Each real-valued quantity in its own scale; those of the objective count for more. */
  private static float[][] coordinates(Units units, List<QuantityTable> tables) {
    List<Quantity> dense = new ArrayList<>();
    for (QuantityTable table : tables) {
      dense.addAll(table.quantities.subList(0, table.denseCount));
    }
    List<float[]> coordinates = new ArrayList<>();
    for (Quantity quantity : dense) {
      Vector vector = quantity.vector;
      boolean isLevel = quantity.role == Quantity.Role.LEVEL;
      if (vector != null
          && (isLevel || !quantity.categorical)
          && coordinates.size() < MOST_DIMENSIONS) {
        float[] values = new float[units.count()];
        double factor = (isLevel ? LEVEL_EMPHASIS : 1) / quantity.scale;
        for (int k = 0; k < vector.size(); k++) {
          values[vector.column(k)] = (float) (vector.value(k) * factor);
        }
        coordinates.add(values);
      }
    }
    return coordinates.toArray(new float[0][]);
  }

  /** Sorts a stretch of the line by its widest coordinate, then does so to each of its pieces. */
  private void arrange(float[][] coordinates, long[] keys, int from, int to) {
    if (to - from < 3 || coordinates.length == 0) {
      return;
    }
    float[] widest = coordinates[0];
    float width = -1;
    int stride = 1 + (to - from) / WIDTH_SAMPLE;
    for (float[] values : coordinates) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int place = from; place < to; place += stride) {
        low = Math.min(low, values[line[place]]);
        high = Math.max(high, values[line[place]]);
      }
      if (high - low > width) {
        width = high - low;
        widest = values;
      }
    }
    for (int place = from; place < to; place++) {
      int bits = Float.floatToIntBits(widest[line[place]]);
      keys[place] = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | line[place];
    }
    Arrays.sort(keys, from, to);
    for (int place = from; place < to; place++) {
      line[place] = (int) keys[place];
    }
    int pieces = to - from > LONG ? 16 : to - from > MEDIUM ? 4 : 2;
    for (long piece = 0; piece < pieces && to - from > SHORT; piece++) {
      int start = from + (int) ((to - from) * piece / pieces);
      arrange(coordinates, keys, start, from + (int) ((to - from) * (piece + 1) / pieces));
    }
  }

  /** Numbers the classes from 0, telling them apart by a hash of what the counting rules see. */
  private static int[] classify(Units units, List<QuantityTable> tables) {
    long[] signature = new long[units.count()];
    for (int unit = 0; unit < signature.length; unit++) {
      signature[unit] = units.size(unit) + 64L * (units.indicator(unit) + 2);
    }
    SplitMix64 salts = new SplitMix64(0, 0);
    for (QuantityTable table : tables) {
      for (Quantity quantity : table.quantities) {
        Vector vector = quantity.vector;
        if (vector == null
            || !quantity.categorical
            || quantity.role == Quantity.Role.LEVEL
            || vector.size() < SMALLEST_CLASSIFIER) {
          continue;
        }
        long salt = salts.bits() | 1;
        for (int k = 0; k < vector.size() && vector.column(k) < signature.length; k++) {
          signature[vector.column(k)] += salt * Float.floatToIntBits((float) vector.value(k));
        }
      }
    }
    int bits = 33 - Integer.numberOfLeadingZeros(signature.length);
    int[] representative = new int[1 << bits];
    int[] classOf = new int[signature.length];
    int classes = 0;
    for (int unit = 0; unit < signature.length; unit++) {
      int slot = (int) ((signature[unit] * 0x9e3779b97f4a7c15L) >>> (64 - bits));
      while (representative[slot] != 0 && signature[representative[slot] - 1] != signature[unit]) {
        slot = (slot + 1) & (representative.length - 1);
      }
      if (representative[slot] == 0) {
        representative[slot] = unit + 1;
        classOf[unit] = classes++;
      } else {
        classOf[unit] = classOf[representative[slot] - 1];
      }
    }
    return classOf;
  }
}
