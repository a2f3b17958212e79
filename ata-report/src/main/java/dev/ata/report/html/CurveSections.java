package dev.ata.report.html;

import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Measure;
import java.util.ArrayList;
import java.util.List;

/** Information, expected score and standard error: the curves, their differences and values. */
final class CurveSections {
  private static final int MOST_GROUP_CHARTS = 7;

  /** A mark further out than this many times the forms' differences would flatten them. */
  private static final double MARK_REACH = 4;

  private final Html html;
  private final ShownForms shown;
  private final Curves curves;
  private final CurvePlot plot;

  /** How one kind of curve is named on the page. */
  private record Words(String id, String title, String axis, String difference) {}

  CurveSections(Html html, ShownForms shown, Curves curves) {
    this.html = html;
    this.shown = shown;
    this.curves = curves;
    this.plot = new CurvePlot(html, shown, curves.abilities);
  }

  /**
   * For modules, of which the information is enough: scores and errors are those of whole paths.
   */
  void writeInformation() {
    html.section("module-information", "Module information");
    html.lead("What each module adds to the information of the paths that have it.");
    List<Mark> marks = Mark.of(shown, Measure.Kind.INFORMATION);
    curve(
        new Words(
            "module-information",
            "Information of the modules",
            "Information",
            "Difference in information"),
        curves.information,
        highest(curves.information, marks),
        marks);
  }

  void write() {
    html.section("information", "Test information");
    html.lead(
        "Information is how precisely a "
            + shown.noun()
            + " measures at each ability: the higher, the more"
            + " precise. "
            + (Double.isNaN(shown.bank.irtScale())
                ? "Each item has its own scale constant D."
                : "The scale constant is D = " + Decimals.brief(shown.bank.irtScale(), 6) + "."));
    unmodelledItems();
    List<Mark> marks = Mark.of(shown, Measure.Kind.INFORMATION);
    curve(
        new Words(
            "information", "Test information function", "Information", "Difference in information"),
        curves.information,
        highest(curves.information, marks),
        marks);

    html.section("scores", "Expected scores");
    html.lead(
        "The score that a candidate of each ability can expect. Where the curves agree, the "
            + shown.noun()
            + "s are equally hard.");
    marks = Mark.of(shown, Measure.Kind.SCORE);
    curve(
        new Words(
            "scores",
            "Test characteristic curve",
            "Expected score (points)",
            "Difference in points"),
        curves.score,
        highest(curves.score, marks),
        marks);

    html.section("error", "Standard error");
    html.lead(
        "The uncertainty of a candidate's estimated ability, 1 / √information: the lower, the more"
            + " precise. A curve stops where it leaves the chart.");
    double[][] errors = curves.standardErrors();
    curve(
        new Words(
            "error",
            "Conditional standard error of measurement",
            "Standard error (θ units)",
            "Difference in θ units"),
        errors,
        Math.min(highest(errors, List.of()), errorCeiling()),
        List.of());
  }

  /** The tails grow without bound, and would flatten the range where the forms measure well. */
  private double errorCeiling() {
    double weakestPeak = Double.POSITIVE_INFINITY;
    for (double[] curve : curves.information) {
      double peak = highest(new double[][] {curve}, List.of());
      weakestPeak = peak > 0 ? Math.min(weakestPeak, peak) : weakestPeak;
    }
    return 4 / Math.sqrt(weakestPeak);
  }

  private void unmodelledItems() {
    int lacking = 0;
    for (ResponseCurve response : shown.responses) {
      lacking += response == null ? 1 : 0;
    }
    if (lacking > 0) {
      html.element(
          "p",
          "caution",
          "Every curve leaves out "
              + Decimals.count(lacking, "item")
              + " without valid IRT parameters, so it understates the forms that have them.");
    }
  }

  private void curve(Words words, double[][] values, double top, List<Mark> marks) {
    plot.key(marks);
    html.raw("<div class=\"charts\">");
    plot.figure(
        words.title(),
        shown.formCount() == 1
            ? ""
            : shown.layout.heading() + "s that are alike hide each other here.",
        Axis.covering(words.axis(), 0, top),
        values,
        shown.layout.groups(),
        marks);
    List<FormRange> compared = shown.comparedGroups();
    if (compared.size() > (shown.layout.isOfPanels() ? 1 : MOST_GROUP_CHARTS)) {
      differences(words, values, top, compared, List.of());
    } else {
      for (FormRange group : compared) {
        differences(words, values, top, List.of(group), marks);
      }
    }
    if (compared.isEmpty()) {
      table(words, values);
    }
    html.raw("</div>\n");
    if (!compared.isEmpty()) {
      table(words, values);
    }
  }

  private void differences(
      Words words, double[][] values, double top, List<FormRange> groups, List<Mark> marks) {
    double[][] differences = new double[values.length][curves.abilities.length];
    double largest = 0;
    int furthest = groups.get(0).firstForm();
    List<Mark> moved = new ArrayList<>();
    for (FormRange group : groups) {
      Moments[] spread = Curves.across(values, List.of(group));
      for (int form = group.firstForm(); form < group.firstForm() + group.count(); form++) {
        for (int place = 0; place < spread.length; place++) {
          boolean drawn = spread[place].highest() <= top;
          double difference = values[form][place] - spread[place].mean();
          differences[form][place] = drawn ? difference : Double.NaN;
          if (drawn && Math.abs(difference) > largest) {
            largest = Math.abs(difference);
            furthest = form;
          }
        }
      }
      for (Mark mark : marks) {
        if (mark.groups().contains(shown.layout.groupOf(group.firstForm()))) {
          moved.add(mark.withValue(mark.value() - spread[curves.placeOf(mark.ability())].mean()));
        }
      }
    }
    double reach = largest;
    for (Mark mark : moved) {
      double distance = Math.abs(mark.value());
      reach = distance <= MARK_REACH * largest ? Math.max(reach, 1.1 * distance) : reach;
    }
    String whose = groups.size() > 1 ? " of each group" : " of " + groups.get(0).name();
    plot.figure(
        "Difference from the mean "
            + (shown.hasGroups() && shown.layout.isOfPanels()
                ? "over the panels"
                : shown.noun() + (shown.hasGroups() ? whose : "")),
        largest < 1e-9
            ? "The " + shown.noun() + "s do not differ."
            : "Furthest from it: "
                + shown.title(furthest)
                + ", by "
                + Decimals.brief(largest, 3)
                + ".",
        Axis.covering(words.difference(), -reach, reach),
        differences,
        groups,
        moved);
  }

  private void table(Words words, double[][] values) {
    List<Statistic> columns = new ArrayList<>();
    for (int place : curves.chosen) {
      Moments[] byForm = Moments.array(values.length);
      for (int form = 0; form < values.length; form++) {
        byForm[form].add(Double.isFinite(values[form][place]) ? values[form][place] : Double.NaN);
      }
      columns.add(new Statistic(curves.heading(place), "", byForm));
    }
    html.raw("<div>");
    FormTable.values(html, shown, words.id(), words.axis(), columns);
    html.raw("</div>");
  }

  static double highest(double[][] values, List<Mark> marks) {
    double highest = 0;
    for (double[] curve : values) {
      for (double value : curve) {
        highest = value > highest ? value : highest;
      }
    }
    for (Mark mark : marks) {
      highest = Math.max(highest, 1.03 * mark.value());
    }
    return highest;
  }
}
