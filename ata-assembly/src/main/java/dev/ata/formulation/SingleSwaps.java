package dev.ata.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tries every way of mending a form with one new item, on its {@link FormRelaxation}. */
final class SingleSwaps {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final List<Row> rows;
  private final double[] sums;
  private final List<int[]> enemiesWithin = new ArrayList<>();

  /** For a unit with enemies on the form: the one enemy, or {@link #SEVERAL}. */
  private final Map<Integer, Integer> enemyOf = new HashMap<>();

  /** The row that failed last, which is the likeliest to fail again. */
  private int strictest;

  /** Of a form that has these units. */
  SingleSwaps(FormRelaxation relaxation, BitSet kept) {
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
        int outside = pair[0] + pair[1] - inside;
        enemyOf.put(outside, enemyOf.getOrDefault(outside, inside) == inside ? inside : SEVERAL);
      }
    }
  }

  boolean holdsAsItIs() {
    return holds(NONE, NONE);
  }

  /**
   * Whether it holds with one unit more, in place of any one of {@code outs}, or of none if there
   * are none.
   */
  boolean admits(int in, int[] outs) {
    for (int out : outs) {
      if (holds(out, in)) {
        return true;
      }
    }
    return outs.length == 0 && holds(NONE, in);
  }

  private boolean holds(int out, int in) {
    for (int k = 0; k < sums.length; k++) {
      int index = (strictest + k) % sums.length;
      Row row = rows.get(index);
      double sum = sums[index] + row.vector().at(in) - row.vector().at(out);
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
    return enemyOf.getOrDefault(in, out) == out;
  }
}
