package dev.ata.authoring.testdesign;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A row of the constraints file. Its type and level are read on demand, so that a disabled row may
 * hold anything.
 *
 * @param lower NaN if the cell holds no number, and likewise {@code upper}
 */
record Row(
    Location location,
    String id,
    String type,
    String what,
    String condition,
    double lower,
    double upper,
    boolean enabled) {

  enum Kind {
    NUMBER,
    SUM,
    AVERAGE,
    INCLUDE,
    EXCLUDE,
    ENEMY,
    ALL_OR_NONE,
    ORDER,
    UNKNOWN
  }

  private static final Set<String> STIMULUS = Set.of("STIMULUS", "PASSAGE", "SET", "TESTLET");
  private static final Set<String> HEADERS =
      Set.of("CONSTRAINT_ID", "CONSTRAINT", "TYPE", "WHAT", "CONDITION", "LB", "UB", "ONOFF");

  static List<Row> readAll(Table table, Consumer<String> warnings) {
    Location header = table.columns().get(0).headerLocation();
    for (Column column : table.columns()) {
      if (!column.isUnnamed() && !HEADERS.contains(upperCase(column.name()))) {
        warnings.accept(
            header.prefix(
                "the column "
                    + Suggestions.quote(column.name())
                    + " is ignored. Every rule is hard."));
      }
    }
    Column types = table.require("TYPE", header);
    Column levels = table.require("WHAT", header);
    Column conditions = table.require("CONDITION", header);
    Column lower = table.require("LB", header);
    Column upper = table.require("UB", header);
    Column ids = table.find("CONSTRAINT_ID").orElse(null);
    Column switches = table.find("ONOFF").orElse(null);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      rows.add(
          new Row(
              table.location(row),
              ids == null || ids.text(row).isBlank() ? "C" + (row + 1) : ids.text(row).strip(),
              types.text(row),
              levels.text(row),
              conditions.text(row).equals("NA") ? "" : conditions.text(row),
              DataFrame.number(lower, row),
              DataFrame.number(upper, row),
              switches == null || !upperCase(switches.text(row)).equals("OFF")));
    }
    return rows;
  }

  Kind kind() {
    return switch (upperCase(type)) {
      case "NUMBER", "COUNT" -> Kind.NUMBER;
      case "SUM" -> Kind.SUM;
      case "AVERAGE", "MEAN" -> Kind.AVERAGE;
      case "INCLUDE" -> Kind.INCLUDE;
      case "EXCLUDE", "NOT", "NOT INCLUDE" -> Kind.EXCLUDE;
      case "ENEMY", "XOR", "MUTUALLYEXCLUSIVE", "MUTUALLY EXCLUSIVE" -> Kind.ENEMY;
      case "ALLORNONE", "ALL OR NONE", "IIF" -> Kind.ALL_OR_NONE;
      case "ORDER" -> Kind.ORDER;
      default -> Kind.UNKNOWN;
    };
  }

  boolean isAboutStimuli() {
    return STIMULUS.contains(upperCase(what));
  }

  /** Whether this counts all items, or all stimuli, of a form. */
  boolean isTotal() {
    return kind() == Kind.NUMBER && List.of("", "TEST", "PER TEST").contains(upperCase(condition));
  }

  /** Whether this bounds the items that each stimulus gives. */
  boolean isPerStimulus() {
    String text = upperCase(condition);
    return kind() == Kind.NUMBER && text.startsWith("PER ") && STIMULUS.contains(text.substring(4));
  }

  /** Refuses what is wrong with the row whatever the bank holds. */
  void validate() {
    if (kind() == Kind.UNKNOWN) {
      throw error(
          "TYPE is "
              + Suggestions.quote(type)
              + ". Write Number, Sum, Average, Include, Exclude, Enemy, AllOrNone or Order.");
    }
    if (!isAboutStimuli() && !upperCase(what).equals("ITEM")) {
      throw error("WHAT is " + Suggestions.quote(what) + ". Write Item or Stimulus.");
    }
    if (isPerStimulus() && isAboutStimuli()) {
      throw error(condition + " counts items. Set WHAT to Item.");
    }
    boolean bounded = kind() == Kind.NUMBER || kind() == Kind.SUM || kind() == Kind.AVERAGE;
    if (bounded && !(Double.isFinite(lower) && 0 <= lower && lower <= upper)) {
      throw error("this TYPE needs both bounds. Give numbers with 0 <= LB <= UB.");
    }
  }

  InputException error(String message) {
    return new InputException(location, named(message));
  }

  String named(String message) {
    return "constraint " + Suggestions.quote(id) + ": " + message;
  }

  /** The row as a comment shows it. */
  String describe() {
    return id
        + ": "
        + type
        + ", "
        + what
        + (condition.isEmpty() ? "" : ", " + condition)
        + (Double.isNaN(lower) && Double.isNaN(upper)
            ? ""
            : ", " + Vector.spell(lower) + " to " + Vector.spell(upper));
  }

  private static String upperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
