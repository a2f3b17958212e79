package dev.ata.search.sifting;

import dev.ata.model.LinearProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The columns that the backend gets. Any other has a lower bound of 0, and stays there.
 *
 * <p>No column leaves. Where groups share a level only the worst has prices, and the others would
 * lose in each round what they had gained in the last.
 */
final class WorkingSet {
  /** A reduced cost above this is rounding. */
  private static final double PRICES_OUT = -1e-11;

  /** A row is short if a batch has room for this many like it. */
  private static final int SHORT_ROWS_PER_BATCH = 16;

  private final BitSet columns = new BitSet();

  private final int leastBatch;

  /**
   * Rings of the columns that short rows with both signs tie together, such as a set's items and
   * its indicator. One is of no use without the others, and would take a round to fetch each.
   */
  private final int[] nextLinked;

  /** Starts from a sample of two batches, which is the same in every run. */
  WorkingSet(LinearProgram program, int leastBatch) {
    this.leastBatch = leastBatch;
    int count = program.variableCount();
    nextLinked = new int[count];
    link(program);
    var random = new SplittableRandom(0);
    for (int column = 0; column < count; column++) {
      if (random.nextInt(count) < 2L * leastBatch || program.lowerBound(column) != 0) {
        add(column);
      }
    }
  }

  /** Not to be changed. */
  BitSet columns() {
    return columns;
  }

  /**
   * Adds the columns with the most negative reduced costs: up to a batch, or as many as the point
   * uses. Returns false if there is none.
   */
  boolean grow(double[] point, double[] reducedCosts) {
    long[] keys = new long[point.length];
    int outside = 0;
    int used = 0;
    for (int column = 0; column < point.length; column++) {
      used += point[column] == 0 ? 0 : 1;
      if (reducedCosts[column] < PRICES_OUT && !columns.get(column)) {
        int bits = Float.floatToIntBits((float) reducedCosts[column]);
        keys[outside++] = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | column;
      }
    }
    Arrays.sort(keys, 0, outside);
    for (int next = 0, room = Math.max(leastBatch, used); next < outside && room > 0; next++) {
      room -= add((int) keys[next]);
    }
    return outside > 0;
  }

  /** Returns how many columns came in with it. */
  private int add(int first) {
    int added = 0;
    for (int column = first; !columns.get(column); column = nextLinked[column]) {
      columns.set(column);
      added++;
    }
    return added;
  }

  private void link(LinearProgram program) {
    int[] parent = new int[nextLinked.length];
    for (int column = 0; column < parent.length; column++) {
      parent[column] = column;
      nextLinked[column] = column;
    }
    for (int row = 0; row < program.rowCount(); row++) {
      int start = program.rowStart(row);
      int end = program.rowEnd(row);
      if (end - start > leastBatch / SHORT_ROWS_PER_BATCH || !hasBothSigns(program, start, end)) {
        continue;
      }
      int one = root(parent, program.entryVariable(start));
      for (int entry = start + 1; entry < end; entry++) {
        int other = root(parent, program.entryVariable(entry));
        // Exchanging successors joins two rings, and leaves a column's own as it is.
        parent[other] = one;
        int next = nextLinked[one];
        nextLinked[one] = nextLinked[other];
        nextLinked[other] = next;
      }
    }
  }

  private static boolean hasBothSigns(LinearProgram program, int start, int end) {
    for (int entry = start + 1; entry < end; entry++) {
      if ((program.entryCoefficient(entry) > 0) != (program.entryCoefficient(start) > 0)) {
        return true;
      }
    }
    return false;
  }

  private static int root(int[] parent, int column) {
    int at = column;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
