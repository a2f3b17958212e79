package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a list of item ids as people save it. */
public final class IdListReader {
  /** A quoted cell, or one up to the next separator. */
  private static final Pattern CELL = Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"\\s*|([^,;\t]+)");

  private IdListReader() {}

  /**
   * Reads a table that has a column {@code item}, or one named like the bank's ids. Text without
   * such a header is all ids, on lines or between commas, semicolons, tabs or spaces. Ids that the
   * bank lacks are returned as they are.
   *
   * @throws InputException if the file cannot be read, or an id is blank or could be several items
   */
  public static List<String> read(InputFile file, Bank bank, Consumer<String> warnings) {
    ItemIds known = ItemIds.lenient(bank, warnings);
    boolean isText = !file.isZip();
    List<String> cells = isText ? cells(file.text(), bank) : List.of();
    int[] items;
    if (isText && cells.stream().noneMatch(cell -> isHeader(cell, bank))) {
      items =
          known.resolve(
              Column.of(FormsFile.ITEM, cells(file.text(warnings), bank)), /* guarded= */ true);
    } else {
      items =
          known.read(
              TableReader.read(
                  file,
                  cells.stream()
                      .filter(cell -> isHeader(cell, bank))
                      .findFirst()
                      .orElse(FormsFile.ITEM),
                  warnings),
              /* guarded= */ isText);
    }
    if (items.length == 0) {
      warnings.accept(file.location(0).prefix("this list has no ids."));
    }
    return Arrays.stream(items).mapToObj(known::id).toList();
  }

  private static boolean isHeader(String cell, Bank bank) {
    return bank.indexOf(cell) < 0
        && (cell.equalsIgnoreCase(FormsFile.ITEM) || cell.equalsIgnoreCase(bank.idColumn().name()));
  }

  /** What is an id as it stands is never split, since ids may hold separators. */
  private static List<String> cells(String text, Bank bank) {
    List<String> cells = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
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
    }
    return cells;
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
