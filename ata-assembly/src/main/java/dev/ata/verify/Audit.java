package dev.ata.verify;

import dev.ata.problem.Goal;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How forms stand against each requirement and each entry of the objective.
 *
 * @param checks one for each requirement, in the problem's order
 * @param goals the value of each goal, made worse by the penalty; NaN if it has none
 * @param objective empty if the problem has none, or these forms give it no value
 * @param penalty the part of the objective that soft rules cost
 */
public record Audit(
    List<Check> checks,
    List<EntryValues> entries,
    List<Double> goals,
    OptionalDouble objective,
    double penalty) {
  /** Whether every hard requirement holds. */
  public boolean isValid() {
    return checks.stream().noneMatch(Check::isBroken);
  }

  /**
   * One requirement on the forms.
   *
   * @param readings one for each scope that it holds on; usage and overlap have one for all forms
   * @param faults a sentence for each way in which it is missed, naming forms and items
   */
  public record Check(Requirement requirement, List<Reading> readings, List<String> faults) {
    public boolean isSoft() {
      return requirement.isSoft();
    }

    public boolean isBroken() {
      return !isSoft() && !faults.isEmpty();
    }
  }

  /**
   * A value with the bounds that apply to it, shares worked out.
   *
   * <p>The value is the measure of a bounded rule; the number of enemy pairs, of sets with a wrong
   * number of items, of anchors or of members of a together rule on the scope; or, over all forms,
   * the usage or overlap that is furthest outside its bounds, else the largest.
   *
   * @param value NaN if there is none, as for a mean of no items
   */
  public record Reading(Scope scope, double value, double min, double max, boolean holds) {}

  /**
   * One entry of an objective, on the scopes of all goals that share it.
   *
   * @param goal the first of those
   * @param readings the measure before weighting; both bounds are the target, if there is one
   */
  public record EntryValues(Goal goal, Goal.Entry entry, List<Reading> readings) {}
}
