package dev.ata.bank.workbook;

import dev.ata.bank.text.CellEscapes;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file in memory, parsed by fastexcel. Every fault in it is an {@link InputException}. */
public final class Workbook {
  static final String MAIN_PART = "xl/workbook.xml";
  static final String SHEETS_FOLDER = "xl/worksheets/";
  private static final int MAX_COLUMNS = 16_384;

  private final InputFile file;
  private final ReadableWorkbook book;
  private final NumberFormats formats;
  private final MergedRanges merged;

  /** Takes the rows of a sheet in order. */
  public interface RowVisitor {
    /** Takes a row's number and its cells, and returns whether to go on. */
    boolean visit(int line, List<String> cells);
  }

  private Workbook(InputFile file, ReadableWorkbook book, MergedRanges merged) {
    this.merged = merged;
    this.file = file;
    this.book = book;
    this.formats = new NumberFormats(book.isDate1904());
  }

  /** Opens a zip archive as a workbook. */
  public static Workbook open(InputFile file) {
    try {
      var archive = new Archive(file);
      if (!archive.has(MAIN_PART)) {
        throw new InputException(
            file.location(0),
            "this is an .ods or .xlsb file or another zip archive, not an xlsx workbook."
                + " Save it as xlsx or CSV UTF-8.");
      }
      var options = new ReadingOptions(archive.has("xl/styles.xml"), true);
      var book = new ReadableWorkbook(archive.open(), options);
      if (book.getSheets().anyMatch(sheet -> sheet.getName() == null)) {
        throw new IOException("A sheet has no name");
      }
      return new Workbook(file, book, archive.merged());
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the names of all sheets in order. */
  public List<String> sheets() {
    return book.getSheets().map(Sheet::getName).toList();
  }

  /** Returns the names of the sheets that are not hidden. */
  public List<String> visibleSheets() {
    return book.getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(Sheet::getName)
        .toList();
  }

  /** Returns the place of a row, for messages. */
  public Location location(String sheet, int line) {
    return new Location(file.name() + "[" + sheet + "]", line);
  }

  /** Warns of cells below a header that look filled and are blank, as they are merged upward. */
  public void warnOfMergedRows(String sheet, int headerLine, Consumer<String> warnings) {
    MergedRanges.Range range =
        merged.firstBelow(book.findSheet(sheet).orElseThrow().getId(), headerLine).orElse(null);
    if (range != null) {
      warnings.accept(
          location(sheet, range.firstLine())
              .prefix(
                  "the cells "
                      + range.cells()
                      + " are merged, so only their first row has the value and the others are"
                      + " blank. Unmerge all such cells, and repeat the value in each row."));
    }
  }

  /** Streams the rows of a sheet. Its declared dimensions play no part. */
  public void read(String sheet, RowVisitor visitor) {
    int line = 0;
    try (Stream<Row> stream = book.findSheet(sheet).orElseThrow().openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        // The parser counts rows that have no number of their own from 0.
        line = Math.max(line + 1, row.getRowNum());
        if (!visitor.visit(line, cells(row, sheet, line))) {
          return;
        }
      }
    } catch (IOException | RuntimeException e) {
      // The parser fails before it gives the row's number, so this is the earliest that it can be.
      throw SharedStrings.ranPastTheEnd(e) ? lostText(sheet, line + 1) : unreadable(file, e);
    }
  }

  private List<String> cells(Row row, String sheet, int line) throws IOException {
    List<String> cells = new ArrayList<>();
    int present = 0;
    for (Cell cell : row) {
      present += cell == null ? 0 : 1;
      cells.add(text(cell, sheet, line));
    }
    if (present != row.getPhysicalCellCount() || cells.size() > MAX_COLUMNS) {
      throw new IOException("Misplaced cell");
    }
    return cells;
  }

  private String text(@Nullable Cell cell, String sheet, int line) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return formats.text(number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString());
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (value == null && cell.getType() == CellType.STRING) {
      throw lostText(sheet, line);
    }
    String stored = cell.getRawValue() == null ? "" : cell.getRawValue();
    if (stored.startsWith(ParserGaps.ISO_MARK)) {
      return formats.isoText(
          stored.substring(1).strip(), cell.getDataFormatId(), cell.getDataFormatString());
    }
    if (value == null && stored.isBlank() && cell.getFormula() != null) {
      throw new InputException(
          location(sheet, line),
          "a formula has no stored result. Open the workbook in a spreadsheet and save it.");
    }
    return CellEscapes.decode(stored);
  }

  private InputException lostText(String sheet, int line) {
    return new InputException(
        location(sheet, line),
        "the workbook is damaged: the text of a cell in this row, or in the next that has cells, is"
            + " missing from the file. Export it again, or use an earlier copy.");
  }

  private static InputException unreadable(InputFile file, Exception cause) {
    return cause instanceof InputException explained
        ? explained
        : new InputException(
            file.location(0),
            "cannot read this workbook. Save it again as xlsx or CSV UTF-8.",
            cause);
  }
}
