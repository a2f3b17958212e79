package dev.ata.search.annealing;

import dev.ata.formulation.Criterion.Shape;
import dev.ata.problem.Tolerance;
import java.util.Arrays;
import java.util.List;

/**
 * Turns "find forms that cost no more than this" into bounds on the quantities of the objective, so
 * that the search has only violations to think about. Goals that are held get theirs from their
 * ceilings.
 */
final class ObjectiveCutoff {
  private final Scores scores;
  private final List<ObjectiveTerm> terms;
  private final boolean hasSoftRows;
  private final boolean dependsOnAssembly;
  private final double narrowWindow;

  /** Whether usage settles how many forms every unit is on. */
  private final boolean usesAll;

  private double value = Double.POSITIVE_INFINITY;

  /** What the cutoff and the ceilings leave for soft rows. */
  private double budget = Double.POSITIVE_INFINITY;

  /** See {@link CoolingSchedule#narrowWindow}. */
  ObjectiveCutoff(SearchState state, double narrowWindow) {
    this.narrowWindow = narrowWindow;
    scores = state.scores;
    terms = state.space.terms;
    usesAll = Arrays.equals(state.minUses, state.maxUses);
    hasSoftRows = !state.space.compiled.softRows().isEmpty();
    dependsOnAssembly = hasSoftRows || (!terms.isEmpty() && terms.get(0).shape() == Shape.SPREAD);
    placeBounds();
  }

  double value() {
    return value;
  }

  void set(double cost) {
    value = cost;
    placeBounds();
  }

  /** Lets the bounds follow the assembly, where they depend on it. */
  void update() {
    if (dependsOnAssembly) {
      placeBounds();
    }
  }

  boolean isMet() {
    return scores.meetsLevel() && penalty() <= budget;
  }

  boolean meetsCeilings() {
    for (ObjectiveTerm term : terms) {
      if (term.isHeld()
          && !(term.level(scores.value) + penalty()
              <= term.ceiling() + Tolerance.at(term.ceiling()))) {
        return false;
      }
    }
    return true;
  }

  /** The cost of the assembly as it is, valid or not. */
  double cost() {
    double level = terms.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (ObjectiveTerm term : terms) {
      level = term.isHeld() ? level : Math.max(level, term.level(scores.value));
    }
    return level + penalty();
  }

  /** Lets no scope's level weigh more than this for each unit of cost. */
  void limitWeights(double perUnit) {
    for (ObjectiveTerm term : terms) {
      for (int k = 0; !term.isHeld() && k < term.slots().length; k++) {
        int slot = term.slots()[k];
        scores.weight[slot] = Math.min(scores.weight[slot], perUnit * Math.abs(term.factor()));
      }
    }
  }

  private double penalty() {
    return hasSoftRows ? scores.penalty() : 0;
  }

  private void placeBounds() {
    double penalty = penalty();
    double left = terms.isEmpty() ? value : Double.POSITIVE_INFINITY;
    for (ObjectiveTerm term : terms) {
      double limit = term.isHeld() ? term.ceiling() : value;
      double level = Math.max(term.factor() == 0 ? 0 : term.floor(), limit - penalty);
      left = Double.isFinite(limit) ? Math.min(left, limit - level) : left;
      if (term.factor() != 0) {
        placeBounds(term, level / Math.abs(term.factor()));
      }
    }
    budget =
        hasSoftRows ? left + Tolerance.ROUNDING * Math.max(1, penalty) : Double.POSITIVE_INFINITY;
    for (int scope = 0; scope < scores.pairs; scope++) {
      scores.total(scope);
    }
  }

  private void placeBounds(ObjectiveTerm term, double reach) {
    double min = Double.NEGATIVE_INFINITY;
    double max = Double.POSITIVE_INFINITY;
    if (term.shape() == Shape.HEIGHT) {
      min = term.factor() < 0 ? -reach : min;
      max = term.factor() > 0 ? reach : max;
    } else if (Double.isFinite(reach)) {
      double half = term.shape() == Shape.SPREAD ? reach / 2 : reach;
      double centre = term.shape() == Shape.SPREAD ? centre(term, half) : term.target();
      min = centre - half;
      max = centre + half;
    }
    for (int slot : term.slots()) {
      scores.min[slot] = min - Tolerance.ROUNDING * Math.max(1, Math.abs(min));
      scores.max[slot] = max + Tolerance.ROUNDING * Math.max(1, Math.abs(max));
      scores.aimInside(slot, narrowWindow);
      scores.classify(slot);
    }
  }

  /**
   * The centre of the band that the scopes are, in all, least outside of: a median of its edges.
   */
  private double centre(ObjectiveTerm term, double half) {
    int count = term.slots().length;
    double[] edges = new double[2 * count];
    for (int k = 0; k < count; k++) {
      edges[2 * k] = scores.value[term.slots()[k]] - half;
      edges[2 * k + 1] = scores.value[term.slots()[k]] + half;
    }
    Arrays.sort(edges);
    double centre = (edges[count - 1] + edges[count]) / 2;
    Quantity quantity = scores.quantity(term.slots()[0]);
    if (usesAll && quantity.vector != null && half < quantity.scale / 2) {
      // The total is fixed, so a narrow band has room for the last form only around the mean. There
      // it also stands still.
      double mean = Arrays.stream(edges).sum() / edges.length;
      double room = Math.min(half, quantity.vector.lattice().step() / 2);
      centre = Math.max(mean - room, Math.min(mean + room, centre));
    }
    return Double.isNaN(centre) ? 0 : centre;
  }
}
