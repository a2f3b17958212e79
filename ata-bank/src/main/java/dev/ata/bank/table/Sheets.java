package dev.ata.bank.table;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import java.util.function.Consumer;

/** The tables of an xlsx workbook, for a reader that needs more than one of them. */
public final class Sheets {
  private final SheetReader reader;

  private Sheets(SheetReader reader) {
    this.reader = reader;
  }

  /**
   * Opens a workbook.
   *
   * @throws InputException if the file is none
   */
  public static Sheets open(InputFile file) {
    return new Sheets(new SheetReader(file));
  }

  /** Returns the names of the sheets that are not hidden, in order. */
  public List<String> names() {
    return reader.workbook().visibleSheets();
  }

  /** Returns the place of a whole sheet, for messages. */
  public Location location(String sheet) {
    return reader.workbook().location(sheet, 0);
  }

  /** Returns whether one of a sheet's first rows has this header, ignoring case and spaces. */
  public boolean hasHeader(String sheet, String header) {
    return reader.sample(sheet).stream().anyMatch(row -> row.hasHeader(header));
  }

  /** Reads a sheet as {@link TableReader} does. */
  public Table read(String sheet, String expectedHeader, Consumer<String> warnings) {
    return reader.table(sheet, expectedHeader, warnings);
  }
}
