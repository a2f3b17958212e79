package dev.ata.bank.items;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Lookalikes;
import dev.ata.input.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a bank from its files and checks that they fit together. */
public final class BankReader {
  private static final Set<String> SUMMARY_LABELS =
      Set.of("total", "totals", "grand total", "sum", "mean", "average");

  private final BankSource source;
  private final Map<Path, Table> inMemory;
  private final Consumer<String> warnings;
  private final List<InputFile> inputs = new ArrayList<>();
  private final List<Table> itemFiles = new ArrayList<>();
  private final List<Column> itemColumns = new ArrayList<>();

  /** The set file's columns other than its key, with one row per set. */
  private final List<Column> setColumns = new ArrayList<>();

  /** The item columns that only repeat one of the set file, by name. */
  private final Set<String> inherited = new HashSet<>();

  private final Enemies enemyItems = new Enemies();
  private final Enemies enemySets = new Enemies();
  private @Nullable IdIndex describedSets;
  private int[] setRows = {};

  private BankReader(BankSource source, Map<Path, Table> inMemory, Consumer<String> warnings) {
    this.source = source;
    this.inMemory = inMemory;
    this.warnings = warnings;
  }

  /**
   * Reads a bank.
   *
   * @throws InputException naming the file, the line and the fix, for any fault in the files or in
   *     what the source says of them
   */
  public static Bank read(BankSource source, Consumer<String> warnings) {
    return read(source, Map.of(), null, warnings);
  }

  /**
   * The same, where some of the source's paths stand for tables in memory, and columns may be
   * added.
   */
  public static Bank read(
      BankSource source,
      Map<Path, Table> inMemory,
      @Nullable BankExtension extension,
      Consumer<String> warnings) {
    return new BankReader(source, inMemory, warnings).read(extension);
  }

  private Bank read(@Nullable BankExtension extension) {
    CalibrationSource output = source.calibration();
    if (output != null && source.irt() != null) {
      throw new InputException(
          source.location("calibration"),
          "irt and calibration both give the item parameters. Remove one of them.");
    }
    CalibratedItems calibrated =
        output == null ? null : new CalibratedItems(output, source, warnings);
    IdIndex ids =
        calibrated != null && source.files().isEmpty()
            ? calibrated.asBank(itemColumns)
            : readItemFilesOrExplain();
    String setName = source.set();
    ItemSets sets = ItemSets.none(ids.column().rowCount());
    Column setIds = Column.of("set", List.of());
    if (setName != null) {
      Column column = itemColumn(setName, "set");
      Column ofItems = column.asIdentifiers();
      if (!column.isIdentifier()) {
        Collections.replaceAll(itemColumns, column, ofItems);
      }
      sets = ItemSets.of(ofItems, warnings);
      setIds = sets.perSet(ofItems);
      readSetFile(setName, ofItems, sets);
    } else if (source.setFile() != null) {
      throw new InputException(
          source.location("set_file"),
          "bank.set_file needs bank.set. Name the column that holds each item's set.");
    }
    if (calibrated != null) {
      inputs.addAll(calibrated.inputs());
      if (!source.files().isEmpty()) {
        calibrated.joinTo(itemColumns, ids);
      }
    }
    for (String name : source.lists()) {
      change(name, "lists", Column::asLists);
    }
    for (Map.Entry<String, String> fill : source.fill().entrySet()) {
      change(fill.getKey(), "fill." + fill.getKey(), column -> column.filledWith(fill.getValue()));
    }
    for (String name : source.enemies()) {
      readEnemies(name, ids);
    }
    if (extension != null) {
      itemColumns.addAll(extension.columns(bank(ids, sets, setIds, null)));
      inputs.addAll(extension.inputs());
    }
    Table items = Table.of(itemColumns);
    IrtColumns irt = source.irt();
    Calibration calibration =
        irt == null ? null : Calibration.of(irt, source, items, itemFiles, warnings);
    if (calibrated != null) {
      calibration = calibrated.calibration(items);
    }
    return bank(ids, sets, setIds, calibration);
  }

  private Bank bank(IdIndex ids, ItemSets sets, Column setIds, @Nullable Calibration calibration) {
    return new Bank(
        Table.of(itemColumns).describedAs("item", ""),
        ids,
        sets,
        setTable(setIds, sets),
        enemyItems.packed(),
        enemySets.packed(),
        calibration,
        inputs);
  }

  private IdIndex readItemFilesOrExplain() {
    try {
      return readItemFiles();
    } catch (InputException e) {
      throw inputs.isEmpty() ? e : CalibratedItems.explain(e, inputs.get(inputs.size() - 1));
    }
  }

  private IdIndex readItemFiles() {
    if (source.files().isEmpty()) {
      throw new InputException(source.location("files"), "the bank has no file. Set bank.file.");
    }
    Table items = readItemFile(source.files().get(0));
    Column idColumn = firstIds(items);
    var ids = new IdIndex(idColumn.asIdentifiers(), "item");
    warnOfSummaryRow(idColumn);
    for (Path path : source.files().subList(1, source.files().size())) {
      Table other = readItemFile(path);
      String id = source.id();
      var otherIds =
          new IdIndex(
              id == null
                  ? ImplicitIds.forJoin(other, source)
                  : other.require(id, source.location("id")),
              "item");
      items = Join.of(items, ids, other, otherIds, warnings);
    }
    itemColumns.addAll(items.columns());
    if (!Collections.replaceAll(itemColumns, idColumn, ids.column())) {
      itemColumns.add(0, ids.column());
    }
    return ids;
  }

  private void warnOfSummaryRow(Column ids) {
    int last = ids.rowCount() - 1;
    if (SUMMARY_LABELS.contains(Lookalikes.key(ids.text(last)).replace(":", ""))) {
      warnings.accept(
          ids.location(last)
              .prefix(
                  ids.describe(last) + " is read as an item. If the row is a summary, remove it."));
    }
  }

  /** TestDesign takes a pool's first column for the ids, whatever its header. */
  private Column firstIds(Table first) {
    String id = source.id();
    if (id == null) {
      return ImplicitIds.of(first, source, warnings);
    }
    IrtColumns irt = source.irt();
    boolean joinedPool = irt != null && irt.testDesignFormat() && source.files().size() > 1;
    return joinedPool && first.find(id).isEmpty()
        ? first.columns().get(0)
        : first.require(id, source.location("id"));
  }

  private Table readItemFile(Path path) {
    Table held = inMemory.get(path);
    Table table =
        held != null ? held : TableReader.read(open(path), source.sheet(), source.id(), warnings);
    if (table.rowCount() == 0) {
      throw new InputException(
          table.columns().get(0).headerLocation(),
          "there are no items below this header. Add one row for each item.");
    }
    itemFiles.add(table);
    return table;
  }

  private void readSetFile(String setName, Column setIds, ItemSets sets) {
    Path path = source.setFile();
    if (path == null) {
      return;
    }
    Table held = inMemory.get(path);
    Table table = held != null ? held : TableReader.read(open(path), setName, warnings);
    Column key = table.require(setName, source.location("set"));
    describedSets = new IdIndex(key, "set");
    setRows = sets.rowsIn(describedSets, setIds, warnings);
    Table items = Table.of(itemColumns);
    for (Column column : table.columns()) {
      if (!column.equals(key)) {
        Column ofSets = column.pick(setRows);
        setColumns.add(ofSets);
        if (items.find(column.name()).isEmpty()) {
          itemColumns.add(sets.perItem(ofSets));
          inherited.add(column.name());
        }
      }
    }
  }

  private InputFile open(Path path) {
    InputFile file = InputFile.read(path);
    inputs.add(file);
    return file;
  }

  /** Where both the items and the set file have the column, each names its own kind. */
  private void readEnemies(String name, IdIndex ids) {
    change(name, "enemies", Column::asLists);
    Column ofItems = itemColumn(name, "enemies");
    if (!inherited.contains(ofItems.name())) {
      enemyItems.readItems(ofItems, ids, warnings);
    }
    Column ofSets = setColumns.isEmpty() ? null : Table.of(setColumns).find(name).orElse(null);
    if (ofSets != null && describedSets != null) {
      enemySets.readSets(ofSets, describedSets, setRows, warnings);
    }
  }

  /** Changes the column of that name among the items, and among the sets if they have one. */
  private void change(String name, String key, UnaryOperator<Column> change) {
    Column column = itemColumn(name, key);
    if (column.isIdentifier()) {
      throw new InputException(
          source.location(key),
          column.name() + " holds the item or set ids, so bank." + key + " cannot apply to it.");
    }
    Collections.replaceAll(itemColumns, column, change.apply(column));
    if (!setColumns.isEmpty()) {
      Table.of(setColumns)
          .find(name)
          .ifPresent(found -> Collections.replaceAll(setColumns, found, change.apply(found)));
    }
  }

  private Column itemColumn(String name, String key) {
    return Table.of(itemColumns).require(name, source.location(key));
  }

  private Table setTable(Column setIds, ItemSets sets) {
    List<Column> columns = new ArrayList<>();
    columns.add(setIds);
    columns.addAll(setColumns);
    Table own = Table.of(columns);
    for (Column column : itemColumns) {
      if (own.find(column.name()).isEmpty() && sets.isConstantWithinSets(column)) {
        columns.add(sets.perSet(column));
      }
    }
    return Table.of(columns)
        .describedAs(
            "set",
            "Sets have the columns of bank.set_file, and the item columns that never vary within a"
                + " set.");
  }
}
