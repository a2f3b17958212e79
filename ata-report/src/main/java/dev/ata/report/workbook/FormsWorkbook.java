package dev.ata.report.workbook;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.FormsTable;
import dev.ata.assembly.Result;
import dev.ata.report.content.ReportContent;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;

/** Writes {@code forms.xlsx}, as docs/output.md describes it. */
public final class FormsWorkbook {
  private FormsWorkbook() {}

  /**
   * Writes the summary, any changes, and a sheet for each form. The same result gives the same
   * parts, but for the time of creation, which fastexcel takes from the clock. The stream is
   * flushed and left open.
   */
  public static void write(ReportContent report, OutputStream stream) throws IOException {
    var book = new Workbook(stream, "ata", null);
    book.setCompressionLevel(Deflater.BEST_SPEED);
    FormsAudit audit = report.audit().orElseThrow();
    FormsTable forms = audit.table();
    List<String> sheetNames = forms.sheetNames();
    SummarySheet.write(book.newWorksheet(FormsTable.SUMMARY_SHEET), report, audit, sheetNames);
    Result result = report.result().orElseThrow();
    if (result.changes().isPresent()) {
      ChangesSheet.write(book, result, sheetNames);
    }
    var sheets = new FormSheets(report.layout(), forms, result);
    for (int form = 0; form < sheetNames.size(); form++) {
      sheets.write(book.newWorksheet(sheetNames.get(form)), form, forms.items(form));
    }
    book.finish();
    stream.flush();
  }
}
