package dev.ata.forms;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes {@code forms.csv}. */
final class FormsWriter {
  private static final List<String> OWN_COLUMNS =
      List.of(FormsFile.FORM, FormsFile.POSITION, FormsFile.ITEM);

  /** Without it Excel takes UTF-8 for the local code page. */
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private FormsWriter() {}

  static void write(Problem problem, Forms forms, OutputStream stream) throws IOException {
    Bank bank = problem.bank();
    List<Column> columns = otherColumns(bank);
    var text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new OtherSeparators())
            .build(text)) {
      csv.writeRecord(protect(header(columns)));
      for (int form = 0; form < forms.count(); form++) {
        int position = 0;
        for (int item : forms.items(form)) {
          List<String> row = new ArrayList<>();
          row.add(problem.formNames().get(form));
          row.add(Integer.toString(++position));
          row.add(bank.id(item));
          for (Column column : columns) {
            row.add(column.text(item));
          }
          csv.writeRecord(protect(row));
        }
      }
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > text.getBuffer().length()) {
      stream.write(BYTE_ORDER_MARK);
    }
    stream.write(bytes);
    stream.flush();
  }

  /** All but that of the ids. */
  static List<Column> otherColumns(Bank bank) {
    List<Column> columns = new ArrayList<>(bank.items().columns());
    columns.remove(bank.idColumn());
    return columns;
  }

  /** A bank's column that has the name of one of ours gets {@code bank_} in front. */
  static List<String> header(List<Column> columns) {
    Set<String> taken = new HashSet<>(OWN_COLUMNS);
    for (Column column : columns) {
      taken.add(column.name().toLowerCase(Locale.ROOT));
    }
    List<String> header = new ArrayList<>(OWN_COLUMNS);
    for (Column column : columns) {
      String name = column.name();
      if (OWN_COLUMNS.contains(name.toLowerCase(Locale.ROOT))) {
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
          name = "bank_" + name;
        }
      }
      header.add(name);
    }
    return header;
  }

  private static List<String> protect(List<String> cells) {
    cells.replaceAll(FormulaGuard::protect);
    return cells;
  }

  /** Also quotes text that holds what another program might take for the separator. */
  private static final class OtherSeparators implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf('|') >= 0;
    }
  }
}
