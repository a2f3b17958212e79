package dev.ata.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.assembly.Assembly;
import dev.ata.model.file.ModelFiles;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceTest {
  @TempDir Path folder;

  private Instance instance(String minimum) throws IOException {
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
    return Instance.of("three items", Assembly.read(spec));
  }

  @Test
  void oneExperimentRunsOnSpecificationsAndModelFiles() throws IOException {
    Instance specified = instance("4");
    Path file = folder.resolve("model.mps");
    ModelFiles.write(specified.program(), file, ModelFiles.Names.ANONYMOUS);
    Experiment experiment = Experiment.on(List.of(Solvers.get("scip"))).withSeeds(2);

    for (Instance each : List.of(specified, Instance.read(file, specified.settings()))) {
      Comparison comparison = experiment.run(each);
      assertThat(comparison.trials()).map(Trial::seed).containsExactly(1L, 2L);
      assertThat(comparison.trials()).map(Trial::status).containsOnly(Trial.Status.OPTIMAL);
      assertThat(comparison.trials().get(0).objective()).hasValue(4);
      assertThat(comparison.answering()).containsExactly("scip");
      assertThat(comparison.contradictions()).isEmpty();
    }
  }

  @Test
  void formsAreJudgedByTheItemDataAndNotByTheModelThatWasSolved() throws IOException {
    Instance lax = instance("4");
    Solution solution = Solvers.get("scip").solve(lax.program(), Options.defaults());
    assertThat(lax.verifiedObjective("lax", solution)).hasValue(4);

    Instance strict = instance("5");
    assertThatThrownBy(() -> strict.verifiedObjective("lax", solution))
        .hasMessageContaining("lax returned forms that break \"enough\"")
        .isInstanceOfSatisfying(
            SolverException.class,
            failure -> assertThat(failure.kind()).isEqualTo(SolverException.Kind.UNTRUE));
  }
}
