package dev.ata.report.html;

import dev.ata.assembly.Changes;
import dev.ata.assembly.Result;
import dev.ata.assembly.RuleAudit;
import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.Replacement;
import dev.ata.report.wording.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What left each form in a revision, what came, and the form's curves before and after. */
final class ChangesSection {
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_UNFOLDED_ROWS = 40;
  private static final int MOST_DRAWN_FORMS = 60;
  private static final int MOST_UNFOLDED_FORMS = 5;
  private static final LineStyle BEFORE = new LineStyle("#e69f00", "60 60", "");
  private static final LineStyle AFTER = new LineStyle("#222222", "none", "");

  private final Html html;
  private final ShownForms shown;
  private final Changes changes;
  private final List<Replacement> pairs;

  /** One kind of curve, by form and then by ability. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Kind(String name, String axis, double[][] before, double[][] after) {}

  ChangesSection(Html html, ShownForms shown, Result result) {
    this.html = html;
    this.shown = shown;
    changes = result.changes().orElseThrow();
    pairs = Replacement.of(result, changes);
  }

  void write(Optional<Curves> curves) {
    html.section("changes", "Changes");
    if (pairs.isEmpty()) {
      html.lead("Every " + shown.noun() + " has the items that it had before.");
      return;
    }
    html.lead(
        "What left each "
            + shown.noun()
            + ", and what came. Every other item is on the "
            + shown.noun()
            + " that it was on.");
    table();
    List<String> broken =
        changes.before().rules().stream().filter(RuleAudit::isBroken).map(RuleAudit::name).toList();
    if (!broken.isEmpty()) {
      html.element("h3", "Rules that the earlier forms break").list(broken, MOST_UNFOLDED_ROWS);
    }
    if (curves.isPresent()) {
      curves(curves.get());
    }
  }

  private void table() {
    boolean folded = pairs.size() > MOST_UNFOLDED_ROWS;
    if (folded) {
      html.raw("<details>").element("summary", "Item by item");
    }
    html.table("changes-1", "")
        .heading(shown.layout.heading(), "")
        .element("th", "words", "Left")
        .element("th", "words", "Came")
        .heading("Position", "")
        .rows();
    for (Replacement pair : pairs.subList(0, Math.min(MOST_ROWS, pairs.size()))) {
      html.raw("<tr>").element("th", shown.title(pair.form()));
      item(pair.removed());
      item(pair.added());
      html.element("td", pair.position() == 0 ? Decimals.NONE : Integer.toString(pair.position()))
          .raw("</tr>\n");
    }
    html.endTable()
        .notListed(pairs.size() - MOST_ROWS, "more change")
        .raw(folded ? "</details>\n" : "");
  }

  private void item(String id) {
    html.raw("<td class=\"words\">").text(id.isEmpty() ? Decimals.NONE : id);
    int item = shown.bank.indexOf(id);
    if (item < 0 && !id.isEmpty()) {
      html.raw(" <small>(no longer in the bank)</small>");
    } else if (item >= 0 && shown.bank.setOf(item) >= 0) {
      html.raw(" <small>(").text(shown.bank.setId(shown.bank.setOf(item))).raw(")</small>");
    }
    html.raw("</td>");
  }

  private void curves(Curves after) {
    double[] abilities = after.abilities;
    double[][] information = new double[shown.formCount()][abilities.length];
    double[][] score = new double[shown.formCount()][abilities.length];
    for (int form = 0; form < shown.formCount(); form++) {
      for (int item : Arrays.stream(changes.before().table().items(form)).distinct().toArray()) {
        ResponseCurve response = shown.bank.response(item);
        for (int place = 0; response != null && place < abilities.length; place++) {
          information[form][place] += response.information(abilities[place]);
          score[form][place] += response.score(abilities[place]);
        }
      }
    }
    List<Kind> kinds =
        List.of(
            new Kind("information", "Information", information, after.information),
            new Kind("expected score", "Expected score (points)", score, after.score));
    html.element("h3", "Curves before and after");
    html.lead("The earlier forms are drawn with today's item parameters.");
    long lacking =
        pairs.stream()
            .map(Replacement::removed)
            .filter(id -> !id.isEmpty())
            .mapToInt(shown.bank::indexOf)
            .filter(item -> item < 0 || shown.bank.response(item) == null)
            .count();
    if (lacking > 0) {
      html.element(
          "p",
          "caution",
          "The earlier curves leave out "
              + Decimals.count(lacking, "item")
              + " whose parameters the bank no longer has, so they understate those forms.");
    }
    differences(kinds, abilities);
    overlays(kinds, abilities);
  }

  private void differences(List<Kind> kinds, double[] abilities) {
    var plot = new CurvePlot(html, shown, abilities);
    plot.key(List.of());
    html.raw("<div class=\"charts\">");
    for (Kind kind : kinds) {
      double[][] differences = new double[shown.formCount()][];
      Arrays.setAll(differences, form -> difference(kind, form));
      double reach =
          Arrays.stream(differences).mapToDouble(ChangesSection::largest).max().orElse(0);
      plot.figure(
          "Change in " + kind.name(),
          "After minus before. The largest is " + Decimals.brief(reach, 3) + ".",
          Axis.covering("After − before", -reach, reach),
          differences,
          shown.layout.groups(),
          List.of());
    }
    html.raw("</div>\n");
  }

  private void overlays(List<Kind> kinds, double[] abilities) {
    int[] forms = pairs.stream().mapToInt(Replacement::form).distinct().toArray();
    boolean folded = forms.length > MOST_UNFOLDED_FORMS;
    if (folded) {
      html.raw("<details>").element("summary", "Each changed " + shown.noun());
    }
    html.raw("<div class=\"key\">");
    html.key(BEFORE.line(), "M0 80h400", "Before");
    html.key(AFTER.line(), "M0 80h400", "After");
    html.raw("</div>\n<div class=\"charts\">");
    for (int form : Arrays.copyOf(forms, Math.min(MOST_DRAWN_FORMS, forms.length))) {
      for (Kind kind : kinds) {
        Chart chart =
            Chart.ofCurves(
                html,
                shown.title(form) + ": " + kind.name(),
                "It changes by up to " + Decimals.brief(largest(difference(kind, form)), 3) + ".",
                Axis.exactly("Ability (θ)", abilities[0], abilities[abilities.length - 1]),
                Axis.covering(
                    kind.axis(),
                    0,
                    Math.max(largest(kind.before()[form]), largest(kind.after()[form]))));
        chart.curve(abilities, kind.after()[form]).draw(AFTER.line());
        chart.curve(abilities, kind.before()[form]).draw(BEFORE.line());
        chart.end();
      }
    }
    html.raw("</div>\n")
        .notListed(forms.length - MOST_DRAWN_FORMS, "more changed " + shown.noun())
        .raw(folded ? "</details>\n" : "");
  }

  private static double[] difference(Kind kind, int form) {
    double[] difference = new double[kind.after()[form].length];
    Arrays.setAll(difference, place -> kind.after()[form][place] - kind.before()[form][place]);
    return difference;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
