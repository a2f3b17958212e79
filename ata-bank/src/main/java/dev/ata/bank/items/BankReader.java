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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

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
    return read(source, Map.of(), warnings);
  }

  /** The same, where some of the source's paths stand for tables that are in memory already. */
  public static Bank read(BankSource source, Map<Path, Table> inMemory, Consumer<String> warnings) {
    return new BankReader(source, inMemory, warnings).read();
  }

  private Bank read() {
    IdIndex ids = readItemFiles();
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
    for (String name : source.lists()) {
      change(name, "lists", Column::asLists);
    }
    for (Map.Entry<String, String> fill : source.fill().entrySet()) {
      change(fill.getKey(), "fill." + fill.getKey(), column -> column.filledWith(fill.getValue()));
    }
    long[] enemyPairs = readEnemies(ids);
    Table items = Table.of(itemColumns).describedAs("item", "");
    IrtColumns irt = source.irt();
    Calibration calibration =
        irt == null ? null : Calibration.of(irt, source, items, itemFiles, warnings);
    return new Bank(items, ids, sets, setTable(setIds, sets), enemyPairs, calibration, inputs);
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
      var otherIds = new IdIndex(other.require(source.id(), source.location("id")), "item");
      items = Join.of(items, ids, other, otherIds, warnings);
    }
    itemColumns.addAll(items.columns());
    Collections.replaceAll(itemColumns, idColumn, ids.column());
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
    IrtColumns irt = source.irt();
    boolean joinedPool = irt != null && irt.testDesignFormat() && source.files().size() > 1;
    return joinedPool && first.find(source.id()).isEmpty()
        ? first.columns().get(0)
        : first.require(source.id(), source.location("id"));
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
    int[] rows = sets.rowsIn(new IdIndex(key, "set"), setIds, warnings);
    Table items = Table.of(itemColumns);
    for (Column column : table.columns()) {
      if (!column.equals(key)) {
        Column ofSets = column.pick(rows);
        setColumns.add(ofSets);
        if (items.find(column.name()).isEmpty()) {
          itemColumns.add(sets.perItem(ofSets));
        }
      }
    }
  }

  private InputFile open(Path path) {
    InputFile file = InputFile.read(path);
    inputs.add(file);
    return file;
  }

  private long[] readEnemies(IdIndex ids) {
    String name = source.enemies();
    if (name == null) {
      return new long[0];
    }
    change(name, "enemies", Column::asLists);
    return Enemies.read(itemColumn(name, "enemies"), ids, warnings);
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
