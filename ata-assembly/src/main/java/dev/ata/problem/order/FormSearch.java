package dev.ata.problem.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Depth-first search for the order of one form. It tries one item of each kind at each position,
 * prunes by counting, and remembers the states that failed. Items are indices of {@link Pieces}.
 */
final class FormSearch {
  private static final int NONE = PartialOrder.NONE;

  /** Work is items looked at. This much takes some tenths of a second. */
  static final long THOROUGH_WORK = 20_000_000;

  /** A quick search may place each item this often: enough to mend a fault near where it shows. */
  private static final int QUICK_PLACINGS = 6;

  /** A search that goes wrong early seldom recovers, so it starts again with other preferences. */
  private static final int RESTARTS = 8;

  final Pieces pieces;
  final int size;

  /** By position, the item that must be there, or {@link PartialOrder#NONE}. */
  final int[] pins;

  /** The last order that was found; before that, the preferred one. */
  int[] found;

  long work;

  /** Whether the last search that failed had tried everything. */
  boolean isRefuted;

  private final PartialOrder partial;
  private int[] preferred;

  /** The earlier position of each item, and the item of each earlier position. */
  private final int[] homeOf;

  private final int[] ownerOf;

  FormSearch(Pieces pieces, List<RunCounter> counters, boolean anchorsFloat, int[] preferred) {
    this.pieces = pieces;
    this.preferred = preferred;
    found = preferred;
    size = pieces.items.length;
    partial = new PartialOrder(pieces, counters, anchorsFloat);
    pins = new int[size];
    Arrays.fill(pins, NONE);
    homeOf = pins.clone();
    ownerOf = pins.clone();
  }

  /** From now on, prefers the positions that the bank's items have in this list. */
  void prefer(int[] earlier) {
    for (int position = 0; position < Math.min(size, earlier.length); position++) {
      int index = pieces.indexOf(earlier[position]);
      if (index != NONE && homeOf[index] == NONE) {
        homeOf[index] = position;
        ownerOf[position] = index;
      }
    }
  }

  long quickWork() {
    return (long) QUICK_PLACINGS * size * size;
  }

  /** Looks for any order by all means. */
  boolean find() {
    int[] first = preferred;
    for (int attempt = 0; attempt <= RESTARTS; attempt++) {
      if (search(0, quickWork())) {
        return true;
      } else if (isRefuted) {
        return false;
      }
      // Counting is exact for single items, so it pays to keep them for the end.
      preferred =
          attempt == 0
              ? pieces.sorted(Comparator.comparingInt(index -> -pieces.size(pieces.pieceOf[index])))
              : pieces.shuffled(attempt, 0);
    }
    preferred = first;
    return search(0, THOROUGH_WORK);
  }

  /**
   * Given an order, brings items back to their earlier positions: all of them, or else one by one
   * as long as the rest has an order.
   */
  void keepPositions() {
    int[] given = pins.clone();
    int[] owners = ownerOf.clone();
    for (int position = 0; position < size; position++) {
      if (given[position] != NONE) {
        owners[position] = NONE;
        int home = homeOf[given[position]];
        if (home != NONE) {
          owners[home] = NONE;
        }
      }
    }
    Arrays.setAll(pins, position -> Math.max(given[position], owners[position]));
    if (!search(0, RESTARTS * quickWork())) {
      System.arraycopy(given, 0, pins, 0, size);
      long end = work + THOROUGH_WORK;
      for (int position = 0; position < size && work < end; position++) {
        if (owners[position] != NONE) {
          pins[position] = owners[position];
          if (found[position] != owners[position] && !search(0, quickWork())) {
            pins[position] = NONE;
          }
        }
      }
    }
    System.arraycopy(given, 0, pins, 0, size);
  }

  /**
   * Looks for an order with the pins, and with other anchors no earlier than {@code anchorsFrom}.
   */
  boolean search(int anchorsFrom, long allowance) {
    long end = work + allowance;
    work += size;
    isRefuted = true;
    if (!partial.reset(pins, anchorsFrom)) {
      return false;
    }
    Set<PartialOrder.State> failed = new HashSet<>();
    int[] cursors = new int[size + 1];
    BitSet[] tried = new BitSet[size + 1];
    tried[0] = new BitSet();
    while (partial.length < size) {
      int position = partial.length;
      if (work > end) {
        isRefuted = false;
        return false;
      }
      work += size;
      int next = NONE;
      while (next == NONE && cursors[position] <= 2 * size) {
        int index = candidate(position, cursors[position]++);
        next =
            index != NONE && !tried[position].get(partial.kind(index)) && partial.admits(index)
                ? index
                : NONE;
      }
      if (next != NONE) {
        tried[position].set(partial.kind(next));
        partial.add(next);
        if (partial.seemsPossible() && (failed.isEmpty() || !failed.contains(partial.state()))) {
          cursors[position + 1] = 0;
          tried[position + 1] = new BitSet();
        } else {
          partial.removeLast();
        }
      } else if (position == 0) {
        return false;
      } else {
        failed.add(partial.state());
        partial.removeLast();
      }
    }
    found = partial.sequence.clone();
    return true;
  }

  /**
   * First the item that was here, then those that have no place, then the others from the end,
   * whose going shifts nothing.
   */
  private int candidate(int position, int cursor) {
    if (cursor == 0) {
      return ownerOf[position];
    } else if (cursor <= size) {
      return homeOf[preferred[cursor - 1]] < position ? preferred[cursor - 1] : NONE;
    }
    int later = 2 * size - cursor;
    return later > position ? ownerOf[later] : NONE;
  }
}
