package dev.ata.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledProblemTest {
  @TempDir Path directory;

  @Test
  void aVariantSharesUnitsAndCoefficients() {
    Problem problem =
        new SmallBank(directory)
            .bind("forms: 2", "rules: [{sum: TIME, within: 10}, {mean: TIME, max: 50}]");
    CompiledProblem compiled = CompiledProblem.of(problem);

    CompiledProblem three = compiled.with(problem.withFormCount(3));

    assertThat(three.units()).isSameAs(compiled.units());
    assertThat(three.rows())
        .map(Row::vector)
        .isEqualTo(compiled.rows().stream().map(Row::vector).toList());
    // The bank's times add up to 360.
    assertThat(compiled.rows().get(1)).extracting(Row::min, Row::max).containsExactly(170.0, 190.0);
    assertThat(three.rows().get(1)).extracting(Row::min, Row::max).containsExactly(110.0, 130.0);
    assertThat(three.rows().get(1).scopes()).hasSize(3);
  }

  @Test
  void aVariantWithoutWholeSetsHasUnitsOfItsOwn() {
    Problem problem = new SmallBank(directory).bind("forms: 2");
    List<Requirement> rest =
        problem.requirements().stream().filter(each -> !each.name().equals("sets")).toList();
    CompiledProblem compiled = CompiledProblem.of(problem);

    assertThat(compiled.units().count()).isEqualTo(5);
    assertThat(compiled.with(problem.with(rest, List.of())).units().count()).isEqualTo(8);
  }

  @Test
  void formsThatARuleNamesLeaveTheirPool() {
    Pools pools =
        CompiledProblem.of(
                new SmallBank(directory)
                    .bind("forms: 5", "rules: [{sum: TIME, across: [2, 4], max: 100}]"))
            .pools();

    assertThat(IntStream.range(0, pools.count()).mapToObj(pools::forms))
        .containsExactly(new int[] {0, 2, 4}, new int[] {1, 3});
  }
}
