package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Units;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.order.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best unused units to swap in for one unit of valid forms, by branch and bound over a
 * {@link CandidateTree}. A single item stands in for a single item, and a unit of several for a
 * unit of several. Not thread-safe.
 */
public final class StandInSearch {
  private final SearchSpace space;
  private final SearchState state;
  private final Scores scores;
  private final int count;

  /** The unused units of one item, and those of several; null where there are none. */
  private final @Nullable CandidateTree singles;

  private final @Nullable CandidateTree groups;

  /** The values of the slots without the unit that leaves. */
  private final double[] base;

  /** A unit that may come in, and the cost of the assembly with it. */
  public record Swap(int unit, double cost) {}

  /**
   * Prepares the search for up to {@code count} stand-ins for each unit.
   *
   * @param barredItems are no stand-ins, although the problem allows them
   */
  public StandInSearch(CompiledProblem compiled, Forms forms, BitSet barredItems, int count) {
    this.count = count;
    space = new SearchSpace(compiled);
    Units units = space.units;
    int[][] assembly = new int[forms.count()][];
    Arrays.setAll(
        assembly,
        form -> Arrays.stream(forms.items(form)).map(units::ofItem).distinct().sorted().toArray());
    state = new SearchState(space, assembly, 0);
    scores = state.scores;
    base = new double[scores.value.length];
    var barred = new BitSet();
    barredItems.stream().forEach(item -> barred.set(units.ofItem(item)));
    int[] unused =
        IntStream.range(0, units.count())
            .filter(
                unit ->
                    state.assignment.uses(unit) == 0 && state.isSpare(unit) && !barred.get(unit))
            .toArray();
    singles = tree(Arrays.stream(unused).filter(unit -> units.size(unit) == 1).toArray());
    groups = tree(Arrays.stream(unused).filter(unit -> units.size(unit) > 1).toArray());
  }

  private @Nullable CandidateTree tree(int[] units) {
    return units.length == 0 ? null : new CandidateTree(space, units);
  }

  /** The search on one form. */
  public OnForm on(int form) {
    return new OnForm(form);
  }

  /** Finds the stand-ins for the units of one form. */
  public final class OnForm {
    private final int form;
    private final SwapCosts costs;
    private final List<SwapCosts.Rank> best = new ArrayList<>();
    private int out;

    /** How many of the form's sparse hard slots are out of bounds without the unit that leaves. */
    private int missed;

    private OnForm(int form) {
      this.form = form;
      costs = new SwapCosts(state, form);
    }

    /**
     * The swaps for a unit of the form that break no hard rule, the best first: by cost, then by
     * the cost of the form's own scopes, and then in the bank's order.
     */
    public List<Swap> bestFor(int unit) {
      out = unit;
      best.clear();
      CandidateTree tree = space.units.size(unit) == 1 ? singles : groups;
      if (tree != null && state.mayTake(form, unit) && state.isDispensable(unit) && leaves()) {
        visit(tree, tree.root, costs.bound(base, tree, tree.root));
      }
      return best.stream().map(rank -> new Swap(rank.unit(), rank.cost())).toList();
    }

    /**
     * Notes the slots without the unit. False if an overlap then fails, which no unused unit mends.
     */
    private boolean leaves() {
      state.take(form, out);
      missed = 0;
      for (int slot : costs.slots) {
        base[slot] = scores.value[slot];
        Quantity quantity = space.quantity[slot];
        boolean isSparse =
            space.scopeOf[slot] == form
                && quantity.vector != null
                && quantity.index >= space.single.denseCount;
        missed += isSparse && breaks(slot, base[slot]) ? 1 : 0;
      }
      boolean holds = true;
      for (int other = 0; scores.tracksOverlap() && other < space.formCount; other++) {
        int slot = scores.pairSlot(form, other);
        holds &= other == form || !breaks(slot, scores.value[slot]);
      }
      state.undo();
      return holds;
    }

    private void visit(
        CandidateTree tree, CandidateTree.Node node, SwapCosts.@Nullable Rank bound) {
      if (bound == null || !isWanted(bound)) {
        return;
      }
      for (int unit : node.units) {
        if (state.mayPut(form, unit) && mayFit(unit)) {
          attempt(unit);
        }
      }
      if (node.children.length > 0) {
        SwapCosts.Rank[] bounds = {
          costs.bound(base, tree, node.children[0]), costs.bound(base, tree, node.children[1])
        };
        int first = bounds[0] != null && bounds[1] != null && bounds[1].beats(bounds[0]) ? 1 : 0;
        visit(tree, node.children[first], bounds[first]);
        visit(tree, node.children[1 - first], bounds[1 - first]);
      }
    }

    /** A quick look at the form's sparse hard slots, which turn most units down. */
    private boolean mayFit(int unit) {
      if (space.units.indicator(unit) >= 0) {
        return true;
      }
      SparseColumns sparse = space.single.sparse;
      int mended = 0;
      for (int k = sparse.start[unit]; k < sparse.start[unit + 1]; k++) {
        int slot = scores.first(form) + sparse.quantity[k];
        if (breaks(slot, base[slot] + sparse.value[k])) {
          return false;
        }
        mended += breaks(slot, base[slot]) ? 1 : 0;
      }
      return mended == missed;
    }

    private void attempt(int unit) {
      state.take(form, out);
      state.put(form, unit);
      state.derive(form, form);
      SwapCosts.Rank rank = costs.exact(unit);
      boolean isListed = rank != null && isWanted(rank) && hasOrder();
      state.undo();
      if (rank != null && isListed) {
        int place = best.size();
        while (place > 0 && rank.beats(best.get(place - 1))) {
          place--;
        }
        best.add(place, rank);
        if (best.size() > count) {
          best.remove(count);
        }
      }
    }

    /**
     * Whether the forms have an order, with the swap made. Only anchors tie one's to the others'.
     */
    private boolean hasOrder() {
      Problem problem = space.compiled.problem();
      if (!problem.order().restrictsForms()) {
        return true;
      }
      int[][] assembly = state.assignment.snapshot();
      return Ordering.failure(
              problem,
              space.compiled.forms(
                  problem.order().anchors().length > 0 ? assembly : new int[][] {assembly[form]}))
          .isEmpty();
    }

    private boolean isWanted(SwapCosts.Rank rank) {
      return best.size() < count || rank.beats(best.get(count - 1));
    }

    private boolean breaks(int slot, double value) {
      return space.quantity[slot].role == Quantity.Role.HARD && scores.excess(slot, value) > 0;
    }
  }
}
