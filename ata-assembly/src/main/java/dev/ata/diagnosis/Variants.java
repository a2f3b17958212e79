package dev.ata.diagnosis;

import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Problems that differ from one in a few requirements. */
final class Variants {
  private Variants() {}

  /** The names of the requirements that can be dropped, in the problem's order. */
  static List<String> names(Problem problem) {
    return problem.requirements().stream()
        .filter(each -> !isBareLength(each))
        .map(Requirement::name)
        .distinct()
        .toList();
  }

  /** Only the requirements with these names. A form has at least one item even without a length. */
  static Problem keeping(Problem problem, Collection<String> names) {
    Set<String> kept = Set.copyOf(names);
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (kept.contains(requirement.name())) {
        requirements.add(requirement);
      } else if (requirement instanceof Bounded rule && rule.isLength()) {
        requirements.add(rule.with(Limit.of(1), Limit.NO_MAX, 0));
      }
    }
    return problem.with(requirements, problem.goals());
  }

  static Problem without(Problem problem, Collection<String> names) {
    Set<String> dropped = Set.copyOf(names);
    return keeping(
        problem, names(problem).stream().filter(name -> !dropped.contains(name)).toList());
  }

  static Problem replacing(Problem problem, int index, Requirement requirement) {
    List<Requirement> requirements = new ArrayList<>(problem.requirements());
    requirements.set(index, requirement);
    return problem.with(requirements, problem.goals());
  }

  private static boolean isBareLength(Requirement requirement) {
    return requirement instanceof Bounded rule
        && rule.isLength()
        && rule.min().amount() <= 1
        && !rule.max().isPresent();
  }
}
