package dev.ata.bench.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.ata.bank.InputText;
import dev.ata.report.text.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a benchmark that has a table of its own. Its file is written again after each, so
 * that Ctrl-C loses none.
 */
public final class ResultTable {
  private final Path file;
  private final List<String> columns;
  private final List<List<String>> rows = new ArrayList<>();

  /** The first two columns hold words, and the others figures. */
  public ResultTable(Path file, List<String> columns) {
    this.file = file;
    this.columns = columns;
  }

  /**
   * Shows a row and saves it. Doubles are rounded, durations are in milliseconds, and NaN is left
   * empty.
   */
  public void add(List<?> values) throws IOException {
    List<String> row = values.stream().map(ResultTable::cell).toList();
    rows.add(row);
    System.err.println(String.join(" ", row));
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(columns);
      for (List<String> saved : rows) {
        csv.writeRecord(saved.stream().map(InputText::escapeFormula).toList());
      }
    }
  }

  /** The table for a terminal, with the machine and the file. */
  public String text(Invocation invocation) {
    var table = new TextTable(columns, 2);
    rows.forEach(table::add);
    return table + "\n" + invocation.hardware() + "; " + invocation.jvm() + "\nResults: " + file;
  }

  private static String cell(Object value) {
    if (value instanceof Duration time) {
      return cell(time.toNanos() / 1e6);
    }
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Figures.of(number, 3);
    }
    return value.toString();
  }
}
