package dev.ata.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.bank.ResponseCurve;
import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.Aim;
import dev.ata.spec.Amount;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Range;
import dev.ata.spec.SetSize;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Synthetic designs that single swaps and quick cooling do not solve, within a set amount of work.
 */
class HardDesignsTest {
  @Test
  void matchedSwapsLandOnSevenNarrowTargets() {
    Spec.Builder spec =
        Spec.builder(bank(500)).forms(4).length(40).rule(Measure.countAll().atLeast(8).per("AREA"));
    Problem plain = Problems.load(spec.build(), warning -> {});
    List<Objective.Entry> targets = new ArrayList<>();
    for (double theta : new double[] {-1.5, -0.5, 0.5, 1.5}) {
      targets.add(
          Measure.information(theta).withTarget(usual(plain, curve -> curve.information(theta))));
    }
    for (double theta : new double[] {-1, 0, 1}) {
      targets.add(Measure.score(theta).withTarget(usual(plain, curve -> curve.score(theta))));
    }

    assertThat(anneal(spec.objective(Objective.of(Aim.TARGET, targets)), 0.01, 5_000_000))
        .isLessThanOrEqualTo(0.01);
  }

  @Test
  void exchangesBalanceBlocksThatUseEveryItem() {
    Spec.Builder spec =
        Spec.builder(bank(80))
            .forms(8)
            .usage(Usage.of(Range.exactly(1)))
            .rule(Measure.countAll().within(Amount.of(1)).per("AREA"));

    assertThat(anneal(spec.objective(Objective.balance(Measure.sum("TIME"))), 0.02, 10_000_000))
        .isLessThanOrEqualTo(0.02);
  }

  @Test
  void slowCoolingEndsOnValidFormsThatBeatQuickChains() {
    Spec spec =
        Spec.builder(bank(250))
            .forms(16)
            .length(15)
            .usage(Usage.of(Range.atMost(4)))
            .overlap(Range.atMost(3))
            .objective(Objective.maximize(Measure.information(0)))
            .build();

    assertCoolingBeatsChains(spec);
  }

  @Test
  void slowCoolingBeatsQuickChainsOnSetsTakenInPart() {
    Spec spec =
        Spec.builder(bank(400).set("PASSAGE"))
            .forms(6)
            .length(22)
            .sets(SetSize.whole().withMin(5).withMax(6))
            .rule(Measure.countAll().atLeast(5).per("AREA"))
            .objective(Objective.maximize(Measure.information(-1), Measure.information(1)))
            .build();

    assertCoolingBeatsChains(spec);
  }

  private static void assertCoolingBeatsChains(Spec spec) {
    var space = new SearchSpace(CompiledProblem.of(Problems.load(spec, warning -> {})));
    var random = new SplitMix64(1, 0);
    var cooling =
        new GeometricCooling(
            space,
            GeometricCooling.regime(space.compiled),
            new InitialSolution(space, random).atRandom(),
            2_000_000,
            null,
            random);
    double cooled = Double.POSITIVE_INFINITY;
    while (!cooling.isOver()) {
      cooled = cooling.step() ? Math.min(cooled, cooling.cutoff.cost()) : cooled;
    }
    var chains = new Annealer(space, random);
    chains.run(work -> work > 2_000_000);

    assertThat(GeometricCooling.suits(space.compiled)).isTrue();
    assertThat(cooled).isLessThan(chains.best().orElseThrow().cost());
  }

  /** The verifier's objective of the best forms. */
  private static double anneal(Spec.Builder spec, double goal, long most) {
    var compiled = CompiledProblem.of(Problems.load(spec.build(), warning -> {}));
    var search = new Annealer(new SearchSpace(compiled), new SplitMix64(1, 0));
    search.setGoal(goal);
    search.run(work -> work > most);
    Audit audit =
        Verifier.audit(compiled.problem(), compiled.forms(search.best().orElseThrow().assembly()));
    assertThat(audit.isValid()).isTrue();
    return audit.objective().orElseThrow();
  }

  private static double usual(Problem problem, ToDoubleFunction<ResponseCurve> measure) {
    return 40
        * IntStream.range(0, problem.bank().size())
            .mapToObj(problem.bank()::response)
            .mapToDouble(measure)
            .average()
            .orElseThrow();
  }

  private static BankSpec bank(int size) {
    var random = new Random(size);
    List<List<String>> rows = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      rows.add(
          List.of(
              "I" + item,
              "area " + random.nextInt(4),
              "" + 1.7 * Math.exp(0.3 * random.nextGaussian()),
              "" + random.nextGaussian(),
              "" + (30 + 40 * random.nextDouble()),
              "P" + item / 8));
    }
    return BankSpec.of(
            BankTable.of("synthetic", List.of("ID", "AREA", "A", "B", "TIME", "PASSAGE"), rows),
            "ID")
        .irt(IrtSpec.model("2pl").a("A").b("B"));
  }
}
