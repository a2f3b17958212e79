package dev.ata.search.annealing;

import java.util.stream.IntStream;

/**
 * Lands a form in narrow windows on several quantities at once, by two or three swaps whose changes
 * nearly cancel. A single swap moves further than such windows are wide. But a form has thousands
 * of swaps, and for each of them a {@link SwapTable} gives the few partners that make up the rest.
 */
final class MatchedSwaps {

  /** Candidates are looked at, and ranges looked up, at about this many in the time of one move. */
  private static final int CHECKS_PER_WORK = 24;

  private static final int CHECKS_PER_LOOKUP = 12;

  /**
   * A single swap must bring the squared distance down to this share, or it is not worth another
   * table.
   */
  private static final double PROGRESS = 0.9;

  /**
   * No search is made if it is expected to find fewer matches. The estimate is some thirty times
   * too low, as small swaps abound.
   */
  private static final double HOPELESS = 0.01;

  /** A fault that has been passed on this often is left to annealing for a while. */
  private static final int MOST_EJECTIONS = 20;

  /** A form of fewer units has too few swaps to match, and annealing tries them all anyway. */
  private static final int FEWEST_UNITS = 6;

  private final SearchState state;
  private final Scores scores;
  private final SplitMix64 random;
  private final int width;

  /** The form that takes what leaves, or the one that is mended for spare units. */
  private int other;

  /** For each dense quantity, the changes that bring it within its bounds. */
  private final double[] low;

  private final double[] high;

  MatchedSwaps(SearchState state, SplitMix64 random) {
    this.state = state;
    this.random = random;
    scores = state.scores;
    width = state.space.single.denseCount;
    low = new double[width];
    high = new double[width];
  }

  /** Whether a form misses narrow windows and nothing else. */
  boolean suits(int form) {
    for (int k = 0; k < scores.violatedCount(form); k++) {
      int slot = scores.violated(form, k);
      if (slot - scores.first(form) >= width || !scores.isNarrow(slot)) {
        return false;
      }
    }
    return scores.violatedCount(form) > 0;
  }

  /** Whether any form of some length has a narrow window. */
  boolean hasUse() {
    return IntStream.range(0, state.space.formCount)
        .anyMatch(
            form ->
                state.assignment.memberCount(form) >= FEWEST_UNITS
                    && IntStream.range(0, width)
                        .anyMatch(index -> scores.isNarrow(scores.first(form) + index)));
  }

  /**
   * Brings a form that {@link #suits} as near as single swaps can, and then looks for matches, for
   * about this much work at most. Returns whether it is now faultless.
   */
  boolean mend(int start, long work) {
    long end = state.work + work;
    int form = start;
    mend(form, form, false, end);
    // Where few units are spare, other forms have the choice. If none can help, one takes the fault
    // over: an ejection chain.
    for (int step = 0; step < MOST_EJECTIONS && suits(form) && state.work < end; step++) {
      exchange(form, false, end);
      if (!suits(form) || !exchange(form, true, end)) {
        break;
      }
      form = other;
    }
    return scores.violatedCount(form) == 0;
  }

  /**
   * Tries the other forms until one has mended this one. Those at fault may take what is left, and
   * if {@code ejects} any may.
   */
  private boolean exchange(int form, boolean ejects, long end) {
    int forms = state.space.formCount;
    for (int k = 0, offset = random.below(forms);
        k < forms && suits(form) && state.work < end;
        k++) {
      int partner = (offset + k) % forms;
      if (partner != form) {
        mend(form, partner, ejects || suits(partner), end);
      }
    }
    return scores.violatedCount(form) == 0;
  }

  private void mend(int form, int partner, boolean absorbs, long end) {
    other = partner;
    int first = scores.first(form);
    int[] narrow =
        IntStream.range(0, width).filter(index -> scores.isNarrow(first + index)).toArray();
    while (suits(form) && state.work < end) {
      var table = new SwapTable(state, form, other, random);
      double[] windows = new double[width];
      double[] centre = new double[width];
      if (table.size < 2 || !placeWindows(form, absorbs, windows, centre)) {
        return;
      }
      var metric = new Mahalanobis(table, narrow, windows);
      double distance = metric.squared(centre, new double[width], 0, Double.POSITIVE_INFINITY);
      if ((other != form && !suits(other)) || !descend(form, table, metric, centre, distance)) {
        // A pass tries all pairs, for about one move's work each swap. There is one for each third
        // swap.
        double passes = Math.min(table.size, (double) (end - state.work) / table.size);
        if (metric.chance(windows, distance) * table.size * table.size / 2 * passes > HOPELESS) {
          table.sort(windows);
          boolean isMade = match(form, table, -1, end);
          for (int k = 0, offset = random.below(table.size);
              k < table.size && !isMade && state.work < end;
              k++) {
            isMade = match(form, table, (offset + k) % table.size, end);
          }
        }
        return;
      }
    }
  }

  /**
   * Returns whether there are any. Another form must stay in its own, but for narrow ones if it
   * absorbs the rest.
   */
  private boolean placeWindows(int form, boolean absorbs, double[] windows, double[] centre) {
    for (int index = 0; index < width; index++) {
      int slot = scores.first(form) + index;
      int theirs = scores.first(other) + index;
      low[index] = scores.min[slot] - scores.value[slot];
      high[index] = scores.max[slot] - scores.value[slot];
      if (other != form && !(absorbs && scores.isNarrow(theirs))) {
        low[index] = Math.max(low[index], scores.value[theirs] - scores.max[theirs]);
        high[index] = Math.min(high[index], scores.value[theirs] - scores.min[theirs]);
      }
      windows[index] = high[index] - low[index];
      centre[index] = (low[index] + high[index]) / 2;
      if (windows[index] <= 0 && (windows[index] < 0 || scores.isNarrow(slot))) {
        return false;
      }
    }
    return true;
  }

  /** Makes the single swap that comes nearest, if it is clearly nearer. */
  private boolean descend(
      int form, SwapTable table, Mahalanobis metric, double[] centre, double distance) {
    int best = -1;
    double least = PROGRESS * distance;
    for (int swap = 0; swap < table.size; swap++) {
      double reached = metric.squared(centre, table.change, swap * width, least);
      if (reached < least
          && keepsWideWindows(form, table, swap)
          && make(form, table, new int[] {swap}, false)) {
        best = swap;
        least = reached;
      }
    }
    state.work += table.size * (long) width / CHECKS_PER_WORK;
    return best >= 0 && make(form, table, new int[] {best}, true);
  }

  private boolean keepsWideWindows(int form, SwapTable table, int swap) {
    for (int index = 0; index < width; index++) {
      double change = table.change[swap * width + index];
      if ((change < low[index] || change > high[index])
          && !scores.isNarrow(scores.first(form) + index)) {
        return false;
      }
    }
    return true;
  }

  /** Makes two swaps, with a third unless that is negative, if they land in all windows. */
  private boolean match(int form, SwapTable table, int third, long end) {
    double[] change = table.change;
    int major = table.major();
    int minor = table.minor();
    double[] from = low.clone();
    double[] to = high.clone();
    for (int index = 0; third >= 0 && index < width; index++) {
      from[index] -= change[third * width + index];
      to[index] -= change[third * width + index];
    }
    long checks = 0;
    boolean isMade = false;
    for (int first = 0;
        first < table.size && !isMade && state.work + checks / CHECKS_PER_WORK < end;
        first++) {
      int start = first * width;
      int last = Math.min(table.cellCount() - 1, table.cell(to[major] - change[start + major]));
      int own = table.cell(change[start + major]);
      if (last < own) {
        break; // The rest are the same pairs the other way round.
      }
      double most = to[minor] - change[start + minor];
      for (int cell = Math.max(own, table.cell(from[major] - change[start + major]));
          cell <= last && !isMade;
          cell++) {
        checks += CHECKS_PER_LOOKUP;
        for (int second = table.first(cell, from[minor] - change[start + minor]);
            second < table.end(cell) && change[second * width + minor] <= most && !isMade;
            second++) {
          checks++;
          isMade =
              lands(change, start, second * width, from, to)
                  && make(
                      form,
                      table,
                      third < 0 ? new int[] {first, second} : new int[] {first, second, third},
                      true);
        }
      }
    }
    state.work += 1 + checks / CHECKS_PER_WORK;
    return isMade;
  }

  private boolean lands(double[] change, int one, int other, double[] from, double[] to) {
    for (int index = 0; index < width; index++) {
      double total = change[one + index] + change[other + index];
      if (total < from[index] || total > to[index]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether some swaps go together and put nothing else at fault. If so, they are made on request.
   */
  private boolean make(int form, SwapTable table, int[] swaps, boolean keeps) {
    for (int swap : swaps) {
      if (!state.assignment.has(form, table.out[swap])
          || state.assignment.has(form, table.in[swap])) {
        state.undo();
        return false;
      }
      state.take(form, table.out[swap]);
      if (other != form) {
        state.take(other, table.in[swap]);
        state.put(other, table.out[swap]);
      }
      state.put(form, table.in[swap]);
    }
    boolean isHarmless = !state.worsensSparse(form, other);
    if (keeps && isHarmless) {
      return state.settle(form, other, Double.POSITIVE_INFINITY);
    }
    state.undo();
    return isHarmless;
  }
}
