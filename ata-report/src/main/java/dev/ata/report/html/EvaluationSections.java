package dev.ata.report.html;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import dev.ata.report.content.EvaluationWording;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Scoring;
import java.util.ArrayList;
import java.util.List;

/** Passing, precision, the conversion of scores, and routing. */
final class EvaluationSections {
  private static final int MOST_ROWS = 100;
  private static final int MOST_UNFOLDED_ROWS = 12;
  private static final int MOST_PANELS = 12;
  private static final int MOST_TICKS = 10;
  private static final int LONGEST_TICKS = 48;

  /**
   * The curves of passing span this many standard errors on each side of the cut, in this many
   * steps.
   */
  private static final double PASSING_REACH = 3;

  private static final int PASSING_STEPS = 16;

  private final Html html;
  private final Evaluation evaluation;
  private final EvaluationWording wording;
  private final List<TestEvaluation> tests;
  private final SeriesPlot plot;

  /** The abilities at which most of the population lies. */
  private final double[] abilities;

  EvaluationSections(Html html, Evaluation evaluation) {
    this.html = html;
    this.evaluation = evaluation;
    wording = new EvaluationWording(evaluation);
    tests = evaluation.tests();
    List<String> titles = new ArrayList<>();
    for (TestEvaluation test : tests) {
      titles.add(wording.title(test));
    }
    plot = new SeriesPlot(html, titles);
    Scoring scoring = evaluation.scoring();
    abilities =
        SeriesPlot.grid(scoring.mean() - 3 * scoring.sd(), scoring.mean() + 3 * scoring.sd(), 24);
  }

  void write(boolean scores) {
    if (scores) {
      if (!evaluation.scoring().cuts().isEmpty()) {
        passing();
      }
      precision();
      conversion();
    }
    if (evaluation.isMultistage()) {
      routing();
    }
  }

  private void passing() {
    html.section("passing", "Passing and failing");
    for (int cut = 0; cut < evaluation.scoring().cuts().size(); cut++) {
      if (tests.size() > 1) {
        html.element("h3", wording.question());
      }
      html.element("p", "lead", wording.chanceAtCut(cut));
      plot.key(wording.noun());
      html.raw("<div class=\"charts\">");
      if (tests.size() > 1) {
        chances(cut);
      }
      passingCurves(cut);
      html.raw("</div>\n");
      table("passing-" + (cut + 1), wording.classification(cut));
    }
    html.note(
        "The raw cut is the expected score at the cut, and a score at or above it passes"
            + (evaluation.isMultistage() ? "; each path has its own" : "")
            + ". Scores are whole, so "
            + wording.noun()
            + "s that are very alike still differ here if their raw cuts lie on either side of a whole number. Accuracy is the share of candidates who get the decision that their true ability merits, and consistency the share who would get the same decision twice. These and the pass rate are for "
            + wording.population()
            + ".");
  }

  private void chances(int cut) {
    var spread = new Moments();
    spread.add(40);
    spread.add(60);
    int longest = 1;
    for (TestEvaluation test : tests) {
      spread.add(100 * test.classifications().get(cut).chanceAtCut());
      longest = Math.max(longest, test.name().length());
    }
    Axis across = Axis.exactly(capitalised(wording.noun()), 0, tests.size() + 1);
    var chart =
        new Chart(
            html,
            "Chance of passing at the cut",
            "For a true ability of " + wording.cut(cut) + ". The line is an even chance.",
            450,
            290,
            across,
            Axis.covering("Chance of passing (%)", spread.lowest(), spread.highest()));
    chart.move(across.low(), 50).line(across.high(), 50).draw(Chart.AXIS_INK);
    int ticks = Math.max(2, Math.min(MOST_TICKS, LONGEST_TICKS / (longest + 1)));
    int stride = (tests.size() + ticks - 1) / ticks;
    for (int place = 0; place < tests.size(); place++) {
      if (place % stride == 0) {
        chart.tick(place + 1, Chart.shorten(tests.get(place).name(), LONGEST_TICKS / 3));
      }
      double chance = 100 * tests.get(place).classifications().get(cut).chanceAtCut();
      LineStyle style = LineStyle.of(tests.size() <= LineStyle.COUNT ? place : 0);
      chart
          .move(place + 1, 50)
          .line(place + 1, chance)
          .move(place + 1, chance)
          .shape(style.symbol())
          .draw(style.solid());
    }
    chart.end();
  }

  private void passingCurves(int cut) {
    double theta = evaluation.scoring().cuts().get(cut);
    double reach =
        Math.max(PASSING_REACH * tests.get(0).at(theta).sem(), evaluation.scoring().sd() / 10);
    double[] grid = SeriesPlot.grid(theta - reach, theta + reach, PASSING_STEPS);
    Chart chart =
        Chart.ofCurves(
            html,
            "Chance of passing, by ability",
            "The upright line is the cut.",
            SeriesPlot.abilityAxis(grid),
            Axis.exactly("Chance of passing (%)", 0, 100));
    chart.move(theta, 0).line(theta, 100).draw(Chart.AXIS_INK);
    for (int series = 0; series < plot.count(); series++) {
      double[] chances = new double[grid.length];
      for (int place = 0; place < grid.length; place++) {
        chances[place] =
            Math.min(100, 100 * tests.get(series).at(grid[place]).passProbability(cut));
      }
      plot.draw(chart, series, grid, chances);
    }
    chart.end();
  }

  private void precision() {
    html.section("precision", "Precision of the reported ability");
    html.lead(
        wording.reliability()
            + " That is the share of the reported abilities' variance which is not error, in "
            + wording.population()
            + ".");
    double[][] bias = new double[plot.count()][abilities.length];
    double[][] sem = new double[plot.count()][abilities.length];
    List<List<String>> rows = new ArrayList<>();
    for (TestEvaluation test : tests) {
      int series = rows.size();
      for (int place = 0; series < plot.count() && place < abilities.length; place++) {
        TestEvaluation.AtAbility here = at(test, place);
        bias[series][place] = here.bias();
        sem[series][place] = here.sem();
      }
      TestEvaluation.AtAbility middle = at(test, abilities.length / 2);
      rows.add(
          List.of(
              test.name(),
              Decimals.fixed(test.marginalReliability(), 3),
              Decimals.fixed(middle.sem(), 3),
              Decimals.fixed(middle.bias(), 3)));
    }
    plot.key(wording.noun());
    html.raw("<div class=\"charts\">");
    byAbility(
        "Standard error of measurement",
        "How widely the reported ability varies.",
        "Standard error (θ units)",
        sem);
    byAbility("Bias", "How far it is above the true one, on average.", "Bias (θ units)", bias);
    html.raw("</div>\n");
    table(
        "precision-1",
        new EvaluationWording.Table(
            List.of(
                wording.noun(),
                "marginal reliability",
                "standard error at the mean",
                "bias at the mean"),
            1,
            rows));
  }

  /** For the standard population, the abilities are those that have been worked out already. */
  private TestEvaluation.AtAbility at(TestEvaluation test, int place) {
    TestEvaluation.AtAbility known = test.precision().get(place);
    return known.theta() == abilities[place] ? known : test.at(abilities[place]);
  }

  private void byAbility(String title, String caption, String axis, double[][] curves) {
    var spread = new Moments();
    spread.add(0);
    for (double[] curve : curves) {
      for (double value : curve) {
        spread.add(value);
      }
    }
    Chart chart =
        Chart.ofCurves(
            html,
            title,
            caption,
            SeriesPlot.abilityAxis(abilities),
            Axis.covering(axis, spread.lowest(), spread.highest()));
    chart.move(abilities[0], 0).line(abilities[abilities.length - 1], 0).draw(Chart.AXIS_INK);
    for (int series = 0; series < curves.length; series++) {
      plot.draw(chart, series, abilities, curves[series]);
    }
    chart.end();
  }

  private void conversion() {
    html.section("conversion", "From scores to abilities");
    Scoring scoring = evaluation.scoring();
    html.lead(
        "A summed score is reported as the ability at which it is the expected score, within "
            + Decimals.brief(scoring.lowest(), 6)
            + " to "
            + Decimals.brief(scoring.highest(), 6)
            + ". scores.csv has every value.");
    List<ScoreTable> tables = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int highest = 1;
    for (TestEvaluation test : tests) {
      for (ScoreTable table : test.scoreTables()) {
        tables.add(table);
        names.add(evaluation.isMultistage() ? table.name() : wording.title(test));
        highest = Math.max(highest, table.maxScore());
      }
    }
    var curves = new SeriesPlot(html, names);
    curves.key(evaluation.isMultistage() ? "path" : wording.noun());
    html.raw("<div class=\"charts\">");
    Chart chart =
        Chart.ofCurves(
            html,
            "Reported ability of each score",
            "",
            Axis.exactly("Summed score", 0, highest),
            Axis.covering("Reported ability (θ)", scoring.lowest(), scoring.highest()));
    for (int series = 0; series < curves.count(); series++) {
      ScoreTable table = tables.get(series);
      double[] thetas = new double[table.maxScore() + 1];
      for (int score = 0; score < thetas.length; score++) {
        thetas[score] = table.theta(score);
      }
      curves.draw(chart, series, SeriesPlot.grid(0, table.maxScore(), table.maxScore()), thetas);
    }
    chart.end();
    html.raw("</div>\n");
  }

  private void routing() {
    html.section("routing", "Routing table");
    html.lead("The summed score over all modules so far decides the next one.");
    for (int place = 0; place < Math.min(MOST_PANELS, tests.size()); place++) {
      TestEvaluation panel = tests.get(place);
      html.raw(place == 0 ? "<details open>" : "<details>")
          .element("summary", wording.title(panel));
      SeriesPlot curves =
          new SeriesPlot(html, panel.scoreTables().stream().map(ScoreTable::name).toList());
      curves.key("path");
      html.raw("<div class=\"charts\">");
      pathCurves(panel, curves);
      rows("routing-" + (place + 1), wording.routing(panel, name -> name));
      html.raw("</div>\n");
      if (!evaluation.scoring().cuts().isEmpty()) {
        rows("passing-scores-" + (place + 1), wording.passingScores(panel));
      }
      html.raw("</details>\n");
    }
    html.notListed(tests.size() - MOST_PANELS, "more panel");
  }

  private void pathCurves(TestEvaluation panel, SeriesPlot curves) {
    double[] grid = SeriesPlot.grid(abilities[0], abilities[abilities.length - 1], 48);
    double[][] chances = new double[curves.count()][grid.length];
    for (int place = 0; place < grid.length; place++) {
      TestEvaluation.AtAbility here = panel.at(grid[place]);
      for (int path = 0; path < chances.length; path++) {
        chances[path][place] = Math.min(100, 100 * here.pathProbability(path));
      }
    }
    Chart chart =
        Chart.ofCurves(
            html,
            "Chance of each path, by ability",
            "",
            SeriesPlot.abilityAxis(grid),
            Axis.exactly("Chance (%)", 0, 100));
    for (int path = 0; path < chances.length; path++) {
      curves.draw(chart, path, grid, chances[path]);
    }
    chart.end();
  }

  /** A table with a row for each test, folded if it is long. */
  private void table(String id, EvaluationWording.Table table) {
    boolean isFolded = table.rows().size() > MOST_UNFOLDED_ROWS;
    if (isFolded) {
      html.raw("<details>")
          .element("summary", capitalised(wording.noun()) + " by " + wording.noun());
    }
    rows(id, table);
    if (isFolded) {
      html.raw("</details>\n");
    }
  }

  private void rows(String id, EvaluationWording.Table table) {
    html.table(
        id, table.header().stream().map(EvaluationSections::capitalised).toList(), table.words());
    table.rows().stream().limit(MOST_ROWS).forEach(row -> html.row("", row, table.words()));
    html.endTable().notListed(table.rows().size() - MOST_ROWS, "more row");
  }

  private static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
