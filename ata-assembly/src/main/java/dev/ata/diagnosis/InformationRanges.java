package dev.ata.diagnosis;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.items.Bank;
import dev.ata.diagnosis.Inventory.Information;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.AttainableRange;
import dev.ata.solver.Termination;
import dev.ata.spec.Aim;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The information that forms can attain, from -3 to 3 and wherever the specification looks. */
final class InformationRanges {
  private InformationRanges() {}

  static List<Information> of(Prober prober, Problem problem) {
    List<Information> ranges = new ArrayList<>();
    if (!problem.bank().hasIrt()) {
      return ranges;
    }
    Problem hard = Prober.hard(problem);
    boolean rulesHold = !prober.refutes(Prober.Proof.POOLED_LP, hard);
    for (int group = 0; group < problem.groups().size(); group++) {
      List<Integer> groups = List.of(group);
      for (double theta : abilities(problem)) {
        Coefficients measure = information(problem.bank(), theta);
        AttainableRange reach = AttainableRange.of(hard, measure, groups);
        Optional<Double> lowest =
            rulesHold ? bound(prober, hard, Aim.MINIMIZE, measure, groups) : Optional.empty();
        Optional<Double> highest =
            lowest.flatMap(any -> bound(prober, hard, Aim.MAXIMIZE, measure, groups));
        ranges.add(
            new Information(
                problem.groups().get(group).name(),
                theta,
                highest.isPresent() ? lowest.orElseThrow() : reach.lowest(),
                reach.typical(),
                highest.orElse(reach.highest()),
                highest.isPresent()));
      }
    }
    return List.copyOf(ranges);
  }

  private static Optional<Double> bound(
      Prober prober, Problem hard, Aim aim, Coefficients measure, List<Integer> groups) {
    Goal goal = new Goal(aim, groups, List.of(new Goal.Entry(measure, 0, 1)), false);
    return prober.isOver()
        ? Optional.empty()
        : prober
            .pooledLp(hard.with(hard.requirements(), List.of(goal)))
            .filter(solution -> solution.termination() == Termination.OPTIMAL)
            .map(solution -> solution.bound().orElseThrow());
  }

  private static SortedSet<Double> abilities(Problem problem) {
    SortedSet<Double> abilities = new TreeSet<>();
    IntStream.rangeClosed(-6, 6).forEach(half -> abilities.add(half / 2.0));
    Stream.concat(
            problem.goals().stream()
                .flatMap(goal -> goal.entries().stream())
                .map(Goal.Entry::measure),
            problem.requirements().stream()
                .filter(Requirement.Bounded.class::isInstance)
                .map(rule -> ((Requirement.Bounded) rule).measure()))
        .filter(measure -> measure.kind() == Coefficients.Kind.INFORMATION)
        .forEach(measure -> abilities.add(measure.theta() + 0.0));
    return abilities;
  }

  /** An item without parameters gives no information. */
  private static Coefficients information(Bank bank, double theta) {
    double[] values = new double[bank.size()];
    for (int item = 0; item < values.length; item++) {
      ItemResponse response = bank.response(item);
      values[item] = response == null ? 0 : response.information(theta);
    }
    int[] all = IntStream.range(0, values.length).toArray();
    return new Coefficients(
        "information", Coefficients.Kind.INFORMATION, Level.ITEM, theta, all, values);
  }
}
