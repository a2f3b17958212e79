package dev.ata.problem.condition;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;

/** The table that a condition is evaluated on, and where its messages go. */
record EvaluationContext(Table table, Location location, String prefix, Consumer<String> warnings) {
  Column column(String name) {
    Optional<Column> column = table.find(name);
    if (column.isEmpty()) {
      throw error(table.explainMissing(name));
    }
    return column.get();
  }

  BitSet allRows() {
    var rows = new BitSet(table.rowCount());
    rows.set(0, table.rowCount());
    return rows;
  }

  BitSet present(Column column) {
    return column.rowsWhere(row -> !column.isMissing(row));
  }

  InputException error(String message) {
    return new InputException(location, prefix + message);
  }

  /** Returns an error at a cell that is not what the condition needs, such as "a number". */
  InputException cellError(Column column, int row, String needed) {
    return new InputException(
        column.location(row),
        prefix
            + column.name()
            + " is "
            + column.describe(row)
            + ", but the condition"
            + (location.isKnown() ? " at " + location : "")
            + " needs "
            + needed
            + ". Correct the cell or leave it blank.");
  }

  void warn(String message) {
    warnings.accept(location.prefix(prefix + message));
  }
}
