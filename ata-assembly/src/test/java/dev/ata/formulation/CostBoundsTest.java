package dev.ata.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bank's times are multiples of 10. */
class CostBoundsTest {
  @TempDir Path directory;

  @Test
  void aTargetBetweenTwoTotalsCannotBeHit() {
    CompiledProblem compiled = compiled("objective: {target: [{sum: TIME, value: 53, weight: 2}]}");

    assertThat(CostBounds.floor(compiled.criteria())).isEqualTo(6);
    assertThat(CostBounds.raise(compiled, 6.1)).isEqualTo(14);
    assertThat(CostBounds.raise(compiled, 14.1)).isEqualTo(26);
  }

  @Test
  void aBoundThatIsTooHighOnlyByRoundingIsNotRaised() {
    CompiledProblem compiled = compiled("objective: {minimize: [{sum: TIME}]}");

    assertThat(CostBounds.raise(compiled, 30.000001)).isEqualTo(30.000001);
    assertThat(CostBounds.raise(compiled, 30.1)).isEqualTo(40);
  }

  @Test
  void aMaximisedMeanMovesInStepsOverTheLength() {
    CompiledProblem compiled = compiled("length: 2", "objective: {maximize: [{mean: TIME}]}");

    assertThat(CostBounds.floor(compiled.criteria())).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(CostBounds.raise(compiled, -39)).isEqualTo(-35);
  }

  @Test
  void softRulesAndRatiosAllowAnyCost() {
    CompiledProblem soft =
        compiled(
            "rules: [{count: all, max: 1, soft: 0.3}]", "objective: {minimize: [{sum: TIME}]}");

    assertThat(CostBounds.raise(soft, 31)).isEqualTo(31);
    assertThat(CostBounds.raise(compiled("objective: {minimize: [{mean: TIME}]}"), 31))
        .isEqualTo(31);
  }

  private CompiledProblem compiled(String... lines) {
    return CompiledProblem.of(new SmallBank(directory).bind(lines));
  }
}
