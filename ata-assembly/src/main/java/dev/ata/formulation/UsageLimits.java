package dev.ata.formulation;

import dev.ata.problem.OverlapLimits;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many forms each unit may be on, and how much two forms may share. */
public final class UsageLimits {
  private final int[] min;
  private final int[] max;
  private final int[] sharedItems;
  private final int formCount;
  private final List<Requirement.Overlap> overlaps = new ArrayList<>();

  UsageLimits(Problem problem, Units units) {
    min = new int[units.count()];
    max = new int[units.count()];
    sharedItems = new int[units.count()];
    Arrays.fill(max, problem.formCount());
    for (int unit = 0; unit < sharedItems.length; unit++) {
      sharedItems[unit] = units.size(unit);
    }
    for (int item : problem.anchors()) {
      sharedItems[units.ofItem(item)]--;
    }
    formCount = problem.formCount();
    List<Requirement.Overlap> found = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Usage usage) {
        for (int item : usage.items()) {
          int unit = units.ofItem(item);
          min[unit] = Math.max(min[unit], usage.min());
          max[unit] = Math.min(max[unit], usage.max());
        }
      } else if (requirement instanceof Requirement.Overlap limits) {
        found.add(limits);
      }
    }
    long shareable = 0;
    for (int unit = 0; unit < max.length; unit++) {
      shareable += isShareable(unit) ? sharedItems[unit] : 0;
    }
    for (Requirement.Overlap limits : found) {
      if ((limits.min() > 0 || limits.max() < shareable) && !limits.pairs().isEmpty()) {
        overlaps.add(limits);
      }
    }
  }

  /** The fewest forms that the unit must be on. */
  public int min(int unit) {
    return min[unit];
  }

  /** The most forms that the unit may be on; never more than there are. */
  public int max(int unit) {
    return max[unit];
  }

  /** What the unit adds to the overlap of two forms that have it: its items, less anchors. */
  public int sharedItems(int unit) {
    return sharedItems[unit];
  }

  /** Whether the unit can add to the overlap of two forms. */
  public boolean isShareable(int unit) {
    return max[unit] > 1 && sharedItems[unit] > 0;
  }

  /** Whether some pair of forms has a limit that those on usage do not already see to. */
  public boolean limitsOverlap() {
    return !overlaps.isEmpty();
  }

  /** Whether some pair of forms must share an item. */
  public boolean needsOverlap() {
    for (Requirement.Overlap overlap : overlaps) {
      if (overlap.min() > 0) {
        return true;
      }
    }
    return false;
  }

  /** What a form may share with each other form. Worked out anew on each call. */
  public OverlapLimits overlapOf(int form) {
    return new OverlapLimits(overlaps, form, formCount);
  }

  /** The requirements behind {@link #overlapOf}. */
  List<Requirement.Overlap> overlaps() {
    return overlaps;
  }
}
