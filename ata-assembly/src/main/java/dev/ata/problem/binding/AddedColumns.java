package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.bank.items.BankExtension;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.MemoryTables;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.forms.History;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.condition.ColumnExpression;
import dev.ata.problem.condition.Quoting;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes the columns of {@code bank.history} and {@code bank.columns}. */
final class AddedColumns implements BankExtension {
  private static final int MAX_COMPUTED = 200;

  private final BankSpec spec;
  private final Consumer<String> warnings;
  private final List<InputFile> inputs = new ArrayList<>();
  private final Map<String, ColumnExpression> expressions = new LinkedHashMap<>();
  private final Map<String, Column> made = new HashMap<>();

  /** The added columns without cells, so that a name finds one as it would in any table. */
  private final Table names;

  /** Parses the expressions, so that a slip in one shows before a large bank is read. */
  AddedColumns(BankSpec spec, Consumer<String> warnings) {
    this.spec = spec;
    this.warnings = warnings;
    List<Column> headers = new ArrayList<>();
    for (String name : spec.historyTables().keySet()) {
      declare(name, "history", headers);
    }
    for (Map.Entry<String, String> column : spec.computedColumns().entrySet()) {
      String name = column.getKey();
      if (expressions.size() == MAX_COMPUTED) {
        throw error(
            name,
            "the limit is "
                + MAX_COMPUTED
                + " computed columns. Put the others into the bank's file.");
      }
      declare(name, "columns", headers);
      try {
        expressions.put(name, ColumnExpression.parse(column.getValue(), location("columns", name)));
      } catch (InputException e) {
        throw error(name, e.problem());
      }
    }
    this.names = Table.of(headers);
  }

  /** The fills of the files' columns. Those of an added column are applied as it is made. */
  Map<String, String> otherFills() {
    Map<String, String> fills = new LinkedHashMap<>(spec.fills());
    fills.keySet().removeIf(name -> names.find(name).isPresent());
    return fills;
  }

  /** The list columns but those of the history, which are lists already. */
  List<String> otherLists() {
    return spec.listColumns().stream()
        .filter(
            name ->
                names
                    .find(name)
                    .filter(found -> spec.historyTables().containsKey(found.name()))
                    .isEmpty())
        .toList();
  }

  @Override
  public List<Column> columns(Bank bank) {
    for (String name : names.columnNames()) {
      Optional<Column> own = bank.items().find(name);
      if (own.isPresent()) {
        throw clash(
            name,
            expressions.containsKey(name) ? "columns" : "history",
            own.get().headerLocation().file() + " already has",
            own.get());
      }
    }
    spec.historyTables().forEach((name, table) -> keep(history(name, table, bank)));
    return names.columnNames().stream().map(name -> column(name, bank, new ArrayList<>())).toList();
  }

  @Override
  public List<InputFile> inputs() {
    return inputs;
  }

  private void declare(String name, String key, List<Column> headers) {
    Optional<Column> earlier = headers.isEmpty() ? Optional.empty() : Table.of(headers).find(name);
    if (earlier.isPresent()) {
      throw clash(name, key, "the specification already adds", earlier.get());
    }
    headers.add(Column.of(name, List.of()));
  }

  private Column history(String name, BankTable table, Bank bank) {
    if (table.file().isEmpty()) {
      return History.of(
          name,
          MemoryTables.of(table.name(), table.columns(), table.rows(), warnings),
          bank,
          warnings);
    }
    InputFile file = InputFile.read(table.file().get());
    inputs.add(file);
    return History.read(name, file, bank, warnings);
  }

  /** Returns an added column, computing first those that it uses and the waiting ones do not. */
  private Column column(String name, Bank bank, List<String> waiting) {
    Column done = made.get(name);
    if (done != null) {
      return done;
    }
    int first = waiting.indexOf(name);
    waiting.add(name);
    if (first >= 0) {
      throw error(
          name,
          "it is computed from itself ("
              + String.join(" uses ", waiting.subList(first, waiting.size()))
              + "). Start from a column of the bank.");
    }
    ColumnExpression expression = Objects.requireNonNull(expressions.get(name));
    List<Column> operands = new ArrayList<>();
    for (String used : expression.columnNames()) {
      Optional<Column> added = names.find(used);
      Column operand =
          added.isPresent()
              ? column(added.get().name(), bank, waiting)
              : bank.items().find(used).orElseThrow(() -> unknown(name, used, bank));
      requireNumbers(name, operand);
      operands.add(operand);
    }
    waiting.remove(name);
    Column computed = expression.evaluate(name, operands, bank.idColumn());
    warnOfFaults(computed, bank);
    return keep(computed);
  }

  private Column keep(Column column) {
    Column filled = column;
    for (Map.Entry<String, String> fill : spec.fills().entrySet()) {
      if (names
          .find(fill.getKey())
          .filter(found -> found.name().equals(column.name()))
          .isPresent()) {
        filled = filled.filledWith(fill.getValue());
      }
    }
    made.put(column.name(), filled);
    return filled;
  }

  private void requireNumbers(String name, Column operand) {
    if (operand.isList()) {
      throw error(name, operand.name() + " holds lists. Use a column of numbers.");
    }
    int word = operand.rowsWhere(row -> !operand.isMissing(row)).nextSetBit(0);
    if (word >= 0 && operand.rowsWhere(row -> !Double.isNaN(operand.number(row))).isEmpty()) {
      throw error(
          name,
          operand.name()
              + " holds text, such as "
              + operand.describe(word)
              + ". Use a column of numbers.");
    }
  }

  /** A condition would pass over such an item in silence, as it does over any blank. */
  private void warnOfFaults(Column column, Bank bank) {
    BitSet faults = column.rowsWhere(row -> column.isMissing(row) && !column.isLeftOut(row));
    if (!faults.isEmpty()) {
      int first = faults.nextSetBit(0);
      int more = faults.cardinality() - 1;
      warnings.accept(
          column
              .location(first)
              .prefix(
                  column.name()
                      + " is "
                      + column.describe(first)
                      + " for item "
                      + bank.id(first)
                      + (more == 0 ? "" : ", and cannot be computed for " + more + " more")
                      + ". Such a cell counts as blank."));
    }
  }

  private InputException unknown(String name, String used, Bank bank) {
    List<Column> known = new ArrayList<>(bank.items().columns());
    for (String added : names.columnNames()) {
      if (!added.equals(name)) {
        known.add(bank.idColumn().named(added));
      }
    }
    String written = spec.computedColumns().getOrDefault(name, "");
    for (Column column : known) {
      if (column.name().contains(used)
          && written.contains(column.name())
          && !written.contains(Quoting.column(column.name()))) {
        return error(
            name,
            "there is no column "
                + Suggestions.quote(used)
                + ". Write "
                + Quoting.column(column.name())
                + ", with the backticks.");
      }
    }
    return error(name, Table.of(known).explainMissing(used));
  }

  private InputException clash(String name, String key, String owner, Column other) {
    return new InputException(
        location(key, name),
        owner
            + " a column "
            + Suggestions.quote(other.name())
            + ". Give the one under bank."
            + key
            + " another name.");
  }

  private InputException error(String name, String message) {
    return new InputException(
        location("columns", name), "column " + Suggestions.quote(name) + ": " + message);
  }

  private Location location(String key, String name) {
    return spec.locations().getOrDefault(key + "." + name, Location.NONE);
  }
}
