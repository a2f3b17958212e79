package dev.ata.report.compare;

import dev.ata.compare.Comparison;
import dev.ata.compare.Contradiction;
import dev.ata.compare.Trial;
import dev.ata.model.LinearProgram;
import dev.ata.report.text.Figures;
import dev.ata.report.text.TextTable;
import dev.ata.report.wording.Decimals;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A comparison for the terminal. */
public final class ComparisonTable {
  private ComparisonTable() {}

  public static String of(Comparison comparison) {
    var table =
        new TextTable(
            List.of("backend", "status", "seed", "objective", "bound", "gap", "build s", "solve s"),
            2);
    Set<String> notes = new LinkedHashSet<>();
    for (Trial trial : comparison.trials()) {
      boolean answer = trial.status().isAnswer();
      if (!answer && trial.status() != Trial.Status.INVALID) {
        notes.add(trial.backend() + " " + trial.status() + ": " + trial.detail() + "\n");
      }
      String status =
          trial.status() + (answer && !trial.detail().isEmpty() ? " (" + trial.detail() + ")" : "");
      table.add(
          trial.status() == Trial.Status.SKIPPED
              ? List.of(trial.backend(), status)
              : List.of(
                  trial.backend(),
                  status,
                  Long.toString(trial.seed()),
                  Figures.objective(trial.objective()),
                  Figures.objective(trial.bound()),
                  Figures.objective(trial.absGap()),
                  seconds(comparison.instance().buildTime()),
                  seconds(trial.solveTime())));
    }
    return size(comparison.instance().program())
        + "\n\n"
        + table
        + "\n"
        + (notes.isEmpty() ? "" : String.join("", notes) + "\n")
        + verdict(comparison);
  }

  /** A program's size in words, without its name. */
  public static String size(LinearProgram program) {
    return program.variableCount()
        + " variables ("
        + program.integerCount()
        + " integer), "
        + program.rowCount()
        + " rows, "
        + program.nonZeroCount()
        + " non-zeros";
  }

  private static String verdict(Comparison comparison) {
    var text =
        new StringBuilder(
            comparison.wasCancelled() ? "Interrupted: these are the runs so far.\n" : "");
    for (Contradiction contradiction : comparison.contradictions()) {
      text.append("Contradiction: ").append(contradiction.message()).append('\n');
    }
    if (comparison.contradictions().isEmpty()) {
      int answering = comparison.answering().size();
      text.append(
          answering > 1
              ? "No contradiction among " + answering + " backends.\n"
              : answering == 1
                  ? "No contradiction, but only one backend answered.\n"
                  : "No backend answered.\n");
    }
    return text.toString();
  }

  private static String seconds(Duration time) {
    return Decimals.fixed(time.toMillis() / 1e3, 2);
  }
}
