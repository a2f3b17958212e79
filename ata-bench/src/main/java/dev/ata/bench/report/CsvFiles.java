package dev.ata.bench.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.ata.bank.InputText;
import dev.ata.bench.results.Answer;
import dev.ata.bench.results.BuildTiming;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The results as tables for a spreadsheet. */
final class CsvFiles {
  private CsvFiles() {}

  static void writeRuns(List<Measurement> runs, Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord(
          "mode",
          "problem",
          "variant",
          "strategy",
          "backend",
          "seed",
          "time_limit",
          "status",
          "solved",
          "seconds_to_solution",
          "seconds_run",
          "objective",
          "bound",
          "gap",
          "verified",
          "peak_megabytes",
          "note",
          "changes");
      for (Measurement run : runs) {
        Cell cell = run.cell();
        Answer answer = run.answer();
        csv.writeRecord(
            cells(
                cell.mode(),
                cell.problem(),
                cell.variant(),
                cell.strategy(),
                cell.backend(),
                cell.seed(),
                run.timeLimit(),
                answer.status(),
                answer.solved(),
                answer.solved() ? run.seconds() : null,
                run.seconds(),
                answer.objective(),
                answer.bound(),
                answer.gap(),
                answer.verified(),
                run.peakMegabytes(),
                answer.note(),
                answer.changes()));
      }
    }
  }

  static void writeBuilding(List<BuildTiming> building, Path file) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().build(file)) {
      csv.writeRecord("benchmark", "parameters", "median", "least", "most", "unit", "samples");
      for (BuildTiming timing : building) {
        csv.writeRecord(
            cells(
                timing.benchmark(),
                timing.parameters(),
                timing.median(),
                timing.least(),
                timing.most(),
                timing.unit(),
                timing.samples()));
      }
    }
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe. */
  private static List<String> cells(@Nullable Object... values) {
    List<String> cells = new ArrayList<>();
    for (Object value : values) {
      cells.add(
          value instanceof String text
              ? InputText.escapeFormula(text)
              : Objects.toString(value, ""));
    }
    return cells;
  }
}
