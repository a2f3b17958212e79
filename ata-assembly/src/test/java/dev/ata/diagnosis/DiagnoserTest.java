package dev.ata.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.bank.text.InputFile;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.supply.Balance;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.Status;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solvers;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import dev.ata.spec.yaml.SpecReader;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnoserTest {
  private final Cancellation cancellation = new Cancellation();
  private Spec spec;
  private Problem problem;

  @Test
  void listsEveryShortageAndTheLeastThatMendsThem() {
    Diagnosis diagnosis = doctor("short-of-items").diagnose();

    assertThat(diagnosis.shortages())
        .extracting(Balance::sentence)
        .containsExactly(
            "BP2 topic 4 needs 13 × 8 = 104 items; the bank has 96.",
            "BP1 topic 1 needs 12 × 8 = 96 items; the bank has 93.");
    assertThat(diagnosis.conflict()).containsExactly("length", "BP2 topic 4", "usage");
    assertThat(diagnosis.minimal()).isTrue();
    assertThat(diagnosis.repairs())
        .extracting(Repair::summary)
        .contains(
            "Lower the min of \"BP1 topic 1\" from 12% to 11%. Lower the min of \"BP2 topic 4\" from 13% to 12%.",
            "Assemble 7 forms in place of 8.", "Raise the max of \"usage\" from 1 to 2.")
        .anyMatch(summary -> summary.startsWith("Write 8 new items"));
  }

  @Test
  void findsAConflictThatArithmeticCannot() {
    Diagnosis diagnosis = doctor("conflict").diagnose();

    assertThat(diagnosis.shortages()).isEmpty();
    assertThat(diagnosis.conflict()).contains("information at the top");
    assertThat(diagnosis.minimal()).isTrue();
    // The pooled LP allows no more than 16.6915.
    assertThat(diagnosis.repairs().stream().flatMap(repair -> repair.changes().stream()))
        .filteredOn(change -> change.rule().equals("information at the top"))
        .singleElement()
        .satisfies(change -> assertThat(change.to()).isBetween(16.3, 16.69));
  }

  @Test
  void aCancelledDiagnosisClaimsNothingUnproved() {
    Diagnoser doctor = doctor("conflict");
    cancellation.cancel();

    Diagnosis diagnosis = doctor.diagnose();

    assertThat(diagnosis.conflict()).hasSameSizeAs(problem.requirements());
    assertThat(diagnosis.minimal()).isFalse();
    assertThat(diagnosis.repairs()).isEmpty();
    assertThat(diagnosis.cutShort()).isTrue();
  }

  @Test
  void capacityIsTheShortestSupply() {
    Capacity capacity = doctor("three-points").capacity();

    assertThat(capacity.reached()).isEqualTo(96 / 13);
    assertThat(capacity.upperBound()).hasValue(96 / 13);
    var newItems = capacity.oneMore().orElseThrow().newItems();
    assertThat(newItems.stream().mapToInt(Repair.NewItems::count).sum()).isEqualTo(8 * 13 - 96);
    assertThat(newItems).allMatch(items -> items.counted().contains("BP2 topic 4"));
  }

  @Test
  void theInventoryPutsTheTightestFirstAndBoundsTheInformation() {
    Inventory inventory = doctor("maximin").inventory();

    assertThat(inventory.balances().get(0).rule()).isEqualTo("BP2 topic 4");
    assertThat(inventory.balances().get(0).tightness()).isCloseTo(65 / 96.0, within(1e-12));
    assertThat(inventory.information())
        .filteredOn(range -> range.theta() == -0.5)
        .singleElement()
        .satisfies(range -> assertThat(range.highest()).isCloseTo(23.0744, within(1e-4)));
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void theClosestAttemptNamesWhatItMisses(Strategy strategy) {
    Diagnoser doctor = doctor("conflict");
    var hasty = spec.solver().withStrategy(strategy).withTimeLimit(Duration.ofNanos(1));
    Outcome outcome = Assembler.assemble(problem, hasty, cancellation, standing -> {});

    Attempt attempt = doctor.closestAttempt(outcome).orElseThrow();

    assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
    assertThat(attempt.forms().count()).isEqualTo(5);
    assertThat(attempt.audit().isValid()).isFalse();
  }

  private Diagnoser doctor(String example) {
    Path path = Path.of(System.getProperty("ata.root"), "examples/licensure", example + ".yaml");
    spec = SpecReader.read(InputFile.read(path));
    problem = Problems.load(spec, warning -> {});
    return new Diagnoser(spec, problem, spec.solver(), Solvers.get("scip"), cancellation);
  }
}
