package dev.ata.report.compare;

import dev.ata.compare.Comparison;
import dev.ata.compare.Trial;
import dev.ata.report.files.CsvText;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.OptionalDouble;

/** Writes {@code compare.csv}: a row for each run. */
public final class ComparisonCsv {
  private ComparisonCsv() {}

  public static void write(Comparison comparison, OutputStream stream) throws IOException {
    var csv =
        new CsvText()
            .row(
                "backend,version,seed,status,objective,bound,abs_gap,rel_gap,build_seconds,solve_seconds,detail");
    for (Trial trial : comparison.trials()) {
      boolean ran = trial.status() != Trial.Status.SKIPPED;
      csv.row(
          CsvText.text(trial.backend()),
          CsvText.text(trial.version()),
          Long.toString(trial.seed()),
          trial.status().toString(),
          number(trial.objective()),
          number(trial.bound()),
          number(trial.absGap()),
          number(trial.relGap()),
          ran ? seconds(comparison.instance().buildTime()) : "",
          ran ? seconds(trial.solveTime()) : "",
          CsvText.text(trial.detail()));
    }
    csv.writeTo(stream);
  }

  private static String number(OptionalDouble value) {
    return Double.isFinite(value.orElse(Double.NaN)) ? Double.toString(value.getAsDouble()) : "";
  }

  private static String seconds(Duration time) {
    return Double.toString(time.toMillis() / 1e3);
  }
}
