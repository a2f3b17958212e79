package dev.ata.search.annealing;

import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The forms of a {@link SequentialSearch} so far, and what they leave for the next. */
final class AcceptedForms {
  /** The items of each, in order. */
  final List<int[]> forms = new ArrayList<>();

  final int[] uses;

  /** The most items that count toward overlap which two forms may share. */
  final int limit;

  final OverlapIndex index;
  long placements;

  private final int[] maxUses;
  private final BitSet uncounted = new BitSet();

  /**
   * {@code forced} are the items that every form must have. They use up the same overlap in each
   * pair.
   */
  AcceptedForms(Problem problem, BitSet forced) {
    uses = new int[problem.bank().size()];
    maxUses = new int[uses.length];
    Arrays.fill(maxUses, Integer.MAX_VALUE);
    int most = Integer.MAX_VALUE;
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Usage usage) {
        for (int item : usage.items()) {
          maxUses[item] = Math.min(maxUses[item], usage.max());
        }
      } else if (requirement instanceof Requirement.Overlap overlap) {
        most = Math.min(most, overlap.max());
      }
    }
    Arrays.stream(problem.anchors()).forEach(uncounted::set);
    long common = forced.stream().filter(item -> !uncounted.get(item)).count();
    if (most >= uses.length) {
      uncounted.set(0, uses.length);
      most = uses.length;
    } else if (common <= most) {
      uncounted.or(forced);
      most -= (int) common;
    }
    limit = most;
    index = new OverlapIndex(uses.length, limit);
  }

  void add(int[] items) {
    forms.add(items);
    index.add(counted(items));
    placements += items.length;
    for (int item : items) {
      uses[item]++;
    }
  }

  boolean isUsedUp(int item) {
    return uses[item] >= maxUses[item];
  }

  /** Those of the items that count toward overlap. */
  int[] counted(int[] items) {
    if (uncounted.isEmpty()) {
      return items;
    }
    return Arrays.stream(items).filter(item -> !uncounted.get(item)).toArray();
  }
}
