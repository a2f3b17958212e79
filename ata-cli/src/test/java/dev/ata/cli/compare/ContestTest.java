package dev.ata.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import dev.ata.problem.binding.Problems;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
  @TempDir Path folder;

  private Contest contest(String minimum) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,P\na,1\nb,2\nc,3\n");
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            """
        bank: {file: bank.csv, id: ID}
        length: 2
        rules: [{name: enough, sum: P, min: MINIMUM}]
        objective: {minimize: [{sum: P}]}
        """
                .replace("MINIMUM", minimum));
    return Contest.of(Problems.load(SpecReader.read(InputFile.read(spec)), warning -> {}));
  }

  @Test
  void formsAreJudgedByTheItemDataAndNotByTheModelThatWasSolved() throws IOException {
    Contest lax = contest("4");
    Solution solution = Solvers.get("scip").solve(lax.program(), Options.defaults());
    assertThat(lax.verifiedObjective("lax", solution)).hasValue(4);

    Contest strict = contest("5");
    assertThatThrownBy(() -> strict.verifiedObjective("lax", solution))
        .hasMessageContaining("lax returned forms that break \"enough\"")
        .isInstanceOfSatisfying(
            SolverException.class,
            failure -> assertThat(failure.kind()).isEqualTo(SolverException.Kind.UNTRUE));
  }
}
