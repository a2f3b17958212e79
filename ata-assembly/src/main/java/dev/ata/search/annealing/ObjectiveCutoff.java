package dev.ata.search.annealing;

import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Criterion.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * Turns "find forms that cost no more than this" into bounds on the quantities of the objective, so
 * that the search has only violations to think about.
 */
final class ObjectiveCutoff {
  private final Scores scores;
  private final List<ObjectiveTerm> gauges;
  private final double lowestLevel;
  private final boolean hasSoftRows;
  private final boolean floats;
  private final double pull;
  private double height = Double.POSITIVE_INFINITY;

  /** What the bar leaves for soft rows. */
  private double budget = Double.POSITIVE_INFINITY;

  /** See {@link CoolingSchedule#pull}. */
  ObjectiveCutoff(SearchState state, double pull) {
    this.pull = pull;
    scores = state.scores;
    gauges = state.space.quantities.gauges;
    lowestLevel = CostBounds.floor(state.space.compiled);
    hasSoftRows = !state.space.compiled.softRows().isEmpty();
    floats = hasSoftRows || (!gauges.isEmpty() && gauges.get(0).shape() == Shape.SPREAD);
  }

  double height() {
    return height;
  }

  void moveTo(double cost) {
    height = cost;
    place();
  }

  /** Lets the bounds follow the assembly, where they depend on it. */
  void follow() {
    if (floats) {
      place();
    }
  }

  boolean isCleared() {
    return scores.meetsLevel() && (!hasSoftRows || !isOverBudget());
  }

  /** Whether the soft rows cost more than the level leaves for them. */
  boolean isOverBudget() {
    return scores.penalty() > budget;
  }

  /** The cost of the assembly as it is, valid or not. */
  double cost() {
    double level = gauges.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (ObjectiveTerm gauge : gauges) {
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      for (int form : gauge.forms()) {
        double value = scores.value[slot(gauge, form)];
        double reading = gauge.shape() == Shape.DISTANCE ? Math.abs(value - gauge.target()) : value;
        lowest = Math.min(lowest, gauge.factor() * reading);
        highest = Math.max(highest, gauge.factor() * reading);
      }
      level = Math.max(level, gauge.shape() == Shape.SPREAD ? highest - lowest : highest);
    }
    return level + (hasSoftRows ? scores.penalty() : 0);
  }

  /** Lets no form's level weigh more than this for each unit of cost. */
  void limitWeights(double perUnit) {
    for (ObjectiveTerm gauge : gauges) {
      for (int form : gauge.forms()) {
        int slot = slot(gauge, form);
        scores.weight[slot] = Math.min(scores.weight[slot], perUnit * Math.abs(gauge.factor()));
      }
    }
  }

  private void place() {
    double penalty = hasSoftRows ? scores.penalty() : 0;
    double level = gauges.isEmpty() ? 0 : Math.max(lowestLevel, height - penalty);
    budget = Double.isFinite(height) ? height - level + 1e-12 * Math.max(1, penalty) : height;
    for (ObjectiveTerm gauge : gauges) {
      if (gauge.factor() == 0) {
        continue;
      }
      double reach = level / Math.abs(gauge.factor());
      double min = Double.NEGATIVE_INFINITY;
      double max = Double.POSITIVE_INFINITY;
      if (gauge.shape() == Shape.HEIGHT) {
        min = gauge.factor() < 0 ? -reach : min;
        max = gauge.factor() > 0 ? reach : max;
      } else if (Double.isFinite(reach)) {
        double half = gauge.shape() == Shape.SPREAD ? reach / 2 : reach;
        double centre = gauge.shape() == Shape.SPREAD ? centre(gauge, half) : gauge.target();
        min = centre - half;
        max = centre + half;
      }
      for (int form : gauge.forms()) {
        int slot = slot(gauge, form);
        scores.min[slot] = min - 1e-12 * Math.max(1, Math.abs(min));
        scores.max[slot] = max + 1e-12 * Math.max(1, Math.abs(max));
        scores.aimInside(slot, pull);
        scores.classify(slot);
      }
    }
    for (int form = 0; form < scores.shared; form++) {
      scores.total(form);
    }
  }

  /** The centre of the band that the forms are, in all, least outside of: a median of its edges. */
  private double centre(ObjectiveTerm gauge, double half) {
    int count = gauge.forms().length;
    double[] edges = new double[2 * count];
    for (int k = 0; k < count; k++) {
      double value = scores.value[slot(gauge, gauge.forms()[k])];
      edges[2 * k] = value - half;
      edges[2 * k + 1] = value + half;
    }
    Arrays.sort(edges);
    double centre = (edges[count - 1] + edges[count]) / 2;
    return Double.isNaN(centre) ? 0 : centre;
  }

  private int slot(ObjectiveTerm gauge, int form) {
    return scores.first(form) + gauge.quantity().index;
  }
}
