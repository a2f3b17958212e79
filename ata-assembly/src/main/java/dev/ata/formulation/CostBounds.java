package dev.ata.formulation;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import java.util.List;

/** What arithmetic alone says of the costs that an assembly can have. */
public final class CostBounds {
  /** A solver's bound may be too high by this much, so it is not rounded up from within it. */
  private static final double SLACK = 1e-6;

  private CostBounds() {}

  /** No level is lower. Soft rows only add to it, so no cost is lower either. */
  public static double floor(List<Criterion> criteria) {
    double floor = criteria.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (Criterion criterion : criteria) {
      if (criterion.shape() != Shape.HEIGHT) {
        floor = Math.max(floor, criterion.isPlain() ? next(criterion, 0, 0) : 0);
      }
    }
    return floor;
  }

  /** No cost of one goal is lower. */
  public static double floor(CompiledProblem compiled, int goal) {
    return floor(compiled.criteria().stream().filter(each -> each.goal() == goal).toList());
  }

  /**
   * Raises a bound on the cost to the next value that the cost can take: if times come in half
   * minutes and no forms are within 0.29 of ten minutes, none are within less than 0.5.
   */
  public static double raise(CompiledProblem compiled, double bound) {
    if (compiled.distance().isPresent()) {
      return wholeNumber(bound);
    }
    if (!compiled.softRows().isEmpty() || compiled.criteria().isEmpty()) {
      return bound;
    }
    double raised = Double.POSITIVE_INFINITY;
    for (Criterion criterion : compiled.criteria()) {
      double slack = SLACK * Math.max(1, Math.abs(bound));
      raised = Math.min(raised, criterion.isPlain() ? next(criterion, bound, slack) : bound);
    }
    return Math.max(bound, raised);
  }

  /** Raises a solver's bound on a whole number to the next one. */
  public static double wholeNumber(double bound) {
    return Math.ceil(bound - SLACK * Math.max(1, Math.abs(bound))) + 0.0;
  }

  /** The least value of a plain criterion that is not below {@code level - slack}. */
  private static double next(Criterion criterion, double level, double slack) {
    Part part = criterion.parts().get(0);
    Lattice lattice = part.term().numerator().lattice();
    double scale = part.term().scale();
    double unit = Math.abs(part.weight()) * scale;
    if (!lattice.isDiscrete() || unit == 0) {
      return level;
    }
    double reach = (level - slack) / unit;
    if (criterion.shape() != Shape.DISTANCE) {
      return unit * lattice.ceiling(reach, 0);
    }
    double target = part.target() / scale;
    double rounding = 1e-12 * Math.max(1, Math.abs(target));
    double above = lattice.ceiling(target + Math.max(0, reach), rounding) - target;
    double below = target - lattice.floor(target - Math.max(0, reach), rounding);
    double nearest = Math.min(above, below);
    return nearest <= rounding ? 0 : unit * nearest;
  }
}
