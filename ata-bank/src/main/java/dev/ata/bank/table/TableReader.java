package dev.ata.bank.table;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as people save it: a SAS dataset, an xlsx sheet, or text separated by commas,
 * semicolons, tabs or bars, with or without a {@code sep=} line, titles above the header, empty
 * rows and columns, stray spaces, short rows and decimal commas. What could be read in two ways is
 * refused with the cause.
 */
public final class TableReader {
  private TableReader() {}

  /** Reads a table whose header is expected to have the given name in it. */
  public static Table read(
      InputFile file, @Nullable String expectedHeader, Consumer<String> warnings) {
    return read(file, null, expectedHeader, warnings);
  }

  /**
   * Reads a table.
   *
   * @param sheet the sheet to take from a workbook, or the member from a SAS transport file; a text
   *     file has none and ignores it
   * @param expectedHeader a name that helps to find the header; its absence is no error here
   * @throws InputException if the file holds no table or cannot be read in just one way
   */
  public static Table read(
      InputFile file,
      @Nullable String sheet,
      @Nullable String expectedHeader,
      Consumer<String> warnings) {
    try {
      if (file.isZip()) {
        return new SheetReader(file).table(sheet, expectedHeader, warnings);
      }
      Table dataset = file.mayBeDataset() ? DatasetReader.read(file, sheet, warnings) : null;
      if (dataset != null) {
        return dataset;
      }
      String text = file.text(warnings);
      return CsvRows.read(file, text, CsvLayout.detect(file, text, expectedHeader), warnings);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.location(0), "the table does not fit in memory. Give Java more with -Xmx.", e);
    }
  }
}
