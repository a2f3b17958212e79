package dev.ata.report;

import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.Simulation;
import dev.ata.bank.ItemBank;
import dev.ata.input.SourceFile;
import dev.ata.report.files.CsvText;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The output folder of a simulation. It writes each test as it comes, under a hidden name until
 * {@link #publish}. For one thread.
 */
public final class SimulationFolder implements AutoCloseable {
  private final OutputFolder folder;
  private final List<Rows> open = new ArrayList<>();

  private SimulationFolder(OutputFolder folder) {
    this.folder = folder;
  }

  /**
   * Claims a folder for a simulation that is yet to start, with the care that {@link OutputFolder}
   * takes.
   *
   * @throws dev.ata.input.InputException if the folder cannot be used
   */
  public static SimulationFolder open(Path path, Simulation simulation, Consumer<String> warnings) {
    List<SourceFile> inputs = new ArrayList<>(simulation.assembly().inputs());
    simulation.responses().ifPresent(inputs::add);
    var opened =
        new SimulationFolder(
            OutputFolder.open(path, RunFiles.ofSimulation(path), inputs, warnings));
    ItemBank bank = simulation.assembly().bank();
    boolean plainNames =
        simulation.responses().isEmpty() || isAscii(simulation.examinees().stream());
    boolean plainIds = isAscii(IntStream.range(0, bank.size()).mapToObj(bank::id));
    try {
      opened.begin(RunFiles.TESTS, plainNames && plainIds, "examinee,position,item,score,theta,se");
      opened.begin(RunFiles.EXAMINEES, plainNames, "examinee,true_theta,theta,se,length");
    } catch (IOException e) {
      opened.close();
      throw opened.folder.cannotWrite(e);
    }
    return opened;
  }

  private static boolean isAscii(Stream<String> texts) {
    return texts.flatMapToInt(String::chars).allMatch(character -> character < 0x80);
  }

  /** Excel needs a byte-order mark unless the file is all ASCII. */
  private void begin(String name, boolean isAscii, String header) throws IOException {
    var file = new FileOutputStream(folder.staged(name).toFile());
    var rows =
        new Rows(
            file,
            new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8), 1 << 16));
    open.add(rows);
    rows.add((isAscii ? "" : "\ufeff") + header);
  }

  private record Rows(FileOutputStream file, Writer text) {
    void add(String... cells) throws IOException {
      text.append(String.join(",", cells)).append('\n');
    }
  }

  /**
   * Adds a test to {@code tests.csv} and {@code examinees.csv}.
   *
   * @throws dev.ata.input.InputException if writing fails
   */
  public void add(SimulatedTest test) {
    String name = CsvText.text(test.examinee());
    int position = 0;
    try {
      for (SimulatedTest.Step step : test.steps()) {
        open.get(0)
            .add(
                name,
                Integer.toString(++position),
                CsvText.text(step.item()),
                Integer.toString(step.score()),
                CsvText.number(step.theta()),
                CsvText.number(step.standardError()));
      }
      open.get(1)
          .add(
              name,
              CsvText.number(test.trueTheta().orElse(Double.NaN)),
              CsvText.number(test.theta()),
              CsvText.number(test.standardError()),
              Integer.toString(position));
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  /**
   * Makes the tests that were added and the report's files the folder's only output.
   *
   * @throws dev.ata.input.InputException if writing fails
   */
  public OutputFolder.Published publish(SimulationReport report) {
    try {
      for (Rows rows : open) {
        rows.text().flush();
        rows.file().getFD().sync();
        rows.text().close();
      }
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
    return folder.publish(report.files(), List.of(RunFiles.TESTS, RunFiles.EXAMINEES));
  }

  /** Publishes in their place the report of a search that found no valid test. */
  public OutputFolder.Published publish(Report report) {
    return folder.publish(report.files());
  }

  @Override
  public void close() {
    for (Rows rows : open) {
      try {
        rows.file().close();
      } catch (IOException ignored) {
        // The file was published in full, or is about to be removed.
      }
    }
    folder.close();
  }
}
