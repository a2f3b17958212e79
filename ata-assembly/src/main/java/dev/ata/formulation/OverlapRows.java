package dev.ata.formulation;

import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.OverlapLimits;
import dev.ata.problem.Requirement;
import java.util.Arrays;
import java.util.List;

/** The rows that limit what two forms share. */
final class OverlapRows {
  private static final String NAME = "overlap";

  /**
   * Each pair of pools adds a variable for each unit. Beyond this, the relaxation is no longer
   * small.
   */
  private static final int MOST_PAIRED_POOLS = 4;

  private final Formulator formulator;
  private final Model model;
  private final UsageLimits usage;
  private final int unitCount;

  /** The limits of some pairs of forms, added up. */
  private static final class Total {
    double min;
    double max;

    void add(OverlapLimits limits, int other) {
      min += limits.min(other);
      max += limits.maxOrInfinity(other);
    }
  }

  OverlapRows(Formulator formulator) {
    this.formulator = formulator;
    model = formulator.model();
    usage = formulator.compiled().usage();
    unitCount = formulator.compiled().units().count();
  }

  /** Exact: for each pair of forms and each unit, a binary that is on if both have it. */
  void addPairwise() {
    List<Block> blocks = formulator.blocks();
    for (int second = 1; usage.limitsOverlap() && second < blocks.size(); second++) {
      OverlapLimits limits = usage.overlapOf(second);
      for (int first = 0; first < second; first++) {
        boolean isLimited = limits.min(first) > 0 || limits.max(first) < Integer.MAX_VALUE;
        if (isLimited && (!blocks.get(first).isSettled() || !blocks.get(second).isSettled())) {
          addPair(
              blocks.get(first),
              blocks.get(second),
              limits.min(first),
              limits.maxOrInfinity(first));
        }
      }
    }
  }

  private void addPair(Block first, Block second, int min, double max) {
    String pair = first.label() + "," + second.label();
    String name = NAME + "[" + pair + "]";
    Expression.Builder shared = Expression.builder();
    for (int unit = 0; unit < unitCount; unit++) {
      if (!usage.isShareable(unit)) {
        continue;
      }
      Variable one = first.variable(unit);
      Variable other = second.variable(unit);
      if (one != null && other != null && max == 0) {
        model.add(name, one.plus(other).leq(1));
      } else if (one != null && other != null) {
        Variable both = model.binary("both[" + formulator.columnName(unit) + "," + pair + "]");
        shared.add(both, usage.sharedItems(unit));
        if (Double.isFinite(max)) {
          model.add(name, one.plus(other).minus(both).leq(1));
        }
        if (min > 0) {
          model.add(name, both.leq(one));
          model.add(name, both.leq(other));
        }
      } else if (one == null && first.isOn(unit)) {
        second.addTo(shared, unit, usage.sharedItems(unit));
      } else if (other == null && second.isOn(unit)) {
        first.addTo(shared, unit, usage.sharedItems(unit));
      }
    }
    formulator.constrain(name, shared.build(), min, max);
  }

  /**
   * A relaxation: what some pairs share in all is within the sum of their limits. That holds for
   * any forms, so the pairs of a pool may differ in their limits. It is stated for all pairs; for
   * those within each pool, whose forms want the same items; and where limits differ, for those
   * between each two pools.
   */
  void addPooled() {
    if (!usage.limitsOverlap()) {
      return;
    }
    Pools pools = formulator.compiled().pools();
    List<Block> blocks = formulator.blocks();
    boolean differ = false;
    for (Requirement.Overlap overlap : usage.overlaps()) {
      differ |= !overlap.pairs().isAll();
    }
    int paired =
        differ && pools.count() > 1 && pools.count() <= MOST_PAIRED_POOLS ? pools.count() : 0;
    var all = new Total();
    var byPools = new Total[paired * paired];
    var within = new Total[pools.count()];
    Arrays.setAll(within, pool -> new Total());
    for (int index = 0; index < byPools.length; index++) {
      byPools[index] = new Total();
    }
    for (int form = 1; form < formulator.compiled().formCount(); form++) {
      OverlapLimits limits = usage.overlapOf(form);
      for (int other = 0; other < form; other++) {
        all.add(limits, other);
        int one = pools.ofForm(form);
        int two = pools.ofForm(other);
        if (one == two) {
          within[one].add(limits, other);
        } else if (paired > 0) {
          byPools[Math.min(one, two) * paired + Math.max(one, two)].add(limits, other);
        }
      }
    }
    addWithin(blocks, "", all);
    for (int one = 0; one < pools.count() && pools.count() > 1; one++) {
      Block block = blocks.get(one);
      if (block.copies() > 1) {
        addWithin(List.of(block), "," + block.label(), within[one]);
      }
      for (int two = one + 1; two < paired; two++) {
        addBetween(block, blocks.get(two), byPools[one * paired + two]);
      }
    }
  }

  /**
   * A unit on t of these forms is shared by t(t-1)/2 of their pairs. That function is convex, so
   * the lines through its neighbouring points are below it and its chord is above it.
   */
  private void addWithin(List<Block> blocks, String label, Total total) {
    int forms = 0;
    for (Block block : blocks) {
      forms += block.copies();
    }
    Expression.Builder atLeast = Expression.builder();
    Expression.Builder atMost = Expression.builder();
    for (int unit = 0; unit < unitCount; unit++) {
      if (!usage.isShareable(unit)) {
        continue;
      }
      Expression uses = uses(blocks, unit);
      double most = Math.min(forms, usage.max(unit));
      atMost.add(uses, usage.sharedItems(unit) * (most - 1) / 2);
      if (Double.isFinite(total.max)) {
        String name = "pairs[" + formulator.columnName(unit) + label + "]";
        Variable sharing = formulator.whole(name, 0, most * (most - 1) / 2);
        atLeast.add(sharing, usage.sharedItems(unit));
        // Any of the lines may be left out; beyond the first few, a sample is nearly as tight.
        for (int t = 1; t < most; t += 1 + t / 8) {
          model.add(NAME, sharing.geq(uses.times(t).minus(t * (t + 1.0) / 2)));
        }
      }
    }
    if (Double.isFinite(total.max)) {
      model.add(NAME, atLeast.build().leq(total.max));
    }
    if (total.min > 0) {
      model.add(NAME, atMost.build().geq(total.min));
    }
  }

  /**
   * A unit on s forms of one pool and t of another is shared by st of the pairs between them. The
   * rows are the McCormick envelope of that product.
   */
  private void addBetween(Block first, Block second, Total total) {
    if (total.min == 0 && Double.isInfinite(total.max)) {
      return;
    }
    Expression.Builder shared = Expression.builder();
    for (int unit = 0; unit < unitCount; unit++) {
      if (!usage.isShareable(unit)) {
        continue;
      }
      double firstMost = Math.min(first.copies(), usage.max(unit));
      double secondMost = Math.min(second.copies(), usage.max(unit));
      Expression one = uses(List.of(first), unit).times(secondMost);
      Expression other = uses(List.of(second), unit).times(firstMost);
      Variable product =
          formulator.whole(
              "pairs["
                  + formulator.columnName(unit)
                  + ","
                  + first.label()
                  + ","
                  + second.label()
                  + "]",
              0,
              firstMost * secondMost);
      shared.add(product, usage.sharedItems(unit));
      if (Double.isFinite(total.max)) {
        model.add(NAME, product.geq(one.plus(other).minus(firstMost * secondMost)));
      }
      if (total.min > 0) {
        model.add(NAME, product.leq(one));
        model.add(NAME, product.leq(other));
      }
    }
    formulator.constrain(NAME, shared.build(), total.min, total.max);
  }

  private static Expression uses(List<Block> blocks, int unit) {
    Expression.Builder sum = Expression.builder();
    for (Block block : blocks) {
      block.addTo(sum, unit, 1);
    }
    return sum.build();
  }
}
