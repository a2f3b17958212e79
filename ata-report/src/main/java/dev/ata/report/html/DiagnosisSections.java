package dev.ata.report.html;

import dev.ata.assembly.Balance;
import dev.ata.assembly.Diagnosis;
import dev.ata.assembly.Repair;
import dev.ata.assembly.Result;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.RuleText;
import dev.ata.report.wording.Decimals;
import java.util.List;

/** Why a specification is infeasible, and what would mend it. */
final class DiagnosisSections {
  private static final int MOST_LISTED = 200;

  private DiagnosisSections() {}

  static void write(Html html, FormLayout layout, Result run) {
    if (run.diagnosis().isEmpty()) {
      html.section("conflict", "What proved it").list(run.reasons(), MOST_LISTED);
      return;
    }
    Diagnosis diagnosis = run.diagnosis().get();
    shortages(html, diagnosis.shortages());
    html.section("conflict", "Rules in conflict");
    html.lead(
        (diagnosis.conflict().size() == 1
                ? "This rule cannot hold."
                : "These " + diagnosis.conflict().size() + " rules cannot hold together.")
            + (diagnosis.isConflictMinimal()
                ? " The list is proved minimal: leave out any one, and the rest of it can be met."
                : " The list is not proved minimal: some of them may play no part.")
            + " The specification may have other conflicts as well.");
    html.list(RuleText.of(layout, diagnosis.conflict()), MOST_LISTED);
    repairs(html, diagnosis);
  }

  private static void shortages(Html html, List<Balance> shortages) {
    if (shortages.isEmpty()) {
      return;
    }
    html.section("shortages", "Shortages");
    html.lead("Arithmetic alone shows that the bank cannot give what these rules ask.");
    html.table("shortages-1", "").heading("Rule", "").heading("Asked", "").heading("Possible", "");
    html.element("th", "words", "Why").rows();
    for (Balance balance : shortages.subList(0, Math.min(MOST_LISTED, shortages.size()))) {
      html.raw("<tr>").element("th", balance.rule());
      html.element("td", Decimals.brief(balance.demand(), 6));
      html.element("td", Decimals.brief(balance.supply(), 6));
      html.element("td", "words", balance.message()).raw("</tr>\n");
    }
    html.endTable();
    html.notListed(shortages.size() - MOST_LISTED, "more shortage");
  }

  private static void repairs(Html html, Diagnosis diagnosis) {
    html.section("repairs", "What to change");
    html.lead(
        (diagnosis.repairs().isEmpty()
                ? "No repair was found. At least one of the rules in conflict must give way."
                : "Any one option is enough. Each was confirmed by assembling and verifying forms with it.")
            + (diagnosis.wasCutShort()
                ? " The search for repairs was cut short, so smaller ones may exist."
                : ""));
    int option = 0;
    for (Repair repair : diagnosis.repairs()) {
      String kind =
          switch (repair.kind()) {
            case CHANGE_RULES -> "change the rules";
            case FEWER_FORMS -> "assemble fewer forms";
            case WRITE_ITEMS -> "write new items";
          };
      option++;
      html.element("h3", "Option " + option + ": " + kind).element("p", repair.message());
      html.raw("\n");
      modelItems(html, "repairs-" + option, repair.newItems());
    }
  }

  private static void modelItems(Html html, String id, List<Repair.NewItems> items) {
    if (items.isEmpty()) {
      return;
    }
    html.table(id, "").heading("Item to resemble", "").heading("New items", "");
    html.element("th", "words", "Rules that they help to meet").rows();
    for (Repair.NewItems each : items.subList(0, Math.min(MOST_LISTED, items.size()))) {
      html.raw("<tr>").element("th", each.like()).element("td", Decimals.whole(each.count()));
      html.element("td", "words", String.join("; ", each.rules())).raw("</tr>\n");
    }
    html.endTable().notListed(items.size() - MOST_LISTED, "more item");
  }
}
