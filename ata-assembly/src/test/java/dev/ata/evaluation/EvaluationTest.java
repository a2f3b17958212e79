package dev.ata.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small cases whose answers follow from the definitions. */
class EvaluationTest {
  @TempDir Path folder;

  /**
   * Each of {@code forms} is a name, a number of items, and the slope and difficulty that they all
   * have.
   */
  private Evaluation evaluate(String design, String... forms) throws IOException {
    var bank = new StringBuilder("item,form,a,b\n");
    int id = 0;
    for (String form : forms) {
      String[] parts = form.split(" ", -1);
      for (int item = 0; item < Integer.parseInt(parts[1]); item++) {
        bank.append("i" + id++ + "," + parts[0] + "," + parts[2] + "," + parts[3] + "\n");
      }
    }
    return Panels.evaluate(folder, bank.toString(), "model: 2pl, a: a, b: b", design);
  }

  private static List<String> table(Evaluation evaluation) {
    return evaluation.tests().get(0).routing().stream().map(RoutingRule::toString).toList();
  }

  @Test
  void equalItemsGiveLogitsAndTheBinomial() throws IOException {
    TestEvaluation form =
        evaluate("scoring: {cuts: [0], range: [-2, 3]}", "1 10 1 0").tests().get(0);
    ScoreTable table = form.scoreTables().get(0);
    for (int score = 0; score <= 10; score++) {
      assertThat(table.theta(score))
          .isCloseTo(Math.max(-2, Math.min(3, Math.log(score / (10.0 - score)))), within(1e-9));
    }
    assertThat(table.standardError(5)).isCloseTo(1 / Math.sqrt(2.5), within(1e-9));
    assertThat(table.passingScore(0)).isEqualTo(5);
    assertThat(form.classifications().get(0).chanceAtCut()).isCloseTo(638 / 1024.0, within(1e-12));
  }

  @Test
  void scoresBeyondTheAsymptotesLieOnLines() throws IOException {
    String bank =
        IntStream.range(0, 10)
            .mapToObj(item -> item + ",1,0,0.1,0.9\n")
            .collect(Collectors.joining("", "item,a,b,c,d\n", ""));
    ScoreTable table =
        Panels.evaluate(folder, bank, "model: 4pl, a: a, b: b, c: c, d: d", "")
            .tests()
            .get(0)
            .scoreTables()
            .get(0);
    assertThat(table.theta(2)).isCloseTo(-Math.log(7), within(1e-9));
    assertThat(table.theta(1)).isCloseTo((-4 - Math.log(7)) / 2, within(1e-9));
    assertThat(table.theta(9)).isCloseTo((4 + Math.log(7)) / 2, within(1e-9));
  }

  @Test
  void oneItemHasTheEndsOfTheRange() throws IOException {
    TestEvaluation form = evaluate("scoring: {cuts: [0]}", "1 1 1 0").tests().get(0);
    assertThat(form.at(0).sem()).isCloseTo(4, within(1e-12));
    assertThat(form.classifications().get(0).passRate()).isCloseTo(0.5, within(1e-8));
  }

  @Test
  void aSharpTestIsIntegratedAsWellAsOnAFineGrid() throws IOException {
    TestEvaluation form = evaluate("scoring: {cuts: [0.7]}", "1 41 12 0.7").tests().get(0);
    double wrong = 0;
    for (int step = -2000; step < 2000; step++) {
      double theta = 0.7 + (step + 0.5) * 1e-4;
      double passes = form.at(theta).passProbability(0);
      wrong +=
          (step < 0 ? passes : 1 - passes)
              * Math.exp(-theta * theta / 2)
              / Math.sqrt(2 * Math.PI)
              * 1e-4;
    }
    assertThat(form.classifications().get(0).accuracy()).isCloseTo(1 - wrong, within(1e-7));
  }

  @Test
  void aScoreOnTheCrossingTakesTheEasierModule() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E H", "R-H R-E") + "routing: {by: information}",
            "R 4 1 0.33",
            "E 3 1 -0.67",
            "H 3 1 1.33");
    assertThat(table(evaluation)).containsExactly("[R], 0 to 2: E", "[R], 3 to 4: H");
    assertThat(evaluation.tests().get(0).routing().get(0).upperCut().orElseThrow())
        .isCloseTo(0.33, within(1e-9));
  }

  @Test
  void ofSeveralCrossingsTheOneThatMattersIsTaken() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E H", "R-E R-H") + "routing: {by: information}",
            "R 9 1 0",
            "E 1 3 -3.9",
            "E 4 3 -0.5",
            "H 1 3 -2.5",
            "H 4 3 0.5");
    assertThat(evaluation.tests().get(0).routing().get(0).upperCut().orElseThrow())
        .isCloseTo(0, within(0.01));
  }

  @Test
  void curvesThatNeverCrossAreWarnedOf() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E H", "R-E R-H") + "routing: {by: information}",
            "R 4 1 0",
            "E 2 1 0",
            "H 5 1 0");
    assertThat(table(evaluation)).containsExactly("[R], 0 to 4: H");
    assertThat(evaluation.warnings())
        .singleElement()
        .asString()
        .contains("spec.yaml:7: no score reaches path \"R-E\"", "does not cross");
  }

  @Test
  void aModuleThatIsNowhereBestIsPassedOver() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E M H", "R-E R-M R-H") + "routing: {by: information}",
            "R 5 1 0",
            "E 6 1 -1",
            "M 4 1 0",
            "H 6 1 1");
    assertThat(table(evaluation)).containsExactly("[R], 0 to 2: E", "[R], 3 to 5: H");
    assertThat(evaluation.warnings()).singleElement().asString().contains("R-M");
  }

  @Test
  void sharesAreOfThoseWhoArrive() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E H X Y", "R-E R-H-X R-H-Y") + "routing: {by: shares}",
            "R 31 1 0",
            "E 5 1 -1",
            "H 30 1 1",
            "X 5 1 0",
            "Y 5 1 2");
    List<ScoreTable> paths = evaluation.tests().get(0).scoreTables();
    assertThat(paths.get(0).share()).isCloseTo(0.5, within(1e-7));
    assertThat(paths.get(1).share()).isCloseTo(0.25, within(0.015));
    assertThat(paths.get(2).share()).isCloseTo(0.25, within(0.015));
  }

  @Test
  void tooFewScoresForTheSharesAreWarnedOf() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R E M H", "R-E R-M R-H") + "routing: {by: shares}",
            "R 1 1 0",
            "E 1 1 -1",
            "M 1 1 0",
            "H 1 1 1");
    assertThat(table(evaluation)).hasSize(2);
    assertThat(evaluation.warnings())
        .singleElement()
        .asString()
        .contains("too few different scores");
  }

  @Test
  void aModuleThatCannotFollowOnThisRouteGivesWayToTheNearest() throws IOException {
    Evaluation evaluation =
        evaluate(
            Panels.design("R A B C X Y Z", "R-A-C-X R-A-C-Y R-B-C-Y R-B-C-Z")
                + "routing: {cuts: {R: 0, C: [-0.5, 0.5]}}",
            "R 2 1 0",
            "A 4 1 0",
            "B 4 1 0",
            "C 4 1 0",
            "X 1 1 0",
            "Y 1 1 0",
            "Z 1 1 0");
    assertThat(table(evaluation))
        .containsExactly(
            "[R], 0 to 1: A",
            "[R], 2 to 2: B",
            "[R, A], 0 to 6: C",
            "[R, B], 0 to 6: C",
            "[R, A, C], 0 to 3: X",
            "[R, A, C], 4 to 10: Y",
            "[R, B, C], 0 to 6: Y",
            "[R, B, C], 7 to 10: Z");
  }

  @Test
  void bookletsAreForms() throws IOException {
    Evaluation booklets =
        evaluate(Panels.design("A B C", "A-B B-C C-A"), "A 3 1 0", "B 4 1 1", "C 5 1 2");
    assertThat(booklets.isMultistage()).isFalse();
    assertThat(booklets.tests()).map(TestEvaluation::name).containsExactly("A-B", "B-C", "C-A");
    assertThat(booklets.tests().get(0).marginalReliability())
        .isEqualTo(evaluate("", "1 3 1 0", "1 4 1 1").tests().get(0).marginalReliability());
  }

  @Test
  void brokenFormsAreEvaluatedAndEmptyOnesLeftOut() throws IOException {
    Evaluation evaluation = evaluate("forms: 2\nlength: 5", "2 3 1 0");
    assertThat(evaluation.tests()).map(TestEvaluation::name).containsExactly("2");
    assertThat(evaluation.warnings())
        .hasSize(2)
        .first()
        .asString()
        .contains("break 1 rule", "length");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R-E R-H | scoring: {cuts: [1, 0]} | :9: the cuts are out of order",
        "R-E R-H | scoring: {cuts: [60]} | :9: the cut 60 is not inside the range",
        "R-E R-H | scoring: {range: [4, -4]} | :9: the range must rise",
        "R-E R-H | scoring: {population: {sd: 0}} | :9: the population's sd must be above 0",
        "R-E R-H | routing: {cuts: {R: [1, 0]}} | :9: the cuts after \"R\" are out of order",
        "R-E R-H | routing: {cuts: {R: [0, 1]}} | :9: routing has 2 cuts after \"R\", and 2 modules",
        "R-E R-H | routing: {cuts: {}} | :9: routing has no cuts after \"R\"",
        "R-E R-H | routing: {cuts: {R: 0, E: 0}} | :9: routing has 1 cut after \"E\", and no module follows",
        "R-E R-H | routing: {cuts: {Q: 0}} | :9: routing has cuts after \"Q\", which is no module",
        "R-E H-E | routing: {by: shares} | :8: path \"H-E\" starts with \"H\"",
        "R-E-H R-H-E | routing: {by: shares} | :8: path \"R-H-E\" has \"H\" before \"E\"",
        "R-E R-E-H | routing: {by: shares} | :7: path \"R-E\" ends where"
      })
  void faultsAreRefusedAtTheirLine(String paths, String line, String message) {
    assertThatThrownBy(() -> evaluate(Panels.design("R E H", paths) + line, "R 1 1 0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spec.yaml" + message);
  }

  @Test
  void routingNeedsPaths() {
    assertThatThrownBy(() -> evaluate("routing: {by: shares}", "1 1 1 0"))
        .hasMessageContaining("spec.yaml:2: routing needs \"modules\" and \"paths\"");
  }
}
