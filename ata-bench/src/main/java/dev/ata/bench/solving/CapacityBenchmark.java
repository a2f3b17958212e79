package dev.ata.bench.solving;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.bench.cases.Case;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.ResultTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Times {@code ata capacity} and then {@code ata check} on its forms, each from start to exit. */
public final class CapacityBenchmark {
  /** The case that is drawn to the smaller number of forms only. */
  public static final String LOW_OVERLAP = "low-overlap";

  private static final List<String> COLUMNS =
      List.of(
          "case",
          "bank",
          "max_forms",
          "reached",
          "seconds",
          "peak_mb",
          "check_seconds",
          "check_peak_mb");

  private final Launcher launcher;
  private final Path out;
  private final double timeLimit;
  private final ResultTable table;
  private boolean failed;

  /** Takes the folder for the results, and the seconds for each search. */
  public CapacityBenchmark(Path launcher, Path out, double timeLimit) {
    this.launcher = new Launcher(launcher);
    this.out = out;
    this.timeLimit = timeLimit;
    table = new ResultTable(out.resolve("capacity.csv"), COLUMNS);
  }

  /** Returns the exit code: 1 if a run failed. */
  public int run(List<Case> cases, Invocation invocation) throws IOException, InterruptedException {
    for (Case problem : cases) {
      measure(problem, 10_000);
      if (!problem.name().equals(LOW_OVERLAP)) {
        measure(problem, 100_000);
      }
    }
    System.out.println(table.text(invocation));
    return failed ? 1 : 0;
  }

  private void measure(Case problem, int maxForms) throws IOException, InterruptedException {
    Path folder = out.resolve("capacity");
    List<Double> search =
        time(
            Launcher.on(
                problem,
                "capacity",
                "--out",
                folder,
                "--max-forms",
                maxForms,
                "--time-limit",
                timeLimit));
    if (search.isEmpty()) {
      return;
    }
    int reached =
        new ObjectMapper().readTree(folder.resolve("result.json").toFile()).path("reached").asInt();
    List<Object> row =
        new ArrayList<>(List.of(problem.name(), problem.variant(), maxForms, reached));
    row.addAll(search);
    List<Double> check =
        reached == 0
            ? List.of()
            : time(Launcher.on(problem, "check", folder.resolve("forms.csv"), "--any-count"));
    row.addAll(check.isEmpty() ? List.of(Double.NaN, Double.NaN) : check);
    table.add(row);
  }

  /** The seconds and the peak megabytes of one command; nothing if it failed. */
  private List<Double> time(List<String> arguments) throws IOException, InterruptedException {
    Launcher.Run run = launcher.time(out.resolve("capacity-log.txt"), arguments, timeLimit);
    if (!run.endedWith(Set.of(0))) {
      failed = true;
      System.err.println("ata " + String.join(" ", arguments) + " failed. " + run.failure());
      return List.of();
    }
    return List.of(run.seconds(), Objects.requireNonNullElse(run.peakMegabytes(), Double.NaN));
  }
}
