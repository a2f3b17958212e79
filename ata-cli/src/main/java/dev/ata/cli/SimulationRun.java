package dev.ata.cli;

import dev.ata.adaptive.NoValidTestException;
import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.Simulation;
import dev.ata.adaptive.SimulationResult;
import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.ProgressLine;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.Report;
import dev.ata.report.SimulationFolder;
import dev.ata.report.SimulationReport;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** One run of {@code ata simulate}: it writes each test as it comes, and shows the progress. */
final class SimulationRun implements Simulation.Listener {
  private final SimulationFolder folder;
  private final Consumer<String> warnings;
  private final ProgressLine progress;
  private final int examinees;
  private int finished;

  private SimulationRun(
      SimulationFolder folder, ProgressLine progress, int examinees, Consumer<String> warnings) {
    this.warnings = warnings;
    this.folder = folder;
    this.progress = progress;
    this.examinees = examinees;
  }

  static Exit run(Arguments arguments, Terminal terminal, Interrupts interrupts) {
    Path out = arguments.path("--out").orElseThrow();
    Simulation simulation = simulation(arguments, terminal);
    Cancellation cancellation = interrupts.cancellation();
    // Those of the specification were shown as it was read.
    Set<String> shown = new HashSet<>(simulation.assembly().warnings());
    Consumer<String> warnOnce =
        warning -> {
          if (shown.add(warning)) {
            terminal.warn(warning);
          }
        };
    try (SimulationFolder folder = SimulationFolder.open(out, simulation, terminal::warn)) {
      SimulationResult result;
      try (ProgressLine progress = ProgressLine.start(terminal)) {
        progress.show("looking for a valid test");
        result =
            simulation.run(
                cancellation,
                new SimulationRun(folder, progress, simulation.examinees().size(), warnOnce));
      } catch (NoValidTestException none) {
        none.result().assembly().warnings().forEach(warnOnce);
        none.result().warnings().forEach(warnOnce);
        Report report = Report.of(none.result());
        terminal.print(report.text() + folder.publish(report).receipt());
        return Exit.of(none.result().status());
      } catch (CancellationException e) {
        terminal.note("ata: interrupted before any examinee was finished. Nothing was written.");
        return Exit.NOTHING_FOUND;
      }
      result.warnings().forEach(warnOnce);
      SimulationReport report = SimulationReport.of(result);
      terminal.print(report.text() + folder.publish(report).receipt());
      return result.brokenCount() == 0 ? Exit.DONE : Exit.BROKEN;
    }
  }

  private static Simulation simulation(Arguments arguments, Terminal terminal) {
    Optional<Long> count = arguments.wholeNumber("--examinees", 1, Simulation.MOST_EXAMINEES);
    Optional<Double> theta = arguments.ability("--theta");
    Optional<Path> responses = arguments.path("--responses");
    if (responses.isPresent() && (count.isPresent() || theta.isPresent())) {
      throw new UsageException(
          "--responses replays the examinees of its table. Remove it, or "
              + (count.isPresent() ? "--examinees." : "--theta."));
    }
    Assembly assembly = SpecArgument.load(arguments, terminal);
    if (responses.isPresent()) {
      return Simulation.replaying(assembly, responses.get());
    }
    Simulation drawn = Simulation.of(assembly);
    drawn = count.map(Long::intValue).map(drawn::withExaminees).orElse(drawn);
    return theta.map(drawn::withTheta).orElse(drawn);
  }

  @Override
  public void warning(String message) {
    warnings.accept(message);
  }

  @Override
  public void settlingPrices(double share) {
    progress.show("settling the exposure prices: " + (int) (100 * share) + "%");
  }

  @Override
  public void finished(SimulatedTest test) {
    folder.add(test);
    progress.show(++finished + " of " + examinees + " examinees");
  }
}
