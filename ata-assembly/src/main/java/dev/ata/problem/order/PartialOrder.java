package dev.ata.problem.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The first positions of one form, filled, and what may come next. Items are indices of {@link
 * Pieces}.
 */
final class PartialOrder {
  static final int NONE = -1;

  /** What the rest of an order depends on. Items of one kind count as the first of that kind. */
  record State(BitSet placed, List<Integer> runs) {}

  /** The item at each position, up to {@link #length}. */
  final int[] sequence;

  int length;

  private final Pieces pieces;
  private final List<RunCounter> counters;
  private final Segments segments;
  private final List<int[]> whole;
  private final boolean[] isAnchor;
  private final boolean[] floats;
  private final boolean[] placed;

  /** By piece, the items not yet placed. */
  private final int[] left;

  /** By limit and position, the length of the run that ends there. */
  private final int[][] runs;

  /** By position, the lowest rank of the pieces not begun before it, floating ones aside. */
  private final int[] lowestRank;

  /** Items of one kind can take each other's places. A kind is known by its first item. */
  private final int[] freeKind;

  private int[] pins = {};
  private final int[] pinOf;
  private int anchorsFrom;
  private int floatingLeft;

  PartialOrder(Pieces pieces, List<RunCounter> counters, boolean anchorsFloat) {
    this.pieces = pieces;
    this.counters = counters;
    int size = pieces.items.length;
    segments = new Segments(pieces, anchorsFloat, new BitSet());
    whole = List.of(Pieces.range(0, size));
    sequence = new int[size];
    isAnchor = new boolean[size];
    floats = new boolean[pieces.count];
    placed = new boolean[size];
    left = new int[pieces.count];
    runs = new int[counters.size()][size];
    lowestRank = new int[size + 1];
    freeKind = new int[size];
    pinOf = new int[size];
    Map<List<Integer>, Integer> kinds = new HashMap<>();
    for (int index = 0; index < size; index++) {
      int piece = pieces.pieceOf[index];
      isAnchor[index] = anchorsFloat && pieces.order.isAnchor(pieces.items[index]);
      floats[piece] |= isAnchor[index];
      List<Integer> traits =
          new ArrayList<>(
              List.of(
                  pieces.size(piece) > 1 ? piece : NONE,
                  isAnchor[index] ? NONE : pieces.rank(index)));
      for (int limit = 0; limit < runs.length; limit++) {
        traits.add(value(limit, index));
      }
      Integer first = kinds.putIfAbsent(traits, index);
      freeKind[index] = first == null ? index : first;
    }
  }

  /**
   * Empties the form, and says whether an order still seems possible.
   *
   * @param newPins by position, the item that must be there, or {@link #NONE}
   * @param firstFree the first position for anchors that are not pinned
   */
  boolean reset(int[] newPins, int firstFree) {
    pins = newPins;
    anchorsFrom = firstFree;
    length = 0;
    floatingLeft = segments.floating;
    Arrays.fill(placed, false);
    Arrays.setAll(left, pieces::size);
    Arrays.fill(pinOf, NONE);
    for (int position = 0; position < pins.length; position++) {
      if (pins[position] != NONE) {
        pinOf[pins[position]] = position;
      }
    }
    for (int position = 0; position < pins.length; position++) {
      if (pins[position] != NONE && !fitsAround(pieces.pieceOf[pins[position]], position)) {
        return false;
      }
    }
    for (RunCounter counter : counters) {
      for (List<int[]> chain : segments.ofSets) {
        if (counter.lacking(pieces.items, chain, placed, 0) > 0) {
          return false;
        }
      }
    }
    lowestRank[0] = findLowestRank();
    return seemsPossible();
  }

  private boolean fitsAround(int piece, int position) {
    for (int start = Math.max(0, position - pieces.size(piece) + 1); start <= position; start++) {
      if (fits(piece, start)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the pins let a piece begin here. */
  private boolean fits(int piece, int start) {
    int end = start + pieces.size(piece);
    boolean fits = end <= pins.length;
    for (int k = 0; fits && start + k < end; k++) {
      int index = pieces.start(piece) + k;
      int pinned = pins[start + k];
      fits =
          (pinned == NONE || pieces.pieceOf[pinned] == piece)
              && (pinOf[index] == NONE
                  ? !isAnchor[index] || end > anchorsFrom
                  : pinOf[index] >= start && pinOf[index] < end);
    }
    return fits;
  }

  /** A pinned item is of a kind of its own. */
  int kind(int index) {
    return pinOf[index] == NONE ? freeKind[index] : sequence.length + index;
  }

  /** Whether an item may come next. */
  boolean admits(int index) {
    if (placed[index]
        || (pins[length] == NONE
            ? pinOf[index] != NONE || (isAnchor[index] && length < anchorsFrom)
            : pins[length] != index)) {
      return false;
    }
    int piece = pieces.pieceOf[index];
    int last = length == 0 ? NONE : pieces.pieceOf[sequence[length - 1]];
    boolean admits =
        (last != NONE && left[last] > 0)
            ? piece == last
            : (floats[piece] || pieces.pieceRank(piece) == lowestRank[length])
                && fits(piece, length);
    for (int other = pieces.start(piece); admits && !isAnchor[index] && other < index; other++) {
      admits = placed[other] || isAnchor[other] || pieces.rank(other) == pieces.rank(index);
    }
    for (int limit = 0; admits && limit < runs.length; limit++) {
      admits = runWith(limit, index) <= counters.get(limit).limit.max();
    }
    return admits;
  }

  void add(int index) {
    for (int limit = 0; limit < runs.length; limit++) {
      runs[limit][length] = runWith(limit, index);
    }
    sequence[length++] = index;
    mark(index, true);
    lowestRank[length] = findLowestRank();
  }

  void removeLast() {
    mark(sequence[--length], false);
  }

  private void mark(int index, boolean isPlaced) {
    int piece = pieces.pieceOf[index];
    int change = isPlaced ? -1 : 1;
    placed[index] = isPlaced;
    left[piece] += change;
    floatingLeft += floats[piece] ? change : 0;
  }

  private int findLowestRank() {
    for (int piece = 0; piece < left.length; piece++) {
      if (!floats[piece] && left[piece] == pieces.size(piece)) {
        return pieces.pieceRank(piece);
      }
    }
    return NONE;
  }

  private int value(int limit, int index) {
    return counters.get(limit).limit.values()[pieces.items[index]];
  }

  private int runWith(int limit, int index) {
    int value = value(limit, index);
    if (value < 0) {
      return 0;
    }
    return length > 0 && value(limit, sequence[length - 1]) == value
        ? runs[limit][length - 1] + 1
        : 1;
  }

  /** False if counting shows that the rest has no order. */
  boolean seemsPossible() {
    for (int limit = 0; limit < runs.length; limit++) {
      if (lacks(limit, segments.main, floatingLeft)
          || (floatingLeft > 0 && lacks(limit, whole, 0))) {
        return false;
      }
    }
    return true;
  }

  private boolean lacks(int limit, List<int[]> chain, int spare) {
    RunCounter counter = counters.get(limit);
    if (length > 0) {
      counter.follow(pieces.items[sequence[length - 1]], runs[limit][length - 1]);
    }
    return counter.lacking(pieces.items, chain, placed, spare) > 0;
  }

  /** For a form that has at least one item placed. */
  State state() {
    int[] byKind = new int[2 * sequence.length];
    for (int position = 0; position < length; position++) {
      byKind[kind(sequence[position])]++;
    }
    var first = new BitSet();
    for (int index = 0; index < sequence.length; index++) {
      if (byKind[kind(index)]-- > 0) {
        first.set(index);
      }
    }
    List<Integer> ends = new ArrayList<>();
    for (int limit = 0; limit < runs.length; limit++) {
      ends.add(value(limit, sequence[length - 1]));
      ends.add(runs[limit][length - 1]);
    }
    return new State(first, ends);
  }
}
