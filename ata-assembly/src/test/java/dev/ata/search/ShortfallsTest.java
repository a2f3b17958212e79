package dev.ata.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortfallsTest {
  @Test
  void aFormThatMustShareMoreThanItHasIsRefutedBeforeAnySearch(@TempDir Path directory) {
    Problem problem =
        new SmallBank(directory)
            .bind(
                "forms: 3",
                "length: 2",
                "usage: {max: 2}",
                "overlap: [{between: [1, 2], min: 1}, {between: [2, 3], min: 2}]");
    assertThat(Shortfalls.of(CompiledProblem.of(problem)))
        .singleElement()
        .asString()
        .contains("form 2 for 3 shared items");
  }
}
