package dev.ata.report.workbook;

import dev.ata.assembly.Result;
import dev.ata.report.content.Replacement;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** What left each form in a revision, and what came. */
final class ChangesSheet {
  private static final List<String> HEADER = List.of("form", "removed", "added", "new position");

  private ChangesSheet() {}

  /** Adds the sheet under a name that no form's sheet has. */
  static void write(Workbook book, Result result, List<String> sheetNames) throws IOException {
    Worksheet sheet = book.newWorksheet(Cells.unusedName("Changes", sheetNames));
    Cells.header(sheet, 0, HEADER, 0);
    int row = 0;
    int longest = HEADER.get(3).length();
    for (Replacement pair : Replacement.of(result, result.changes().orElseThrow())) {
      List<String> texts =
          List.of(result.forms().get(pair.form()).name(), pair.removed(), pair.added());
      row++;
      for (int column = 0; column < texts.size(); column++) {
        Cells.text(sheet, row, column, texts.get(column));
        longest = Math.max(longest, texts.get(column).length());
      }
      Cells.number(sheet, row, texts.size(), pair.position() == 0 ? Double.NaN : pair.position());
    }
    for (int column = 0; column < HEADER.size(); column++) {
      Cells.fit(sheet, column, longest);
    }
    sheet.finish();
  }
}
