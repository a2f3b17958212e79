package dev.ata.problem.order;

import dev.ata.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * What the keys fix of an order. A <em>segment</em> is items that stand together in any allowed
 * order, and a <em>chain</em> is segments that follow one another directly. Counting on chains
 * shows runs that no order avoids.
 */
public final class Segments {
  /** The chain of all pieces without anchors, which may come between any two of them. */
  final List<int[]> main = new ArrayList<>();

  /** A chain for each set whose inner order the main chain does not show. */
  final List<List<int[]>> ofSets = new ArrayList<>();

  /** The number of items that are not on the main chain. */
  final int floating;

  private final Pieces pieces;

  /**
   * Takes the segments as indices of {@code pieces}.
   *
   * @param anchorsFloat false to hold anchors to the keys like other items
   * @param divisible the pieces that may lose items, and so move back
   */
  Segments(Pieces pieces, boolean anchorsFloat, BitSet divisible) {
    this.pieces = pieces;
    int[] fixed = new int[pieces.count];
    int count = 0;
    int loose = 0;
    for (int piece = 0; piece < pieces.count; piece++) {
      if (anchorsFloat && pieces.hasAnchor(piece)) {
        loose += pieces.size(piece);
        ofSets.add(List.of(Pieces.range(pieces.start(piece), pieces.end(piece))));
      } else {
        fixed[count++] = piece;
      }
    }
    floating = loose;
    for (int from = 0, to; from < count; from = to) {
      int reach = pieces.pieceRank(fixed[from]);
      int size = 0;
      for (to = from; to < count && pieces.pieceRank(fixed[to]) <= reach; to++) {
        size += pieces.size(fixed[to]);
        reach =
            divisible.get(fixed[to])
                ? Math.max(reach, pieces.rank(pieces.end(fixed[to]) - 1))
                : reach;
      }
      addTied(fixed, from, to, size);
    }
  }

  private void addTied(int[] fixed, int from, int to, int size) {
    int[] segment = new int[size];
    for (int k = from, next = 0; k < to; k++) {
      int piece = fixed[k];
      for (int index = pieces.start(piece); index < pieces.end(piece); index++) {
        segment[next++] = index;
      }
      if (pieces.size(piece) > 1 && (to - from > 1 || floating > 0)) {
        ofSets.add(within(piece));
      }
    }
    if (to - from == 1 && size > 1) {
      main.addAll(within(fixed[from]));
    } else {
      main.add(segment);
    }
  }

  private List<int[]> within(int piece) {
    List<int[]> chain = new ArrayList<>();
    int from = pieces.start(piece);
    for (int index = from + 1; index <= pieces.end(piece); index++) {
      if (index == pieces.end(piece) || pieces.rank(index) != pieces.rank(from)) {
        chain.add(Pieces.range(from, index));
        from = index;
      }
    }
    return chain;
  }

  /**
   * Chains of the bank's items that hold on every form, for the items that it has. That of the
   * whole form as one segment is left out.
   *
   * @param isDivisible whether a form may have this item without the rest of its set
   */
  public static List<List<int[]>> ofBank(Problem problem, IntPredicate isDivisible) {
    var pieces =
        new Pieces(problem.bank(), problem.order(), Pieces.range(0, problem.bank().size()));
    var divisible = new BitSet();
    for (int piece = 0; piece < pieces.count; piece++) {
      divisible.set(piece, isDivisible.test(pieces.items[pieces.start(piece)]));
    }
    var segments = new Segments(pieces, true, divisible);
    List<List<int[]>> chains = new ArrayList<>(segments.ofSets);
    if (segments.floating == 0 && segments.main.size() > 1) {
      chains.add(segments.main);
    }
    return chains.stream().map(chain -> chain.stream().map(pieces::items).toList()).toList();
  }
}
