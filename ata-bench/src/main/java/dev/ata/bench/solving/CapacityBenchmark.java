package dev.ata.bench.solving;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.ata.bench.results.Figures;
import dev.ata.bench.results.Invocation;
import dev.ata.report.text.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times {@code ata capacity} and then {@code ata check} on its forms, each from start to exit. */
public final class CapacityBenchmark {
  private static final List<String> COLUMNS =
      List.of(
          "case", "max_forms", "reached", "seconds", "peak_mb", "check_seconds", "check_peak_mb");
  private static final long SAMPLE_MILLIS = 25;

  private final Path root;
  private final Path out;
  private final double timeLimit;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean failed;

  /** Takes the project's folder, the folder for the results, and the seconds for each search. */
  public CapacityBenchmark(Path root, Path out, double timeLimit) {
    this.root = root;
    this.out = out;
    this.timeLimit = timeLimit;
  }

  /** Runs the specifications, or else the examples. Returns the exit code: 1 if a run failed. */
  public int run(List<Path> specs, Invocation invocation) throws IOException, InterruptedException {
    Files.createDirectories(out);
    // The launcher builds when a source has changed, which must not be timed.
    time("--version");
    for (Path spec :
        specs.isEmpty() ? List.of(root.resolve("examples/on-demand/many-forms.yaml")) : specs) {
      measure(spec, 10_000);
      measure(spec, 100_000);
    }
    if (specs.isEmpty()) {
      measure(root.resolve("examples/on-demand/low-overlap.yaml"), 10_000);
    }
    var table = new TextTable(COLUMNS, 1);
    rows.forEach(table::add);
    System.out.println(
        table
            + "\n"
            + invocation.hardware()
            + "; "
            + invocation.jvm()
            + "\nResults: "
            + out.resolve("capacity.csv"));
    return failed ? 1 : 0;
  }

  private void measure(Path spec, int maxForms) throws IOException, InterruptedException {
    Path folder = out.resolve("capacity");
    List<String> search =
        time("capacity", spec, "--out", folder, "--max-forms", maxForms, "--time-limit", timeLimit);
    if (failed) {
      return;
    }
    String reached =
        new ObjectMapper()
            .readTree(folder.resolve("result.json").toFile())
            .path("reached")
            .asText();
    List<String> row =
        new ArrayList<>(
            List.of(String.valueOf(spec.getFileName()), Integer.toString(maxForms), reached));
    row.addAll(search);
    row.addAll(time("check", spec, folder.resolve("forms.csv"), "--any-count"));
    rows.add(row);
    System.err.println(String.join(" ", row));
    try (CsvWriter csv = CsvWriter.builder().build(out.resolve("capacity.csv"))) {
      csv.writeRecord(COLUMNS);
      rows.forEach(csv::writeRecord);
    }
  }

  /** The seconds and the peak megabytes of one command. */
  private List<String> time(Object... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(root.resolve("ata")), Stream.of(arguments))
            .map(String::valueOf)
            .toList();
    Path log = out.resolve("capacity-log.txt");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    var memory = new ResidentMemory(process.toHandle());
    while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      memory.sample();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      failed = true;
      System.err.println(
          String.join(" ", command)
              + " ended with exit code "
              + process.exitValue()
              + ":\n"
              + Files.readString(log));
    }
    return List.of(Figures.of(seconds, 3), Figures.of(memory.peakMegabytes(), 3));
  }
}
