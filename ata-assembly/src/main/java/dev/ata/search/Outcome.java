package dev.ata.search;

import dev.ata.problem.Forms;
import dev.ata.verify.Audit;
import java.time.Duration;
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
}
