package dev.ata.search.annealing;

import dev.ata.formulation.Distance;
import dev.ata.formulation.Units;
import dev.ata.formulation.UsageLimits;
import dev.ata.problem.OverlapLimits;
import java.util.BitSet;

/** Makes a first assembly. It respects usage and fixed units; the rest is left to the search. */
final class InitialSolution {
  /**
   * Draws for each place of a form. If the bank is so short that these fail, the search fills it.
   */
  private static final int DRAWS = 20;

  /** A solver's zero may be off by this much. */
  private static final double UNUSED = 1e-6;

  private final SearchSpace space;
  private final Units units;
  private final UsageLimits usage;
  private final Assignment assignment;
  private final SplitMix64 random;

  InitialSolution(SearchSpace space, SplitMix64 random) {
    this.space = space;
    this.random = random;
    units = space.units;
    usage = space.compiled.usage();
    assignment = new Assignment(units, space.formCount);
    for (int form = 0; form < space.formCount; form++) {
      BitSet forced = space.forced[form];
      for (int unit = forced.nextSetBit(0);
          unit >= 0 && unit < units.count();
          unit = forced.nextSetBit(unit + 1)) {
        if (accepts(form, unit)) {
          assignment.add(form, unit);
        }
      }
    }
  }

  /** Forms of the least allowed length, drawn at random. */
  int[][] atRandom() {
    meetMinimumUsage();
    if (usage.needsOverlap()) {
      meetMinimumOverlap();
    }
    for (int form = 0; form < space.formCount; form++) {
      int wanted = space.startLength[form];
      // A module that is longer than planned would leave its paths too long.
      int most = space.compiled.problem().layout().panels() > 0 ? wanted : space.maxLength(form);
      for (int tries = DRAWS * wanted; tries > 0 && assignment.length(form) < wanted; tries--) {
        int unit = random.below(units.count());
        if (accepts(form, unit) && units.size(unit) <= most - assignment.length(form)) {
          assignment.add(form, unit);
          addSetMates(form, unit);
        }
      }
    }
    return assignment.snapshot();
  }

  /**
   * As much of an assembly as may stay, with the gaps filled by units like those that the earlier
   * forms have lost.
   */
  int[][] repairing(int[][] assembly, Distance distance) {
    for (int form = 0; form < assembly.length; form++) {
      for (int unit : assembly[form]) {
        if (accepts(form, unit)) {
          assignment.add(form, unit);
        }
      }
    }
    meetMinimumUsage();
    for (int form = 0; form < assembly.length; form++) {
      for (int lost : distance.earlierUnits(form)) {
        int wanted = Math.min(space.minLength(form), assignment.length(form) + units.size(lost));
        for (int tries = 0;
            tries < DRAWS && assignment.length(form) < wanted && !assignment.has(form, lost);
            tries++) {
          int unit = tries == 0 ? lost : space.neighbours.nearInClass(lost, random);
          if (accepts(form, unit) && units.size(unit) <= wanted - assignment.length(form)) {
            assignment.add(form, unit);
          }
        }
      }
    }
    return atRandom();
  }

  /**
   * Deals the units that a pooled solution chose: first to the forms that had them, then to those
   * that are short.
   */
  int[][] partitioning(double[][] uses, Distance distance) {
    double[][] left = new double[uses.length][];
    for (int pool = 0; pool < uses.length; pool++) {
      left[pool] = uses[pool].clone();
      for (int form : space.compiled.pools().forms(pool)) {
        for (int unit : distance.earlierUnits(form)) {
          if (left[pool][unit] >= 0.5 && (assignment.has(form, unit) || accepts(form, unit))) {
            left[pool][unit] = Math.max(0, left[pool][unit] - 1);
            if (!assignment.has(form, unit)) {
              assignment.add(form, unit);
            }
          }
        }
      }
    }
    return partitioning(left);
  }

  /**
   * Splits the units that a pooled solution chose among the forms, class by class, so that each
   * form gets its share of each.
   *
   * @param uses for each pool and unit, on how many forms it should be; fractions are rounded so
   *     that their sum is kept
   */
  int[][] partitioning(double[][] uses) {
    for (int index = 0; index < uses.length; index++) {
      int[] forms = space.compiled.pools().forms(index);
      double carried = 0.5;
      for (boolean large : new boolean[] {true, false}) {
        for (int unit : space.neighbours.byClass()) {
          if (large != (units.size(unit) > 1 || units.indicator(unit) >= 0)
              || uses[index][unit] < UNUSED) {
            continue;
          }
          carried += uses[index][unit];
          int copies = (int) carried;
          carried -= copies;
          for (int k = 0; k < copies; k++) {
            place(unit, forms);
          }
        }
      }
    }
    meetMinimumUsage();
    return assignment.snapshot();
  }

  private void meetMinimumOverlap() {
    for (int form = 1; form < space.formCount; form++) {
      OverlapLimits limits = usage.overlapOf(form);
      for (int other = 0; other < form; other++) {
        link(form, other, limits.min(other));
      }
    }
  }

  /**
   * Gives two forms the same unused items, as far as they have room. Sets are left to the search.
   */
  private void link(int form, int other, int items) {
    int missing = items;
    for (int tries = DRAWS * items;
        tries > 0 && missing > 0 && hasRoom(form) && hasRoom(other);
        tries--) {
      int unit = random.below(units.count());
      boolean isFree =
          assignment.uses(unit) == 0 && units.size(unit) == 1 && units.indicator(unit) < 0;
      if (isFree && usage.isShareable(unit) && accepts(form, unit) && accepts(other, unit)) {
        assignment.add(form, unit);
        assignment.add(other, unit);
        missing--;
      }
    }
  }

  private boolean hasRoom(int form) {
    return assignment.length(form) < space.maxLength(form);
  }

  private void meetMinimumUsage() {
    int[] forms = space.compiled.problem().layout().allForms().get(0).forms();
    for (int unit : space.neighbours.byClass()) {
      for (int k = usage.min(unit) - assignment.uses(unit); k > 0; k--) {
        place(unit, forms);
      }
    }
  }

  /** Gives a unit to the one of some forms that needs items most, or that has begun its set. */
  private void place(int unit, int[] forms) {
    int indicator = units.indicator(unit);
    int best = -1;
    long bestNeed = Long.MIN_VALUE;
    int offset = random.below(forms.length);
    for (int k = 0; k < forms.length; k++) {
      int form = forms[(offset + k) % forms.length];
      long need = (long) space.startLength[form] - assignment.length(form);
      int taken = indicator < 0 ? 0 : assignment.taken(form, indicator);
      if (taken > 0 && taken < units.divisibleSet(indicator).max()) {
        need += taken < units.divisibleSet(indicator).min() ? 2L << 32 : 1L << 32;
      }
      if (need > bestNeed && accepts(form, unit)) {
        best = form;
        bestNeed = need;
      }
    }
    if (best >= 0) {
      assignment.add(best, unit);
    }
  }

  private void addSetMates(int form, int unit) {
    int indicator = units.indicator(unit);
    if (indicator >= 0) {
      Units.DivisibleSet set = units.divisibleSet(indicator);
      for (int mate : set.units()) {
        if (assignment.taken(form, indicator) < set.min() && accepts(form, mate)) {
          assignment.add(form, mate);
        }
      }
    }
  }

  private boolean accepts(int form, int unit) {
    return assignment.uses(unit) < usage.max(unit)
        && !space.banned[form].get(unit)
        && !assignment.has(form, unit);
  }
}
