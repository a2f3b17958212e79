package dev.ata.bank.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.Iterator;
import java.util.function.Consumer;

/** Streams the rows of a delimited text into a table, without making a string of each cell. */
final class CsvRows extends AbstractBaseCsvCallbackHandler<Boolean> {
  /**
   * Put on a line of its own after the text, which never holds it. A quote that is never closed
   * swallows it, and FastCSV would otherwise take the rest of the file for one cell in silence.
   */
  private static final char END_MARK = 0;

  private final InputFile file;
  private final CsvLayout layout;
  private final int headerLine;
  private final TableBuilder table;

  /** The fields that every row needs where a short one would shift its cells, or else 0. */
  private final int fieldsNeeded;

  private int firstLoneLine;

  private CsvRows(InputFile file, CsvLayout layout) {
    this.file = file;
    this.layout = layout;
    this.headerLine = layout.header().line();
    this.table = new TableBuilder(file.location(headerLine), layout.names());
    boolean strict = layout.rowNames() != RowNames.ABSENT || layout.delimiter() == ' ';
    this.fieldsNeeded = strict ? layout.names().size() : 0;
  }

  static Table read(InputFile file, String text, CsvLayout layout, Consumer<String> warnings) {
    var rows = new CsvRows(file, layout);
    rows.parse(layout.standardized(text));
    if (layout.rowNames() == RowNames.LIKELY) {
      warnings.accept(
          file.location(rows.headerLine)
              .prefix(
                  "every row has one field more than the header, so the first is read as the row's"
                      + " name, as R writes it. If the header lacks another name, add it."));
    }
    if (rows.firstLoneLine > 0) {
      warnings.accept(
          file.location(rows.firstLoneLine)
              .prefix(
                  "this line has only one field, and is read as a row whose other cells are blank."
                      + " If it is a note, remove it."));
    }
    return rows.table.build(layout.delimiter() == ';', warnings);
  }

  private void parse(String text) {
    // FastCSV's parser for spaces around quotes is slower, so only files that need it get it.
    Iterator<Boolean> records =
        CsvLayout.reader(layout.delimiter())
            .trimWhitespacesAroundQuotes(CsvLayout.hasSpacedQuotes(text, layout.delimiter()))
            .build(this, fromHeaderOn(text).concat("\n" + END_MARK))
            .iterator();
    try {
      while (records.hasNext()) {
        records.next();
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException problem) {
        throw problem;
      }
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new InputException(
          file.location(line()),
          "a quoted cell in this row does not end where it should, or is too long. Close its"
              + " quote, and double any quote inside it.",
          e);
    }
  }

  @Override
  protected void handleField(int index, char[] characters, int offset, int length, boolean quoted) {
    if (length > 1 && characters[offset + length - 1] == END_MARK) {
      throw new InputException(
          file.location(line()),
          "a quote opens in this row and is never closed. Close or remove it.");
    }
    // The end mark is a control character, so it is trimmed away like a space.
    if (line() > headerLine && !table.cell(index, characters, offset, length)) {
      throw new InputException(
          file.location(line()),
          "this row has more fields than the "
              + layout.names().size()
              + " of the header on line "
              + headerLine
              + "; the first extra one is "
              + Suggestions.quote(new String(characters, offset, length))
              + ". Put quotes around any cell that holds "
              + CsvLayout.name(layout.delimiter())
              + ", or add the missing header.");
    }
  }

  @Override
  protected Boolean buildRecord() {
    boolean kept = table.endRow(line());
    if (kept && getFieldCount() < fieldsNeeded) {
      throw new InputException(
          file.location(line()),
          "this row has only "
              + getFieldCount()
              + " of the "
              + fieldsNeeded
              + " fields, so its cells cannot be matched to columns. Write NA for a missing value.");
    }
    if (kept && firstLoneLine == 0 && getFieldCount() == 1 && layout.header().filled() > 2) {
      firstLoneLine = line();
    }
    return kept;
  }

  /** Drops the titles, which need not follow the rules for quotes. */
  private String fromHeaderOn(String text) {
    int start = 0;
    for (int line = 1; line < headerLine; start++) {
      char c = text.charAt(start);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", start + 1))) {
        line++;
      }
    }
    return text.substring(start);
  }

  private int line() {
    return headerLine - 1 + (int) getStartingLineNumber();
  }
}
