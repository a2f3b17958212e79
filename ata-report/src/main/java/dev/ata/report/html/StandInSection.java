package dev.ata.report.html;

import dev.ata.assembly.Form;
import dev.ata.assembly.Result;
import dev.ata.assembly.StandIn;
import dev.ata.assembly.StandIns;
import dev.ata.report.wording.Decimals;
import java.util.List;

/** Beside each item, the unused items that could take its place. */
final class StandInSection {
  private static final int MOST_COLUMNS = 5;
  private static final int MOST_ITEMS = 10_000;

  private StandInSection() {}

  static void write(Html html, ShownForms shown, Result result) {
    StandIns standIns = result.standIns().orElseThrow();
    int columns = Math.min(MOST_COLUMNS, standIns.count());
    html.section("stand-ins", "Stand-ins");
    html.lead(
        "Unused items that break no hard rule if swapped in for an item, the best first"
            + (result.objective().isPresent()
                ? ", each with the objective after that swap. It is now "
                    + Decimals.brief(result.objective().getAsDouble(), 6)
                    + "."
                : ".")
            + " Each holds alone: two swaps together may break a rule, so check the forms after any change. Items that must go together are replaced together.");
    if (standIns.count() > columns) {
      html.note(
          "The first "
              + columns
              + " are shown. stand-ins.csv and the workbook have up to "
              + standIns.count()
              + ".");
    }
    int listed = 0;
    int place = 0;
    for (; place < shown.formCount() && listed < MOST_ITEMS; place++) {
      Form form = result.forms().get(place);
      listed += form.items().size();
      long without =
          form.items().stream().filter(item -> standIns.of(form.name(), item).isEmpty()).count();
      html.raw(shown.formCount() == 1 ? "<details open>" : "<details>");
      html.element(
          "summary",
          shown.title(place)
              + ": "
              + (without == 0
                  ? "every item has a stand-in"
                  : Decimals.count(without, "item") + " without a stand-in"));
      html.table("stand-ins-" + (place + 1), "").heading("Item", "");
      for (int rank = 1; rank <= columns; rank++) {
        html.element("th", "words", "Stand-in " + rank);
      }
      html.rows();
      for (int position = 0; position < form.items().size(); position++) {
        String item = form.items().get(position);
        html.raw("<tr><th><small>" + (position + 1) + ".</small> ").text(item).raw("</th>");
        cells(html, standIns.of(form.name(), item), columns);
        html.raw("</tr>\n");
      }
      html.endTable().raw("</details>\n");
    }
    html.notListed(shown.formCount() - place, "more " + shown.noun());
  }

  private static void cells(Html html, List<StandIn> best, int columns) {
    for (int rank = 0; rank < columns; rank++) {
      html.raw("<td class=\"words\">");
      if (rank < best.size()) {
        StandIn standIn = best.get(rank);
        html.text(String.join(", ", standIn.items()));
        standIn
            .objective()
            .ifPresent(
                value -> html.raw(" ").element("small", "(" + Decimals.brief(value, 6) + ")"));
        if (rank == 0 && standIn.replaced().size() > 1) {
          html.raw("<br>").element("small", "for all of " + String.join(", ", standIn.replaced()));
        }
      } else if (rank == 0) {
        html.element("small", "none");
      }
      html.raw("</td>");
    }
  }
}
