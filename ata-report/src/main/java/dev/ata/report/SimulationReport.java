package dev.ata.report;

import dev.ata.adaptive.SimulationResult;
import dev.ata.bank.ItemBank;
import dev.ata.report.files.CsvText;
import dev.ata.report.html.SimulationHtml;
import dev.ata.report.json.SimulationJson;
import dev.ata.report.text.SimulationText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A simulation's summary, as {@code ata simulate} prints and writes it. Immutable. */
public final class SimulationReport {
  private final SimulationResult result;

  private SimulationReport(SimulationResult result) {
    this.result = result;
  }

  /** The report of a run, whole or cancelled. */
  public static SimulationReport of(SimulationResult result) {
    return new SimulationReport(result);
  }

  /** The verdict and the main figures for a terminal, in whole lines. The wording may change. */
  public String text() {
    return SimulationText.of(result);
  }

  /**
   * {@code exposure.csv}, {@code report.html} and {@code result.json}. The single tests need a
   * {@link SimulationFolder}.
   */
  public List<OutputFile> files() {
    return List.of(
        new OutputFile(RunFiles.EXPOSURE, this::writeExposure),
        OutputFile.dispensable(
            RunFiles.PAGE, stream -> SimulationHtml.write(result, Report.version(), stream)),
        new OutputFile(
            RunFiles.RESULT, stream -> SimulationJson.write(result, Report.version(), stream)));
  }

  private void writeExposure(OutputStream stream) throws IOException {
    ItemBank bank = result.simulation().assembly().bank();
    var csv = new CsvText().row("item", "rate");
    for (int item = 0; item < bank.size(); item++) {
      csv.row(CsvText.text(bank.id(item)), CsvText.number(result.exposure().rate(item)));
    }
    csv.writeTo(stream);
  }
}
