package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.diagnosis.Capacity;
import dev.ata.diagnosis.Diagnoser;
import dev.ata.diagnosis.Diagnosis;
import dev.ata.diagnosis.Repair;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Limit;
import dev.ata.problem.Ordering;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.binding.Problems;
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
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what diagnosis claims against trying every assembly, on random tiny cases. */
class DiagnosisPropertiesTest {
  private static final int SEEDS = Integer.getInteger("ata.cases", 300);

  /** Items times forms, up to which every assembly is tried. */
  private static final int MOST_DECISIONS = 12;

  private static final List<Solver> SOLVERS =
      Solvers.all().stream().filter(solver -> solver.availability().isAvailable()).toList();

  @TempDir Path directory;

  @Test
  void arithmeticNeverRefutesAFeasibleProblem() throws IOException {
    for (long seed = 1; seed <= 2 * SEEDS; seed++) {
      TinyCase tiny = TinyCase.of(seed);
      if (tiny.isFeasible()) {
        assertThat(Supply.shortages(tiny.load(directory))).as("%s", tiny).isEmpty();
      }
    }
  }

  @Test
  void conflictsAreInfeasibleAndMinimalAndRepairsWork() throws IOException {
    int checked = 0;
    for (long seed = 3; seed <= SEEDS; seed += 3) {
      TinyCase tiny = TinyCase.of(seed);
      Spec spec = tiny.isFeasible() ? null : readSmall(tiny).orElse(null);
      if (spec == null) {
        continue;
      }
      Problem problem = Problems.load(spec, warning -> {});
      Diagnosis diagnosis = doctor(spec, problem, checked++).diagnose();
      List<String> conflict = diagnosis.conflict();
      String label = conflict + " in " + tiny;

      assertThat(diagnosis.minimal()).as(label).isTrue();
      assertThat(isFeasible(only(problem, conflict::contains))).as(label).isFalse();
      for (String name : conflict) {
        Problem rest = only(problem, other -> conflict.contains(other) && !other.equals(name));
        assertThat(isFeasible(rest)).as("without %s: %s", name, label).isTrue();
      }
      assertThat(diagnosis.repairs()).as(label).isNotEmpty();
      for (Repair repair : diagnosis.repairs()) {
        assertThat(repair.summary()).as(label).isNotBlank();
        assertThat(Verifier.auditOrdered(repair.repaired(), repair.witness()).isValid())
            .as("%s %s", repair.summary(), label)
            .isTrue();
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 15);
  }

  @Test
  void capacityIsReachedAndNoMoreFormsExist() throws IOException {
    int checked = 0;
    for (long seed = 1; seed <= SEEDS / 4; seed++) {
      TinyCase tiny = TinyCase.of(seed);
      Spec spec = readSmall(tiny).orElse(null);
      if (spec == null) {
        continue;
      }
      Problem problem = Problems.load(spec, warning -> {});
      Capacity capacity = doctor(spec, problem, 0).capacity();
      for (int forms = problem.groups().size();
          forms * problem.bank().size() <= MOST_DECISIONS;
          forms++) {
        if (forms == capacity.reached() || forms > capacity.upperBound().orElse(forms)) {
          checked++;
          assertThat(isFeasible(spec, forms))
              .as("%d forms, %s, %s", forms, capacity, tiny)
              .isEqualTo(forms == capacity.reached());
        }
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 15);
  }

  private static Diagnoser doctor(Spec spec, Problem problem, int turn) {
    Solver solver = SOLVERS.get(turn % SOLVERS.size());
    return new Diagnoser(spec, problem, SolverSettings.defaults(), solver, new Cancellation());
  }

  private Optional<Spec> readSmall(TinyCase tiny) throws IOException {
    try {
      Spec spec = tiny.read(directory);
      Problem problem = Problems.load(spec, warning -> {});
      return Optional.of(spec)
          .filter(any -> problem.bank().size() * problem.formCount() <= MOST_DECISIONS);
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
        requirements.add(
            new Requirement.Bounded(
                rule.name(),
                rule.origin(),
                rule.groups(),
                rule.measure(),
                Limit.of(1),
                Limit.NO_MAX,
                false,
                0));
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
    return IntStream.range(0, 1 << items * problem.formCount())
        .mapToObj(code -> BitSet.valueOf(new long[] {code}))
        .map(
            bits ->
                IntStream.range(0, problem.formCount())
                    .mapToObj(form -> bits.get(form * items, (form + 1) * items).stream().toArray())
                    .toArray(int[][]::new))
        .anyMatch(
            forms ->
                Verifier.audit(problem, Ordering.arrange(problem, new Forms(forms))).isValid());
  }
}
