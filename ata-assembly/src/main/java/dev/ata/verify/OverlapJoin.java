package dev.ata.verify;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Lists the pairs of forms that share more than some number of items, without comparing all pairs.
 *
 * <p>If the items are dealt into g parts with g(r - 1) no more than that number, such a pair shares
 * r items of one part. For each item, the r-subsets of its part that begin with it go into a hash
 * table, and only forms with an equal hash are compared. The parts decide the time alone, never the
 * answer.
 */
final class OverlapJoin {
  private static final int LARGEST_SUBSET = 8;

  /** In about the time that counting takes for one item that two forms share. */
  private static final int SUBSET_COST = 30;

  private static final int PAIR_COST = 3;
  private static final int WORDS = 8;

  /** The subsets that begin with one item are in memory together. */
  private static final int MOST_SUBSETS = 1 << 24;

  /** Takes each pair once. */
  interface Pairs {
    void accept(int form, int laterForm, int shared);
  }

  private final Placement items;

  private final int allowed;
  private final int size;
  private final int parts;
  private final boolean[] marked;

  /** The hashes of the subsets that begin with one item, form after form, and the form of each. */
  private int[] hashes = new int[1 << 10];

  private int[] owners = new int[hashes.length];
  private int subsetCount;

  /**
   * A form's items folded into {@link #WORDS} words, and how many of them fell on a bit that
   * another has.
   */
  private final long[] folded;

  private final int[] lost;

  /**
   * Takes subsets of {@code size}, from 1 to one more than the items that a pair is {@code allowed}
   * to share.
   */
  OverlapJoin(Placement items, int formCount, int itemCount, int allowed, int size) {
    this.items = items;

    this.allowed = allowed;
    this.size = size;
    parts = parts(allowed, size);
    marked = new boolean[itemCount];
    folded = new long[WORDS * formCount];
    lost = new int[formCount];
    for (int form = 0; form < formCount; form++) {
      for (int item : items.membersOf(form)) {
        int word = WORDS * form + item % WORDS;
        long bit = 1L << (item / WORDS % Long.SIZE);
        lost[form] += (folded[word] & bit) == 0 ? 0 : 1;
        folded[word] |= bit;
      }
    }
  }

  private static int parts(int allowed, int size) {
    return size == 1 ? 1 : allowed / (size - 1);
  }

  /**
   * The size of subset that should be quickest, or 0 if counting all pairs is.
   *
   * @param sample by the number of items shared, how many pairs of a sample share them
   */
  static int quickestSize(
      Placement items, int formCount, int itemCount, int allowed, long[] sample) {
    long[] lengths = new long[itemCount + 1];
    int mostUses = 0;
    for (int form = 0; form < formCount; form++) {
      lengths[items.membersOf(form).length]++;
    }
    for (int item = 0; item < itemCount; item++) {
      mostUses = Math.max(mostUses, items.formsOf(item).length);
    }
    double pairs = formCount * (formCount - 1.0) / 2;
    double least = pairs * (PAIR_COST + meanBinomial(sample, 1));
    double length = meanBinomial(lengths, 1);
    int best = 0;
    for (int size = 1; size <= LARGEST_SUBSET && size - 1 <= allowed; size++) {
      double inOnePart = Math.pow(parts(allowed, size), 1 - size);
      double cost =
          inOnePart
              * (SUBSET_COST * (double) formCount * meanBinomial(lengths, size)
                  + (PAIR_COST + length) * pairs * meanBinomial(sample, size));
      if (cost < least && mostUses * inOnePart * meanBinomial(lengths, size - 1) < MOST_SUBSETS) {
        least = cost;
        best = size;
      }
    }
    return best;
  }

  private static double meanBinomial(long[] frequencies, int k) {
    double sum = 0;
    double total = 0;
    for (int n = 0; n < frequencies.length; n++) {
      double term = (double) frequencies[n];
      total += term;
      for (int j = 0; j < k && term > 0; j++) {
        term *= (n - j) / (j + 1.0);
      }
      sum += term;
    }
    return sum / total;
  }

  void forEach(Pairs pairs) {
    int[] later = new int[marked.length];
    for (int item = 0; item < marked.length; item++) {
      subsetCount = 0;
      for (int form : items.formsOf(item)) {
        int count = 0;
        int[] members = items.membersOf(form);
        for (int k = members.length - 1; members[k] > item; k--) {
          if (part(members[k]) == part(item)) {
            later[count++] = members[k];
          }
        }
        list(form, later, count, size - 1, 0);
      }

      compareEqualSubsets(item, pairs);
    }
  }

  private int part(int item) {
    return scatter(item, parts);
  }

  private static int scatter(int value, int bound) {
    return (int) ((Integer.toUnsignedLong(value * 0x2545f491) * bound) >>> Integer.SIZE);
  }

  /**
   * Lists a hash of each way to choose so many more of the first {@code count} items, with the
   * form.
   */
  private void list(int form, int[] later, int count, int missing, int hash) {
    if (missing == 0) {
      if (subsetCount == hashes.length) {
        hashes = Arrays.copyOf(hashes, 2 * subsetCount);
        owners = Arrays.copyOf(owners, 2 * subsetCount);
      }
      hashes[subsetCount] = hash;
      owners[subsetCount++] = form;
      return;
    }
    for (int k = missing - 1; k < count; k++) {
      list(form, later, k, missing - 1, hash * 1_000_003 + later[k]);
    }
  }

  private void compareEqualSubsets(int item, Pairs pairs) {
    int[] last = new int[subsetCount];
    Arrays.fill(last, -1);
    int[] before = new int[subsetCount];
    Set<Integer> listed = new HashSet<>();
    for (int subset = 0; subset < subsetCount; subset++) {
      int form = owners[subset];
      if (subset > 0 && owners[subset - 1] != form && !listed.isEmpty()) {
        listed = new HashSet<>();
      }
      int slot = scatter(hashes[subset], subsetCount);
      for (int other = last[slot]; other >= 0; other = before[other]) {
        int earlier = owners[other];
        if (hashes[other] == hashes[subset] && earlier != form && mayShareTooMuch(earlier, form)) {
          int shared = sharedIfListedUnder(item, earlier, form);
          if (shared > allowed && listed.add(earlier)) {
            pairs.accept(earlier, form, shared);
          }
        }
      }
      before[subset] = last[slot];
      last[slot] = subset;
    }
  }

  private boolean mayShareTooMuch(int form, int other) {
    int most = Math.min(lost[form], lost[other]);
    for (int word = 0; word < WORDS; word++) {
      most += Long.bitCount(folded[WORDS * form + word] & folded[WORDS * other + word]);
    }
    return most > allowed;
  }

  /**
   * The items that two forms share; 0 if they share too many, but are listed under another item.
   */
  private int sharedIfListedUnder(int item, int form, int other) {
    mark(form, true);
    int shared = 0;
    for (int member : items.membersOf(other)) {
      shared += marked[member] ? 1 : 0;
    }
    boolean isElsewhere = shared > allowed && firstItem(other) != item;
    mark(form, false);
    return isElsewhere ? 0 : shared;
  }

  private void mark(int form, boolean value) {
    for (int member : items.membersOf(form)) {
      marked[member] = value;
    }
  }

  /**
   * The one item under which a pair is listed: the lowest shared one of the first part to have a
   * shared subset.
   */
  private int firstItem(int other) {
    int[] counts = new int[parts];
    int[] lowest = new int[parts];
    for (int member : items.membersOf(other)) {
      if (marked[member]) {
        int part = part(member);
        lowest[part] = counts[part] == 0 ? member : lowest[part];
        if (++counts[part] == size) {
          return lowest[part];
        }
      }
    }
    throw new AssertionError("The pigeonhole principle");
  }
}
