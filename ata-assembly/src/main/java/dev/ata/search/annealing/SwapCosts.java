package dev.ata.search.annealing;

import dev.ata.formulation.Criterion.Shape;
import dev.ata.problem.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the assembly costs after a swap on one form: exactly for a swap that is made, and at least,
 * by interval arithmetic, for any unit of a {@link CandidateTree.Node}.
 */
final class SwapCosts {
  /** The slots of the form's scopes. No other slot of a scope changes in a swap. */
  final int[] slots;

  private final SearchSpace space;
  private final Scores scores;
  private final List<OwnTerm> terms = new ArrayList<>();
  private final int[] hardSlots;
  private final int[] softSlots;

  /** The level of the terms, and the price of the soft slots, that the form has no part in. */
  private double otherLevel;

  private double otherPenalty;

  /** The range of each of the form's slots. */
  private final double[] low;

  private final double[] high;

  /**
   * A term on the form's slots, with the lowest and highest weighted reading of its other slots.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record OwnTerm(
      ObjectiveTerm term, int[] slots, double otherLowest, double otherHighest) {}

  /**
   * The rank of a swap. Lower is better.
   *
   * @param own the cost if only the scopes that have the form counted toward the level
   */
  record Rank(double cost, double own, int unit) {
    boolean beats(Rank other) {
      if (differ(cost, other.cost)) {
        return cost < other.cost;
      }
      return differ(own, other.own) ? own < other.own : unit < other.unit;
    }

    private static boolean differ(double one, double other) {
      return Math.abs(one - other)
          > Tolerance.ROUNDING * Math.max(1, Math.min(Math.abs(one), Math.abs(other)));
    }
  }

  SwapCosts(SearchState state, int form) {
    space = state.space;
    scores = state.scores;
    low = new double[scores.first(space.scopeCount)];
    high = new double[low.length];
    IntPredicate isOwn = slot -> space.isIn(form, space.scopeOf[slot]);
    slots = IntStream.range(0, low.length).filter(isOwn).toArray();
    hardSlots =
        Arrays.stream(slots)
            .filter(slot -> space.quantity[slot].role == Quantity.Role.HARD)
            .toArray();
    softSlots =
        Arrays.stream(slots)
            .filter(slot -> space.quantity[slot].role == Quantity.Role.SOFT)
            .toArray();
    for (int slot = 0; slot < low.length; slot++) {
      if (space.quantity[slot].role == Quantity.Role.SOFT && !isOwn.test(slot)) {
        otherPenalty += space.quantity[slot].price * scores.excess(slot, scores.value[slot]);
      }
    }
    otherLevel = space.terms.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (ObjectiveTerm term : space.terms) {
      int[] own = Arrays.stream(term.slots()).filter(isOwn).toArray();
      if (own.length == 0) {
        otherLevel = Math.max(otherLevel, term.level(scores.value));
      } else {
        DoubleSummaryStatistics others =
            Arrays.stream(term.slots())
                .filter(isOwn.negate())
                .mapToDouble(
                    slot ->
                        term.factor()
                            * (term.shape() == Shape.DISTANCE
                                ? Math.abs(scores.value[slot] - term.target())
                                : scores.value[slot]))
                .summaryStatistics();
        terms.add(new OwnTerm(term, own, others.getMin(), others.getMax()));
      }
    }
  }

  /**
   * The rank of the swap that is being made; null if it breaks a hard bound of the form's scopes.
   */
  @Nullable Rank exact(int unit) {
    for (int slot : hardSlots) {
      if (scores.excess(slot, scores.value[slot]) > 0) {
        return null;
      }
    }
    return rank(scores.value, scores.value, unit);
  }

  /**
   * A rank that no unit of a node beats; null if each breaks a hard bound.
   *
   * @param base the values of the form's slots without the unit that leaves
   */
  @Nullable Rank bound(double[] base, CandidateTree tree, CandidateTree.Node node) {
    for (int slot : slots) {
      if (space.quantity[slot].vector != null) {
        low[slot] = base[slot] + tree.least(node, slot);
        high[slot] = base[slot] + tree.most(node, slot);
        if (space.quantity[slot].role == Quantity.Role.HARD
            && (low[slot] > scores.max[slot] || high[slot] < scores.min[slot])) {
          return null;
        }
      }
    }
    for (int slot : slots) {
      if (!space.quantity[slot].operands.isEmpty()) {
        derive(slot);
      }
    }
    return rank(low, high, node.firstUnit);
  }

  /** The range of {@link Quantity#derive}; unbounded where a mean may have no members. */
  private void derive(int slot) {
    int first = scores.first(space.scopeOf[slot]);
    low[slot] = 0;
    high[slot] = 0;
    for (Quantity.Operand operand : space.quantity[slot].operands) {
      double least = operand.scale() * low[first + operand.numerator().index];
      double most = operand.scale() * high[first + operand.numerator().index];
      Quantity denominator = operand.denominator();
      if (denominator != null) {
        double fewest = low[first + denominator.index];
        double mostMembers = high[first + denominator.index];
        least =
            fewest > 0 ? Math.min(least / fewest, least / mostMembers) : Double.NEGATIVE_INFINITY;
        most = fewest > 0 ? Math.max(most / fewest, most / mostMembers) : Double.POSITIVE_INFINITY;
      }
      if (!Double.isNaN(operand.target())) {
        double furthest = Math.max(most - operand.target(), operand.target() - least);
        least = distance(least, most, operand.target(), operand.target());
        most = furthest;
      }
      low[slot] += lowest(operand.weight(), least, most);
      high[slot] -= lowest(-operand.weight(), least, most);
    }
  }

  private Rank rank(double[] least, double[] most, int unit) {
    double penalty = otherPenalty;
    for (int slot : softSlots) {
      penalty +=
          space.quantity[slot].price
              * distance(least[slot], most[slot], scores.min[slot], scores.max[slot]);
    }
    double level = otherLevel;
    double ownLevel = terms.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (OwnTerm own : terms) {
      ObjectiveTerm term = own.term();
      double highest = Double.NEGATIVE_INFINITY;
      double lowest = own.otherLowest();
      for (int slot : own.slots()) {
        if (term.shape() == Shape.DISTANCE) {
          highest =
              Math.max(
                  highest,
                  term.factor() * distance(least[slot], most[slot], term.target(), term.target()));
        } else {
          highest = Math.max(highest, lowest(term.factor(), least[slot], most[slot]));
          lowest = Math.min(lowest, -lowest(-term.factor(), least[slot], most[slot]));
        }
      }
      double whole = Math.max(highest, own.otherHighest());
      double spread = Math.max(0, whole - lowest);
      level = Math.max(level, term.shape() == Shape.SPREAD ? spread : whole);
      ownLevel = Math.max(ownLevel, term.shape() == Shape.SPREAD ? spread : highest);
    }
    return new Rank(level + penalty, ownLevel + penalty, unit);
  }

  /** The lowest that a multiple of a range is. */
  private static double lowest(double factor, double least, double most) {
    return factor == 0 ? 0 : factor * (factor > 0 ? least : most);
  }

  /** The distance between two ranges; 0 for NaN, which is the mean of nothing. */
  private static double distance(double least, double most, double min, double max) {
    return most < min ? min - most : least > max ? least - max : 0;
  }
}
