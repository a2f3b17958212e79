package dev.ata.search.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the earlier forms that share more than a limit with a new one, without comparing it with
 * each.
 *
 * <p>The items are dealt into parts, and each form is filed under the r-subsets that it has of each
 * part. By the pigeonhole principle, two forms that share more than the limit meet under a known
 * number of subsets at least, and only forms that meet that often are compared. With r = 1 this is
 * an inverted index. Larger subsets are more to file and rarer to share, so r is chosen again
 * whenever the forms have doubled. It never changes an answer.
 */
final class OverlapIndex {
  private static final int FIRST_PLAN = 512;
  private static final int SAMPLE = 16;
  private static final int LARGEST_SUBSET = 6;

  /** The time of a read from anywhere in memory, in steps along a bucket. */
  private static final int MISS = 50;

  /** Subsets share buckets, to about this many entries. That only adds meetings. */
  private static final int LOAD = 32;

  /** An entry takes up to 8 bytes, and the table may have a quarter of the heap. */
  private static final long MOST_ENTRIES = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 32);

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int[] EMPTY = {0};

  private final int limit;
  private final List<int[]> forms = new ArrayList<>();
  private final byte[] marked;
  private final IntList keys = new IntList();
  private int nextPlan = FIRST_PLAN;
  private int subsetSize;
  private int neededMeetings;

  /** Each is its number of entries, and then their forms. */
  private int[][] buckets = {};

  /** By form. A count may wrap round, but not without passing the needed one. */
  private byte[] meetings = {};

  OverlapIndex(int itemCount, int limit) {
    this.limit = limit;
    marked = new byte[itemCount];
    refile(1, itemCount);
  }

  int[] form(int number) {
    return forms.get(number);
  }

  /** Takes over the distinct items of the next form. */
  void add(int[] items) {
    forms.add(items);
    file(forms.size() - 1);
    if (forms.size() == nextPlan) {
      nextPlan *= 2;
      plan();
    }
  }

  /** The numbers of the forms that share too many of these items, ascending. */
  int[] conflicts(int[] items) {
    if (meetings.length < forms.size()) {
      meetings = new byte[2 * forms.size()];
    }
    listKeys(items);
    // Reading all sizes first lets the reads from memory overlap.
    long steps = 0;
    for (int k = 0; k < keys.size; k++) {
      steps += buckets[keys.values[k]][0];
    }
    var candidates = new IntList();
    for (int k = 0; k < keys.size; k++) {
      meet(buckets[keys.values[k]], candidates);
    }
    forgetMeetings(steps);
    mark(items, 1);
    var found = new IntList();
    for (int k = 0; k < candidates.size; k++) {
      if (countMarked(forms.get(candidates.values[k])) > limit) {
        found.add(candidates.values[k]);
      }
    }
    mark(items, 0);
    return found.size < 2
        ? found.toArray()
        : Arrays.stream(found.toArray()).sorted().distinct().toArray();
  }

  private void meet(int[] bucket, IntList candidates) {
    byte[] counts = meetings;
    int needed = neededMeetings;
    for (int k = 1, size = bucket[0]; k <= size; k++) {
      if (++counts[bucket[k]] == needed) {
        candidates.add(bucket[k]);
      }
    }
  }

  private void forgetMeetings(long steps) {
    if (steps > forms.size() / Long.SIZE) {
      Arrays.fill(meetings, 0, forms.size(), (byte) 0);
      return;
    }
    for (int k = 0; k < keys.size; k++) {
      int[] bucket = buckets[keys.values[k]];
      for (int entry = 1; entry <= bucket[0]; entry++) {
        meetings[bucket[entry]] = 0;
      }
    }
  }

  private void mark(int[] items, int value) {
    for (int item : items) {
      marked[item] = (byte) value;
    }
  }

  private int countMarked(int[] items) {
    int count = 0;
    for (int item : items) {
      count += marked[item];
    }
    return count;
  }

  private void file(int form) {
    listKeys(forms.get(form));
    for (int k = 0; k < keys.size; k++) {
      int[] bucket = buckets[keys.values[k]];
      if (bucket[0] + 1 == bucket.length) {
        bucket = Arrays.copyOf(bucket, 2 * bucket.length + 2);
        buckets[keys.values[k]] = bucket;
      }
      bucket[++bucket[0]] = form;
    }
  }

  private void listKeys(int[] items) {
    keys.size = 0;
    if (subsetSize == 1) {
      for (int item : items) {
        keys.add(item);
      }
      return;
    }
    long[] byPart = new long[items.length];
    for (int k = 0; k < items.length; k++) {
      byPart[k] = (long) scatter(items[k] * GOLDEN, parts(subsetSize)) << Integer.SIZE | items[k];
    }
    Arrays.sort(byPart);
    for (int from = 0, to = 0; from < items.length; from = to) {
      while (to < items.length && byPart[to] >>> Integer.SIZE == byPart[from] >>> Integer.SIZE) {
        to++;
      }
      listSubsets(byPart, from, to, subsetSize, 1);
    }
  }

  private void listSubsets(long[] items, int from, int to, int missing, long hash) {
    for (int k = from; k <= to - missing; k++) {
      long next = (Long.rotateLeft(hash * GOLDEN, 29) + items[k]) * GOLDEN;
      if (missing == 1) {
        keys.add(scatter(next, buckets.length));
      } else {
        listSubsets(items, k + 1, to, missing - 1, next);
      }
    }
  }

  private static int scatter(long hash, int bound) {
    return (int) (((hash >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  /**
   * As many as still leave a subset for each, if the fewest items that are too many are spread
   * evenly.
   */
  private int parts(int size) {
    return (limit + 1) / size;
  }

  /** The fewest subsets that forms in conflict share: those of that even spread. */
  private int neededMeetings(int size) {
    int parts = parts(size);
    int each = (limit + 1) / parts;
    int larger = (limit + 1) % parts;
    return (int)
        Math.min(
            Byte.MAX_VALUE,
            (parts - larger) * binomial(each, size) + larger * binomial(each + 1, size));
  }

  /** Exact while it is small. */
  private static double binomial(int n, int k) {
    double binomial = 1;
    for (int j = 0; j < k; j++) {
      binomial = binomial * Math.max(0, n - j) / (j + 1);
    }
    return binomial;
  }

  /** Chooses the size of subset that is quickest until the next plan, going by the latest forms. */
  private void plan() {
    int count = forms.size();
    // By the number of items shared, the forms that a new one will find.
    double[] sharing = new double[limit + 1];
    int length = 0;
    for (int[] items : forms.subList(count - SAMPLE, count)) {
      length += items.length;
      mark(items, 1);
      for (int[] other : forms.subList(0, count - SAMPLE)) {
        sharing[Math.min(limit, countMarked(other))] += 1.5 / SAMPLE;
      }
      mark(items, 0);
    }
    length /= SAMPLE;
    int best = 1;
    double least = inOnePart(sharing, 1, 1);
    double bestEntries = 0;
    for (int size = 2; size <= Math.min(LARGEST_SUBSET, limit + 1); size++) {
      double perForm = binomial(length, size) * Math.pow(parts(size), 1 - size);
      int enough = size;
      while (binomial(enough, size) < neededMeetings(size)) {
        enough++;
      }
      double cost =
          perForm * (4 * MISS + LOAD)
              + inOnePart(sharing, size, parts(size))
              + (2 * MISS + length) * inOnePart(sharing, enough, parts(size));
      if (cost < least && perForm * nextPlan < MOST_ENTRIES) {
        best = size;
        least = cost;
        bestEntries = perForm * nextPlan;
      }
    }
    if (best > 1 || subsetSize > 1) {
      refile(best, best == 1 ? marked.length : 1 + (int) (bestEntries / LOAD));
    }
  }

  /** How many shared subsets of a size are expected to lie in one part. */
  private static double inOnePart(double[] sharing, int size, int parts) {
    double sum = 0;
    for (int shared = size; shared < sharing.length; shared++) {
      sum += sharing[shared] * binomial(shared, size);
    }
    return sum * Math.pow(parts, 1 - size);
  }

  /**
   * Files all forms under subsets of up to one item more than the limit. Single items need a bucket
   * each.
   */
  void refile(int size, int bucketCount) {
    subsetSize = size;
    neededMeetings = neededMeetings(size);
    buckets = new int[bucketCount][];
    Arrays.fill(buckets, EMPTY);
    for (int form = 0; form < forms.size(); form++) {
      file(form);
    }
  }
}
