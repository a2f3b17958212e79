package dev.ata.formulation;

import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.Requirement.Overlap;
import java.util.List;

/** The rows that limit what two forms share. */
final class OverlapRows {
  private final Formulator formulator;
  private final Model model;
  private final UsageLimits usage;
  private final int unitCount;

  OverlapRows(Formulator formulator) {
    this.formulator = formulator;
    model = formulator.model();
    usage = formulator.compiled().usage();
    unitCount = formulator.compiled().units().count();
  }

  /** Exact: for each pair of forms and each unit, a binary that is on if both have it. */
  void addPairwise() {
    Overlap overlap = usage.overlap().orElse(null);
    if (overlap == null) {
      return;
    }
    List<Block> blocks = formulator.blocks();
    for (int second = 1; second < blocks.size(); second++) {
      for (int first = 0; first < second; first++) {
        if (!blocks.get(first).isSettled() || !blocks.get(second).isSettled()) {
          addPair(overlap, blocks.get(first), blocks.get(second));
        }
      }
    }
  }

  private void addPair(Overlap overlap, Block first, Block second) {
    String pair = first.label() + "," + second.label();
    String name = overlap.name() + "[" + pair + "]";
    boolean hasMax = overlap.max() < Integer.MAX_VALUE;
    Expression.Builder shared = Expression.builder();
    for (int unit = 0; unit < unitCount; unit++) {
      if (!usage.isShareable(unit)) {
        continue;
      }
      Variable one = first.variable(unit);
      Variable other = second.variable(unit);
      if (one != null && other != null) {
        Variable both = model.binary("both[" + formulator.columnName(unit) + "," + pair + "]");
        shared.add(both, usage.sharedItems(unit));
        if (hasMax) {
          model.add(name, one.plus(other).minus(both).leq(1));
        }
        if (overlap.min() > 0) {
          model.add(name, both.leq(one));
          model.add(name, both.leq(other));
        }
      } else if (one == null && first.isOn(unit)) {
        second.addTo(shared, unit, usage.sharedItems(unit));
      } else if (other == null && second.isOn(unit)) {
        first.addTo(shared, unit, usage.sharedItems(unit));
      }
    }
    formulator.constrain(
        name, shared.build(), overlap.min(), hasMax ? overlap.max() : Double.POSITIVE_INFINITY);
  }

  /**
   * A relaxation: a unit on t forms is shared by t(t-1)/2 pairs, and all pairs together must be
   * within their limits. That function is convex, so the lines through its neighbouring points are
   * below it and its chord is above it.
   */
  void addPooled() {
    Overlap overlap = usage.overlap().orElse(null);
    if (overlap == null) {
      return;
    }
    double forms = formulator.compiled().formCount();
    double pairs = forms * (forms - 1) / 2;
    boolean hasMax = overlap.max() < Integer.MAX_VALUE;
    Expression.Builder atLeast = Expression.builder();
    Expression.Builder atMost = Expression.builder();
    for (int unit = 0; unit < unitCount; unit++) {
      if (!usage.isShareable(unit)) {
        continue;
      }
      Expression.Builder sum = Expression.builder();
      for (Block block : formulator.blocks()) {
        block.addTo(sum, unit, 1);
      }
      Expression uses = sum.build();
      double most = usage.max(unit);
      atMost.add(uses, usage.sharedItems(unit) * (most - 1) / 2);
      if (hasMax) {
        String name = "pairs[" + formulator.columnName(unit) + "]";
        Variable sharing = formulator.whole(name, 0, most * (most - 1) / 2);
        atLeast.add(sharing, usage.sharedItems(unit));
        // Any of the lines may be left out; beyond the first few, a sample is nearly as tight.
        for (int t = 1; t < most; t += 1 + t / 8) {
          model.add(overlap.name(), sharing.geq(uses.times(t).minus(t * (t + 1.0) / 2)));
        }
      }
    }
    if (hasMax) {
      model.add(overlap.name(), atLeast.build().leq(pairs * overlap.max()));
    }
    if (overlap.min() > 0) {
      model.add(overlap.name(), atMost.build().geq(pairs * overlap.min()));
    }
  }
}
