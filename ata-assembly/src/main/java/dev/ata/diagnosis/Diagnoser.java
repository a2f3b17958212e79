package dev.ata.diagnosis;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Fixings;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Ordering;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Balance;
import dev.ata.problem.supply.Supply;
import dev.ata.search.Outcome;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * Answers questions about a specification and its bank. Each call takes at most the settings' time
 * limit, and returns what it has established by then or when it is cancelled.
 */
public final class Diagnoser {
  /** Capacity is looked for up to here, or up to twice the specification's own number. */
  private static final int CEILING = 1000;

  /** Beyond this many of a conflict's requirements, changing each alone is not tried. */
  private static final int MOST_ALTERNATIVES = 8;

  /** A few tenths of a second of local search. */
  private static final long BRIEF_WORK = 2_000_000;

  private final Spec spec;
  private final Problem problem;
  private final SolverSettings settings;
  private final Solver solver;
  private final Cancellation cancellation;

  /** {@code problem} is {@code spec} bound to its bank. */
  public Diagnoser(
      Spec spec,
      Problem problem,
      SolverSettings settings,
      Solver solver,
      Cancellation cancellation) {
    this.spec = spec;
    this.problem = problem;
    this.settings = settings;
    this.solver = solver;
    this.cancellation = cancellation;
  }

  /** For a problem that is proved infeasible. */
  public Diagnosis diagnose() {
    Prober prober = prober();
    Problem hard = Prober.hard(problem);
    List<Balance> shortages = Supply.shortages(hard);
    Conflicts.Conflict conflict =
        new Conflicts(prober, hard).find(shortages.stream().map(Balance::rule).distinct().toList());
    List<Repair> repairs = new ArrayList<>();
    List<String> names = conflict.names().stream().limit(MOST_ALTERNATIVES).toList();
    for (String name : names) {
      new BoundRepairs(prober, hard, name::equals).find().ifPresent(repairs::add);
    }
    if (repairs.isEmpty()) {
      new BoundRepairs(prober, hard, any -> true).find().ifPresent(repairs::add);
    }
    fewerForms(prober).ifPresent(repairs::add);
    new ItemsToWrite(prober, hard).find().ifPresent(repairs::add);
    DesignRepairs design = new DesignRepairs(prober, hard);
    for (int index = 0; index < hard.requirements().size(); index++) {
      Requirement requirement = hard.requirements().get(index);
      if (names.contains(requirement.name()) && !BoundRepairs.canMove(requirement)) {
        repairs.addAll(design.of(index));
      }
    }
    if (repairs.isEmpty()) {
      design.removal().ifPresent(repairs::add);
    }
    return new Diagnosis(
        shortages, conflict.names(), conflict.minimal(), List.copyOf(repairs), prober.isOver());
  }

  /**
   * For a run that ended with nothing found and nothing proved. If it made no attempt of its own,
   * local search gets a moment. Empty if that finds valid forms.
   */
  public Optional<Attempt> closestAttempt(Outcome outcome) {
    return outcome
        .closest()
        .or(this::briefAttempt)
        .map(forms -> Ordering.arrange(problem, forms))
        .map(forms -> new Attempt(forms, Verifier.auditOrdered(problem, forms)))
        .filter(attempt -> !attempt.audit().isValid());
  }

  public Inventory inventory() {
    return new Inventory(Supply.balances(problem), InformationRanges.of(prober(), problem));
  }

  /** Groups of forms grow in proportion to their counts, and each keeps at least one form. */
  public Capacity capacity() {
    Prober prober = prober();
    int ceiling = Math.min(Spec.MAX_FORMS, Math.max(CEILING, 2 * problem.formCount()));
    FormCounts counts = new FormCounts(prober, spec, problem.bank());
    FormCounts.Search search = counts.most(ceiling);
    int reached = search.best().map(found -> found.problem().formCount()).orElse(0);
    Optional<Repair> oneMore =
        reached == ceiling
            ? Optional.empty()
            : counts
                .problem(Math.max(reached + 1, problem.groups().size()))
                .flatMap(next -> new ItemsToWrite(prober, next).find());
    OptionalInt bound =
        search.upperBound() < ceiling ? OptionalInt.of(search.upperBound()) : OptionalInt.empty();
    return new Capacity(reached, bound, ceiling, oneMore, prober.isOver());
  }

  private Optional<Forms> briefAttempt() {
    CompiledProblem compiled = CompiledProblem.of(Prober.hard(problem));
    SearchSpace landscape = new SearchSpace(compiled, new Fixings(compiled));
    Annealer search = new Annealer(landscape, new SplitMix64(settings.seed(), 0));
    search.aimAt(0);
    search.run(work -> work > BRIEF_WORK || cancellation.isCancelled());
    return search.best().isPresent()
        ? Optional.empty()
        : Optional.of(compiled.forms(search.closest()));
  }

  private Prober prober() {
    return new Prober(settings, solver, cancellation);
  }

  private Optional<Repair> fewerForms(Prober prober) {
    if (problem.formCount() == problem.groups().size()) {
      return Optional.empty();
    }
    return new FormCounts(prober, spec, problem.bank())
        .most(problem.formCount() - 1)
        .best()
        .map(
            found ->
                new Repair(
                    Repair.Kind.FEWER_FORMS,
                    fewer(found.problem()),
                    List.of(),
                    List.of(),
                    found.problem(),
                    found.forms()));
  }

  private String fewer(Problem repaired) {
    List<FormGroup> groups = repaired.groups();
    String shares =
        groups.stream()
            .map(group -> group.count() + " " + group.name())
            .collect(Collectors.joining(", ", " (", ")"));
    return "Assemble "
        + repaired.formCount()
        + (repaired.formCount() == 1 ? " form" : " forms")
        + (groups.size() > 1 ? shares : "")
        + " in place of "
        + problem.formCount()
        + ".";
  }
}
