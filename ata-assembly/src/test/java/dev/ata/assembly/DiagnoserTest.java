package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.formulation.CompiledProblem;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnoserTest {
  private final Cancellation cancellation = new Cancellation();

  @Test
  void listsEveryShortageAndTheLeastThatMendsThem() {
    Diagnosis diagnosis = assembly("short-of-items").diagnose(cancellation).orElseThrow();

    assertThat(diagnosis.shortages())
        .extracting(Balance::message)
        .containsExactly(
            "BP2 topic 4 needs 13 × 8 = 104 items; the bank has 96.",
            "BP1 topic 1 needs 12 × 8 = 96 items; the bank has 93.");
    assertThat(diagnosis.conflict()).containsExactly("length", "BP2 topic 4", "usage");
    assertThat(diagnosis.isConflictMinimal()).isTrue();
    assertThat(diagnosis.repairs())
        .extracting(Repair::message)
        .contains(
            "Lower the min of \"BP1 topic 1\" from 12% to 11%. Lower the min of \"BP2 topic 4\" from 13% to 12%.",
            "Assemble 7 forms in place of 8.", "Raise the max of \"usage\" from 1 to 2.")
        .anyMatch(summary -> summary.startsWith("Write 8 new items"));
  }

  @Test
  void findsAConflictThatArithmeticCannot() {
    Diagnosis diagnosis = assembly("conflict").diagnose(cancellation).orElseThrow();

    assertThat(diagnosis.shortages()).isEmpty();
    assertThat(diagnosis.conflict()).contains("information at the top");
    assertThat(diagnosis.isConflictMinimal()).isTrue();
    // The pooled LP allows no more than 16.6915.
    assertThat(diagnosis.repairs().stream().flatMap(repair -> repair.changes().stream()))
        .filteredOn(change -> change.rule().equals("information at the top"))
        .singleElement()
        .satisfies(change -> assertThat(change.to().orElseThrow()).isBetween(16.3, 16.69));
  }

  @Test
  void aCancelledDiagnosisClaimsNothingUnproved() {
    Assembly assembly = assembly("conflict");
    cancellation.cancel();

    Diagnosis diagnosis =
        new Diagnoser(
                CompiledProblem.of(assembly.problem()),
                assembly.spec().solver(),
                Solvers.get("scip"),
                cancellation)
            .diagnose();

    assertThat(diagnosis.conflict()).hasSameSizeAs(assembly.rules());
    assertThat(diagnosis.isConflictMinimal()).isFalse();
    assertThat(diagnosis.repairs()).isEmpty();
    assertThat(diagnosis.wasCutShort()).isTrue();
  }

  @Test
  void capacityIsTheShortestSupply() {
    Capacity capacity = assembly("three-points").capacity();

    assertThat(capacity.reached()).isEqualTo(96 / 13);
    assertThat(capacity.upperBound()).hasValue(96 / 13);
    var newItems = capacity.oneMore().orElseThrow().newItems();
    assertThat(newItems.stream().mapToInt(Repair.NewItems::count).sum()).isEqualTo(8 * 13 - 96);
    assertThat(newItems).allMatch(items -> items.rules().contains("BP2 topic 4"));
  }

  @Test
  void theInventoryPutsTheTightestFirstAndBoundsTheInformation() {
    Inventory inventory = assembly("maximin").inventory();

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
    Assembly assembly = assembly("conflict");
    var hasty = assembly.spec().solver().withStrategy(strategy).withTimeLimit(Duration.ofNanos(1));

    Result result =
        assembly.withSolver(hasty).assembleAndExplain(cancellation, new RunListener() {});
    Attempt attempt = result.closestAttempt().orElseThrow();

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(attempt.invalidForms()).hasSize(5);
    assertThat(attempt.audit().isValid()).isFalse();
  }

  private static Assembly assembly(String example) {
    Path path = Path.of(System.getProperty("ata.root"), "examples/licensure", example + ".yaml");
    return Assembly.read(path);
  }
}
