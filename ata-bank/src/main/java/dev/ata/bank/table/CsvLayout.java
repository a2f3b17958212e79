package dev.ata.bank.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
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
  private final boolean backslashes;
  private final SampleRow header;
  private final RowNames rowNames;

  /** How well the delimiter explains the sample; compared from the first element on. */
  private final int[] fit;

  private CsvLayout(
      char delimiter, boolean backslashes, List<SampleRow> rows, @Nullable String expected) {
    this.delimiter = delimiter;
    this.backslashes = backslashes;
    int index = delimiter == ' ' ? 0 : HeaderFinder.find(rows, expected);
    this.header = rows.get(index);
    this.rowNames = RowNames.of(rows.subList(index, rows.size()), delimiter, expected);
    int width = names().size();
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

  RowNames rowNames() {
    return rowNames;
  }

  /** Returns the header's cells, after a blank one for the row names if it has none for them. */
  List<String> names() {
    List<String> names = new ArrayList<>(header.cells());
    if (rowNames != RowNames.ABSENT) {
      names.add(0, "");
    }
    return names;
  }

  /** Returns the text as a parser of CSV needs it. Every line keeps its number. */
  String standardized(String text) {
    String doubled = backslashes ? BackslashQuotes.doubled(text) : text;
    return delimiter == ' ' ? SpacedFields.singleSpaced(doubled) : doubled;
  }

  static CsvLayout detect(InputFile file, String original, @Nullable String expected) {
    boolean backslashes = BackslashQuotes.areUsed(original);
    String text = backslashes ? BackslashQuotes.doubled(original) : original;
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
      var layout = new CsvLayout(delimiter, backslashes, rows, expected);
      int order = best == null ? 1 : Arrays.compare(layout.fit, best.fit);
      if (order > 0) {
        best = layout;
        rival = null;
      } else if (order == 0 && layout.names().size() > 1) {
        rival = layout;
      }
    }
    boolean delimited = best != null && best.names().size() > 1;
    if (declared == null && (!delimited || text.startsWith("\""))) {
      List<SampleRow> rows = sample(text, ' ', 1);
      if (SpacedFields.fit(rows, delimited, expected)) {
        return new CsvLayout(' ', backslashes, rows, expected);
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
    return delimiter == '\t' ? "a tab" : delimiter == ' ' ? "a space" : "\"" + delimiter + "\"";
  }

  /** Returns whether spaces stand between a quote and a delimiter or line break anywhere. */
  static boolean hasSpacedQuotes(String text, char delimiter) {
    if (delimiter == ' ') {
      return false;
    }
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
    String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    if (delimiter != ' ') {
      return sample(text, delimiter, firstLine, hasSpacedQuotes(start, delimiter));
    }
    int end =
        start.length() < text.length()
            ? Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r')) + 1
            : start.length();
    return sample(SpacedFields.singleSpaced(start.substring(0, end)), delimiter, firstLine, false);
  }

  private static List<SampleRow> sample(
      String text, char delimiter, int firstLine, boolean spaced) {
    List<SampleRow> rows = new ArrayList<>();
    Iterator<SampleRow> records =
        reader(delimiter)
            .trimWhitespacesAroundQuotes(spaced)
            .allowExtraCharsAfterClosingQuote(!spaced && delimiter != ' ')
            .build(new Sampler(), text)
            .iterator();
    try {
      while (rows.size() < HeaderFinder.SAMPLE_SIZE && records.hasNext()) {
        SampleRow row = records.next();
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

  private static final class Sampler extends AbstractBaseCsvCallbackHandler<SampleRow> {
    private List<String> cells = new ArrayList<>();
    private int quotedCells;

    @Override
    protected void handleField(
        int index, char[] characters, int offset, int length, boolean quoted) {
      cells.add(Spaces.trim(new String(characters, offset, length)));
      quotedCells += quoted ? 1 : 0;
    }

    @Override
    protected SampleRow buildRecord() {
      var row = new SampleRow((int) getStartingLineNumber(), cells, quotedCells);
      cells = new ArrayList<>();
      quotedCells = 0;
      return row;
    }
  }
}
