package dev.ata.report.html;

import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The means and standard deviations of the items on each form. */
final class StatisticSections {
  private static final int MOST_CHARTS = 9;
  private static final int MOST_DOTS = 50;
  private static final int MOST_DRAWN = 1000;
  private static final int LETTER_WIDTH = 7;
  private static final int LONGEST_LABEL = 10;

  private StatisticSections() {}

  static void write(
      Html html, ShownForms shown, ItemStatistics statistics, Optional<Curves> curves) {
    html.section("statistics", "Item statistics");
    html.lead(
        source(
                statistics.difficulty,
                "CTT difficulty",
                "the share of right answers, so higher is easier")
            + " "
            + source(
                statistics.discrimination,
                "CTT discrimination",
                "how well an item tells strong candidates from weak")
            + (shown.bank.hasIrt()
                ? ""
                : " The specification names no IRT parameters, so there are no curves."));
    if (!statistics.all.isEmpty()) {
      int charts = shown.formCount() == 1 ? 0 : Math.min(MOST_CHARTS, statistics.all.size());
      boolean inPairs = charts == 2 || charts == 4;
      html.raw(inPairs ? "<div class=\"charts\">" : "<div class=\"charts three\">");
      for (Statistic statistic : statistics.all.subList(0, charts)) {
        chart(html, shown, statistic, inPairs ? 450 : 300);
      }
      html.raw("</div>\n");
      FormTable.moments(html, shown, "statistics", statistics.all);
      if (shown.paths.isPresent()) {
        html.element("h3", "On the paths");
        FormTable.moments(
            html,
            shown.tests(),
            "path-statistics",
            new ItemStatistics(shown.tests(), shown.layout.assembly().spec()).all);
      }
      html.note(
          "SD is the standard deviation of a "
              + shown.noun()
              + "'s items, with the divisor n − 1. "
              + String.join(" ", statistics.gaps));
    }
    if (curves.isPresent()) {
      itemInformation(html, shown, curves.get());
    }
  }

  private static String source(Optional<Statistic> statistic, String name, String meaning) {
    return statistic.isPresent()
        ? name + " (" + meaning + ") is taken from the column " + statistic.get().source + "."
        : "No column was recognised as " + name + ".";
  }

  private static void itemInformation(Html html, ShownForms shown, Curves curves) {
    html.section("item-information", "Item information");
    html.lead(
        "What a single item contributes, at "
            + (curves.named == 0
                ? "five abilities, as the specification names none"
                : curves.named > curves.chosen.length
                    ? curves.chosen.length
                        + " of the specification's "
                        + curves.named
                        + " abilities"
                    : "each ability that the specification names")
            + ". A large SD means that a "
            + shown.noun()
            + " leans on a few items.");
    List<Statistic> columns = new ArrayList<>();
    for (int k = 0; k < curves.chosen.length; k++) {
      columns.add(new Statistic(curves.heading(curves.chosen[k]), "", curves.itemInformation[k]));
    }
    FormTable.moments(html, shown, "item-information", columns);
  }

  private static void chart(Html html, ShownForms shown, Statistic statistic, int width) {
    int forms = shown.formCount();
    var extent = new Moments();
    for (Moments moments : statistic.byForm) {
      extent.add(moments.mean());
      extent.add(moments.mean() - moments.deviation());
      extent.add(moments.mean() + moments.deviation());
    }
    int step = (forms + MOST_DRAWN - 1) / MOST_DRAWN;
    var chart =
        new Chart(
            html,
            statistic.name,
            step == 1 ? "" : "One " + shown.noun() + " in " + Decimals.whole(step) + " is drawn.",
            width,
            190,
            new Axis(shown.layout.heading(), -0.5, forms - 0.5, 1, false),
            Axis.covering("Mean ± 1 SD", extent.lowest(), extent.highest()));
    int longest = 1;
    for (String name : shown.layout.formNames()) {
      longest = Math.max(longest, Math.min(LONGEST_LABEL, name.length()));
    }
    int labels = Math.max(1, chart.room() / (LETTER_WIDTH * (longest + 1)));
    int stride = (forms + labels - 1) / labels;
    for (int form = 0; form < forms; form += stride) {
      chart.tick(form, Chart.shorten(shown.name(form), LONGEST_LABEL));
    }
    for (int form = 0; form < forms; form += step) {
      Moments moments = statistic.byForm[form];
      if (moments.count() > 1) {
        chart.move(form, moments.mean() - moments.deviation());
        chart.line(form, moments.mean() + moments.deviation());
      }
    }
    chart.draw("stroke=\"#56b4e9\" stroke-width=\"" + (forms > MOST_DOTS ? 6 : 18) + "\"");
    for (int form = 0; form < forms; form += step) {
      if (statistic.byForm[form].count() > 0) {
        chart.move(form, statistic.byForm[form].mean()).shape("h1");
      }
    }
    int dot = forms <= LineStyle.COUNT ? 80 : forms <= MOST_DOTS ? 45 : 20;
    chart.draw("stroke=\"#004a75\" stroke-linecap=\"round\" stroke-width=\"" + dot + "\"");
    chart.end();
  }
}
