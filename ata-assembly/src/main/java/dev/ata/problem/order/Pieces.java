package dev.ata.problem.order;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Requirement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A form's items sorted by rank and then as in the bank, with each set in the place of its first
 * item. The other classes here know an item by its <em>index</em> in this order.
 */
final class Pieces {
  final Requirement.Order order;

  /** By index: the item of the bank, and its piece. */
  final int[] items;

  final int[] pieceOf;

  /** The first index of each piece, and then the number of items. */
  private final int[] starts;

  final int count;

  Pieces(Bank bank, Requirement.Order order, int[] form) {
    this.order = order;
    long[] sorted = new long[form.length];
    for (int k = 0; k < form.length; k++) {
      sorted[k] = (long) order.rank(form[k]) << Integer.SIZE | form[k];
    }
    Arrays.sort(sorted);
    Map<Integer, Integer> pieceOfSet = new HashMap<>();
    int[] pieces = new int[form.length];
    starts = new int[form.length + 1];
    int found = 0;
    for (int k = 0; k < form.length; k++) {
      int set = bank.setOf((int) sorted[k]);
      Integer begun = set < 0 ? null : pieceOfSet.putIfAbsent(set, found);
      pieces[k] = begun == null ? found++ : begun;
      starts[pieces[k] + 1]++;
    }
    count = found;
    for (int piece = 0; piece < count; piece++) {
      starts[piece + 1] += starts[piece];
    }
    items = new int[form.length];
    pieceOf = new int[form.length];
    int[] next = starts.clone();
    for (int k = 0; k < form.length; k++) {
      int index = next[pieces[k]]++;
      items[index] = (int) sorted[k];
      pieceOf[index] = pieces[k];
    }
  }

  int start(int piece) {
    return starts[piece];
  }

  int end(int piece) {
    return starts[piece + 1];
  }

  int size(int piece) {
    return end(piece) - start(piece);
  }

  int rank(int index) {
    return order.rank(items[index]);
  }

  int pieceRank(int piece) {
    return rank(start(piece));
  }

  boolean hasAnchor(int piece) {
    for (int index = start(piece); index < end(piece); index++) {
      if (order.isAnchor(items[index])) {
        return true;
      }
    }
    return false;
  }

  /** The index of an item, or -1. */
  int indexOf(int item) {
    for (int index = 0; index < items.length; index++) {
      if (items[index] == item) {
        return index;
      }
    }
    return -1;
  }

  /** The items at these indices. */
  int[] items(int[] indices) {
    int[] found = new int[indices.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = items[indices[k]];
    }
    return found;
  }

  /** The indices from one up to another. */
  static int[] range(int from, int to) {
    int[] indices = new int[to - from];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = from + k;
    }
    return indices;
  }

  /** The indices with their ties broken at random. Anchors draw the same lots on every form. */
  int[] shuffled(long seed, int form) {
    long[] lots = new long[items.length];
    long[] pieceLots = new long[count];
    for (int index = 0; index < items.length; index++) {
      int piece = pieceOf[index];
      boolean isAnchor = order.isAnchor(items[index]);
      lots[index] = mix(mix(mix(seed) + (isAnchor ? -1 : form)) + items[index]);
      // One lot for a set, as the lowest of its items' would draw it to the front.
      pieceLots[piece] = index == start(piece) || isAnchor ? mix(lots[index]) : pieceLots[piece];
    }
    return sorted(
        Comparator.<Integer>comparingInt(index -> pieceRank(pieceOf[index]))
            .thenComparingLong(index -> pieceLots[pieceOf[index]])
            .thenComparingInt(index -> pieceOf[index])
            .thenComparingInt(this::rank)
            .thenComparingLong(index -> lots[index]));
  }

  int[] sorted(Comparator<Integer> comparator) {
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(comparator)
        .mapToInt(index -> index)
        .toArray();
  }

  /** A step of SplitMix64, so that a seed gives one order on every JDK. */
  private static long mix(long value) {
    long mixed = value + 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
