package dev.ata.report.compare;

import dev.ata.compare.Trial;
import dev.ata.report.text.Figures;
import dev.ata.report.text.TextTable;
import dev.ata.report.wording.Decimals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Comparisons as a table and a verdict, which the terminal and the page share. */
public final class ComparisonTable {
  private static final List<String> COLUMNS =
      List.of("backend", "status", "seed", "objective", "bound", "gap", "build s", "solve s");

  private ComparisonTable() {}

  public static String of(ComparedInputs inputs) {
    List<List<String>> rows = rows(inputs);
    var table = new TextTable(rows.get(0), inputs.isSeveral() ? 3 : 2);
    rows.subList(1, rows.size()).forEach(table::add);
    List<String> notes = notes(inputs);
    return (inputs.isSeveral() ? "" : inputs.solved().get(0).shape().size() + "\n\n")
        + table
        + "\n"
        + (notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n")
        + String.join("\n", verdict(inputs))
        + "\n";
  }

  /** The names of the columns, then a row for each run and for each input that had none. */
  static List<List<String>> rows(ComparedInputs inputs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(inputs, "input", COLUMNS));
    for (ComparedInput input : inputs.all()) {
      if (input instanceof ComparedInput.Solved solved) {
        solved.trials().forEach(trial -> rows.add(row(inputs, input.name(), cells(solved, trial))));
      } else {
        rows.add(row(inputs, input.name(), List.of("", "error")));
      }
    }
    return rows;
  }

  private static List<String> row(ComparedInputs inputs, String name, List<String> cells) {
    List<String> row = new ArrayList<>(cells);
    row.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
    if (inputs.isSeveral()) {
      row.add(0, name);
    }
    return row;
  }

  private static List<String> cells(ComparedInput.Solved input, Trial trial) {
    String status =
        trial.status()
            + (trial.status().isAnswer() && !trial.detail().isEmpty()
                ? " (" + trial.detail() + ")"
                : "");
    return trial.status() == Trial.Status.SKIPPED
        ? List.of(trial.backend(), status)
        : List.of(
            trial.backend(),
            status,
            Long.toString(trial.seed()),
            Figures.objective(trial.objective()),
            Figures.objective(trial.bound()),
            Figures.objective(trial.absGap()),
            seconds(input.buildTime()),
            seconds(trial.solveTime()));
  }

  /** Why runs were skipped or failed, each reason once. */
  static List<String> notes(ComparedInputs inputs) {
    Set<String> notes = new LinkedHashSet<>();
    for (ComparedInput.Solved input : inputs.solved()) {
      for (Trial trial : input.trials()) {
        if (trial.status() == Trial.Status.SKIPPED) {
          notes.add(trial.backend() + " skipped: " + trial.detail());
        } else if (trial.status() == Trial.Status.FAILED) {
          notes.add(trial.backend() + " failed" + on(inputs, input) + ": " + trial.detail());
        }
      }
    }
    return List.copyOf(notes);
  }

  static List<String> verdict(ComparedInputs inputs) {
    List<String> lines = new ArrayList<>();
    if (inputs.wasCancelled()) {
      lines.add("Interrupted: these are the runs so far.");
    }
    inputs
        .refused()
        .forEach(
            input ->
                lines.add(
                    "Not compared: "
                        + (input.message().startsWith(input.name() + ":")
                            ? ""
                            : input.name() + ": ")
                        + input.message()));
    List<ComparedInput.Solved> agreed = new ArrayList<>();
    for (ComparedInput.Solved input : inputs.solved()) {
      if (!input.contradictions().isEmpty()) {
        input
            .contradictions()
            .forEach(
                found -> lines.add("Contradiction" + on(inputs, input) + ": " + found.message()));
      } else if (input.answering().isEmpty()) {
        lines.add("No backend answered" + on(inputs, input) + ".");
      } else if (input.answering().size() == 1) {
        lines.add("No contradiction" + on(inputs, input) + ", but only one backend answered.");
      } else {
        agreed.add(input);
      }
    }
    if (!agreed.isEmpty()) {
      long backends =
          agreed.stream().flatMap(input -> input.answering().stream()).distinct().count();
      lines.add(
          "No contradiction among "
              + backends
              + " backends"
              + (inputs.isSeveral()
                  ? " on " + agreed.size() + " of " + Decimals.counted(inputs.all().size(), "input")
                  : "")
              + ".");
    }
    return lines;
  }

  private static String on(ComparedInputs inputs, ComparedInput input) {
    return inputs.isSeveral() ? " on " + input.name() : "";
  }

  static String seconds(Duration time) {
    return Decimals.fixed(time.toMillis() / 1e3, 2);
  }
}
