package dev.ata.report.html;

import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleAudit;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Aim;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** What was optimised, and each of its measures on the forms. */
final class ObjectiveSection {
  private static final int MOST_ENTRIES = 200;

  private ObjectiveSection() {}

  /** What the objective's value is, as a phrase. */
  static String meaning(ShownForms shown) {
    FormsAudit audit = shown.audit;
    List<EntryAudit> entries = audit.entries();
    if (entries.isEmpty()) {
      return "the cost of the soft rules that are missed; lower is better";
    }
    boolean weighted = false;
    boolean summed = false;
    for (EntryAudit entry : entries) {
      summed |= entry.isSummed();
      weighted |= entry.weight() != 1;
    }
    String kind = (summed ? "summed " : "") + (weighted ? "weighted " : "");
    String measure = entries.size() == 1 ? entries.get(0).name() : "measure";
    String form = noun(shown);
    Aim aim = entries.get(0).aim();
    String meaning =
        switch (aim) {
          case TARGET -> "the largest " + kind + "distance of a " + form + " from its targets";
          case MAXIMIZE -> "the lowest " + kind + measure + " on any " + form;
          case MINIMIZE -> "the highest " + kind + measure + " on any " + form;
          case BALANCE -> "the largest " + kind + "difference between two " + form + "s";
        };
    for (RuleAudit rule : audit.rules()) {
      if (rule.isSoft()) {
        meaning += ", made worse by any soft rules missed";
        break;
      }
    }
    return meaning + (aim == Aim.MAXIMIZE ? "; higher is better" : "; lower is better");
  }

  /** What the entries are taken on. */
  private static String noun(ShownForms shown) {
    Set<String> nouns = new TreeSet<>();
    for (EntryAudit entry : shown.audit.entries()) {
      for (Reading reading : entry.readings()) {
        FormLayout level = shown.layout.levelOf(reading);
        if (level.formOf(reading) < 0) {
          return shown.noun() + " set";
        }
        nouns.add(level.noun());
      }
    }
    return String.join(" or ", nouns);
  }

  static void write(Html html, ShownForms shown) {
    List<EntryAudit> entries = shown.audit.entries();
    if (entries.isEmpty()) {
      return;
    }
    boolean targets = entries.get(0).aim() == Aim.TARGET;
    html.section("objective", "Objective");
    double penalty = shown.audit.penalty();
    html.lead(
        "The objective is "
            + meaning(shown)
            + "."
            + (penalty > 0 ? " Missed soft rules cost " + Decimals.brief(penalty) + "." : ""));
    html.table("objective-1", "").heading("Measure", "").heading("Weight", "");
    html.heading("Lowest " + noun(shown), "").heading("Highest " + noun(shown), "");
    if (targets) {
      html.heading("Target", "");
    }
    html.heading(targets ? "Largest distance" : "Difference", "").rows();
    for (EntryAudit values : entries.subList(0, Math.min(MOST_ENTRIES, entries.size()))) {
      row(html, shown.layout, values, targets);
    }
    html.endTable();
    html.notListed(entries.size() - MOST_ENTRIES, "more measure");
  }

  private static void row(Html html, FormLayout layout, EntryAudit entry, boolean targets) {
    Moments spread = AuditRow.values(entry.readings());
    html.raw("<tr><th>").text(entry.name());
    var scopes = new StringJoiner("; ");
    for (AuditRow part : AuditRow.of(entry).byScope(layout)) {
      FormLayout level = part.level(layout);
      String forms = part.jointScope(layout).orElse(level.brief(part.readings()));
      scopes.add(forms.isEmpty() && layout.isOfPanels() ? "each " + level.noun() : forms);
    }
    if (scopes.length() > 0) {
      html.raw(" ").element("small", scopes.toString());
    }
    html.raw("</th>").element("td", Decimals.brief(entry.weight()));
    int places = Math.min(6, Decimals.places(Math.max(-spread.lowest(), spread.highest()), 5));
    html.element("td", Decimals.fixed(spread.lowest(), places));
    html.element("td", Decimals.fixed(spread.highest(), places));
    double distance = spread.spread();
    if (targets) {
      double target = entry.target().orElseThrow();
      html.element("td", Decimals.brief(target, 8));
      distance = Math.max(spread.highest() - target, target - spread.lowest());
    }
    html.element("td", Decimals.fixed(distance, places)).raw("</tr>\n");
  }
}
