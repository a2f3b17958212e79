package dev.ata.report.html;

import dev.ata.report.content.FormRange;
import dev.ata.report.content.GroupObjective;
import dev.ata.report.content.Moments;
import dev.ata.report.content.ReportContent;
import dev.ata.report.wording.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The few figures under the verdict that say how alike the forms are. */
final class SummarySection {
  private SummarySection() {}

  /** The curves are those of the {@link ShownForms#tests}. */
  static void write(
      Html html,
      ReportContent report,
      ShownForms shown,
      Optional<Curves> curves,
      ItemStatistics statistics,
      OverlapMatrix sharing) {
    html.raw("<table id=\"findings\" class=\"facts\"><tbody>\n");
    html.fact(
        (shown.paths.isPresent() ? "Panels" : "Forms")
            + (shown.audit.isValid() ? "" : " (not valid)"),
        size(shown));
    if (shown.audit.objective().isPresent()) {
      html.fact(
          "Objective",
          Decimals.brief(shown.audit.objective().getAsDouble())
              + ": "
              + ObjectiveSection.meaning(shown)
              + ".");
    }
    List<GroupObjective> groups = report.optimisedGroups();
    if (shown.paths.isPresent() && !groups.isEmpty()) {
      html.fact("Its parts", parts(groups));
    }
    for (GroupObjective group : shown.paths.isPresent() ? List.<GroupObjective>of() : groups) {
      html.fact(
          "Objective of " + group.name(),
          Decimals.brief(group.objective().orElseThrow(), 6)
              + (group.bound().isPresent()
                  ? ", with a proved bound of "
                      + Decimals.brief(group.bound().getAsDouble(), 6)
                      + "."
                  : ", with no bound proved."));
    }
    ShownForms tests = shown.tests();
    if (curves.isPresent() && !tests.comparedGroups().isEmpty()) {
      double[] abilities = curves.get().abilities;
      html.fact("Expected scores", widest(tests, curves.get().score, abilities, " points"));
      html.fact("Information", widest(tests, curves.get().information, abilities, ""));
    }
    for (Optional<Statistic> statistic :
        List.of(statistics.difficulty, statistics.discrimination)) {
      if (statistic.isPresent()) {
        html.fact(statistic.get().name, means(shown, statistic.get()));
      }
    }
    html.fact("Items", OverlapSection.summary(shown, sharing));
    html.raw("</tbody></table>\n");
  }

  /** The many objectives of a panel, in one paragraph. */
  private static String parts(List<GroupObjective> groups) {
    var parts = new StringJoiner("; ", "For ", ".");
    for (GroupObjective group : groups) {
      parts.add(
          group.name()
              + ": "
              + Decimals.brief(group.objective().orElseThrow())
              + (group.bound().isPresent()
                  ? " (bound\u00a0" + Decimals.brief(group.bound().getAsDouble()) + ")"
                  : " (no bound)"));
    }
    return parts.toString();
  }

  private static String size(ShownForms shown) {
    if (shown.paths.isPresent()) {
      return shown.layout.size("")
          + ". A module has "
          + lengths(shown)
          + ", and a path "
          + lengths(shown.tests())
          + ".";
    }
    return Decimals.count(shown.formCount(), "form")
        + " of "
        + lengths(shown)
        + (shown.hasGroups() ? " in " + shown.layout.groups().size() + " groups" : "")
        + ", held against "
        + Decimals.count(shown.audit.rules().size(), "rule")
        + ".";
  }

  private static String lengths(ShownForms shown) {
    var lengths = new Moments();
    for (int[] items : shown.items) {
      lengths.add(items.length);
    }
    return (lengths.spread() == 0 ? "" : Decimals.brief(lengths.lowest()) + " to ")
        + Decimals.count((long) lengths.highest(), "item");
  }

  private static String widest(
      ShownForms shown, double[][] curves, double[] abilities, String unit) {
    double widest = 0;
    int where = 0;
    for (FormRange group : shown.comparedGroups()) {
      Moments[] spread = Curves.across(curves, List.of(group));
      for (int place = 0; place < spread.length; place++) {
        if (spread[place].spread() > widest) {
          widest = spread[place].spread();
          where = place;
        }
      }
    }
    String forms =
        !shown.hasGroups()
            ? "Two " + shown.noun() + "s"
            : shown.layout.isOfPanels() ? "On the same path, two panels" : "Two forms of one group";
    String range =
        " at abilities from "
            + Decimals.brief(abilities[0])
            + " to "
            + Decimals.brief(abilities[abilities.length - 1]);
    return widest < 1e-9
        ? forms + " never differ" + range + "."
        : forms
            + " differ by up to "
            + Decimals.brief(widest, 3)
            + unit
            + range
            + ", the most at "
            + Decimals.fixed(abilities[where], 1)
            + ".";
  }

  private static String means(ShownForms shown, Statistic statistic) {
    Moments means = statistic.means(new FormRange("", 0, shown.formCount()));

    return (shown.formCount() == 1 ? "The mean is " : "The " + shown.noun() + "s' means are ")
        + means.range(statistic.places())
        + " (column "
        + statistic.source
        + ").";
  }
}
