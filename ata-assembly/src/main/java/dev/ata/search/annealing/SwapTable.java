package dev.ata.search.annealing;

import dev.ata.formulation.Units;
import java.util.Arrays;

/**
 * The swaps of one form, with spare units or with one other form, and what each adds to its dense
 * quantities. They are sorted into cells on one quantity, and within a cell on a second, so that
 * those in a box are quick to find.
 */
final class SwapTable {
  /**
   * The most swaps that are looked at. Those that break a sparse rule are left out. The pairs of a
   * tenth as many are already hundreds of millions.
   */
  private static final int MOST_SWAPS = 60_000;

  /**
   * Where there are no more, those that break a sparse rule stay in, since another swap may make up
   * for it.
   */
  private static final int FEW_SWAPS = 500;

  /** Swaps are tested, and sorted, at about this many in the time of one move. */
  private static final int SWAPS_PER_WORK = 4;

  /** Even the smallest table takes the time of about this many moves. */
  private static final int SETUP_WORK = 50;

  /** Enough to know a spread to a few percent. */
  private static final int MOMENT_SAMPLE = 512;

  /** More cells would mostly be empty. */
  private static final int MOST_CELLS = 4096;

  /** The number of dense quantities. */
  final int width;

  int size;
  int[] out = new int[64];
  int[] in = new int[64];

  /** Swap by swap. */
  double[] change = {};

  private final SearchState state;
  private final QuantityTable table;

  private int major;
  private int minor;
  private double origin;
  private double cellWidth;
  private int[] cellStart = {0};

  /** With spare units if {@code other} is the form itself. */
  SwapTable(SearchState state, int form, int other, SplitMix64 random) {
    this.state = state;
    table = state.space.single;
    width = table.denseCount;
    Units units = state.space.units;
    Assignment assignment = state.assignment;
    int members = assignment.memberCount(form);
    int choices = other == form ? units.count() : assignment.memberCount(other);
    int sample = Math.min(choices, 2 * MOST_SWAPS / Math.max(1, members));
    boolean isLengthFree = state.space.minLength(form) < state.space.maxLength(form);
    boolean isSmall = (long) sample * members <= FEW_SWAPS;
    for (int k = 0, offset = random.below(choices); k < sample; k++) {
      int coming =
          other == form ? (offset + k) % choices : assignment.member(other, (offset + k) % choices);
      boolean mayCome =
          state.mayPut(form, coming)
              && (other == form ? state.isSpare(coming) : state.mayTake(other, coming));
      for (int position = 0; mayCome && position < members; position++) {
        int member = assignment.member(form, position);
        if ((isSmall || isLengthFree || units.size(member) == units.size(coming))
            && units.indicator(member) == units.indicator(coming)
            && state.mayTake(form, member)
            && (other == form ? state.isDispensable(member) : state.mayPut(other, member))
            && (isSmall
                || (keepsSparse(form, member, coming)
                    && (other == form || keepsSparse(other, coming, member))))) {
          add(member, coming);
        }
      }
    }
    state.work += SETUP_WORK + (long) sample * members / (2 * SWAPS_PER_WORK);
    fill();
  }

  private boolean keepsSparse(int form, int leaving, int coming) {
    SparseColumns sparse = table.sparse;
    Scores scores = state.scores;
    int from = sparse.start[leaving];
    int to = sparse.start[coming];
    while (from < sparse.start[leaving + 1] || to < sparse.start[coming + 1]) {
      int left = from < sparse.start[leaving + 1] ? sparse.quantity[from] : Integer.MAX_VALUE;
      int come = to < sparse.start[coming + 1] ? sparse.quantity[to] : Integer.MAX_VALUE;
      int slot = scores.first(form) + Math.min(left, come);
      double next =
          scores.value[slot]
              - (left <= come ? sparse.value[from++] : 0)
              + (come <= left ? sparse.value[to++] : 0);
      if (scores.excess(slot, next) > scores.excess(slot, scores.value[slot])) {
        return false;
      }
    }
    return true;
  }

  private void add(int leaving, int coming) {
    if (size == out.length) {
      out = Arrays.copyOf(out, 2 * size);
      in = Arrays.copyOf(in, 2 * size);
    }
    out[size] = leaving;
    in[size++] = coming;
  }

  private void fill() {
    change = new double[size * width];
    for (int swap = 0; swap < size; swap++) {
      for (int index = 0; index < width; index++) {
        change[swap * width + index] =
            table.dense[in[swap] * width + index] - table.dense[out[swap] * width + index];
      }
    }
  }

  /**
   * Sorts for boxes of these sides, at least one of them finite: on the quantity that it cuts
   * finest, and on the one that adds most to that.
   */
  void sort(double[] sides) {
    major = finest(sides, -1);
    minor = finest(sides, major);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int swap = 0; swap < size; swap++) {
      low = Math.min(low, change[swap * width + major]);
      high = Math.max(high, change[swap * width + major]);
    }
    origin = low;
    cellWidth = Math.max(sides[major], Math.max((high - low) / MOST_CELLS, Double.MIN_NORMAL));
    cellStart = new int[cell(high) + 2];
    long[] keys = new long[size];
    for (int swap = 0; swap < size; swap++) {
      int bits = Float.floatToIntBits((float) change[swap * width + minor]);
      int cell = cell(change[swap * width + major]);
      keys[swap] =
          (long) cell << 50
              | ((bits ^ ((bits >> 31) | Integer.MIN_VALUE)) & 0xffffffffL) << 18
              | swap;
      cellStart[cell + 1]++;
    }
    for (int cell = 1; cell < cellStart.length; cell++) {
      cellStart[cell] += cellStart[cell - 1];
    }
    Arrays.sort(keys);
    int[] leaving = out.clone();
    int[] coming = in.clone();
    for (int swap = 0; swap < size; swap++) {
      out[swap] = leaving[(int) keys[swap] & 0x3ffff];
      in[swap] = coming[(int) keys[swap] & 0x3ffff];
    }
    fill();
    state.work += 2L * size;
  }

  /** The quantity whose spread, less what goes with a given one, is largest against its side. */
  private int finest(double[] sides, int given) {
    int best = Math.max(0, given);
    double most = -1;
    for (int index = 0; index < width; index++) {
      double joint =
          given < 0
              ? 0
              : moment(index, given) / Math.sqrt(moment(given, given) + Double.MIN_NORMAL);
      double fineness = Math.sqrt(Math.max(0, moment(index, index) - joint * joint)) / sides[index];
      if (index != given && fineness > most) {
        most = fineness;
        best = index;
      }
    }
    return best;
  }

  /** The mean product of the changes in two quantities, on a sample. */
  double moment(int one, int other) {
    double sum = 0;
    int count = 0;
    for (int swap = 0; swap < size; swap += 1 + size / MOMENT_SAMPLE) {
      sum += change[swap * width + one] * change[swap * width + other];
      count++;
    }
    return sum / count;
  }

  int major() {
    return major;
  }

  int minor() {
    return minor;
  }

  /** The cell of a change in the major quantity, which may lie outside the table. */
  int cell(double value) {
    return (int) Math.floor((value - origin) / cellWidth);
  }

  int cellCount() {
    return cellStart.length - 1;
  }

  int end(int cell) {
    return cellStart[cell + 1];
  }

  /**
   * The first swap of a cell that changes the minor quantity by at least this much, but for
   * rounding.
   */
  int first(int cell, double least) {
    int low = cellStart[cell];
    for (int high = cellStart[cell + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (change[middle * width + minor] < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
