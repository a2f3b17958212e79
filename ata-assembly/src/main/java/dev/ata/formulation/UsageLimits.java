package dev.ata.formulation;

import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How many forms each unit may be on, and how much two forms may share. */
public final class UsageLimits {
  private final int[] min;
  private final int[] max;
  private final int[] sharedItems;
  private final Requirement.@Nullable Overlap overlap;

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
    Requirement.Overlap found = null;
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Usage usage) {
        for (int item : usage.items()) {
          int unit = units.ofItem(item);
          min[unit] = Math.max(min[unit], usage.min());
          max[unit] = Math.min(max[unit], usage.max());
        }
      } else if (requirement instanceof Requirement.Overlap limits) {
        found = limits;
      }
    }
    overlap = found != null && problem.formCount() > 1 && canBind(found) ? found : null;
  }

  private boolean canBind(Requirement.Overlap limits) {
    long shareable = 0;
    for (int unit = 0; unit < max.length; unit++) {
      shareable += isShareable(unit) ? sharedItems[unit] : 0;
    }
    return limits.min() > 0 || limits.max() < shareable;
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

  /** Empty also if the limits on usage already see to it. */
  public Optional<Requirement.Overlap> overlap() {
    return Optional.ofNullable(overlap);
  }
}
