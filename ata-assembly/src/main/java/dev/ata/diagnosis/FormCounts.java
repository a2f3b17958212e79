package dev.ata.diagnosis;

import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Tries a problem with other numbers of forms. With paths, every number here is one of whole
 * panels.
 *
 * <p>Fewer forms are usually easier, but not under a usage minimum, a rule across forms, or a
 * distance from the bank's total per form. Without those, n forms being infeasible proves that more
 * are; so upper bounds come from the problem without them.
 */
public final class FormCounts {
  /**
   * The problem with the most forms that were assembled, those forms, and a proved limit on their
   * number.
   */
  public record Search(Optional<Problem> best, Optional<Forms> forms, int upperBound) {}

  private final Prober prober;
  private final Problem original;
  private final int fewest;

  /** The forms that count as one. */
  private final int step;

  public FormCounts(Prober prober, Problem original) {
    this.prober = prober;
    this.original = original;
    step = original.layout().panels() == 0 ? 1 : original.groups().size();
    fewest = original.groups().size() / step;
  }

  /** The number that a problem has. */
  public int of(Problem problem) {
    return problem.formCount() / step;
  }

  /** The lowest number that leaves each group a form. */
  public int fewest() {
    return fewest;
  }

  /** Empty if a rule names a form that there is not at that number. */
  public Optional<Problem> problem(int forms) {
    try {
      return Optional.of(original.withFormCount(forms * step));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The most forms, up to {@code ceiling}. */
  public Search most(int ceiling) {
    return most(0, boundByLp(ceiling));
  }

  /**
   * As {@link #most(int)}, above a number that is known to be reached and up to a {@link
   * #boundByLp}.
   */
  public Search most(int known, int bound) {
    int upper = bound;
    int open = upper;
    Optional<Problem> best = Optional.empty();
    Optional<Forms> forms = Optional.empty();
    int reached = Math.max(known, fewest - 1);
    int tries = 0;
    // The bound is often reached, or all but, so bisection waits for two tries.
    for (int next = open; reached < open && !prober.isOver(); ) {
      Problem problem = problem(next).orElse(null);
      Prober.Answer answer = problem == null ? null : prober.answer(problem);
      boolean monotone = problem != null && isMonotone(problem);
      if (problem != null && answer != null && answer.forms().isPresent()) {
        best = Optional.of(problem);
        forms = answer.forms();
        reached = next;
      } else if (problem == null && next < of(original)) {
        // A form that is named is gone, as it is from every smaller number.
        reached = next;
      } else {
        open = next - 1;
        boolean refuted = answer != null && answer.isInfeasible();
        upper = refuted && (monotone || next == upper) ? open : upper;
      }
      next = monotone && ++tries > 1 ? (reached + open + 1) / 2 : open;
    }
    return new Search(best, forms, upper < fewest ? 0 : upper);
  }

  /** A proved limit on the number of forms, or else the ceiling. */
  public int boundByLp(int ceiling) {
    return boundByLp(fewest - 1, of(original), ceiling);
  }

  /** As {@link #boundByLp(int)}, given a number that is not refuted and the one to try first. */
  public int boundByLp(int known, int first, int ceiling) {
    int allowed = known;
    int refuted = ceiling + 1;
    int next = Math.min(ceiling, Math.max(fewest, first));
    while (refuted - allowed > 1 && !prober.isOver()) {
      if (problem(next)
          .filter(problem -> prober.refutesRelaxation(monotone(problem)))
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
    if (requirement instanceof Bounded rule) {
      boolean isCap = rule.measure().isCount() && !rule.min().isPresent() && !rule.max().isShare();
      Scope first = rule.scopes().get(0);
      return (!first.isForm() && !first.isPath() && !isCap) || rule.fairShare() != null;
    }
    return requirement instanceof Requirement.Usage usage && usage.min() > 0;
  }
}
