package dev.ata.assembly;

import dev.ata.diagnosis.BoundRepairs;
import dev.ata.diagnosis.Conflicts;
import dev.ata.diagnosis.DesignRepairs;
import dev.ata.diagnosis.FormCounts;
import dev.ata.diagnosis.ItemsToWrite;
import dev.ata.diagnosis.Prober;
import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scopes;
import dev.ata.problem.supply.AttainableRange;
import dev.ata.problem.supply.Demand;
import dev.ata.problem.supply.Supply;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.spec.Aim;
import dev.ata.spec.Group;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.SolverSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Answers one question about a compiled problem and its bank. It takes at most the settings' time
 * limit, and returns what it has established by then or when it is cancelled.
 */
final class Diagnoser {

  /** Beyond this many of a conflict's requirements, changing each alone is not tried. */
  private static final int MOST_ALTERNATIVES = 8;

  private final Problem problem;
  private final Problem hard;
  private final Prober prober;

  Diagnoser(
      CompiledProblem compiled, SolverSettings settings, Solver solver, Cancellation cancellation) {
    problem = compiled.problem();
    hard = problem.hard();
    prober = new Prober(compiled, settings, solver, cancellation);
  }

  /** For a problem that is proved infeasible. */
  Diagnosis diagnose() {
    List<Balance> shortages = Supply.shortages(hard).stream().map(Balance::new).toList();
    Conflicts.Conflict conflict =
        new Conflicts(prober, hard).find(shortages.stream().map(Balance::rule).distinct().toList());
    List<Repair> repairs = repairs(conflict.names().stream().limit(MOST_ALTERNATIVES).toList());
    return new Diagnosis(shortages, conflict.names(), conflict.minimal(), repairs, prober.isOver());
  }

  private List<Repair> repairs(List<String> names) {
    var words = new Repairs(hard);
    List<Repair> repairs = new ArrayList<>();
    for (String name : names) {
      new BoundRepairs(prober, hard, name::equals)
          .find()
          .map(words::ofRules)
          .ifPresent(repairs::add);
    }
    if (repairs.isEmpty()) {
      new BoundRepairs(prober, hard, any -> true)
          .find()
          .map(words::ofRules)
          .ifPresent(repairs::add);
    }
    var counts = new FormCounts(prober, hard);
    counts.most(counts.of(hard) - 1).best().map(words::ofFewerForms).ifPresent(repairs::add);
    new ItemsToWrite(prober, hard).find().map(words::ofNewItems).ifPresent(repairs::add);
    var design = new DesignRepairs(prober, hard);
    for (int index = 0; index < hard.requirements().size(); index++) {
      Requirement requirement = hard.requirements().get(index);
      if (names.contains(requirement.name()) && !BoundRepairs.canMove(requirement)) {
        design.of(index).forEach(repaired -> repairs.add(words.ofRules(repaired)));
      }
    }
    if (repairs.isEmpty()) {
      design.removal().map(words::withoutRules).ifPresent(repairs::add);
    }
    return repairs;
  }

  Inventory inventory() {
    List<Demand> demands = Supply.demands(problem);
    int listed = (int) demands.stream().map(Demand::rule).distinct().count();
    return new Inventory(
        demands.stream().map(Balance::new).toList(),
        problem.requirements().size() - listed,
        problem.bank().hasIrt() ? informationRanges() : List.of());
  }

  /** What each group's forms can attain. */
  private List<Inventory.InformationRange> informationRanges() {
    boolean rulesHold = !prober.refutesRelaxation(hard);
    List<Coefficients> measures = abilities().stream().map(this::information).toList();
    List<Inventory.InformationRange> ranges = new ArrayList<>();
    // Paths that share an objective are taken at once, and those without one are left out: there
    // may be hundreds.
    List<List<Integer>> ofPaths =
        problem.goals().stream()
            .map(Goal::groups)
            .filter(groups -> !groups.isEmpty() && groups.get(0) >= problem.groups().size())
            .toList();
    List<List<Integer>> parts = new ArrayList<>();
    for (int group : problem.layout().allGroups()) {
      // Where the paths have the objective, so are the modules without one, as each costs many LPs.
      if (ofPaths.isEmpty()
          || problem.goals().stream().anyMatch(goal -> goal.groups().contains(group))) {
        parts.add(List.of(group));
      }
    }
    parts.addAll(ofPaths);
    List<Group> definitions = problem.layout().definitions();
    for (List<Integer> groups : parts) {
      Scopes forms = problem.layout().scopesOf(groups);
      for (Coefficients measure : measures) {
        AttainableRange range = AttainableRange.of(hard, measure, forms);
        OptionalDouble lowest =
            rulesHold ? bound(Goal.of(Aim.MINIMIZE, measure, forms)) : OptionalDouble.empty();
        OptionalDouble highest =
            lowest.isEmpty() ? lowest : bound(Goal.of(Aim.MAXIMIZE, measure, forms));
        for (int group : groups) {
          Optional<String> name = definitions.stream().skip(group).findFirst().map(Group::name);
          ranges.add(
              new Inventory.InformationRange(
                  name,
                  measure.theta(),
                  highest.isPresent() ? lowest.orElseThrow() : range.lowest(),
                  range.typical(),
                  highest.orElse(range.highest()),
                  highest.isPresent()));
        }
      }
    }
    return ranges;
  }

  private OptionalDouble bound(Goal goal) {
    return prober.bound(hard.with(hard.requirements(), List.of(goal)));
  }

  /** From -3 to 3, and wherever the specification looks. */
  private SortedSet<Double> abilities() {
    SortedSet<Double> abilities = new TreeSet<>();
    IntStream.rangeClosed(-6, 6).forEach(half -> abilities.add(half / 2.0));
    Stream.concat(
            problem.goals().stream()
                .flatMap(goal -> goal.entries().stream())
                .map(Goal.Entry::measure),
            problem.requirements().stream()
                .filter(Requirement.Bounded.class::isInstance)
                .map(rule -> ((Requirement.Bounded) rule).measure()))
        .filter(measure -> measure.kind() == Measure.Kind.INFORMATION)
        .forEach(measure -> abilities.add(measure.theta() + 0.0));
    return abilities;
  }

  /** An item without parameters gives no information. */
  private Coefficients information(double theta) {
    double[] values = new double[problem.bank().size()];
    for (int item = 0; item < values.length; item++) {
      var response = problem.bank().response(item);
      values[item] = response == null ? 0 : response.information(theta);
    }
    int[] all = IntStream.range(0, values.length).toArray();
    return new Coefficients(
        "information", Measure.Kind.INFORMATION, Level.ITEM, theta, all, values);
  }
}
