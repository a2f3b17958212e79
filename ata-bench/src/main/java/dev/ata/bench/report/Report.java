package dev.ata.bench.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.bench.results.BuildTiming;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Measurement;
import dev.ata.report.html.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything in a results folder, for people and for programs. */
public record Report(List<Measurement> runs, List<BuildTiming> building) {
  /** The tables, for a terminal. */
  public String text() {
    return Summary.tables(runs, building).stream().map(Table::text).collect(Collectors.joining());
  }

  /** Writes results.csv, building.csv, results.json and report.html. */
  public void write(Path folder) throws IOException {
    List<Invocation> invocations =
        Stream.concat(
                runs.stream().map(Measurement::invocation),
                building.stream().map(BuildTiming::invocation))
            .distinct()
            .toList();
    CsvFiles.writeRuns(runs, folder.resolve("results.csv"));
    if (!building.isEmpty()) {
      CsvFiles.writeBuilding(building, folder.resolve("building.csv"));
    }
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(folder.resolve("results.json").toFile(), this);
    Files.writeString(
        folder.resolve("report.html"),
        Page.html(Summary.tables(runs, building), runs, invocations));
  }
}
