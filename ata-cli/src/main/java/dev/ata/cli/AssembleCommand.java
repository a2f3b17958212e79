package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.cli.terminal.ProgressLine;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.OutputFolder;
import dev.ata.report.Report;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata assemble}: from a specification to forms in a folder. */
final class AssembleCommand extends Command {
  private final Interrupts interrupts;

  AssembleCommand(Terminal terminal, Interrupts interrupts) {
    super("assemble", "Assemble forms that meet a specification.", terminal);
    this.interrupts = interrupts;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax, "--out", "DIR", "The folder for the forms, the report and result.json.");
    SpecArgument.declare(syntax);
    SolverFlags.declare(syntax);
    syntax
        .usageMessage()
        .footer("Flags override the specification. Ctrl-C keeps the best forms so far.");
  }

  @Override
  Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    Assembly assembly = SpecArgument.load(arguments, terminal);
    Cancellation cancellation = interrupts.cancellation();
    try (OutputFolder folder = Report.openRunFolder(out, assembly, terminal::warn)) {
      Result result;
      try (ProgressLine progress = ProgressLine.start(terminal)) {
        result = assembly.assembleAndExplain(cancellation, progress);
      }
      Report report = Report.of(result);
      OutputFolder.Published published = folder.publish(report.files());
      terminal.print(report.text() + published.receipt());
      return Exit.of(result.status());
    }
  }
}
