package dev.ata.adaptive;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The items given so far and the shadow test that they are in, and what sets and the order make of
 * them: which items can no longer come, and which comes next.
 */
final class Course {
  final int[] given;
  final int[] shadow;

  private final ItemPool pool;
  private final Bank bank;
  private final Requirement.Order order;
  private final BitSet isGiven = new BitSet();

  /** The set of the last item if the shadow test has more of it, and otherwise -1. */
  private final int openSet;

  Course(ItemPool pool, int[] given, int[] shadow) {
    this.pool = pool;
    this.given = given;
    this.shadow = shadow;
    bank = pool.bank;
    order = pool.order;
    for (int item : given) {
      isGiven.set(item);
    }
    int lastSet = given.length == 0 ? -1 : bank.setOf(given[given.length - 1]);
    boolean isOpen = false;
    for (int item : shadow) {
      isOpen |= lastSet >= 0 && bank.setOf(item) == lastSet && !isGiven.get(item);
    }
    openSet = isOpen ? lastSet : -1;
  }

  /**
   * Passes on the items of sets that are closed, and those that the order has passed. The shadow
   * test has none of them.
   */
  void forEachBarred(IntConsumer action) {
    int start = 0;
    for (int position = 0; position < given.length; position++) {
      int set = bank.setOf(given[position]);
      if (set >= 0 && position > 0 && set == bank.setOf(given[position - 1])) {
        continue;
      }
      start = position;
      for (int item : set < 0 ? new int[0] : bank.setItems(set)) {
        if (!isGiven.get(item)
            && (set != openSet || order.rank(item) < order.rank(given[given.length - 1]))) {
          action.accept(item);
        }
      }
    }
    int passed = given.length == 0 ? 0 : order.rank(given[start]);
    for (int item = 0; passed > 0 && item < bank.size(); item++) {
      if (order.rank(item) < passed && !isGiven.get(item)) {
        action.accept(item);
      }
    }
  }

  /**
   * The next item, or -1 if the shadow test has none left. It is of the open set if there is one,
   * and of the lowest rank. Among those, the set with the highest mean information goes first, and
   * then its most informative item.
   */
  int next(double theta) {
    int lowest = Integer.MAX_VALUE;
    for (int item : shadow) {
      lowest = isFree(item) ? Math.min(lowest, order.rank(item)) : lowest;
    }
    double[] information = new double[shadow.length];
    for (int k = 0; k < shadow.length; k++) {
      information[k] = isFree(shadow[k]) ? pool.response(shadow[k]).information(theta) : 0;
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < shadow.length; k++) {
      if (isFree(shadow[k]) && order.rank(shadow[k]) == lowest) {
        candidates.add(new Candidate(shadow[k], meanOfSet(k, information), information[k]));
      }
    }
    candidates.sort(Candidate.BEST_FIRST);
    for (Candidate candidate : candidates) {
      int[] longer = Arrays.copyOf(given, given.length + 1);
      longer[given.length] = candidate.item();
      if (pool.canFollow(longer, shadow)) {
        return candidate.item();
      }
    }
    // The search for an order can give up. The test then goes on, and the verifier has the last
    // word.
    return candidates.isEmpty() ? -1 : candidates.get(0).item();
  }

  private boolean isFree(int item) {
    return !isGiven.get(item) && (openSet < 0 || bank.setOf(item) == openSet);
  }

  private double meanOfSet(int position, double[] information) {
    int set = bank.setOf(shadow[position]);
    double sum = 0;
    int count = 0;
    for (int k = 0; k < shadow.length; k++) {
      if (k == position || (set >= 0 && bank.setOf(shadow[k]) == set)) {
        sum += information[k];
        count++;
      }
    }
    return sum / count;
  }

  private record Candidate(int item, double ofSet, double own) {
    static final Comparator<Candidate> BEST_FIRST =
        Comparator.comparingDouble(Candidate::ofSet).thenComparingDouble(Candidate::own).reversed();
  }
}
