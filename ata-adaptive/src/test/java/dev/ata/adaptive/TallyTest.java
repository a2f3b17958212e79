package dev.ata.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.assembly.Assembly;
import dev.ata.spec.Adaptive;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Measure;
import dev.ata.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void quantilesOfTimesAreRightToOnePercent() {
    var times = new TimeHistogram();
    for (long micros = 0; micros <= 10_000; micros++) {
      times.add(1000 * micros);
    }
    assertThat(times.quantile(0.5).toNanos()).isBetween(4_950_000L, 5_050_000L);
    assertThat(times.quantile(0.99).toNanos()).isBetween(9_801_000L, 9_999_000L);
    assertThat(times.mean()).hasMillis(5);
    assertThat(times.largest()).hasMillis(10);
  }

  @Test
  void aBrokenTestIsCountedAndNamesItsRule() {
    BankTable items =
        BankTable.of("items", List.of("ID", "B"), List.of(List.of("a", 0), List.of("b", 1)));
    AdaptiveTest test =
        AdaptiveTest.of(
            Assembly.of(
                Spec.builder(BankSpec.of(items, "ID").irt(IrtSpec.model("rasch").b("B")))
                    .length(1)
                    .rule(Measure.sum("B").atMost(0.5).named("easy"))
                    .adaptive(Adaptive.defaults())
                    .build()));
    var tally = new Tally(test.pool);
    for (int item : new int[] {0, 1, 0}) {
      tally.add(
          new SimulatedTest(
              "x",
              0,
              List.of(new SimulatedTest.Step("a", 1, 0, 1)),
              test.start("x").answer(1),
              new long[1],
              test.pool.audit(new int[] {item})));
    }
    assertThat(tally.brokenCount).isOne();
    assertThat(tally.broken.get(0).faults()).singleElement().asString().startsWith("easy: ");
    assertThat(tally.rules()).contains(new SimulationResult.RuleSummary("easy", false, 1, 0, 1));
  }
}
