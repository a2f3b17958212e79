package dev.ata.report.text;

import dev.ata.assembly.Balance;
import dev.ata.assembly.Inventory;
import dev.ata.report.content.FormLayout;
import dev.ata.report.wording.Decimals;
import dev.ata.report.wording.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The answer of {@code inventory}: a line for each bound of each rule, then the information. */
public final class InventoryText {
  private static final int MOST_SENTENCES = 10;
  private static final int MOST_PERCENT = 999;

  private InventoryText() {}

  public static String of(FormLayout layout, Inventory inventory) {
    return verdict(layout, inventory.balances())
        + balances(inventory.balances(), inventory.unlistedCount())
        + information(layout, inventory.information());
  }

  private static String verdict(FormLayout layout, List<Balance> balances) {
    List<Balance> shortages =
        balances.stream().filter(each -> each.isShort() && !each.isSoft()).toList();
    String scope =
        Decimals.counted(layout.formCount(), "form")
            + " from "
            + Decimals.counted(layout.bank().size(), "item");
    if (shortages.isEmpty()) {
      return "No hard rule is short for " + scope + ". Rules may still conflict with each other.\n";
    }
    var text =
        new StringBuilder("Infeasible: ").append(Decimals.counted(shortages.size(), "shortage"));
    text.append(" for ").append(scope).append(".\n");
    for (Balance shortage : shortages.subList(0, Math.min(shortages.size(), MOST_SENTENCES))) {
      text.append("  ").append(shortage.message()).append('\n');
    }
    if (shortages.size() > MOST_SENTENCES) {
      text.append("  and ")
          .append(shortages.size() - MOST_SENTENCES)
          .append(" more, in the table\n");
    }
    return text.toString();
  }

  private static String balances(List<Balance> balances, int without) {
    var table =
        new TextTable(List.of("rule", "bound", "in", "demand", "supply", "tightness", ""), 3);
    for (Balance balance : balances) {
      int digits = digits(balance);
      table.add(
          List.of(
              AuditTable.shorten(balance.rule()) + (balance.isSoft() ? " (soft)" : ""),
              balance.isMinimum() ? "min" : "max",
              balance.unit().name().toLowerCase(Locale.ROOT).replace('_', ' '),
              Figures.of(balance.demand(), digits),
              Figures.of(balance.supply(), digits),
              percent(balance),
              !balance.isShort() ? "" : balance.isSoft() ? "short" : "SHORT"));
    }
    return "\n"
        + table
        + "Counts are totals over the forms. At 100% a rule takes all that the bank can give.\n"
        + (without == 0
            ? ""
            : "Not listed: " + Decimals.counted(without, "rule") + " without such arithmetic.\n");
  }

  /** Enough that a shortage does not look like a tie. */
  private static int digits(Balance balance) {
    return balance.isShort()
        ? Notation.PLAIN.digitsApart(balance.demand(), balance.supply(), Notation.USUAL_DIGITS)
        : Notation.USUAL_DIGITS;
  }

  /** Rounds away from 100%, which is kept for a rule that has nothing to spare. */
  private static String percent(Balance balance) {
    double percent = 100 * balance.tightness();
    if (Double.isNaN(percent)) {
      return "-";
    }
    if (percent > MOST_PERCENT) {
      return ">" + MOST_PERCENT + "%";
    }
    long rounded = Math.round(percent);
    if (rounded == 100 && Math.abs(percent - 100) > 1e-6) {
      rounded = percent > 100 ? 101 : 99;
    }
    return rounded + "%";
  }

  private static String information(FormLayout layout, List<Inventory.InformationRange> ranges) {
    if (ranges.isEmpty()) {
      return "";
    }
    int skipped = layout.groups().size() > 1 ? 0 : 1;
    List<String> header = List.of("group", "ability", "lowest", "typical", "highest", "");
    var table = new TextTable(header.subList(skipped, header.size()), 1 - skipped);
    boolean anyLoose = false;
    for (Inventory.InformationRange range : ranges) {
      List<String> cells = new ArrayList<>(List.of(range.group().orElse("")));
      for (double value :
          List.of(range.theta(), range.lowest(), range.typical(), range.highest())) {
        cells.add(Figures.of(value, Notation.USUAL_DIGITS));
      }
      cells.add(range.isUnderAllRules() ? "" : "*");
      anyLoose |= !range.isUnderAllRules();
      table.add(cells.subList(skipped, cells.size()));
    }
    double scale = layout.bank().irtScale();
    return "\nInformation that all forms can have at once (D "
        + (Double.isNaN(scale)
            ? "differs by item"
            : "= " + Figures.of(scale, Notation.USUAL_DIGITS))
        + "):\n"
        + table
        + "No target outside these bounds can be met. Typical is a form drawn at random.\n"
        + (anyLoose
            ? "* By length, usage and exclusions alone: the rules conflict, or the time ran out.\n"
            : "");
  }
}
