package dev.ata.bank.table;

import dev.ata.input.Location;
import java.util.List;
import java.util.function.Consumer;

/** Makes a table of rows held in memory, whose cells mean what they would in a file. */
public final class MemoryTables {
  private MemoryTables() {}

  /** Every row has a cell for each column. A row's location is its number, counted from 1. */
  public static Table of(
      String name, List<String> columns, List<List<String>> rows, Consumer<String> warnings) {
    var table =
        new TableBuilder(new Location(name, 0), columns.stream().map(Spaces::trim).toList());
    int number = 0;
    for (List<String> row : rows) {
      for (int column = 0; column < columns.size(); column++) {
        char[] cell = row.get(column).toCharArray();
        table.cell(column, cell, 0, cell.length);
      }
      table.endRow(++number);
    }
    return table.build(false, warnings);
  }
}
