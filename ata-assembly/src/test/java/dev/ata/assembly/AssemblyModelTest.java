package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFiles;
import dev.ata.model.file.ModelFiles.Names;
import dev.ata.solver.Options;
import dev.ata.solver.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssemblyModelTest {
  @TempDir Path folder;
  private AssemblyModel model;

  /** The ids "a b" and "a-b" are spelt alike in a model file. */
  @BeforeEach
  void formulate() throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,P,SET\na b,1,\na-b,2,\nc,4,S\nd,3,S\ne,9,\n");
    String spec =
        """
        bank: {file: bank.csv, id: ID, set: SET}
        forms: 2
        length: 2
        order: {by: [P]}
        rules: [{name: short, sum: P, max: 7}]
        objective: {minimize: [{sum: P}]}
        """;
    model = Assembly.read(Files.writeString(folder.resolve("spec.yaml"), spec)).formulate();
  }

  @Test
  void variablesAndSelectionsAreInverse() {
    assertThat(model.variable("2", "c")).isEqualTo(model.variable("2", "d"));
    int placements = 0;
    for (int variable = 0; variable < model.program().variableCount(); variable++) {
      var selection = model.selection(variable);
      for (String item : selection.map(AssemblyModel.Selection::items).orElse(List.of())) {
        assertThat(model.variable(selection.get().form(), item)).hasValue(variable);
        placements++;
      }
    }
    assertThat(placements).isEqualTo(2 * 5);
    assertThatThrownBy(() -> model.variable("3", "c")).hasMessageContaining("no form");
    assertThatThrownBy(() -> model.variable("1", "z")).hasMessageContaining("no item");
  }

  @Test
  void aSolutionByTheNamesInAFileGivesAuditedForms() throws IOException {
    for (Names names : Names.values()) {
      Path file = folder.resolve("model.lp");
      ModelFiles.write(model.program(), file, names);
      // Another solver skips the comments, from which ata would restore the names.
      Files.write(
          file, Files.readAllLines(file).stream().filter(line -> !line.startsWith("\\")).toList());
      LinearProgram read = ModelFiles.read(file).build();
      double[] values = Solvers.get("scip").solve(read, Options.defaults()).values();
      Map<String, Double> nonZero = new HashMap<>();
      for (int variable = 0; variable < values.length; variable++) {
        if (values[variable] != 0) {
          nonZero.put(read.variableName(variable), values[variable]);
        }
      }

      AuditedForms found = model.forms(nonZero, names);
      assertThat(found.forms())
          .map(Form::items)
          .containsExactlyInAnyOrder(List.of("a b", "a-b"), List.of("d", "c"));
      assertThat(found.audit().isValid()).isTrue();
      assertThat(found.audit().objective()).hasValue(7);
      assertThatThrownBy(
              () -> model.forms(nonZero, names == Names.KEPT ? Names.ANONYMOUS : Names.KEPT))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has no variable");
    }
  }

  @Test
  void aWrongSolutionIsFoundOut() {
    double[] values = new double[model.program().variableCount()];
    values[model.variable("1", "c").orElseThrow()] = 1;
    values[model.variable("2", "a b").orElseThrow()] = 1 - 1e-6;
    int e = model.variable("2", "e").orElseThrow();
    values[e] = 1;
    assertThat(model.forms(values).audit().rules())
        .filteredOn(rule -> !rule.holds())
        .map(RuleAudit::name)
        .containsExactly("short");

    for (double wrong : new double[] {0.5, 2, Double.NaN}) {
      values[e] = wrong;
      assertThatThrownBy(() -> model.forms(values)).hasMessageContaining("must be 0 or 1");
    }
    assertThatThrownBy(() -> model.forms(new double[1])).hasMessageContaining("has 1 values");
  }
}
