package dev.ata.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The fewest and the most items that one form may share with each other, all requirements
 * considered.
 */
public final class OverlapLimits {
  private final int[] min;
  private final int[] max;

  public OverlapLimits(List<Requirement.Overlap> requirements, int form, int formCount) {
    min = new int[formCount];
    max = new int[formCount];
    Arrays.fill(max, Integer.MAX_VALUE);
    for (Requirement.Overlap overlap : requirements) {
      if (!overlap.pairs().mayHave(form)) {
        continue;
      }
      BitSet partners = overlap.pairs().partners(form);
      for (int other = partners.nextSetBit(0); other >= 0; other = partners.nextSetBit(other + 1)) {
        min[other] = Math.max(min[other], overlap.min());
        max[other] = Math.min(max[other], overlap.max());
      }
    }
  }

  public int min(int other) {
    return min[other];
  }

  /** {@link Integer#MAX_VALUE} for no limit. */
  public int max(int other) {
    return max[other];
  }

  /** Infinite for no limit. */
  public double maxOrInfinity(int other) {
    return max[other] == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max[other];
  }
}
