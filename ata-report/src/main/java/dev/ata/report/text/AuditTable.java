package dev.ata.report.text;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Each rule on each form, with a table for the paths and one for the modules of panels. Forms have
 * a column each while they fit, then groups, and otherwise all share one. A column of several shows
 * the range of their values. A value on forms together stands under the first of them. A star marks
 * a value that misses its bounds.
 */
final class AuditTable {
  private static final int WIDEST = 110;
  private static final int MOST_FORM_COLUMNS = 16;
  private static final int LONGEST_NAME = 48;

  private static final int MOST_RULES = 40;

  private final FormLayout layout;
  private final List<AuditRow> rules;
  private final List<AuditRow> objective;

  private AuditTable(FormLayout layout, List<AuditRow> rules, List<AuditRow> objective) {
    this.layout = layout;
    this.rules = rules;
    this.objective = objective;
  }

  static String of(FormLayout layout, FormsAudit audit) {
    List<AuditRow> rules = AuditRow.ofRules(layout, audit, MOST_RULES);
    List<AuditRow> entries = AuditRow.ofEntries(audit);
    var text = new StringJoiner("\n");
    for (FormLayout level : layout.levels()) {
      var table =
          new AuditTable(
              level,
              AuditRow.listed(layout, level, rules),
              AuditRow.listed(layout, level, entries));
      if (!table.rules.isEmpty() || !table.objective.isEmpty()) {
        text.add(table.widest().toString());
      }
    }
    return text.toString();
  }

  private TextTable widest() {
    int forms = layout.formCount();
    List<String> groups = new ArrayList<>();
    for (FormRange group : layout.groups()) {
      groups.add(group.name());
    }
    for (List<String> columns :
        groups.size() > 1 ? List.of(layout.formNames(), groups) : List.of(layout.formNames())) {
      if (columns.size() <= MOST_FORM_COLUMNS) {
        TextTable table = layOut(columns);
        if (forms == 1 || table.width() <= WIDEST) {
          return table;
        }
      }
    }
    return layOut(List.of("over " + forms + " " + layout.noun() + "s"));
  }

  /** Takes a heading for each form, one for each group, or one for all. */
  private TextTable layOut(List<String> columns) {
    String on = layout.isOfPanels() ? " on " + layout.noun() + "s" : "";
    List<String> header =
        new ArrayList<>(List.of((rules.isEmpty() ? "objective" : "rule") + on, "wanted"));
    header.addAll(columns);
    header.add("");
    var table = new TextTable(header, 2);
    for (AuditRow line : rules) {
      table.add(cells(line, columns.size()));
    }
    if (!objective.isEmpty() && !rules.isEmpty()) {
      table.add(List.of());
      table.add(List.of("objective"));
    }
    for (AuditRow line : objective) {
      table.add(cells(line, columns.size()));
    }
    return table;
  }

  private List<String> cells(AuditRow line, int columns) {
    List<List<Reading>> byColumn = new ArrayList<>();
    while (byColumn.size() < columns) {
      byColumn.add(new ArrayList<>());
    }
    for (Reading reading : line.readings()) {
      int form = layout.firstFormOf(reading);
      byColumn
          .get(columns == 1 ? 0 : columns == layout.formCount() ? form : layout.groupOf(form))
          .add(reading);
    }
    List<String> cells = new ArrayList<>();
    String scope =
        line.jointScope(layout).orElse(columns == 1 ? layout.brief(line.readings()) : "");
    cells.add(shorten(line.name()) + (scope.isEmpty() ? "" : " (" + shorten(scope) + ")"));
    cells.add(line.wanted(Notation.PLAIN));
    int digits = Notation.PLAIN.digits(line.readings());
    for (List<Reading> readings : byColumn) {
      cells.add(range(readings, digits));
    }
    cells.add(
        line.holds()
            ? ""
            : line.isBroken() ? "BROKEN" : line.rules().isEmpty() ? "no value" : "missed");
    return cells;
  }

  private static String range(List<Reading> readings, int digits) {
    if (readings.isEmpty()) {
      return "";
    }
    Moments values = AuditRow.values(readings);
    String low = Figures.of(values.lowest(), digits);
    String high = Figures.of(values.highest(), digits);
    return (AuditRow.hold(readings) ? "" : "*") + (low.equals(high) ? low : low + ".." + high);
  }

  /** Keeps both ends, because the members of a family differ only in the last. */
  static String shorten(String name) {
    return shorten(name, LONGEST_NAME);
  }

  static String shorten(String name, int longest) {
    if (name.codePointCount(0, name.length()) <= longest) {
      return name;
    }
    int half = (longest - 3) / 2;
    return name.substring(0, name.offsetByCodePoints(0, half))
        + "..."
        + name.substring(name.offsetByCodePoints(name.length(), -half));
  }
}
