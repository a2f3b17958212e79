package dev.ata.bank.table;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.bank.workbook.Workbook;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses one sheet of a workbook and reads it as a table. */
final class SheetReader {
  private static final int SAMPLE_ROWS = 200;

  private final InputFile file;
  private final Workbook workbook;

  SheetReader(InputFile file) {
    this.file = file;
    this.workbook = Workbook.open(file);
  }

  Workbook workbook() {
    return workbook;
  }

  /** Takes the named sheet, else the first with the expected header, else the first with cells. */
  Table table(@Nullable String sheet, @Nullable String expected, Consumer<String> warnings) {
    List<String> filled = new ArrayList<>();
    String chosen = null;
    for (String name : sheet == null ? workbook.visibleSheets() : List.of(named(sheet))) {
      List<SampleRow> sample = sample(name);
      if (!sample.isEmpty()) {
        filled.add(name);
        if (chosen == null && sample.get(HeaderFinder.find(sample, expected)).hasHeader(expected)) {
          chosen = name;
        }
      }
    }
    if (filled.isEmpty()) {
      throw new InputException(
          file.location(0), "found no header row. The sheet needs one, then the data.");
    }
    String name = chosen == null ? filled.get(0) : chosen;
    if (filled.size() > 1) {
      String choice = "read the sheet " + Suggestions.quote(name) + " of ";
      warnings.accept(
          file.location(0)
              .prefix(choice + Suggestions.list(filled) + ". For a bank, bank.sheet chooses."));
    }
    List<SampleRow> sample = sample(name);
    SampleRow header = sample.get(HeaderFinder.find(sample, expected));
    workbook.warnOfMergedRows(name, header.line(), warnings);
    var builder = new TableBuilder(workbook.location(name, header.line()), header.cells());
    workbook.read(
        name,
        (line, cells) -> {
          if (line > header.line()) {
            add(builder, name, line, trimmed(cells));
          }
          return true;
        });
    return builder.build(false, warnings);
  }

  private void add(TableBuilder builder, String sheet, int line, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      if (!cell.isEmpty() && !builder.cell(column, cell.toCharArray(), 0, cell.length())) {
        throw new InputException(
            workbook.location(sheet, line),
            Suggestions.quote(cell) + " lies beyond the last header. Add one, or clear the cell.");
      }
    }
    if (!cells.isEmpty()) {
      builder.endRow(line);
    }
  }

  List<SampleRow> sample(String sheet) {
    List<SampleRow> rows = new ArrayList<>();
    workbook.read(
        sheet,
        (line, cells) -> {
          List<String> texts = trimmed(cells);
          if (!texts.isEmpty()) {
            rows.add(new SampleRow(line, texts));
          }
          return rows.size() < SAMPLE_ROWS;
        });
    return rows;
  }

  /** The cells without stray spaces, up to the last that has text. */
  private static List<String> trimmed(List<String> cells) {
    List<String> texts = new ArrayList<>();
    int end = 0;
    for (String cell : cells) {
      String text = Spaces.trim(cell);
      texts.add(text);
      end = text.isEmpty() ? end : texts.size();
    }
    return texts.subList(0, end);
  }

  private String named(String sheet) {
    if (workbook.sheets().contains(sheet)) {
      return sheet;
    }
    for (String name : workbook.sheets()) {
      if (Spaces.headerKey(name).equals(Spaces.headerKey(sheet))) {
        return name;
      }
    }
    String sheets = Suggestions.list(workbook.sheets());
    throw new InputException(
        file.location(0),
        "there is no sheet " + Suggestions.quote(sheet) + ". The sheets are " + sheets + ".");
  }
}
