package dev.ata.report.compare;

import dev.ata.bank.InputText;
import dev.ata.compare.Comparison;
import dev.ata.compare.Trial;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalDouble;

/** Writes {@code compare.csv}: a row for each run. */
public final class ComparisonCsv {
  private ComparisonCsv() {}

  public static void write(Comparison comparison, OutputStream stream) throws IOException {
    var csv =
        new StringBuilder(
            "backend,version,seed,status,objective,bound,abs_gap,rel_gap,build_seconds,solve_seconds,detail\n");
    for (Trial trial : comparison.trials()) {
      boolean ran = trial.status() != Trial.Status.SKIPPED;
      csv.append(
              String.join(
                  ",",
                  text(trial.backend()),
                  text(trial.version()),
                  Long.toString(trial.seed()),
                  trial.status().toString(),
                  number(trial.objective()),
                  number(trial.bound()),
                  number(trial.absGap()),
                  number(trial.relGap()),
                  ran ? seconds(comparison.instance().buildTime()) : "",
                  ran ? seconds(trial.solveTime()) : "",
                  text(trial.detail())))
          .append('\n');
    }
    boolean ascii = csv.chars().allMatch(character -> character < 0x80);
    stream.write(((ascii ? "" : "\ufeff") + csv).getBytes(StandardCharsets.UTF_8));
  }

  /** Quoted where need be, and never a formula to a spreadsheet. */
  private static String text(String text) {
    String guarded = InputText.escapeFormula(text);
    return guarded.chars().anyMatch(character -> character < ' ' || ",;\"".indexOf(character) >= 0)
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  private static String number(OptionalDouble value) {
    return Double.isFinite(value.orElse(Double.NaN)) ? Double.toString(value.getAsDouble()) : "";
  }

  private static String seconds(Duration time) {
    return Double.toString(time.toMillis() / 1e3);
  }
}
