package dev.ata.report.text;

import dev.ata.assembly.Balance;
import dev.ata.assembly.Inventory;
import dev.ata.assembly.RuleDefinition;
import dev.ata.assembly.Scope;
import dev.ata.report.content.FormLayout;
import dev.ata.report.wording.Decimals;
import dev.ata.report.wording.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The answer of {@code inventory}: a line for each bound of each rule, then the information. */
public final class InventoryText {
  private static final int MOST_SENTENCES = 10;
  private static final int MOST_PERCENT = 999;

  private InventoryText() {}

  public static String of(FormLayout layout, Inventory inventory) {
    return verdict(layout, inventory.balances())
        + balances(layout, inventory.balances(), inventory.unlistedCount())
        + information(layout, inventory.information());
  }

  private static String verdict(FormLayout layout, List<Balance> balances) {
    List<Balance> shortages =
        balances.stream().filter(each -> each.isShort() && !each.isSoft()).toList();
    String scope = layout.size("") + " from " + Decimals.counted(layout.bank().size(), "item");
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

  private static String balances(FormLayout layout, List<Balance> balances, int without) {
    Set<List<Object>> implied = new HashSet<>();
    for (RuleDefinition rule : layout.assembly().rules()) {
      if (layout.isImplied(rule)) {
        implied.add(List.of(rule.name(), rule.scopes().stream().map(Scope::name).toList()));
      }
    }
    List<Line> lines = new ArrayList<>();
    for (Balance balance : balances) {
      if (balance.isShort() || !implied.contains(List.of(balance.rule(), balance.scopes()))) {
        lines.add(new Line(cells(balance), balance.scopes()));
      }
    }
    List<String> header = List.of("rule", "bound", "in", "demand", "supply", "tightness", "");
    return "\n"
        + table(layout, header, 3, lines)
        + "Counts are totals over the "
        + (layout.isOfPanels() ? "panels, and over the paths that share a rule" : "forms")
        + ". At 100% a rule takes all that the bank can give.\n"
        + (without == 0
            ? ""
            : "Not listed: " + Decimals.counted(without, "rule") + " without such arithmetic.\n");
  }

  /** The cells of a row, and the names of the forms or paths that they are about. */
  private record Line(List<String> cells, List<String> scopes) {}

  /**
   * With panels, a first column says what a row is about, and modules or paths with equal cells
   * share a row.
   */
  private static TextTable table(
      FormLayout layout, List<String> header, int words, List<Line> lines) {
    if (!layout.isOfPanels()) {
      var table = new TextTable(header, words);
      lines.forEach(line -> table.add(line.cells()));
      return table;
    }
    List<Set<String>> levels =
        layout.levels().stream().map(level -> Set.copyOf(level.formNames())).toList();
    Map<List<Object>, Line> alike = new LinkedHashMap<>();
    for (Line line : lines) {
      int level = levelOf(levels, line.scopes());
      alike
          .computeIfAbsent(
              List.of(line.cells(), level < 0 ? line.scopes() : level),
              unused -> new Line(line.cells(), new ArrayList<>()))
          .scopes()
          .addAll(line.scopes());
    }
    var table = new TextTable(after("on", header), words + 1);
    for (Line line : alike.values()) {
      int level = levelOf(levels, line.scopes());
      String on =
          level < 0
              ? String.join(", ", line.scopes())
              : layout.levels().get(level).briefNames(line.scopes());
      table.add(
          after(
              !on.isEmpty()
                  ? AuditTable.shorten(on)
                  : "each " + (level < 0 ? layout : layout.levels().get(level)).noun(),
              line.cells()));
    }
    return table;
  }

  /** The index of the level that has all these names; -1 for forms that are taken together. */
  private static int levelOf(List<Set<String>> levels, List<String> scopes) {
    return IntStream.range(0, levels.size())
        .filter(level -> !scopes.isEmpty() && levels.get(level).containsAll(scopes))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> after(String first, List<String> cells) {
    return Stream.concat(Stream.of(first), cells.stream()).toList();
  }

  private static List<String> cells(Balance balance) {
    int digits = digits(balance);
    return List.of(
        AuditTable.shorten(balance.rule()) + (balance.isSoft() ? " (soft)" : ""),
        balance.isMinimum() ? "min" : "max",
        balance.unit().name().toLowerCase(Locale.ROOT).replace('_', ' '),
        Figures.of(balance.demand(), digits),
        Figures.of(balance.supply(), digits),
        percent(balance),
        !balance.isShort() ? "" : balance.isSoft() ? "short" : "SHORT");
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
    int skipped = layout.groups().size() > 1 && !layout.isOfPanels() ? 0 : 1;
    List<String> header = List.of("group", "ability", "lowest", "typical", "highest", "");
    Map<String, List<String>> forms = new HashMap<>();
    layout.definitions().forEach(group -> forms.put(group.name(), group.formNames()));
    List<Line> lines = new ArrayList<>();
    boolean anyLoose = false;
    for (Inventory.InformationRange range : ranges) {
      List<String> cells = new ArrayList<>(List.of(range.group().orElse("")));
      for (double value :
          List.of(range.theta(), range.lowest(), range.typical(), range.highest())) {
        cells.add(Figures.of(value, Notation.USUAL_DIGITS));
      }
      cells.add(range.isUnderAllRules() ? "" : "*");
      anyLoose |= !range.isUnderAllRules();
      lines.add(
          new Line(
              cells.subList(skipped, cells.size()), forms.getOrDefault(cells.get(0), List.of())));
    }
    TextTable table = table(layout, header.subList(skipped, header.size()), 1 - skipped, lines);
    double scale = layout.bank().irtScale();
    return "\nInformation that all "
        + (layout.isOfPanels() ? "panels" : "forms")
        + " can have at once (D "
        + (Double.isNaN(scale)
            ? "differs by item"
            : "= " + Figures.of(scale, Notation.USUAL_DIGITS))
        + "):\n"
        + table
        + "No target outside these bounds can be met. Typical is "
        + (layout.isOfPanels() ? "one" : "a form")
        + " drawn at random.\n"
        + (anyLoose
            ? "* By length, usage and exclusions alone: the rules conflict, or the time ran out.\n"
            : "");
  }
}
