package dev.ata.report.compare;

import dev.ata.compare.Trial;
import dev.ata.report.files.CsvText;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.OptionalDouble;

/** Writes {@code compare.csv}: a row for each run. */
public final class ComparisonCsv {
  private ComparisonCsv() {}

  /** With several inputs, a last column names them, and one without runs has a row of its own. */
  public static void write(ComparedInputs inputs, OutputStream stream) throws IOException {
    var csv =
        new CsvText()
            .row(
                "backend,version,seed,status,objective,bound,abs_gap,rel_gap,build_seconds,solve_seconds,detail"
                    + (inputs.isSeveral() ? ",input" : ""));
    for (ComparedInput input : inputs.all()) {
      String name = inputs.isSeveral() ? "," + CsvText.text(input.name()) : "";
      if (input instanceof ComparedInput.Solved solved) {
        solved.trials().forEach(trial -> csv.row(cells(solved, trial) + name));
      } else if (input instanceof ComparedInput.Refused refused) {
        csv.row(",,,error,,,,,,," + CsvText.text(refused.message()) + name);
      }
    }
    csv.writeTo(stream);
  }

  private static String cells(ComparedInput.Solved input, Trial trial) {
    boolean ran = trial.status() != Trial.Status.SKIPPED;
    return String.join(
        ",",
        CsvText.text(trial.backend()),
        CsvText.text(trial.version()),
        Long.toString(trial.seed()),
        trial.status().toString(),
        number(trial.objective()),
        number(trial.bound()),
        number(trial.absGap()),
        number(trial.relGap()),
        ran ? seconds(input.buildTime()) : "",
        ran ? seconds(trial.solveTime()) : "",
        CsvText.text(trial.detail()));
  }

  private static String number(OptionalDouble value) {
    return Double.isFinite(value.orElse(Double.NaN)) ? Double.toString(value.getAsDouble()) : "";
  }

  private static String seconds(Duration time) {
    return Double.toString(time.toMillis() / 1e3);
  }
}
