package dev.ata.report.html;

import dev.ata.bank.ItemBank;
import dev.ata.report.wording.Decimals;

/** The items of each form, in order. */
final class ItemSection {
  private static final int MOST_UNFOLDED_FORMS = 8;
  private static final int MOST_ITEMS = 20_000;

  private ItemSection() {}

  static void write(Html html, ShownForms shown) {
    ItemBank bank = shown.bank;
    boolean reused = false;
    for (int item : shown.used) {
      reused |= shown.uses(item) > 1 && !shown.isAnchor(item);
    }
    html.section("items", "Item lists");
    html.lead(
        "The ids of each "
            + shown.noun()
            + "'s items, in order."
            + (bank.setCount() > 0 ? " An item's set follows in brackets." : "")
            + (shown.anchorCount() > 0 ? " † marks an anchor." : "")
            + (reused ? " * marks an item that is also on another " + shown.noun() + "." : ""));
    boolean folded = shown.formCount() > MOST_UNFOLDED_FORMS;
    if (folded) {
      html.raw("<details>").element("summary", shown.layout.heading() + " by " + shown.noun());
    }
    int listed = 0;
    int form = 0;
    for (; form < shown.formCount() && listed < MOST_ITEMS; form++) {
      int[] items = shown.items[form];
      listed += Math.max(1, items.length);
      html.element("h3", shown.title(form) + ": " + Decimals.count(items.length, "item"));
      html.raw("<ol class=\"items\">");
      for (int item : items) {
        html.raw("<li>").text(bank.id(item));
        html.raw(shown.isAnchor(item) ? " †" : shown.uses(item) > 1 ? " *" : "");
        if (bank.setOf(item) >= 0) {
          html.raw(" <small>(").text(bank.setId(bank.setOf(item))).raw(")</small>");
        }
        html.raw("</li>");
      }
      html.raw("</ol>\n");
    }
    html.raw(folded ? "</details>\n" : "");
    html.notListed(shown.formCount() - form, "more " + shown.noun());
  }
}
