package dev.ata.adaptive.shadow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The Lagrangian relaxation of all rows but the links of sets, whose blocks are solved exactly. It
 * is worked out from the model's own coefficients, and holds for any multipliers. So no rounding in
 * the tableau can cut off a better test.
 */
final class LagrangianBound {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  /**
   * Allows for the rounding of the sums, for each unit of a multiplier. It matters only where those
   * are huge.
   */
  private static final double ROUNDING = 1e-13;

  /** For each variable, what the bound loses if it is on its upper bound, and on its lower one. */
  final double[] lossUp;

  final double[] lossDown;

  private final ShadowModel model;
  private final Tableau tableau;
  private final double[] cost;
  private final double[] profit;
  private final int[] sorted;

  /** The variables that take part. All others are taken to be 0. */
  private int[] variables = {};

  private int[] loose = {};
  private final List<ShadowModel.Block> blocks = new ArrayList<>();

  LagrangianBound(ShadowProblem problem, Tableau tableau) {
    this.tableau = tableau;
    model = problem.model;
    cost = problem.cost;
    lossUp = new double[model.variableCount];
    lossDown = new double[model.variableCount];
    profit = new double[model.variableCount];
    sorted = new int[model.blocks.isEmpty() ? 0 : model.variableCount];
  }

  int[] variables() {
    return variables;
  }

  /** Restricts it to some variables. A set's items take part only with its indicator. */
  void restrictTo(IntPredicate takesPart) {
    int[] found = new int[model.variableCount];
    int count = 0;
    for (int variable = 0; variable < found.length; variable++) {
      if (model.blockOf[variable] < 0 && takesPart.test(variable)) {
        found[count++] = variable;
      }
    }
    loose = Arrays.copyOf(found, count);
    blocks.clear();
    for (ShadowModel.Block block : model.blocks) {
      int start = count;
      for (int member : block.members()) {
        if (takesPart.test(member)) {
          found[count++] = member;
        }
      }
      if (count > start || takesPart.test(block.indicator())) {
        blocks.add(
            new ShadowModel.Block(
                block.indicator(),
                Arrays.copyOfRange(found, start, count),
                block.min(),
                block.max()));
        found[count++] = block.indicator();
      }
    }
    variables = Arrays.copyOf(found, count);
  }

  /** No test within the tableau's bounds is worth more. Sets the multipliers of links to 0. */
  double evaluate(double[] duals) {
    double bound = 0;
    for (int row = 0; row < duals.length; row++) {
      if (duals[row] != 0) {
        duals[row] = model.isLink[row] ? 0 : duals[row];
        bound +=
            duals[row] * (duals[row] > 0 ? tableau.upper : tableau.lower)[model.variableCount + row]
                + ROUNDING * Math.abs(duals[row]);
      }
    }
    for (int variable : variables) {
      int[] rows = model.columnRows[variable];
      double[] values = model.columnValues[variable];
      double sum = cost[variable];
      for (int k = 0; k < rows.length; k++) {
        sum -= duals[rows[k]] * values[k];
      }
      profit[variable] = sum;
      tableau.work += 4 + rows.length;
    }
    for (int variable : loose) {
      double high = profit[variable] * tableau.upper[variable];
      double low = profit[variable] * tableau.lower[variable];
      double best = high > low ? high : low;
      lossUp[variable] = best - high;
      lossDown[variable] = best - low;
      bound += best;
    }
    for (ShadowModel.Block block : blocks) {
      bound += solve(block);
    }
    return bound;
  }

  /** The best choice of a block: nothing, or its fixed items with the most profitable others. */
  private double solve(ShadowModel.Block block) {
    int indicator = block.indicator();
    double on = profit[indicator];
    int fixed = 0;
    int free = 0;
    for (int member : block.members()) {
      lossUp[member] = 0;
      lossDown[member] = 0;
      if (tableau.lower[member] > 0) {
        on += profit[member];
        fixed++;
      } else if (tableau.upper[member] > 0) {
        int at = free++;
        for (; at > 0 && profit[sorted[at - 1]] < profit[member]; at--) {
          sorted[at] = sorted[at - 1];
        }
        sorted[at] = member;
      }
    }
    int chosen = 0;
    for (;
        chosen < free
            && fixed + chosen < block.max()
            && (fixed + chosen < block.min() || profit[sorted[chosen]] > 0);
        chosen++) {
      on += profit[sorted[chosen]];
    }
    int size = fixed + chosen;
    on = tableau.upper[indicator] > 0 && size >= block.min() && size <= block.max() ? on : NEVER;
    double off = tableau.lower[indicator] > 0 || fixed > 0 ? NEVER : 0;
    double best = Math.max(on, off);
    lossUp[indicator] = best - on;
    lossDown[indicator] = best - off;
    // What the block gains from the next item when a chosen one leaves, and from dropping the last
    // when another comes.
    double refill =
        Math.max(chosen < free ? profit[sorted[chosen]] : NEVER, size > block.min() ? 0 : NEVER);
    double room =
        Math.max(chosen > 0 ? -profit[sorted[chosen - 1]] : NEVER, size < block.max() ? 0 : NEVER);
    for (int k = 0; k < free; k++) {
      int member = sorted[k];
      lossUp[member] = best - (k < chosen ? on : on + profit[member] + room);
      lossDown[member] = k < chosen ? best - Math.max(off, on - profit[member] + refill) : 0;
    }
    return best;
  }
}
