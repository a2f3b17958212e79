package dev.ata.spec;

import dev.ata.bank.text.Accents;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a bank is and what its columns mean. Immutable: each key gives a changed copy.
 *
 * <pre>{@code
 * BankSpec.of(Path.of("bank.csv"), "ITEM_ID").set("CASE_ID").irt(IrtSpec.model("rasch").b("B"));
 * }</pre>
 */
public final class BankSpec {
  private String id;
  private List<BankTable> tables = List.of();
  private Map<String, String> fill = Map.of();
  private List<String> lists = List.of();
  private Map<String, String> computed = Map.of();
  private Map<String, BankTable> history = Map.of();
  private Map<String, Location> locations = Map.of();
  private @Nullable String sheet;
  private @Nullable String set;
  private @Nullable BankTable setTable;
  private List<String> enemies = List.of();
  private @Nullable CalibrationSpec calibration;
  private @Nullable IrtSpec irt;

  private BankSpec(String id) {
    this.id = id;
  }

  /** A bank in a file with a row for each item. */
  public static BankSpec of(Path file, String idColumn) {
    return of(BankTable.of(file), idColumn);
  }

  /** A bank in a table with a row for each item, which may be held in memory. */
  public static BankSpec of(BankTable items, String idColumn) {
    return of(items).id(idColumn);
  }

  /** A bank in a file without a column of ids: they are its row names, or else its row numbers. */
  public static BankSpec of(Path file) {
    return of(BankTable.of(file));
  }

  /** As {@link #of(Path)}, for a table that may be held in memory. */
  public static BankSpec of(BankTable items) {
    return new BankSpec("").join(items);
  }

  /** A bank of the items in a calibration program's output. */
  public static BankSpec of(CalibrationSpec parameters) {
    return new BankSpec("").calibration(parameters);
  }

  /** The column of item ids. In a bank that is a calibration alone, the name to give it. */
  public BankSpec id(String column) {
    BankSpec copy = copy();
    copy.id = Checks.text(column, "the id column");
    return copy;
  }

  /** Adds the columns of another file, joined on the id. */
  public BankSpec join(Path file) {
    return join(BankTable.of(file));
  }

  /** Adds the columns of another table, joined on the id. */
  public BankSpec join(BankTable table) {
    BankSpec copy = copy();
    List<BankTable> all = new ArrayList<>(tables);
    all.add(table);
    copy.tables = List.copyOf(all);
    return copy;
  }

  /** The sheet to read from a workbook. */
  public BankSpec sheet(String name) {
    BankSpec copy = copy();
    copy.sheet = name;
    return copy;
  }

  /** Items that share a value in this column form a set. */
  public BankSpec set(String column) {
    BankSpec copy = copy();
    copy.set = column;
    return copy;
  }

  /** A file of the sets' attributes, keyed by the set column. */
  public BankSpec setFile(Path file) {
    BankSpec copy = copy();
    copy.setTable = BankTable.of(file);
    return copy;
  }

  /** As {@link #setFile}, for a table that may be held in memory. */
  public BankSpec setTable(BankTable table) {
    BankSpec copy = copy();
    copy.setTable = table;
    return copy;
  }

  /** The column that lists the ids of each item's enemies. */
  public BankSpec enemies(String column) {
    return enemies(List.of(column));
  }

  /** The columns that list enemies. One of the set file lists the ids of each set's enemy sets. */
  public BankSpec enemies(List<String> columns) {
    BankSpec copy = copy();
    copy.enemies = List.copyOf(columns);
    return copy;
  }

  /** The value that stands for the blank cells of a column. */
  public BankSpec fill(String column, String value) {
    BankSpec copy = copy();
    copy.fill = with(fill, column, value);
    return copy;
  }

  /**
   * Adds a column that is computed from others, with {@code + - * / ^}, {@code abs}, {@code sqrt},
   * {@code exp} and {@code ln}. The expression is parsed when the bank is read.
   *
   * @param expression such as {@code sqrt(P * (1 - P)) * PTBIS}
   */
  public BankSpec column(String name, String expression) {
    BankSpec copy = copy();
    copy.computed = with(computed, newName(name), Checks.text(expression, "the expression"));
    return copy;
  }

  /** Adds a list column with the names of the forms in this file that each item was on. */
  public BankSpec history(String name, Path forms) {
    return history(name, BankTable.of(forms));
  }

  /** As {@link #history(String, Path)}, for a table that may be held in memory. */
  public BankSpec history(String name, BankTable forms) {
    BankSpec copy = copy();
    copy.history = with(history, newName(name), forms);
    return copy;
  }

  /** Adds columns whose cells hold several values. */
  public BankSpec lists(String... columns) {
    BankSpec copy = copy();
    List<String> all = new ArrayList<>(lists);
    Collections.addAll(all, columns);
    copy.lists = List.copyOf(all);
    return copy;
  }

  /** The item response model and the columns of its parameters. */
  public BankSpec irt(IrtSpec parameters) {
    BankSpec copy = copy();
    copy.irt = parameters;
    return copy;
  }

  /** Item parameters from a calibration program, joined on the id, in place of {@link #irt}. */
  public BankSpec calibration(CalibrationSpec parameters) {
    BankSpec copy = copy();
    copy.calibration = parameters;
    return copy;
  }

  /** Records for messages where keys such as {@code id} and {@code irt.b} were written. */
  public BankSpec at(Map<String, Location> keys) {
    BankSpec copy = copy();
    copy.locations = Map.copyOf(keys);
    return copy;
  }

  /** The tables of items. The first gives their order. None if a calibration is the whole bank. */
  public List<BankTable> itemTables() {
    return tables;
  }

  /** The column of item ids, or empty text if none is named. */
  public String idColumn() {
    return id;
  }

  /** The sheet of a workbook, if one is named. */
  public Optional<String> sheetName() {
    return Optional.ofNullable(sheet);
  }

  /** Empty if the bank has no sets. */
  public Optional<String> setColumn() {
    return Optional.ofNullable(set);
  }

  /** The table of the sets' attributes, if there is one. */
  public Optional<BankTable> setAttributes() {
    return Optional.ofNullable(setTable);
  }

  /** The first of {@link #enemiesColumns}; empty if the bank lists no enemies. */
  public Optional<String> enemiesColumn() {
    return enemies.isEmpty() ? Optional.empty() : Optional.of(enemies.get(0));
  }

  /** The columns that list enemies. */
  public List<String> enemiesColumns() {
    return enemies;
  }

  /** Empty unless the parameters come from a calibration program's output. */
  public Optional<CalibrationSpec> calibrationSpec() {
    return Optional.ofNullable(calibration);
  }

  /** The values for blank cells, by column. */
  public Map<String, String> fills() {
    return fill;
  }

  /** The expressions of the computed columns, by name. */
  public Map<String, String> computedColumns() {
    return computed;
  }

  /** The tables of earlier forms, by the name of the column that each gives. */
  public Map<String, BankTable> historyTables() {
    return history;
  }

  /** The columns whose cells hold several values. */
  public List<String> listColumns() {
    return lists;
  }

  /** Empty if no columns of item response parameters are named. */
  public Optional<IrtSpec> irtSpec() {
    return Optional.ofNullable(irt);
  }

  /** Where the keys were written; empty unless recorded. */
  public Map<String, Location> locations() {
    return locations;
  }

  BankSpec withOnlyFile(Path file) {
    Map<String, Location> keys = new HashMap<>(locations);
    keys.put("file", Location.NONE);
    keys.put("files", Location.NONE);
    BankSpec copy = at(keys);
    if (calibration != null && tables.isEmpty()) {
      copy.calibration = calibration.withFile(file);
    } else {
      copy.tables = List.of(BankTable.of(file));
    }
    return copy;
  }

  private String newName(String name) {
    String column = Accents.compose(Checks.text(name, "the column's name"));
    Checks.require(
        !computed.containsKey(column) && !history.containsKey(column),
        "the specification already adds a column " + Suggestions.quote(column) + ". Rename one.");
    return column;
  }

  private static <T> Map<String, T> with(Map<String, T> map, String key, T value) {
    Map<String, T> all = new LinkedHashMap<>(map);
    all.put(key, value);
    return Collections.unmodifiableMap(all);
  }

  private BankSpec copy() {
    var copy = new BankSpec(id);
    copy.tables = tables;
    copy.fill = fill;
    copy.lists = lists;
    copy.computed = computed;
    copy.history = history;
    copy.locations = locations;
    copy.sheet = sheet;
    copy.set = set;
    copy.setTable = setTable;
    copy.enemies = enemies;
    copy.irt = irt;
    copy.calibration = calibration;
    return copy;
  }
}
