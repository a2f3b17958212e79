package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.RunListener;
import dev.ata.assembly.StandIns;
import dev.ata.cli.terminal.ProgressLine;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.OutputFolder;
import dev.ata.report.Report;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** A command that searches for forms, and writes them and their reports into a folder. */
abstract class RunCommand extends Command {
  private final Interrupts interrupts;

  RunCommand(String name, String summary, Terminal terminal, Interrupts interrupts) {
    super(name, summary, terminal);
    this.interrupts = interrupts;
  }

  /** The search that the arguments ask for. */
  interface Search {
    /** The files that it reads besides the specification's, which no output may replace. */
    default List<Path> inputs() {
      return List.of();
    }

    Result run(Cancellation cancellation, RunListener listener);
  }

  /** Declares what the command takes after the specification. */
  void declareOwn(CommandSpec syntax) {}

  abstract Search prepare(Arguments arguments, Assembly assembly);

  @Override
  final void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax, "--out", "DIR", "The folder for the forms, the report and result.json.");
    SpecArgument.declare(syntax);
    declareOwn(syntax);
    Arguments.addOption(
        syntax,
        "--stand-ins",
        "N",
        "List for each item the N best unused items that could replace it.");
    SolverFlags.declare(syntax);
    syntax
        .usageMessage()
        .footer("Flags override the specification. Ctrl-C keeps the best forms so far.");
  }

  @Override
  final Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    long standIns = arguments.wholeNumber("--stand-ins", 0, StandIns.MOST).orElse(0L);
    Assembly assembly = SpecArgument.load(arguments, terminal);
    Search search = prepare(arguments, assembly);
    Cancellation cancellation = interrupts.cancellation();
    try (OutputFolder folder =
        Report.openRunFolder(out, assembly, search.inputs(), terminal::warn)) {
      Result result;
      try (ProgressLine progress = ProgressLine.start(terminal)) {
        result = search.run(cancellation, progress);
      }
      if (standIns > 0) {
        /* Whoever ends a long search early still wants its stand-ins. */
        result =
            withStandIns(
                result,
                (int) standIns,
                cancellation.isCancelled() ? new Cancellation() : cancellation);
      }
      Report report = Report.of(result, terminal::warn);
      OutputFolder.Published published = folder.publish(report.files());
      terminal.print(report.text() + published.receipt());
      return Exit.of(result.status());
    }
  }

  /** Forms that were found are written, whatever becomes of their stand-ins. */
  private Result withStandIns(Result result, int count, Cancellation cancellation) {
    try {
      Result extended = result.withStandIns(count, cancellation);
      extended.warnings().stream().skip(result.warnings().size()).forEach(terminal::warn);
      return extended;
    } catch (RuntimeException | OutOfMemoryError failure) {
      terminal.trace(failure);
      terminal.warn("the stand-ins could not be found, and are left out: " + failure);
      return result;
    }
  }
}
