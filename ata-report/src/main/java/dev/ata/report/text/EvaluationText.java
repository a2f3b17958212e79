package dev.ata.report.text;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.TestEvaluation;
import dev.ata.report.content.EvaluationWording;
import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.List;

/** An evaluation for the terminal. */
public final class EvaluationText {
  private static final int MOST_ROWS = 20;
  private static final int MOST_PANELS = 3;

  /** A route has several names in one cell. */
  private static final int LONGEST_NAME = 21;

  private EvaluationText() {}

  /** The routing of any panels, and the scoring if it is wanted. */
  public static String of(Evaluation evaluation, boolean scores) {
    var wording = new EvaluationWording(evaluation);
    List<TestEvaluation> tests = evaluation.tests();
    var text =
        new StringBuilder(
            "Evaluated "
                + Decimals.counted(tests.size(), wording.noun())
                + " for "
                + plain(wording.population())
                + ".\n");
    if (scores) {
      text.append(wording.reliability()).append('\n');
      classification(text, evaluation, wording);
    }
    if (evaluation.isMultistage()) {
      for (TestEvaluation panel : tests.subList(0, Math.min(MOST_PANELS, tests.size()))) {
        text.append('\n').append(wording.title(panel)).append('\n');
        table(text, wording.routing(panel, EvaluationText::brief), "routing.csv");
        text.append('\n');
        table(text, wording.paths(panel, EvaluationText::brief), "report.html");
      }
      more(text, tests.size() - MOST_PANELS, "panel", "routing.csv");
    }
    return text.toString();
  }

  private static void classification(
      StringBuilder text, Evaluation evaluation, EvaluationWording wording) {
    if (evaluation.scoring().cuts().isEmpty()) {
      text.append(
          "For pass rates, accuracy and consistency, give a cut, as in scoring: {cuts: [0]}.\n");
    }
    for (int cut = 0; cut < evaluation.scoring().cuts().size(); cut++) {
      text.append('\n');
      if (evaluation.tests().size() > 1) {
        text.append(wording.question()).append('\n');
      }
      text.append(plain(wording.chanceAtCut(cut))).append("\n\n");
      table(text, wording.classification(cut), "classification.csv");
    }
  }

  private static void table(StringBuilder text, EvaluationWording.Table content, String file) {
    var table =
        new TextTable(
            content.header().stream().map(EvaluationText::plain).toList(), content.words());
    for (List<String> row : content.rows().subList(0, Math.min(MOST_ROWS, content.rows().size()))) {
      List<String> cells = new ArrayList<>(row.stream().map(EvaluationText::plain).toList());
      if (content.words() == 1) {
        cells.set(0, AuditTable.shorten(cells.get(0)));
      }
      table.add(cells);
    }
    text.append(table);
    more(text, content.rows().size() - MOST_ROWS, "row", file);
  }

  private static String brief(String name) {
    return AuditTable.shorten(name, LONGEST_NAME);
  }

  private static void more(StringBuilder text, int count, String noun, String file) {
    if (count > 0) {
      text.append("and ")
          .append(Decimals.counted(count, "more " + noun))
          .append(": see ")
          .append(file)
          .append('\n');
    }
  }

  /** Not every terminal shows these two characters. */
  private static String plain(String text) {
    return text.replace("θ =", "theta").replace('−', '-');
  }
}
