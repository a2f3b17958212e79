package dev.ata.report.html;

import dev.ata.assembly.Evaluation;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.TestEvaluation;
import dev.ata.input.InputException;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Measure;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** A multistage test: who takes which path, and what each stage measures. */
final class PanelSection {
  private static final int MOST_PANELS = 12;
  private static final int MOST_DRAWN_PATHS = 100;
  private static final int MOST_ROWS = 500;
  private static final int MOST_LISTED_POINTS = 6;
  private static final String POINT_INK =
      "stroke=\"#1b1f24\" stroke-width=\"9\" stroke-dasharray=\"30 30\"";

  private final Html html;
  private final ShownForms shown;
  private final Spec spec;
  private final Optional<Curves> ofModules;
  private final Optional<Curves> ofPaths;

  /** By panel, counted from 0. Forms that are not valid may have none. */
  private final Map<Integer, TestEvaluation> evaluations = new HashMap<>();

  /** Some curves that share a style and an entry of the key. */
  private record Series(String label, LineStyle style, List<Integer> places) {}

  PanelSection(Html html, ShownForms shown, Optional<Curves> ofModules, Optional<Curves> ofPaths) {
    this.html = html;
    this.shown = shown;
    this.spec = shown.layout.assembly().spec();
    this.ofModules = ofModules;
    this.ofPaths = ofPaths;
  }

  void write() {
    html.section("panels", spec.panels() == 1 ? "The panel" : "Panels");
    evaluate();
    int drawn = Math.min(MOST_PANELS, spec.panels());
    shares(drawn);
    for (int panel = 0; panel < drawn; panel++) {
      String title = "Panel " + (panel + 1);
      if (drawn > 1) {
        html.raw(panel == 0 ? "<details open>" : "<details>").element("summary", title);
      }
      panel(panel, title);
      html.raw(drawn > 1 ? "</details>\n" : "");
    }
    html.notListed(spec.panels() - drawn, "more panel");
  }

  private void evaluate() {
    try {
      Evaluation evaluation = shown.audit.evaluate();
      evaluation.tests().forEach(test -> evaluations.put(Integer.parseInt(test.name()) - 1, test));
      html.lead(
          "Each examinee takes one path, and the summed score so far picks the next module. The shares are of a normal population with mean "
              + Decimals.brief(evaluation.scoring().mean())
              + " and SD "
              + Decimals.brief(evaluation.scoring().sd())
              + ". In a diagram, a path is as wide as its share.");
    } catch (InputException refusal) {
      html.element("p", "caution", "The routing cannot be worked out: " + refusal.getMessage());
    }
  }

  private double share(int panel, int path) {
    TestEvaluation test = evaluations.get(panel);
    return test == null ? Double.NaN : test.scoreTables().get(path).share();
  }

  private void shares(int panels) {
    html.table("panels-1", panels > 6 ? "dense" : "")
        .heading("Path", "")
        .element("th", "words", "Modules")
        .heading("Items", "");
    for (int panel = 0; panel < panels; panel++) {
      html.heading(panels == 1 ? "Share" : "Panel " + (panel + 1), "");
    }
    html.rows();
    for (int path = 0; path < Math.min(MOST_ROWS, spec.paths().size()); path++) {
      String name = spec.paths().get(path).name();
      html.raw("<tr>")
          .element("th", name)
          .element("td", "words names", String.join(" → ", spec.modulesOf(name)))
          .element("td", shown.tests().lengthOverPanels(path));
      for (int panel = 0; panel < panels; panel++) {
        TestEvaluation test = evaluations.get(panel);
        if (test != null && !test.scoreTables().get(path).isReached()) {
          html.element("td", "miss", "✗\u00a0not reached");
        } else {
          html.element("td", PanelDiagram.percent(share(panel, path)));
        }
      }
      html.raw("</tr>\n");
    }
    html.endTable().notListed(spec.paths().size() - MOST_ROWS, "more path");
  }

  private void panel(int panel, String title) {
    List<Series> paths = pathSeries(panel);
    List<PanelDiagram.Ribbon> ribbons = new ArrayList<>();
    for (Series series : paths) {
      for (int place : series.places()) {
        ribbons.add(
            new PanelDiagram.Ribbon(
                shown.tests().name(place),
                modulesOf(place),
                share(panel, place / spec.panels()),
                series.style()));
      }
    }
    if (ribbons.size() <= MOST_DRAWN_PATHS) {
      new PanelDiagram(html, shown, ribbons).write(title);
    } else {
      html.note("There are too many paths for a diagram.");
    }
    TestEvaluation test = evaluations.get(panel);
    List<RoutingRule> rules = test == null ? List.of() : test.routing();
    if (ofModules.isPresent() && ofPaths.isPresent()) {
      charts(ribbons, paths, rules);
    }
  }

  private List<Integer> modulesOf(int path) {
    return shown.tests().layout.modulesOf(path).stream().map(shown.layout::placeOf).toList();
  }

  /** Each path while the styles last; otherwise those that end in the same module share one. */
  private List<Series> pathSeries(int panel) {
    boolean isEach = spec.paths().size() <= LineStyle.COUNT;
    Map<Integer, List<Integer>> alike = new TreeMap<>();
    for (int place = panel; place < shown.tests().formCount(); place += spec.panels()) {
      List<Integer> modules = modulesOf(place);
      alike
          .computeIfAbsent(
              isEach ? place : modules.get(modules.size() - 1), unused -> new ArrayList<>())
          .add(place);
    }
    List<Series> series = new ArrayList<>();
    alike.forEach(
        (key, places) ->
            series.add(
                new Series(
                    isEach ? shown.tests().name(key) : "To " + shown.name(key),
                    LineStyle.of(series.size()),
                    places)));
    return series;
  }

  private void charts(
      List<PanelDiagram.Ribbon> ribbons, List<Series> paths, List<RoutingRule> rules) {
    Map<Integer, Set<Integer>> stages = new TreeMap<>();
    for (PanelDiagram.Ribbon ribbon : ribbons) {
      for (int stage = 0; stage < ribbon.modules().size(); stage++) {
        stages.computeIfAbsent(stage, unused -> new TreeSet<>()).add(ribbon.modules().get(stage));
      }
    }
    List<Mark> marks = Mark.of(shown, Measure.Kind.INFORMATION);
    List<Mark> pathMarks = Mark.of(shown.tests(), Measure.Kind.INFORMATION);
    html.raw("<div class=\"charts stages\">");
    stages.forEach(
        (stage, modules) -> {
          List<Series> series = new ArrayList<>();
          for (int module : modules) {
            series.add(
                new Series(shown.name(module), LineStyle.of(series.size()), List.of(module)));
          }
          List<Mark> own =
              marks.stream()
                  .filter(
                      mark ->
                          modules.stream()
                              .anyMatch(
                                  module -> mark.groups().contains(shown.layout.groupOf(module))))
                  .toList();
          chart(
              "Information of stage " + (stage + 1),
              ofModules.orElseThrow(),
              series,
              own,
              rules.stream().filter(rule -> rule.route().size() == stage).toList(),
              CurveSections.highest(ofModules.orElseThrow().information, marks));
        });
    chart(
        "Information of the paths",
        ofPaths.orElseThrow(),
        paths,
        pathMarks,
        rules,
        CurveSections.highest(ofPaths.orElseThrow().information, pathMarks));
    html.raw("</div>\n");
  }

  private void chart(
      String title,
      Curves curves,
      List<Series> all,
      List<Mark> marks,
      List<RoutingRule> rules,
      double highest) {
    double[] abilities = curves.abilities;
    Axis across = Axis.exactly("Ability (θ)", abilities[0], abilities[abilities.length - 1]);
    Axis up = Axis.covering("Information", 0, highest);
    double[] points =
        rules.stream()
            .flatMapToDouble(
                rule -> DoubleStream.concat(rule.lowerCut().stream(), rule.upperCut().stream()))
            .distinct()
            .sorted()
            .toArray();
    List<String> listed =
        Arrays.stream(points).mapToObj(point -> Decimals.fixed(point, 2)).distinct().toList();
    String caption =
        listed.isEmpty()
            ? "No routing point leads here."
            : listed.size() > MOST_LISTED_POINTS
                ? "The routing points depend on the path so far."
                : "Routing at θ = " + String.join(", ", listed) + ".";
    html.raw("<div class=\"whole\">");
    Chart chart = Chart.ofCurves(html, title, caption, across, up);
    for (double point : points) {
      if (across.low() <= point && point <= across.high()) {
        chart.move(point, up.low()).line(point, up.high());
      }
    }
    chart.draw(POINT_INK);
    for (int index = 0; index < all.size(); index++) {
      for (int place : all.get(index).places()) {
        CurvePlot.series(
            chart, abilities, curves.information[place], all.get(index).style(), index);
      }
    }
    Mark.draw(chart, marks);
    chart.end();
    html.raw("<div class=\"key\">");
    all.forEach(series -> html.key(series.style(), series.label()));
    if (points.length > 0) {
      html.key(POINT_INK, "M200 0v160", "Routing point");
    }
    Mark.key(html, marks);
    html.raw("</div></div>\n");
  }
}
