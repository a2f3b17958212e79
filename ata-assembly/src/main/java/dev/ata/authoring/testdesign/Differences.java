package dev.ata.authoring.testdesign;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Warns of the cells that a bank reads otherwise than TestDesign does. */
final class Differences {
  private Differences() {}

  static void inAttributes(InputFile file, Table table, String index, Consumer<String> warnings) {
    Location header = table.columns().get(0).headerLocation();
    if (DataFrame.names(table.columns()).contains(index)) {
      warnings.accept(
          header.prefix("in conditions " + index + " is the row number, not this file's column."));
    }
    Column ids = table.find(index.equals("INDEX") ? "ID" : "STID").orElse(null);
    if (ids != null && ids.isNumeric()) {
      int row =
          ids.rowsWhere(at -> !ids.text(at).equals(Vector.spell(ids.number(at)))).nextSetBit(0);
      if (row >= 0) {
        warnings.accept(
            ids.location(row)
                .prefix(
                    "ids such as "
                        + ids.describe(row)
                        + " keep their spelling, and conditions match them by value. TestDesign"
                        + " rewrites them as plain numbers."));
      }
    }
    straySpace(file).ifPresent(warnings);
  }

  static void inStimulusOrder(Bank bank, Consumer<String> warnings) {
    Column ids = bank.sets().columns().get(0);
    List<String> asText = IntStream.range(0, bank.setCount()).mapToObj(ids::text).sorted().toList();
    if (!asText.equals(asText.stream().sorted(Column::compareNaturally).toList())) {
      warnings.accept(
          ids.headerLocation()
              .prefix(
                  "stimuli are put in natural order, S2 before S10. TestDesign sorts them as text."));
    }
  }

  private static Optional<String> straySpace(InputFile file) {
    try {
      for (CsvRecord record :
          CsvReader.builder()
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(file.text())) {
        for (String cell : record.getFields()) {
          if (!cell.equals(cell.strip()) && Double.isNaN(Numbers.parse(cell.strip()))) {
            return Optional.of(
                file.location((int) record.getStartingLineNumber())
                    .prefix(
                        "spaces around a cell such as "
                            + Suggestions.quote(cell)
                            + " are dropped. TestDesign keeps them, so its conditions may match"
                            + " other rows."));
          }
        }
      }
      return Optional.empty();
    } catch (CsvParseException | InputException notPlainCsv) {
      // TestDesign could not read such a file, so there is nothing to differ from.
      return Optional.empty();
    }
  }
}
