package dev.ata.authoring.testdesign;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An attribute file as TestDesign sees it, and how its rows and columns appear in the bank. */
final class DataFrame {
  private static final Set<String> TRUE = Set.of("T", "TRUE", "true", "True");
  private static final Set<String> FALSE = Set.of("F", "FALSE", "false", "False");

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, Vector> values = new HashMap<>();
  private final String index;
  private final Table bankTable;
  private final Column bankIds;
  private final int[] bankRows;

  /**
   * Creates a frame of the given columns.
   *
   * @param index the name of the row number
   * @param bankRows each row's place in the bank's table, or -1 for a stimulus without items
   */
  private DataFrame(
      List<Column> file, String index, Table bankTable, Column bankIds, int[] bankRows) {
    this.index = index;
    this.bankTable = bankTable;
    this.bankIds = bankIds;
    this.bankRows = bankRows;
    List<String> names = names(file);
    for (int position = 0; position < names.size(); position++) {
      columns.putIfAbsent(names.get(position), file.get(position));
    }
    columns.remove(index);
  }

  /** The items, in the pool's order. */
  static DataFrame ofItems(Table file, Bank bank) {
    Column ids = file.require("ID", file.columns().get(0).headerLocation());
    int[] rows = new int[bank.size()];
    for (int row = 0; row < rows.length; row++) {
      int item = bank.indexOf(ids.text(row));
      rows[item >= 0 ? item : bank.indexOfRespelled(ids.text(row))] = row;
    }
    List<Column> inPoolOrder = file.columns().stream().map(column -> column.pick(rows)).toList();
    int[] items = IntStream.range(0, rows.length).toArray();
    return new DataFrame(inPoolOrder, "INDEX", bank.items(), bank.idColumn(), items);
  }

  /** The stimuli, in their file's order. */
  static DataFrame ofStimuli(Table file, Bank bank) {
    Column ids = file.require("STID", file.columns().get(0).headerLocation());
    Map<String, Integer> byText = new HashMap<>();
    Map<Double, Integer> byNumber = new HashMap<>();
    for (int row = 0; row < ids.rowCount(); row++) {
      byText.put(ids.text(row), row);
      byNumber.put(ids.number(row), row);
    }
    Column setIds = bank.sets().columns().get(0);
    int[] sets = new int[ids.rowCount()];
    Arrays.fill(sets, -1);
    for (int set = 0; set < bank.setCount(); set++) {
      double number = setIds.number(set);
      int respelled = Double.isNaN(number) ? -1 : byNumber.getOrDefault(number, -1);
      int row = byText.getOrDefault(bank.setId(set), respelled);
      if (row < 0 || sets[row] >= 0) {
        throw new InputException(
            setIds.location(set),
            "STID is " + setIds.describe(set) + ". Spell it as the stimulus file does.");
      }
      sets[row] = set;
    }
    return new DataFrame(file.columns(), "STINDEX", bank.sets(), setIds, sets);
  }

  /** The headers as conditions know them: made into distinct names of R, then upper case. */
  static List<String> names(List<Column> columns) {
    List<String> legal = new ArrayList<>();
    for (Column column : columns) {
      String header = column.isUnnamed() ? "" : column.name();
      var name = new StringBuilder(startsLegally(header) ? "" : "X");
      header
          .codePoints()
          .forEach(point -> name.appendCodePoint(isNameCharacter(point) ? point : '.'));
      legal.add(name.toString());
    }
    // Headers that needed no change keep their names ahead of those that did.
    Set<String> taken = new HashSet<>(legal);
    Set<String> seen = new HashSet<>();
    String[] names = new String[legal.size()];
    for (boolean unchanged : List.of(true, false)) {
      for (int position = 0; position < names.length; position++) {
        String name = legal.get(position);
        if (name.equals(columns.get(position).name()) != unchanged) {
          continue;
        }
        if (!seen.add(name)) {
          int copy = 1;
          while (!taken.add(name + "." + copy)) {
            copy++;
          }
          name += "." + copy;
        }
        names[position] = name.toUpperCase(Locale.ROOT);
      }
    }
    return List.of(names);
  }

  private static boolean startsLegally(String header) {
    if (header.startsWith(".")) {
      return header.length() == 1 || !Character.isDigit(header.charAt(1));
    }
    return !header.isEmpty() && Character.isLetter(header.codePointAt(0));
  }

  static boolean isNameCharacter(int point) {
    return Character.isLetterOrDigit(point) || point == '.' || point == '_';
  }

  int size() {
    return bankRows.length;
  }

  boolean has(String name) {
    return columns.containsKey(name) || isIndex(name);
  }

  boolean isIndex(String name) {
    return name.equals(index);
  }

  Vector values(String name, Row usedAt) {
    if (isIndex(name)) {
      return Vector.of(Vector.Type.NUMBER, size(), true, row -> row + 1.0);
    }
    Column column = column(name, usedAt);
    return values.computeIfAbsent(name, unused -> read(name, column));
  }

  Column column(String name, Row usedAt) {
    Column column = columns.get(name);
    if (column != null) {
      return column;
    }
    throw usedAt.error(
        isIndex(name)
            ? name + " cannot be used here. Add the row numbers as a column of another name."
            : "the "
                + (isIndex("INDEX") ? "item" : "stimulus")
                + " attributes have no column "
                + Suggestions.quote(name)
                + ". "
                + Suggestions.nearest(name.toUpperCase(Locale.ROOT), columns.keySet())
                    .map(nearest -> "Did you mean " + nearest + "?")
                    .orElse("Use one of " + Suggestions.list(columns.keySet()) + "."));
  }

  /** The bank's column for a name; empty for the row number, and for a repeated header. */
  Optional<Column> inBank(String name) {
    Column column = columns.get(name);
    if (column == null) {
      return Optional.empty();
    }
    if (name.equals(isIndex("INDEX") ? "ID" : "STID")) {
      return Optional.of(bankIds);
    }
    List<Column> named =
        bankTable.columns().stream().filter(other -> other.name().equals(column.name())).toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** The name under which a spec finds a column of numbers. */
  String numericColumn(String name, Row usedAt) {
    Column column = column(name, usedAt);
    if (values(name, usedAt).type() != Vector.Type.NUMBER) {
      throw usedAt.error(name + " is not a column of numbers. Correct its cells, or name another.");
    }
    if (inBank(name).isEmpty()) {
      throw usedAt.error("two columns have the header " + column.name() + ". Rename one.");
    }
    return column.name();
  }

  Table bankTable() {
    return bankTable;
  }

  Column bankIds() {
    return bankIds;
  }

  /** The bank's rows for these rows, without stimuli that have no items. */
  BitSet toBank(BitSet rows) {
    var found = new BitSet();
    rows.stream().map(row -> bankRows[row]).filter(row -> row >= 0).forEach(found::set);
    return found;
  }

  private static Vector read(String name, Column column) {
    int size = column.rowCount();
    boolean logical = true;
    boolean numeric = true;
    for (int row = 0; row < size; row++) {
      String text = column.text(row);
      if (!isBlank(text)) {
        logical &= TRUE.contains(text) || FALSE.contains(text);
        numeric &= text.equals("NaN") || !Double.isNaN(number(column, row));
      }
    }
    if (name.equals("ID") || name.equals("STID")) {
      Vector ids =
          Vector.of(
              Vector.Type.TEXT, size, true, row -> column.isMissing(row) ? null : column.text(row));
      return numeric ? ids.as(Vector.Type.NUMERIC_ID) : ids;
    }
    Vector.Type type =
        logical ? Vector.Type.LOGICAL : numeric ? Vector.Type.NUMBER : Vector.Type.TEXT;
    return Vector.of(type, size, true, row -> cell(type, column, row));
  }

  private static @Nullable Object cell(Vector.Type type, Column column, int row) {
    String text = column.text(row);
    if (type == Vector.Type.TEXT) {
      return text.equals("NA") ? null : text;
    }
    if (isBlank(text) || text.equals("NaN")) {
      return null;
    }
    return type == Vector.Type.LOGICAL
        ? (Object) TRUE.contains(text)
        : (Object) (number(column, row) + 0.0);
  }

  /** A cell as a number, which in R may be infinite; NaN if it is none. */
  static double number(Column column, int row) {
    return switch (column.text(row)) {
      case "Inf", "inf" -> Double.POSITIVE_INFINITY;
      case "-Inf", "-inf" -> Double.NEGATIVE_INFINITY;
      default -> column.number(row);
    };
  }

  private static boolean isBlank(String text) {
    return text.isEmpty() || text.equals("NA");
  }
}
