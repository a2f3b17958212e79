package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a list of item ids as people save it. */
public final class IdListReader {
  /** A quoted cell, or one up to the next separator. */
  private static final Pattern CELL = Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"\\s*|([^,;\t]+)");

  private IdListReader() {}

  /** An id, and where it was given. */
  public record Entry(String id, Location location) {}

  /**
   * Reads a table that has a column {@code item}, or one named like the bank's ids. Text without
   * such a header is all ids, on lines or between commas, semicolons, tabs or spaces. Ids that the
   * bank lacks are returned as they are.
   *
   * @throws InputException if the file cannot be read, or an id is blank or could be several items
   */
  public static List<Entry> read(InputFile file, Bank bank, Consumer<String> warnings) {
    ItemIds known = ItemIds.lenient(bank, warnings);
    boolean isText = !file.isZip();
    Optional<String> header =
        isText
            ? cells(file, file.text(), bank).stream()
                .map(Entry::id)
                .filter(cell -> isHeader(cell, bank))
                .findFirst()
            : Optional.of(FormsFile.ITEM);
    Column ids;
    int[] items;
    if (header.isEmpty()) {
      List<Entry> cells = cells(file, file.text(warnings), bank);
      ids =
          Column.of(
              FormsFile.ITEM,
              cells.stream().map(Entry::id).toList(),
              file.location(0),
              cells.stream().mapToInt(cell -> cell.location().line()).toArray());
      items = known.resolve(ids, /* guarded= */ true);
    } else {
      Table table = TableReader.read(file, header.get(), warnings);
      ids = known.itemColumn(table);
      items = known.read(table, /* guarded= */ isText);
    }
    if (items.length == 0) {
      warnings.accept(file.location(0).prefix("this list has no ids."));
    }
    return IntStream.range(0, items.length)
        .mapToObj(row -> new Entry(known.id(items[row]), ids.location(row)))
        .toList();
  }

  private static boolean isHeader(String cell, Bank bank) {
    return bank.indexOf(cell) < 0
        && (cell.equalsIgnoreCase(FormsFile.ITEM) || cell.equalsIgnoreCase(bank.idColumn().name()));
  }

  /** What is an id as it stands is never split, since ids may hold separators. */
  private static List<Entry> cells(InputFile file, String text, Bank bank) {
    List<Entry> entries = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      List<String> cells = new ArrayList<>();
      Location location = file.location(++number);
      if (bank.indexOf(line) >= 0) {
        cells.add(line);
      } else if (!line.startsWith("sep=")) {
        CELL.matcher(line)
            .results()
            .forEach(
                cell ->
                    add(
                        cells,
                        cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2),
                        bank));
      }
      cells.forEach(cell -> entries.add(new Entry(cell, location)));
    }
    return entries;
  }

  private static void add(List<String> cells, String cell, Bank bank) {
    List<String> words = List.of(cell.strip().split(" +", -1));
    if (bank.indexOf(cell.strip()) < 0
        && words.stream().allMatch(word -> bank.indexOf(word) >= 0)) {
      cells.addAll(words);
    } else if (!cell.isBlank()) {
      cells.add(cell.strip());
    }
  }
}
