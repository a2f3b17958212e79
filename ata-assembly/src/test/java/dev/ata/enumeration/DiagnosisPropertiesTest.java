package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.assembly.Diagnosis;
import dev.ata.assembly.Repair;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.order.Ordering;
import dev.ata.problem.supply.Supply;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what diagnosis claims against trying every assembly, on random tiny cases. */
class DiagnosisPropertiesTest {
  private static final int SEEDS = Integer.getInteger("ata.cases", 300);

  private static final long FIRST_SEED = Long.getLong("ata.firstSeed", 1);

  /** Items times forms, up to which every assembly is tried. */
  private static final int MOST_DECISIONS = 12;

  /** The same with paths, where most assemblies have an item twice and need no audit. */
  private static final int MOST_WITH_PATHS = 16;

  private static final List<Solver> SOLVERS =
      Solvers.all().stream().filter(solver -> solver.availability().isAvailable()).toList();

  @TempDir Path directory;

  @Test
  void arithmeticNeverRefutesAFeasibleProblem() throws IOException {
    for (long seed : TinyCase.seeds(FIRST_SEED, 2 * SEEDS)) {
      TinyCase tiny = TinyCase.of(seed);
      if (tiny.isFeasible()) {
        assertThat(Supply.shortages(tiny.load(directory))).as("%s", tiny).isEmpty();
      }
    }
  }

  @Test
  void conflictsAreInfeasibleAndMinimalAndRepairsWork() throws IOException {
    int checked = 0;
    for (long seed :
        LongStream.of(TinyCase.seeds(FIRST_SEED, SEEDS)).filter(each -> each % 3 == 0).toArray()) {
      TinyCase tiny = TinyCase.of(seed);
      Spec spec = tiny.isFeasible() ? null : readSmall(tiny).orElse(null);
      if (spec == null) {
        continue;
      }
      Problem problem = Problems.load(spec, warning -> {});
      Diagnosis diagnosis = assembly(spec, checked++).diagnose().orElseThrow();
      List<String> conflict = diagnosis.conflict();
      String label = conflict + " in " + tiny;

      assertThat(diagnosis.isConflictMinimal()).as(label).isTrue();
      assertThat(isFeasible(only(problem, conflict::contains))).as(label).isFalse();
      for (String name : conflict) {
        Problem rest = only(problem, other -> conflict.contains(other) && !other.equals(name));
        assertThat(isFeasible(rest)).as("without %s: %s", name, label).isTrue();
      }
      // Nothing mends a bank with too few items and sets for the modules of a path.
      assertThat(diagnosis.repairs().isEmpty()).as(label).isEqualTo(conflict.isEmpty());
      for (Repair repair : diagnosis.repairs()) {
        assertThat(repair.message()).as(label).isNotBlank();
        assertThat(isFeasible(repaired(spec, repair))).as("%s %s", repair, label).isTrue();
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 15);
  }

  @Test
  void capacityIsReachedAndNoMoreFormsExist() throws IOException {
    int checked = 0;
    for (long seed : TinyCase.seeds(FIRST_SEED, SEEDS / 3)) {
      TinyCase tiny = TinyCase.of(seed);
      Spec spec = readSmall(tiny).orElse(null);
      if (spec == null) {
        continue;
      }
      Problem problem = Problems.load(spec, warning -> {});
      Capacity capacity = assembly(spec, 0).capacity(1_010, new Cancellation(), count -> {});
      // Panels count whole.

      int step = spec.panels() == 0 ? 1 : problem.groups().size();

      for (int count = problem.groups().size() / step;
          count * step * problem.bank().size() <= mostDecisions(problem);
          count++) {
        if (count == capacity.reached() || count > capacity.upperBound().orElse(count)) {
          checked++;
          assertThat(isFeasible(spec, count * step))
              .as("%d forms or panels, %s, %s", count, capacity, tiny)
              .isEqualTo(count == capacity.reached());
        }
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 15);
  }

  private static Assembly assembly(Spec spec, int turn) {
    String backend = SOLVERS.get(turn % SOLVERS.size()).id();
    return Assembly.of(spec.withSolver(SolverSettings.defaults().withBackend(backend)));
  }

  /** The hard requirements after doing what a repair tells the user to. */
  private static Problem repaired(Spec spec, Repair repair) {
    Spec resized =
        repair.formCount() == spec.formNames().size()
            ? spec
            : spec.withFormCount(repair.formCount());
    Problem problem =
        only(
            Problems.load(resized, warning -> {}),
            name ->
                repair.changes().stream()
                    .noneMatch(
                        change ->
                            change.rule().equals(name) && change.edit() == Repair.Edit.REMOVE));
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      Requirement changed = requirement;
      for (Repair.Change change : repair.changes()) {
        changed =
            isMeant(requirement, change, problem) && change.to().isPresent()
                ? moved(changed, change)
                : changed;
      }
      if (changed instanceof Requirement.Usage usage && usage.max() < Integer.MAX_VALUE) {
        for (int item : usage.items()) {
          int likes =
              repair.newItems().stream()
                  .filter(each -> each.like().equals(problem.bank().id(item)))
                  .mapToInt(Repair.NewItems::count)
                  .sum();
          requirements.add(
              new Requirement.Usage(
                  usage.name(), new int[] {item}, usage.min(), usage.max() * (1 + likes)));
        }
      } else {
        requirements.add(changed);
      }
    }
    return problem.with(requirements, List.of());
  }

  private static boolean isMeant(Requirement requirement, Repair.Change change, Problem problem) {
    return change.rule().equals(requirement.name())
        && (change.groups().isEmpty()
            || (requirement instanceof Requirement.Bounded rule
                && change.groups().equals(problem.layout().ownersOf(rule.scopes()))));
  }

  private static Requirement moved(Requirement requirement, Repair.Change change) {
    double from = change.from().orElseThrow();
    double to = change.to().orElseThrow();
    DoubleUnaryOperator min = now -> change.edit() != Repair.Edit.MAX && now == from ? to : now;
    DoubleUnaryOperator max = now -> change.edit() != Repair.Edit.MIN && now == from ? to : now;
    if (requirement instanceof Requirement.Bounded rule) {
      return rule.with(
          new Limit(min.applyAsDouble(rule.min().amount()), rule.min().isShare()),
          new Limit(max.applyAsDouble(rule.max().amount()), rule.max().isShare()),
          0);
    } else if (requirement instanceof Requirement.Usage rule) {
      return new Requirement.Usage(
          rule.name(),
          rule.items(),
          (int) min.applyAsDouble(rule.min()),
          (int) max.applyAsDouble(rule.max()));
    }
    var rule = (Requirement.Overlap) requirement;
    return rule.with((int) min.applyAsDouble(rule.min()), (int) max.applyAsDouble(rule.max()));
  }

  private static int mostDecisions(Problem problem) {
    return problem.lengths().jointTests().isEmpty() ? MOST_DECISIONS : MOST_WITH_PATHS;
  }

  private static boolean repeatsNoItem(Scope path, int code, int items) {
    int seen = 0;
    for (int form : path.forms()) {
      int mask = (code >> form * items) & ((1 << items) - 1);
      if ((seen & mask) != 0) {
        return false;
      }
      seen |= mask;
    }
    return true;
  }

  private Optional<Spec> readSmall(TinyCase tiny) throws IOException {
    try {
      Spec spec = tiny.read(directory);
      Problem problem = Problems.load(spec, warning -> {});
      return Optional.of(spec)
          .filter(any -> problem.bank().size() * problem.formCount() <= mostDecisions(problem));
    } catch (InputException contradictory) {
      return Optional.empty();
    }
  }

  /** The hard requirements with some names. A form has an item even without a length. */
  private static Problem only(Problem problem, Predicate<String> kept) {
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Bounded rule && rule.isSoft()) {
        continue;
      }
      if (kept.test(requirement.name())) {
        requirements.add(requirement);
      } else if (requirement instanceof Requirement.Bounded rule
          && rule.origin() == Requirement.Origin.LENGTH) {
        requirements.add(rule.with(Limit.of(1), Limit.NO_MAX, 0));
      }
    }
    return problem.with(requirements, List.of());
  }

  private static boolean isFeasible(Spec spec, int forms) {
    try {
      return isFeasible(only(Problems.load(spec.withFormCount(forms), warning -> {}), any -> true));
    } catch (InputException contradictory) {
      return false;
    }
  }

  private static boolean isFeasible(Problem problem) {
    int items = problem.bank().size();
    List<Scope> paths = problem.lengths().jointTests();
    return IntStream.range(0, 1 << items * problem.formCount())
        .filter(code -> paths.stream().allMatch(path -> repeatsNoItem(path, code, items)))
        .mapToObj(code -> BitSet.valueOf(new long[] {code}))
        .map(
            bits ->
                IntStream.range(0, problem.formCount())
                    .mapToObj(form -> bits.get(form * items, (form + 1) * items).stream().toArray())
                    .toArray(int[][]::new))
        .filter(forms -> Arrays.stream(forms).allMatch(form -> form.length > 0))
        .anyMatch(
            forms ->
                Verifier.auditOrdered(problem, Ordering.arrange(problem, new Forms(forms), 0))
                    .isValid());
  }
}
