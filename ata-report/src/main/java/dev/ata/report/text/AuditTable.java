package dev.ata.report.text;

import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Each rule on each form. Forms have a column each while they fit, and otherwise share one that
 * shows the range of their values. A value on forms together stands under the first of them. A star
 * marks a value that misses its bounds.
 */
final class AuditTable {
  private static final int WIDEST = 110;
  private static final int MOST_FORM_COLUMNS = 16;
  private static final int LONGEST_NAME = 48;

  private static final int MOST_RULES = 40;

  private final FormLayout layout;
  private final List<AuditRow> rules = new ArrayList<>();
  private final List<AuditRow> objective = new ArrayList<>();

  private AuditTable(FormLayout layout, FormsAudit audit) {
    this.layout = layout;
    for (AuditRow row : AuditRow.ofRules(layout, audit, MOST_RULES)) {
      rules.addAll(row.byScope());
    }
    for (EntryAudit entry : audit.entries()) {
      objective.addAll(AuditRow.of(entry).byScope());
    }
  }

  static String of(FormLayout layout, FormsAudit audit) {
    var table = new AuditTable(layout, audit);
    int forms = layout.formCount();
    if (forms <= MOST_FORM_COLUMNS) {
      TextTable full = table.layOut(layout.formNames());
      if (forms == 1 || full.width() <= WIDEST) {
        return full.toString();
      }
    }
    return table.layOut(List.of("over " + forms + " forms")).toString();
  }

  /** Takes a heading for each form, or one for all. */
  private TextTable layOut(List<String> columns) {
    List<String> header = new ArrayList<>(List.of("rule", "wanted"));
    header.addAll(columns);
    header.add("");
    var table = new TextTable(header, 2);
    for (AuditRow line : rules) {
      table.add(cells(line, columns.size()));
    }
    if (!objective.isEmpty()) {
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
      byColumn.get(columns == 1 ? 0 : layout.firstFormOf(reading)).add(reading);
    }
    List<String> cells = new ArrayList<>();
    Optional<String> scope = line.jointScope();
    cells.add(shorten(line.name()) + (scope.isPresent() ? " (" + shorten(scope.get()) + ")" : ""));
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
    if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name;
    }
    int half = (LONGEST_NAME - 3) / 2;
    return name.substring(0, name.offsetByCodePoints(0, half))
        + "..."
        + name.substring(name.offsetByCodePoints(name.length(), -half));
  }
}
