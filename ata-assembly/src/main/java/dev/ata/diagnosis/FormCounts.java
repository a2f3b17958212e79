package dev.ata.diagnosis;

import dev.ata.bank.items.Bank;
import dev.ata.diagnosis.Prober.Proof;
import dev.ata.input.InputException;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.binding.Problems;
import dev.ata.search.Status;
import dev.ata.spec.Measure;
import dev.ata.spec.Rule;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tries a specification with other numbers of forms.
 *
 * <p>Fewer forms are usually easier, but not under a usage minimum, a rule across forms, or a
 * distance from the bank's total per form. Without those, n forms being infeasible proves that more
 * are; so upper bounds come from the problem without them.
 */
final class FormCounts {
  /** Forms for a number of forms. */
  record Found(Problem problem, Forms forms) {}

  /** The best forms that were found, and a proved limit on their number. */
  record Search(Optional<Found> best, int upperBound) {}

  private final Prober prober;
  private final Spec spec;
  private final Bank bank;
  private final int fewest;
  private final List<String> dependOnCount;

  FormCounts(Prober prober, Spec spec, Bank bank) {
    this.prober = prober;
    this.spec = spec;
    this.bank = bank;
    fewest = Math.max(1, spec.groups().size());
    dependOnCount =
        Stream.concat(
                spec.rules().stream(),
                spec.groups().stream().flatMap(group -> group.rules().stream()))
            .filter(rule -> rule.within().isPresent() && rule.measure().kind() != Measure.Kind.MEAN)
            .map(Rule::name)
            .toList();
  }

  /** Empty if the specification contradicts itself at that number. */
  Optional<Problem> problem(int forms) {
    try {
      return Optional.of(Prober.hard(Problems.bind(spec.withFormCount(forms), bank, any -> {})));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The most forms, up to {@code ceiling}. */
  Search most(int ceiling) {
    int upper = boundByLp(ceiling);
    int open = upper;
    Optional<Found> best = Optional.empty();
    int reached = fewest - 1;
    int tries = 0;
    // The bound is often reached, or all but, so bisection waits for two tries.
    for (int next = open; reached < open && !prober.isOver(); ) {
      Problem problem = problem(next).orElse(null);
      Prober.Answer answer = problem == null ? null : prober.answer(problem);
      boolean monotone = problem != null && isMonotone(problem);
      if (problem != null && answer != null && answer.forms().isPresent()) {
        best = Optional.of(new Found(problem, answer.forms().get()));
        reached = next;
      } else {
        open = next - 1;
        boolean refuted = answer != null && answer.status() == Status.INFEASIBLE;
        upper = refuted && (monotone || next == upper) ? open : upper;
      }
      next = monotone && ++tries > 1 ? (reached + open + 1) / 2 : open;
    }
    return new Search(best, upper < fewest ? 0 : upper);
  }

  private int boundByLp(int ceiling) {
    int allowed = fewest - 1;
    int refuted = ceiling + 1;
    int next = Math.min(ceiling, Math.max(fewest, spec.formNames().size()));
    while (refuted - allowed > 1 && !prober.isOver()) {
      if (problem(next)
          .filter(problem -> prober.refutes(Proof.POOLED_LP, monotone(problem)))
          .isPresent()) {
        refuted = next;
      } else {
        allowed = next;
      }
      next = refuted > ceiling ? Math.min(ceiling, 2 * next) : (allowed + refuted) / 2;
    }
    return refuted - 1;
  }

  private boolean isMonotone(Problem problem) {
    return problem.requirements().stream().noneMatch(this::mayNeedMoreForms);
  }

  private Problem monotone(Problem problem) {
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Usage usage) {
        requirements.add(new Requirement.Usage(usage.name(), usage.items(), 0, usage.max()));
      } else if (!mayNeedMoreForms(requirement)) {
        requirements.add(requirement);
      }
    }
    return problem.with(requirements, List.of());
  }

  private boolean mayNeedMoreForms(Requirement requirement) {
    if (requirement instanceof Bounded rule && rule.origin() == Requirement.Origin.RULE) {
      boolean isCap =
          rule.measure().kind() == Coefficients.Kind.COUNT
              && !rule.min().isPresent()
              && !rule.max().isShare();
      // The rule's name may have a value of its "per" column, or a number, after it.
      return (rule.across() && !isCap) || dependOnCount.stream().anyMatch(rule.name()::startsWith);
    }
    return requirement instanceof Requirement.Usage usage && usage.min() > 0;
  }
}
