package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Forms;
import dev.ata.verify.Audit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search established, in the problem's own terms.
 *
 * @param forms verified and in their final order
 * @param audit the verifier's account of the forms
 * @param isOptimal whether there are forms, and every goal is within the gap of its bound
 * @param infeasibility sentences on what proved that there are no forms; empty if nothing did
 * @param objective the verifier's value; empty without forms or without an objective
 * @param bound no valid forms are better than this
 * @param goalBounds with forms, the bound on each goal's cost: see {@link Group}
 * @param groups each named group of forms
 * @param backend the id of the chosen backend, whether or not the run needed it
 * @param cancelled whether the caller stopped the run
 * @param warnings such as options that the backend could not honour
 * @param closest if nothing was found or proved, the nearest that local search came; not valid
 *     forms
 */
public record Outcome(
    Optional<Forms> forms,
    Optional<Audit> audit,
    boolean isOptimal,
    List<String> infeasibility,
    OptionalDouble objective,
    OptionalDouble bound,
    List<Double> goalBounds,
    List<Group> groups,
    String backend,
    int threads,
    Duration elapsed,
    boolean cancelled,
    List<String> warnings,
    Optional<Forms> closest) {
  /**
   * The value of a group's goal, if it has one and there are forms.
   *
   * @param bound on the goal of this one's rank, while the worse goals are held
   */
  public record Group(String name, OptionalDouble objective, OptionalDouble bound) {}

  public boolean isInfeasible() {
    return !infeasibility.isEmpty();
  }

  /** The same outcome with its forms in another order, or audited against another problem. */
  public Outcome with(Forms arranged, Audit other) {
    return new Outcome(
        Optional.of(arranged),
        Optional.of(other),
        isOptimal,
        infeasibility,
        objective,
        bound,
        goalBounds,
        groups,
        backend,
        threads,
        elapsed,
        cancelled,
        warnings,
        closest);
  }

  /** The same outcome of a run that took this long in all. */
  Outcome after(Duration total) {
    return new Outcome(
        forms,
        audit,
        isOptimal,
        infeasibility,
        objective,
        bound,
        goalBounds,
        groups,
        backend,
        threads,
        total,
        cancelled,
        warnings,
        closest);
  }

  /**
   * The named groups and paths, given the value and the bound on the cost of each goal, if there
   * are forms.
   */
  static List<Group> groups(CompiledProblem compiled, List<Double> values, List<Double> bounds) {
    List<Group> groups = new ArrayList<>();
    for (var group : compiled.problem().layout().definitions()) {
      groups.add(new Group(group.name(), OptionalDouble.empty(), OptionalDouble.empty()));
    }
    for (int goal = 0; goal < values.size() && !groups.isEmpty(); goal++) {
      double bound = compiled.signed(bounds.get(goal));
      for (int index : compiled.problem().goals().get(goal).groups()) {
        groups.set(
            index,
            new Group(
                groups.get(index).name(),
                OptionalDouble.of(values.get(goal)),
                Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty()));
      }
    }
    return List.copyOf(groups);
  }
}
