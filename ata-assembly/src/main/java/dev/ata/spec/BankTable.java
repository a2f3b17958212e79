package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A table of items or of sets: a file, or rows held in memory. Immutable. */
public final class BankTable {
  private final @Nullable Path file;
  private final String name;
  private final List<String> columns;
  private final List<List<String>> rows;

  private BankTable(
      @Nullable Path file, String name, List<String> columns, List<List<String>> rows) {
    this.file = file;
    this.name = name;
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
  }

  /** A file, which is read when the specification meets its bank. */
  public static BankTable of(Path file) {
    return new BankTable(file, file.toString(), List.of(), List.of());
  }

  /**
   * Copies rows from memory. They get the same checks as the rows of a file.
   *
   * <p>A cell that is null or NaN is blank. A collection is the values of a list column, or the ids
   * of an item's enemies. Any other cell stands for its text.
   *
   * @param name stands for the table in messages, where {@code items:3} is the third row of "items"
   * @param rows each with one cell for each column
   * @throws InputException if there is no column, or a row has too few or too many cells
   */
  public static BankTable of(
      String name,
      List<String> columns,
      Iterable<? extends List<? extends @Nullable Object>> rows) {
    String label = Checks.text(name, "the table's name");
    Checks.require(!columns.isEmpty(), "the table has no column. Name at least that of the ids.");
    List<List<String>> texts = new ArrayList<>();
    for (List<? extends @Nullable Object> row : rows) {
      var location = new Location(label, texts.size() + 1);
      if (row.size() != columns.size()) {
        throw new InputException(
            location,
            "the number of cells is "
                + row.size()
                + ", and of columns "
                + columns.size()
                + ". Give one cell for each column, and null for a blank.");
      }
      List<String> cells = new ArrayList<>();
      for (Object cell : row) {
        cells.add(text(cell, location));
      }
      texts.add(List.copyOf(cells));
    }
    return new BankTable(null, label, columns, texts);
  }

  private static String text(@Nullable Object cell, Location row) {
    if (cell instanceof Collection<?> values) {
      var list = new StringJoiner(";");
      for (Object value : values) {
        String text = text(value, row);
        if (text.contains(",") || text.contains(";") || text.contains("|")) {
          throw new InputException(
              row,
              Suggestions.quote(text)
                  + " is one value of a list, but lists are split at , ; and |. Rename it.");
        }
        list.add(text);
      }
      return list.toString();
    }
    if (cell instanceof Double || cell instanceof Float) {
      double number = ((Number) cell).doubleValue();
      if (Double.isFinite(number)) {
        return new BigDecimal(cell.toString()).stripTrailingZeros().toPlainString();
      }
      return Double.isNaN(number) ? "" : cell.toString();
    }
    return cell == null ? "" : cell.toString();
  }

  /** Empty for rows in memory. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The name that was given, or the path of the file. */
  public String name() {
    return name;
  }

  /** The names of the columns in memory; none for a file. */
  public List<String> columns() {
    return columns;
  }

  /** The rows in memory, as text; none for a file. */
  public List<List<String>> rows() {
    return rows;
  }
}
