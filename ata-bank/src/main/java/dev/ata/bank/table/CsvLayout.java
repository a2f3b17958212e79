package dev.ata.bank.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The delimiter and the header of a delimited text, found by trying each delimiter on its start.
 */
final class CsvLayout {
  private static final String DELIMITERS = ",;\t|";
  private static final int SAMPLE_CHARACTERS = 1 << 16;

  private final char delimiter;
  private final SampleRow header;

  /** How well the delimiter explains the sample; compared from the first element on. */
  private final int[] fit;

  private CsvLayout(char delimiter, List<SampleRow> rows, @Nullable String expected) {
    this.delimiter = delimiter;
    int index = HeaderFinder.find(rows, expected);
    this.header = rows.get(index);
    int width = header.cells().size();
    int split = 0;
    int exact = 0;
    for (SampleRow row : rows.subList(index, rows.size())) {
      split += row.cells().size() > 1 && width > 1 ? 1 : 0;
      exact += row.cells().size() == width ? 1 : 0;
    }
    boolean named = header.hasHeader(expected);
    // With one column any delimiter would do, so the first is kept.
    this.fit = new int[] {named ? 1 : 0, split, width > 1 ? exact : 0, width};
  }

  char delimiter() {
    return delimiter;
  }

  SampleRow header() {
    return header;
  }

  static CsvLayout detect(InputFile file, String text, @Nullable String expected) {
    String declared = declaredDelimiter(text);
    String candidates = declared == null ? DELIMITERS : declared;
    CsvLayout best = null;
    CsvLayout rival = null;
    for (int i = 0; i < candidates.length(); i++) {
      char delimiter = candidates.charAt(i);
      if (i > 0 && text.indexOf(delimiter) < 0) {
        continue;
      }
      List<SampleRow> rows = sample(text, delimiter, declared == null ? 1 : 2);
      if (rows.isEmpty()) {
        continue;
      }
      var layout = new CsvLayout(delimiter, rows, expected);
      int order = best == null ? 1 : Arrays.compare(layout.fit, best.fit);
      if (order > 0) {
        best = layout;
        rival = null;
      } else if (order == 0 && layout.header.cells().size() > 1) {
        rival = layout;
      }
    }
    if (best == null) {
      throw new InputException(
          file.location(0), "found no header row. The file needs one, then the data.");
    }
    if (rival != null) {
      throw new InputException(
          file.location(best.header.line()),
          "the columns could be separated by "
              + name(best.delimiter)
              + " or by "
              + name(rival.delimiter)
              + ". Say which in a first line such as sep="
              + best.delimiter);
    }
    return best;
  }

  static String name(char delimiter) {
    return delimiter == '\t' ? "a tab" : "\"" + delimiter + "\"";
  }

  /** Returns whether spaces stand between a quote and a delimiter or line break anywhere. */
  static boolean hasSpacedQuotes(String text, char delimiter) {
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      if (isSpacedFromEdge(text, at, -1, delimiter) || isSpacedFromEdge(text, at, 1, delimiter)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpacedFromEdge(String text, int quote, int step, char delimiter) {
    for (int at = quote + step; at >= 0 && at < text.length(); at += step) {
      char c = text.charAt(at);
      if (c == delimiter || c == '\n' || c == '\r') {
        return at != quote + step;
      }
      if (c != ' ' && c != '\t') {
        return false;
      }
    }
    return quote + step >= 0 && quote + step < text.length();
  }

  static CsvReader.CsvReaderBuilder reader(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  /** Reads Excel's {@code sep=;} line, which may be quoted or padded with delimiters. */
  private static @Nullable String declaredDelimiter(String text) {
    int start = text.startsWith("\"") ? 1 : 0;
    if (!text.regionMatches(true, start, "sep=", 0, 4) || text.length() < start + 5) {
      return null;
    }
    char delimiter = text.charAt(start + 4);
    if (delimiter == '\n' || delimiter == '\r' || delimiter == '"') {
      return null;
    }
    return String.valueOf(delimiter);
  }

  private static List<SampleRow> sample(String text, char delimiter, int firstLine) {
    boolean spaced =
        hasSpacedQuotes(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)), delimiter);
    return sample(text, delimiter, firstLine, spaced);
  }

  private static List<SampleRow> sample(
      String text, char delimiter, int firstLine, boolean spaced) {
    List<SampleRow> rows = new ArrayList<>();
    Iterator<CsvRecord> records =
        reader(delimiter)
            .trimWhitespacesAroundQuotes(spaced)
            .allowExtraCharsAfterClosingQuote(!spaced)
            .ofCsvRecord(text)
            .iterator();
    try {
      while (rows.size() < HeaderFinder.SAMPLE_SIZE && records.hasNext()) {
        CsvRecord record = records.next();
        List<String> cells = new ArrayList<>();
        for (String field : record.getFields()) {
          cells.add(Spaces.trim(field));
        }
        var row = new SampleRow((int) record.getStartingLineNumber(), cells);
        if (row.line() >= firstLine && row.filled() > 0) {
          rows.add(row);
        }
      }
    } catch (CsvParseException e) {
      // Either the delimiter is wrong, or the full reading will report the fault.
      return spaced ? sample(text, delimiter, firstLine, false) : rows;
    }
    return rows;
  }
}
