package dev.ata.report;

import dev.ata.assembly.Form;
import dev.ata.assembly.Result;
import dev.ata.assembly.StandIn;
import dev.ata.assembly.StandIns;
import dev.ata.report.content.Replacement;
import dev.ata.report.files.CsvText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes {@code changes.csv} and {@code stand-ins.csv}, as docs/output.md describes them. */
final class ReviewFiles {
  /** Beyond these digits, an objective differs by the order in which its sums were taken. */
  private static final MathContext DIGITS = new MathContext(12);

  private ReviewFiles() {}

  static void writeChanges(Result result, OutputStream stream) throws IOException {
    var csv = new CsvText().row("form", "removed", "added");
    for (Replacement pair : Replacement.of(result, result.changes().orElseThrow())) {
      csv.row(
          CsvText.text(result.forms().get(pair.form()).name()),
          CsvText.text(pair.removed()),
          CsvText.text(pair.added()));
    }
    csv.writeTo(stream);
  }

  static void writeStandIns(Result result, OutputStream stream) throws IOException {
    StandIns standIns = result.standIns().orElseThrow();
    var csv = new CsvText().row("form", "item", "stand_in", "objective");
    for (Form form : result.forms()) {
      for (String item : form.items()) {
        for (StandIn standIn : standIns.of(form.name(), item)) {
          csv.row(
              CsvText.text(form.name()),
              CsvText.text(item),
              CsvText.text(String.join(";", standIn.items())),
              standIn.objective().isEmpty()
                  ? ""
                  : BigDecimal.valueOf(standIn.objective().getAsDouble())
                      .round(DIGITS)
                      .stripTrailingZeros()
                      .toPlainString());
        }
      }
    }
    csv.writeTo(stream);
  }
}
