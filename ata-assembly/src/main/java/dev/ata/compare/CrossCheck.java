package dev.ata.compare;

import dev.ata.compare.Contradiction.Kind;
import dev.ata.compare.Trial.Status;
import dev.ata.model.LinearProgram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Holds each run's claims against the best solution of any run. */
final class CrossCheck {
  private static final double TOLERANCE = 1e-6;

  private final double sign;
  private final double largestCost;

  CrossCheck(LinearProgram program) {
    sign = program.sense().sign();
    double largest = 1;
    for (int variable = 0; variable < program.variableCount(); variable++) {
      largest = Math.max(largest, Math.abs(program.objectiveCoefficient(variable)));
    }
    largestCost = largest;
  }

  /** Returns at most one contradiction for each run. */
  List<Contradiction> contradictions(List<Trial> trials) {
    Optional<Trial> best =
        trials.stream()
            .filter(trial -> trial.status().hasSolution())
            .min(Comparator.comparingDouble(trial -> sign * trial.objective().orElse(0)));
    Optional<Trial> bounded =
        trials.stream()
            .filter(trial -> trial.status().hasSolution() && trial.bound().isPresent())
            .findFirst();
    List<Contradiction> found = new ArrayList<>();
    for (Trial trial : trials) {
      Status status = trial.status();
      if (status == Status.INVALID) {
        found.add(
            new Contradiction(
                Kind.INVALID,
                trial,
                trial,
                trial + " against the check of its answer: " + trial.detail()));
      } else if (status == Status.INFEASIBLE && best.isPresent()) {
        found.add(
            new Contradiction(
                Kind.FEASIBILITY,
                trial,
                best.get(),
                trial + " says infeasible, but " + best.get() + " has a valid solution."));
      } else if ((status == Status.UNBOUNDED || status == Status.INFEASIBLE_OR_UNBOUNDED)
          && bounded.isPresent()) {
        found.add(
            new Contradiction(
                Kind.BOUND,
                trial,
                bounded.get(),
                trial
                    + " says "
                    + status
                    + ", but "
                    + bounded.get()
                    + " has a valid solution and the bound "
                    + bounded.get().bound().getAsDouble()
                    + "."));
      } else if (best.isPresent() && beats(best.get().objective(), trial.bound())) {
        found.add(
            new Contradiction(
                Kind.BOUND,
                trial,
                best.get(),
                trial
                    + " claims the bound "
                    + trial.bound().getAsDouble()
                    + ", but "
                    + best.get()
                    + " has a valid solution of "
                    + best.get().objective().getAsDouble()
                    + "."));
      }
    }
    return List.copyOf(found);
  }

  /** A solution may gain a little from being feasible only within tolerance. */
  private boolean beats(OptionalDouble objective, OptionalDouble bound) {
    return objective.isPresent()
        && bound.isPresent()
        && sign * (bound.getAsDouble() - objective.getAsDouble())
            > TOLERANCE * (1 + largestCost + Math.abs(objective.getAsDouble()));
  }
}
