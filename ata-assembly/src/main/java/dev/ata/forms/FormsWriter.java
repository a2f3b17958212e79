package dev.ata.forms;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.spec.Spec;
import java.io.BufferedOutputStream;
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

  /**
   * Each form's name and each item's cells are encoded once, so that memory does not grow with the
   * rows.
   */
  static void write(Problem problem, Forms forms, OutputStream stream) throws IOException {
    Bank bank = problem.bank();
    List<Column> columns = forms.count() > Spec.MAX_FORMS ? List.of() : otherColumns(bank);
    var encoder = new Encoder();
    byte[] header = encoder.encode(header(columns), 0, 0);
    byte[][] starts = new byte[forms.count()][];
    byte[][] ends = new byte[bank.size()][];
    for (int form = 0; form < forms.count(); form++) {
      starts[form] = encoder.encode(List.of(problem.formNames().get(form), "0"), 0, "0\n".length());
      for (int item : forms.items(form)) {
        if (ends[item] == null) {
          List<String> cells = new ArrayList<>(List.of("0", bank.id(item)));
          for (Column column : columns) {
            cells.add(column.text(item));
          }
          ends[item] = encoder.encode(cells, "0".length(), 0);
        }
      }
    }
    var rows = new BufferedOutputStream(stream, 1 << 16);
    if (!encoder.isAscii) {
      rows.write(BYTE_ORDER_MARK);
    }
    rows.write(header);
    for (int form = 0; form < forms.count(); form++) {
      int position = 0;
      for (int item : forms.items(form)) {
        rows.write(starts[form]);
        rows.write(Integer.toString(++position).getBytes(StandardCharsets.US_ASCII));
        rows.write(ends[item]);
      }
    }
    rows.flush();
  }

  /** Turns cells into the bytes of a row. */
  private static final class Encoder {
    private final StringWriter text = new StringWriter();
    private final CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new OtherSeparators())
            .build(text);
    private boolean isAscii = true;

    /** The row without so many characters at its start and at its end. */
    byte[] encode(List<String> cells, int head, int tail) throws IOException {
      csv.writeRecord(protect(new ArrayList<>(cells)));
      csv.flush();
      String row = text.getBuffer().substring(head, text.getBuffer().length() - tail);
      text.getBuffer().setLength(0);
      byte[] bytes = row.getBytes(StandardCharsets.UTF_8);
      isAscii &= bytes.length == row.length();
      return bytes;
    }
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
