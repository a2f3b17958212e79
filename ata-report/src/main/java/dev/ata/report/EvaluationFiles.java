package dev.ata.report;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import dev.ata.report.content.EvaluationWording;
import dev.ata.report.files.CsvText;
import dev.ata.report.files.FileStart;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Spec;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables of an evaluation, as docs/scoring.md describes them. */
enum EvaluationFiles {
  SCORES("scores.csv", "form,score,theta,se"),
  CLASSIFICATION("classification.csv", "form,cut,raw_cut,pass_rate,accuracy,consistency"),
  PRECISION("precision.csv", "form,theta,bias,sem"),
  ROUTING("routing.csv", "panel,route,min_score,max_score,next");

  private static final int PLACES = 6;

  /** Far enough that a raw cut which is rounded still passes the same scores. */
  private static final int RAW_CUT_PLACES = 9;

  private final String fileName;
  private final String header;

  EvaluationFiles(String fileName, String header) {
    this.fileName = fileName;
    this.header = header;
  }

  String fileName() {
    return fileName;
  }

  private boolean isWritten(Spec spec, boolean scores) {
    return this == ROUTING ? spec.routing().isPresent() : scores;
  }

  static List<OutputFile> of(Evaluation evaluation, boolean scores) {
    List<OutputFile> files = new ArrayList<>();
    for (EvaluationFiles file : values()) {
      if (file.isWritten(evaluation.audit().assembly().spec(), scores)) {
        files.add(new OutputFile(file.fileName, stream -> file.table(evaluation).writeTo(stream)));
      }
    }
    return files;
  }

  /** The names of those that a command will write. */
  static List<String> names(Spec spec, boolean scores) {
    List<String> names = new ArrayList<>();
    for (EvaluationFiles file : values()) {
      if (file.isWritten(spec, scores)) {
        names.add(file.fileName);
      }
    }
    return names;
  }

  /**
   * The names of those that an earlier run left in a folder. They are everyday names, so a file
   * counts only if it has our header.
   */
  static List<String> leftIn(Path folder) {
    List<String> names = new ArrayList<>();
    for (EvaluationFiles file : values()) {
      if (FileStart.matches(folder.resolve(file.fileName), file.header + "\n")) {
        names.add(file.fileName);
      }
    }
    return names;
  }

  private CsvText table(Evaluation evaluation) {
    var csv = new CsvText().row(header);
    for (TestEvaluation test : evaluation.tests()) {
      switch (this) {
        case SCORES -> scores(csv, test);
        case CLASSIFICATION -> classification(csv, test, evaluation.isMultistage());
        case PRECISION -> precision(csv, test);
        case ROUTING -> routing(csv, test, evaluation);
      }
    }
    return csv;
  }

  private static void scores(CsvText csv, TestEvaluation test) {
    for (ScoreTable table : test.scoreTables()) {
      String name = CsvText.text(table.name());
      for (int score = 0; score <= table.maxScore(); score++) {
        csv.row(
            name,
            Integer.toString(score),
            number(table.theta(score), PLACES),
            number(table.standardError(score), PLACES));
      }
    }
  }

  private static void classification(CsvText csv, TestEvaluation test, boolean isPanel) {
    for (TestEvaluation.Classification atCut : test.classifications()) {
      csv.row(
          CsvText.text(test.name()),
          BigDecimal.valueOf(atCut.cut()).stripTrailingZeros().toPlainString(),
          isPanel
              ? ""
              : number(test.scoreTables().get(0).expectedScore(atCut.cut()), RAW_CUT_PLACES),
          number(atCut.passRate(), PLACES),
          number(atCut.accuracy(), PLACES),
          number(atCut.consistency(), PLACES));
    }
  }

  private static void precision(CsvText csv, TestEvaluation test) {
    String name = CsvText.text(test.name());
    for (TestEvaluation.AtAbility ability : test.precision()) {
      csv.row(
          name,
          number(ability.theta(), 2),
          number(ability.bias(), PLACES),
          number(ability.sem(), PLACES));
    }
  }

  private static void routing(CsvText csv, TestEvaluation test, Evaluation evaluation) {
    var wording = new EvaluationWording(evaluation);
    for (RoutingRule rule : test.routing()) {
      csv.row(
          test.name(),
          CsvText.text(wording.route(rule.route())),
          Integer.toString(rule.minScore()),
          Integer.toString(rule.maxScore()),
          CsvText.text(rule.next()));
    }
  }

  private static String number(double value, int places) {
    return Double.isFinite(value) ? Decimals.trimmed(value, places).replace('−', '-') : "";
  }
}
