package dev.ata.report.content;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Group;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The names, sentences and tables of an evaluation that the terminal and the page share. */
public final class EvaluationWording {
  /** Chances that differ by less than these are called the same, and nearly the same. */
  private static final double SAME = 0.01;

  private static final double NEARLY_SAME = 0.05;

  private final Evaluation evaluation;
  private final Spec spec;
  private final String separator;

  /** Rows of text, whose first {@code words} columns are names and the rest figures. */
  public record Table(List<String> header, int words, List<List<String>> rows) {}

  public EvaluationWording(Evaluation evaluation) {
    this.evaluation = evaluation;
    spec = evaluation.audit().assembly().spec();
    boolean hasHyphen = false;
    for (Group module : spec.groups()) {
      hasHyphen |= module.name().contains("-");
    }
    separator = hasHyphen ? " > " : "-";
  }

  /** What one of the tests is. */
  public String noun() {
    return evaluation.isMultistage() ? "panel" : spec.paths().isEmpty() ? "form" : "booklet";
  }

  /** The name as it reads on its own: "Form 3", but "easy". */
  public String title(TestEvaluation test) {
    return evaluation.isMultistage()
        ? "Panel " + test.name()
        : spec.groups().isEmpty() ? "Form " + test.name() : test.name();
  }

  /** Modules in the order taken. */
  public String route(List<String> modules) {
    return String.join(separator, modules);
  }

  public String population() {
    return "a normal population with mean "
        + Decimals.brief(evaluation.scoring().mean(), 6)
        + " and SD "
        + Decimals.brief(evaluation.scoring().sd(), 6);
  }

  /** A cut, by its place among the cuts. */
  public String cut(int cut) {
    return "θ = " + Decimals.brief(evaluation.scoring().cuts().get(cut), 6);
  }

  /** Answers whether a candidate at a cut has the same chance on every test. */
  public String chanceAtCut(int cut) {
    TestEvaluation lowest = evaluation.tests().get(0);
    TestEvaluation highest = lowest;
    for (TestEvaluation test : evaluation.tests()) {
      lowest = chance(test, cut) < chance(lowest, cut) ? test : lowest;
      highest = chance(test, cut) > chance(highest, cut) ? test : highest;
    }
    String candidate = "candidate at the cut, " + cut(cut) + ", passes with a chance of ";
    if (evaluation.tests().size() == 1) {
      return "A " + candidate + percent(chance(lowest, cut)) + ".";
    }
    double spread = chance(highest, cut) - chance(lowest, cut);
    if (spread < SAME) {
      return "Yes: on every "
          + noun()
          + ", a "
          + candidate
          + Decimals.range(percent(chance(lowest, cut)), percent(chance(highest, cut)))
          + ".";
    }
    return (spread < NEARLY_SAME ? "Nearly" : "No")
        + ": a "
        + candidate
        + percent(chance(lowest, cut))
        + " on "
        + title(lowest)
        + " and "
        + percent(chance(highest, cut))
        + " on "
        + title(highest)
        + ", the two furthest apart.";
  }

  private static double chance(TestEvaluation test, int cut) {
    return test.classifications().get(cut).chanceAtCut();
  }

  public String question() {
    return "Does a candidate at the cut have the same chance on every " + noun() + "?";
  }

  public String reliability() {
    var spread = new Moments();
    for (TestEvaluation test : evaluation.tests()) {
      spread.add(test.marginalReliability());
    }
    return "Marginal reliability is " + spread.range(3) + ".";
  }

  /** A row for each test at one cut. A panel has no raw cut but those of its paths. */
  public Table classification(int cut) {
    List<String> header =
        new ArrayList<>(
            List.of(noun(), "chance at the cut", "pass rate", "accuracy", "consistency"));
    if (!evaluation.isMultistage()) {
      header.addAll(1, List.of("raw cut", "passing score"));
    }
    List<List<String>> rows = new ArrayList<>();
    for (TestEvaluation test : evaluation.tests()) {
      TestEvaluation.Classification atCut = test.classifications().get(cut);
      List<String> row =
          new ArrayList<>(
              List.of(
                  test.name(),
                  percent(atCut.chanceAtCut()),
                  percent(atCut.passRate()),
                  percent(atCut.accuracy()),
                  percent(atCut.consistency())));
      if (!evaluation.isMultistage()) {
        ScoreTable table = test.scoreTables().get(0);
        row.addAll(
            1,
            List.of(
                Decimals.fixed(table.expectedScore(atCut.cut()), 3),
                passingScore(table, atCut.cut())));
      }
      rows.add(row);
    }
    return new Table(header, 1, rows);
  }

  /**
   * As {@link #passingScores}, with each path's modules and share. {@code shown} may shorten a
   * name.
   */
  public Table paths(TestEvaluation panel, UnaryOperator<String> shown) {
    Table table = passingScores(panel);
    table.header().addAll(1, List.of("modules", "share"));
    for (int place = 0; place < table.rows().size(); place++) {
      ScoreTable path = panel.scoreTables().get(place);
      table.rows().get(place).set(0, shown.apply(path.name()));
      table
          .rows()
          .get(place)
          .addAll(
              1,
              List.of(
                  route(path.modules().stream().map(shown).toList()),
                  !path.isReached()
                      ? "not reached"
                      : path.share() < 0.0005 ? "< 0.1%" : percent(path.share())));
    }
    return new Table(table.header(), 2, table.rows());
  }

  /** A row for each path of a panel, with its passing score at each cut. */
  public Table passingScores(TestEvaluation panel) {
    List<String> header = new ArrayList<>(List.of("path"));
    for (int cut = 0; cut < evaluation.scoring().cuts().size(); cut++) {
      header.add("passing score at " + cut(cut));
    }
    List<List<String>> rows = new ArrayList<>();
    for (ScoreTable path : panel.scoreTables()) {
      List<String> row = new ArrayList<>(List.of(path.name()));
      for (double cut : evaluation.scoring().cuts()) {
        row.add(passingScore(path, cut));
      }
      rows.add(row);
    }
    return new Table(header, 1, rows);
  }

  /** A panel's routing table, with the abilities behind the scores. */
  public Table routing(TestEvaluation panel, UnaryOperator<String> shown) {
    List<List<String>> rows = new ArrayList<>();
    for (RoutingRule rule : panel.routing()) {
      rows.add(
          List.of(
              route(rule.route().stream().map(shown).toList()),
              shown.apply(rule.next()),
              Decimals.range(Integer.toString(rule.minScore()), Integer.toString(rule.maxScore())),
              abilities(rule)));
    }
    return new Table(List.of("after", "next", "score so far", "ability"), 2, rows);
  }

  private static String abilities(RoutingRule rule) {
    String upper = Decimals.fixed(rule.upperCut().orElse(Double.NaN), 2);
    if (rule.lowerCut().isEmpty()) {
      return rule.upperCut().isEmpty() ? "any" : "up to " + upper;
    }
    String lower = Decimals.fixed(rule.lowerCut().getAsDouble(), 2);
    return rule.upperCut().isEmpty() ? "above " + lower : lower + " to " + upper;
  }

  private static String passingScore(ScoreTable table, double cut) {
    return table.passingScore(cut) + " of " + table.maxScore();
  }

  private static String percent(double share) {
    return Decimals.fixed(100 * share, 1) + "%";
  }
}
