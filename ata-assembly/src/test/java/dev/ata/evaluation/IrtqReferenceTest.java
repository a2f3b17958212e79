package dev.ata.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds evaluations to results of the R package irtQ 1.0.0, which are not part of the project. */
class IrtqReferenceTest {
  private static final Path CASES =
      Path.of(System.getProperty("ata.root", ".."), "../shared/cases/adaptive");
  private static final String IRT = "model: 3pl, a: a, b: b, c: c";
  private static final String SEVEN_PATHS =
      "1M-2E-3E 1M-2E-3M 1M-2M-3E 1M-2M-3M 1M-2M-3H 1M-2H-3M 1M-2H-3H";

  @TempDir Path folder;

  @BeforeEach
  void needsReferences() {
    assumeTrue(Files.isDirectory(CASES), "the reference values are absent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A | 2E: [-0.6, 0.6], 2M: [-0.6, 0.6], 2H: [-0.6, 0.6] | 1M-2E-3H 1M-2H-3E",
        "B | 2E: [-0.2, 0.2], 2M: [-0.2, 0.2], 2H: [-0.2, 0.2] | 1M-2E-3H",
        "C | 2E: [-0.2], 2M: [-0.2, 0.2], 2H: [0.2] | ''"
      })
  void panels(String design, String cuts, String unreached) throws IOException {
    Evaluation evaluation =
        Panels.evaluate(
            folder,
            Files.readString(CASES.resolve("mst_panel.csv")).replaceFirst("module", "form"),
            IRT,
            Panels.design(
                    "1M 2E 2M 2H 3E 3M 3H",
                    SEVEN_PATHS + (design.equals("C") ? "" : " 1M-2E-3H 1M-2H-3E"))
                + "scoring: {range: [-5, 5]}\nrouting: {cuts: {1M: [-0.5, 0.5], "
                + cuts
                + "}}");
    TestEvaluation panel = evaluation.tests().get(0);
    List<String> paths = panel.scoreTables().stream().map(ScoreTable::name).toList();

    assertThat(rows("mst_reference.csv", design))
        .hasSize(9)
        .allSatisfy(
            row -> {
              TestEvaluation.AtAbility here = panel.at(Double.parseDouble(row[1]));
              assertThat(here.bias()).isCloseTo(Double.parseDouble(row[3]), within(1e-6));
              assertThat(here.sem()).isCloseTo(Double.parseDouble(row[4]), within(1e-6));
            });
    assertThat(rows("mst_path_probabilities.csv", design))
        .hasSizeGreaterThan(60)
        .allSatisfy(
            row -> {
              int path = paths.indexOf(row[2]);
              assertThat(path < 0 ? 0 : panel.at(Double.parseDouble(row[1])).pathProbability(path))
                  .isCloseTo(Double.parseDouble(row[3]), within(1e-6));
            });
    for (ScoreTable table : panel.scoreTables()) {
      assertThat(rows("mst_score_tables.csv", table.name()))
          .hasSize(28)
          .allSatisfy(
              row ->
                  assertThat(table.theta(Integer.parseInt(row[1])))
                      .isCloseTo(Double.parseDouble(row[2]), within(1e-6)));
    }
    List<String> missed =
        panel.scoreTables().stream()
            .filter(path -> !path.isReached())
            .map(ScoreTable::name)
            .toList();
    assertThat(String.join(" ", missed)).isEqualTo(unreached);
    assertThat(evaluation.warnings()).hasSameSizeAs(missed);
  }

  @Test
  void classification() throws IOException {
    String bank = Files.readString(CASES.resolve("classification_form.csv"));
    TestEvaluation form =
        Panels.evaluate(folder, bank, IRT, "scoring: {cuts: [0.5]}").tests().get(0);

    assertThat(form.scoreTables().get(0).expectedScore(0.5)).isCloseTo(19.285402, within(1e-6));
    assertThat(form.classifications().get(0).accuracy()).isCloseTo(0.893265, within(1e-5));
    assertThat(form.classifications().get(0).consistency()).isCloseTo(0.850102, within(1e-6));
  }

  private static List<String[]> rows(String file, String key) throws IOException {
    return Files.readAllLines(CASES.resolve(file)).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[0].equals(key))
        .toList();
  }
}
