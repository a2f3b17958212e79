package dev.ata.report.content;

import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.MeasureDefinition;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.report.wording.Notation;
import dev.ata.spec.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row of an audit, as the terminal, the workbook and the page all show it: a rule, a family of
 * rules or an entry of the objective, or the part of one that has one scope or one pair of bounds.
 *
 * @param rules those that the readings belong to; empty for an entry of the objective
 * @param holds whether nothing in this row is missed
 */
public record AuditRow(String name, List<RuleAudit> rules, List<Reading> readings, boolean holds) {
  private static final String VARIES = "varies";

  public static AuditRow of(RuleAudit rule) {
    return new AuditRow(rule.name(), List.of(rule), rule.readings(), rule.holds());
  }

  public static AuditRow of(EntryAudit entry) {
    return new AuditRow(entry.name(), List.of(), entry.readings(), hold(entry.readings()));
  }

  public static List<AuditRow> ofEntries(FormsAudit audit) {
    List<AuditRow> rows = new ArrayList<>();
    for (EntryAudit entry : audit.entries()) {
      rows.add(of(entry));
    }
    return rows;
  }

  /**
   * A row for each rule. If there are more than {@code most}, the members of each {@code per} share
   * one.
   */
  public static List<AuditRow> ofRules(FormLayout layout, FormsAudit audit, int most) {
    Map<String, Boolean> hasPer = new HashMap<>();
    for (Rule rule : audit.rules().size() > most ? layout.writtenRules() : List.<Rule>of()) {
      hasPer.put(rule.name(), rule.perColumn().isPresent());
    }
    Map<Object, List<RuleAudit>> families = new LinkedHashMap<>();
    for (RuleAudit rule : audit.rules()) {
      String family = familyOf(rule.name(), hasPer);
      add(families, family.isEmpty() ? rule : family, rule);
    }
    List<AuditRow> rows = new ArrayList<>();
    for (Map.Entry<Object, List<RuleAudit>> family : families.entrySet()) {
      List<RuleAudit> rules = family.getValue();
      List<Reading> readings = new ArrayList<>();
      boolean holds = true;
      for (RuleAudit rule : rules) {
        readings.addAll(rule.readings());
        holds &= rule.holds();
      }
      rows.add(
          new AuditRow(
              rules.size() > 1
                  ? family.getKey() + " (" + rules.size() + " rules)"
                  : rules.get(0).name(),
              rules,
              readings,
              holds));
    }
    return rows;
  }

  /** A member's name starts with that of its family. Empty for a rule that stands alone. */
  private static String familyOf(String name, Map<String, Boolean> hasPer) {
    for (int end = name.length(); end > 0 && !hasPer.isEmpty(); end--) {
      if (end == name.length() || !Character.isLetterOrDigit(name.charAt(end))) {
        Boolean found = hasPer.get(name.substring(0, end));
        if (found != null) {
          return found ? name.substring(0, end) : "";
        }
      }
    }
    return "";
  }

  /**
   * The rows of {@link #byScope} that are listed for one of a layout's {@link FormLayout#levels}.
   * Modules or paths that are asked the same share a row, and an implied length has none while it
   * holds.
   */
  public static List<AuditRow> listed(FormLayout layout, FormLayout level, List<AuditRow> rows) {
    Map<Object, List<AuditRow>> alike = new LinkedHashMap<>();
    for (AuditRow whole : rows) {
      for (AuditRow row : whole.byScope(layout)) {
        boolean isImplied =
            row.holds && !row.rules.isEmpty() && layout.isImplied(row.rules.get(0).definition());
        if (!isImplied && row.level(layout).equals(level)) {
          add(
              alike,
              layout.isOfPanels() && row.jointScope(layout).isEmpty() ? row.demand() : alike.size(),
              row);
        }
      }
    }
    List<AuditRow> listed = new ArrayList<>();
    for (List<AuditRow> parts : alike.values()) {
      List<RuleAudit> rules = new ArrayList<>();
      List<Reading> readings = new ArrayList<>();
      boolean holds = true;
      for (AuditRow part : parts) {
        rules.addAll(part.rules);
        readings.addAll(part.readings);
        holds &= part.holds;
      }
      listed.add(new AuditRow(parts.get(0).name, rules, readings, holds));
    }
    return listed;
  }

  /** Equal for rows that ask the same, whatever of. */
  private List<Object> demand() {
    List<Object> demand = new ArrayList<>(List.of(name));
    for (RuleAudit audit : rules) {
      RuleDefinition rule = audit.definition();
      demand.addAll(
          List.of(
              rule.kind(),
              rule.measure().map(MeasureDefinition::label),
              rule.memberCount(),
              rule.softWeight(),
              rule.min(),
              rule.isMinShare(),
              rule.max(),
              rule.isMaxShare()));
    }
    if (rules.isEmpty() && !readings.isEmpty()) {
      demand.add(readings.get(0).min());
    }
    return demand;
  }

  /**
   * One row for the readings on single forms, one for those on paths, and one for each other set of
   * forms taken together.
   */
  public List<AuditRow> byScope(FormLayout layout) {
    Map<Object, List<Reading>> parts = new LinkedHashMap<>();
    for (Reading reading : readings) {
      FormLayout level = layout.levelOf(reading);
      add(parts, level.formOf(reading) >= 0 ? level : reading.scope(), reading);
    }
    return split(parts);
  }

  /**
   * For a row of {@link #byScope}, the one of the layout's {@link FormLayout#levels} that it
   * belongs to.
   */
  public FormLayout level(FormLayout layout) {
    return readings.isEmpty() ? layout : layout.levelOf(readings.get(0));
  }

  /** One row for each pair of bounds, as a share of forms that differ in length has several. */
  public List<AuditRow> byBounds() {
    Map<Object, List<Reading>> parts = new LinkedHashMap<>();
    for (Reading reading : readings) {
      add(parts, List.of(reading.min(), reading.max()), reading);
    }
    return split(parts);
  }

  private static <T> void add(Map<Object, List<T>> lists, Object key, T member) {
    List<T> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>();
      lists.put(key, list);
    }
    list.add(member);
  }

  /** A fault that no reading shows marks every part. */
  private List<AuditRow> split(Map<Object, List<Reading>> parts) {
    if (parts.size() < 2) {
      return List.of(this);
    }
    boolean isShown = !hold(readings);
    List<AuditRow> rows = new ArrayList<>();
    for (List<Reading> part : parts.values()) {
      rows.add(new AuditRow(name, rules, part, holds || (isShown && hold(part))));
    }
    return rows;
  }

  /** For a row of {@link #byScope}, the name of the forms that are taken together, if they are. */
  public Optional<String> jointScope(FormLayout layout) {
    if (readings.isEmpty() || level(layout).formOf(readings.get(0)) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        layout.isOfPanels() && layout.isOnAllForms(readings.get(0))
            ? "all modules"
            : readings.get(0).scope());
  }

  /** Whether a hard rule is missed in this row. */
  public boolean isBroken() {
    for (RuleAudit rule : rules) {
      if (!holds && rule.isBroken()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The bounds in the measure's unit; if they differ between readings, the shares that they come
   * from.
   */
  public String wanted(Notation notation) {
    return readings.isEmpty()
        ? ""
        : notation
            .commonBounds(readings, notation.digits(readings))
            .orElse(share(notation).orElse(VARIES));
  }

  /** The bounds as they were written, if a share is among them and all the rules have the same. */
  public Optional<String> share(Notation notation) {
    String first = null;
    for (RuleAudit audit : rules) {
      RuleDefinition rule = audit.definition();
      if (!rule.isMinShare() && !rule.isMaxShare()) {
        return Optional.empty();
      }
      String bounds = notation.bounds(rule, notation.digits(readings));
      if (first != null && !first.equals(bounds)) {
        return Optional.empty();
      }
      first = bounds;
    }
    return Optional.ofNullable(first);
  }

  /** How the values of some readings are spread. */
  public static Moments values(List<Reading> readings) {
    var values = new Moments();
    for (Reading reading : readings) {
      values.add(reading.value().orElse(Double.NaN));
    }
    return values;
  }

  public static boolean hold(List<Reading> readings) {
    for (Reading reading : readings) {
      if (!reading.holds()) {
        return false;
      }
    }
    return true;
  }
}
