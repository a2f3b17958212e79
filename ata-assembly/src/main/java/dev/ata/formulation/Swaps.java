package dev.ata.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Enumerates the ways to mend a form with one or two new items, on its {@link FormRelaxation}. */
final class Swaps {
  /** Stands for no unit. */
  static final int NONE = -1;

  /** Takes each way, and returns whether to stop. */
  interface Visitor {
    boolean stopsAt(int out, int in, int secondIn);
  }

  private final List<Row> rows;
  private final double[] sums;
  private final BitSet kept;
  private final List<int[]> enemiesWithin = new ArrayList<>();
  private final Map<Integer, List<Integer>> enemiesOf = new HashMap<>();

  /** The row that failed last, which is the likeliest to fail again. */
  private int strictest;

  /** On a form that has these units. */
  Swaps(FormRelaxation relaxation, BitSet kept) {
    this.kept = kept;
    rows = relaxation.rows;
    sums = new double[rows.size()];
    for (int row = 0; row < sums.length; row++) {
      for (int unit = kept.nextSetBit(0); unit >= 0; unit = kept.nextSetBit(unit + 1)) {
        sums[row] += rows.get(row).vector().at(unit);
      }
    }
    for (int[] pair : relaxation.enemies) {
      if (kept.get(pair[0]) && kept.get(pair[1])) {
        enemiesWithin.add(pair);
      } else if (kept.get(pair[0]) || kept.get(pair[1])) {
        int inside = kept.get(pair[0]) ? pair[0] : pair[1];
        enemiesOf
            .computeIfAbsent(pair[0] + pair[1] - inside, unused -> new ArrayList<>())
            .add(inside);
      }
    }
  }

  boolean holdsAsItIs() {
    return holds(NONE, NONE, NONE);
  }

  /** Tries each of {@code ins} for each of {@code outs}. Returns whether the visitor stopped it. */
  boolean singles(int[] outs, int[] ins, Visitor visitor) {
    for (int in : ins) {
      for (int out : outs) {
        if (holds(out, in, NONE) && visitor.stopsAt(out, in, NONE)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The same with each pair of {@code ins}. They are sorted on one row, whose bounds then leave few
   * partners.
   */
  boolean pairs(int[] outs, int[] ins, Visitor visitor) {
    int narrowest = narrowest();
    Vector vector = rows.get(narrowest).vector();
    int[] sorted =
        Arrays.stream(ins)
            .boxed()
            .sorted(Comparator.comparingDouble(vector::at))
            .mapToInt(unit -> unit)
            .toArray();
    double[] values = Arrays.stream(sorted).mapToDouble(vector::at).toArray();
    for (int out : outs) {
      double min = rows.get(narrowest).min() - sums[narrowest] + vector.at(out);
      double max = rows.get(narrowest).max() - sums[narrowest] + vector.at(out);
      for (int low = 0, top = sorted.length - 1; low < top; low++) {
        while (top > low && values[low] + values[top] > max) {
          top--;
        }
        for (int high = top; high > low && values[low] + values[high] >= min; high--) {
          if (holds(out, sorted[low], sorted[high])
              && visitor.stopsAt(out, sorted[low], sorted[high])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The row with the least room for its coefficients, counts aside. */
  private int narrowest() {
    return IntStream.range(0, sums.length)
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(row -> rows.get(row).counts())
                .thenComparingDouble(
                    row ->
                        Math.min(rows.get(row).max() - rows.get(row).min(), Double.MAX_VALUE)
                            / rows.get(row).vector().largest()))
        .orElseThrow();
  }

  private boolean holds(int out, int in, int secondIn) {
    for (int k = 0; k < sums.length; k++) {
      int index = (strictest + k) % sums.length;
      Row row = rows.get(index);
      double sum =
          sums[index] + row.vector().at(in) + row.vector().at(secondIn) - row.vector().at(out);
      if (sum < row.min() || sum > row.max()) {
        strictest = index;
        return false;
      }
    }
    for (int[] pair : enemiesWithin) {
      if (pair[0] != out && pair[1] != out) {
        return false;
      }
    }
    return hasNoEnemy(in, out) && hasNoEnemy(secondIn, out);
  }

  private boolean hasNoEnemy(int in, int out) {
    return enemiesOf.getOrDefault(in, List.of()).stream().allMatch(enemy -> enemy == out);
  }

  /** The form's units after a swap. */
  int[] after(int out, int in, int secondIn) {
    return IntStream.concat(
            kept.stream().filter(unit -> unit != out),
            IntStream.of(in, secondIn).filter(unit -> unit != NONE))
        .toArray();
  }
}
