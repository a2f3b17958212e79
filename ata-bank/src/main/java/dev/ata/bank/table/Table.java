package dev.ata.bank.table;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Named columns of equal length. Immutable; rows count from 0. */
public final class Table {
  private final List<Column> columns;
  private final String rowNoun;
  private final String missingColumnNote;

  private Table(List<Column> columns, String rowNoun, String missingColumnNote) {
    this.columns = List.copyOf(columns);
    this.rowNoun = rowNoun;
    this.missingColumnNote = missingColumnNote;
  }

  /** Returns a table of at least one column. The first one gives the rows their locations. */
  public static Table of(List<Column> columns) {
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("A table needs a column");
    }
    for (Column column : columns) {
      if (column.rowCount() != columns.get(0).rowCount()) {
        throw new IllegalArgumentException("Column " + column.name() + " differs in length");
      }
    }
    return new Table(columns, "row", "");
  }

  /**
   * Returns this table with its own words for messages.
   *
   * @param rowNoun what a row is, such as {@code item}
   * @param missingColumnNote a sentence to add when a column is not found; may be empty
   */
  public Table describedAs(String rowNoun, String missingColumnNote) {
    return new Table(columns, rowNoun, missingColumnNote);
  }

  /** Returns what messages call a row. */
  public String rowNoun() {
    return rowNoun;
  }

  /** Returns the number of rows below the header. */
  public int rowCount() {
    return columns.get(0).rowCount();
  }

  /** Returns the columns in file order. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the names of the columns in file order. */
  public List<String> columnNames() {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      names.add(column.name());
    }
    return names;
  }

  /** Returns the line on which a row starts. */
  public Location location(int row) {
    return columns.get(0).location(row);
  }

  /**
   * Finds a column by its exact name, or else ignoring case and stray spaces.
   *
   * @throws InputException if the name fits several columns equally well
   */
  public Optional<Column> find(String name) {
    List<Column> found = new ArrayList<>();
    for (Column column : columns) {
      if (column.name().equals(name)) {
        found.add(column);
      }
    }
    if (found.isEmpty()) {
      String key = Spaces.headerKey(name);
      for (Column column : columns) {
        if (Spaces.headerKey(column.name()).equals(key)) {
          found.add(column);
        }
      }
    }
    if (found.size() > 1) {
      throw new InputException(
          found.get(1).headerLocation(),
          "two columns are named "
              + Suggestions.quote(name)
              + ", so it is unclear which is meant. Rename or remove one.");
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /**
   * Returns the column that {@link #find} finds.
   *
   * @throws InputException at {@code usedAt}, naming the nearest column, if there is none
   */
  public Column require(String name, Location usedAt) {
    Optional<Column> column = find(name);
    if (column.isEmpty()) {
      throw new InputException(usedAt, explainMissing(name));
    }
    return column.get();
  }

  /** Returns the message for a column that this table lacks. */
  public String explainMissing(String name) {
    List<String> files = new ArrayList<>();
    for (Column column : columns) {
      Location header = column.headerLocation();
      if (header.isKnown() && !files.contains(header.file())) {
        files.add(header.file());
      }
    }
    List<String> names = columnNames();
    return "there is no column "
        + Suggestions.quote(name)
        + (files.isEmpty() ? "" : " in " + String.join(" or ", files))
        + ". "
        + Suggestions.nearest(name, names)
            .map(nearest -> "Did you mean " + nearest + "?")
            .orElse("The columns are " + Suggestions.list(names) + ".")
        + (missingColumnNote.isEmpty() ? "" : " " + missingColumnNote);
  }
}
