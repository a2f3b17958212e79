package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.cli.terminal.ProgressLine;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.CapacityReport;
import dev.ata.report.OutputFolder;
import dev.ata.report.Report;
import dev.ata.report.TextReport;
import dev.ata.solver.Cancellation;
import dev.ata.spec.Spec;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata capacity}: how many forms the bank can carry. */
final class CapacityCommand extends Command {
  private final Interrupts interrupts;

  CapacityCommand(Terminal terminal, Interrupts interrupts) {
    super("capacity", "Find as many forms as the bank can carry.", terminal);
    this.interrupts = interrupts;
  }

  @Override
  void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    Arguments.addOption(
        syntax, "--out", "DIR", "Write the forms, the report and result.json into this folder.");
    Arguments.addOption(
        syntax,
        "--max-forms",
        "N",
        "Stop at this many forms or panels (default " + Capacity.DEFAULT_MAX_FORMS + ").");
    SolverFlags.declareWithoutObjective(syntax);
    syntax.usageMessage().footer("Flags override the specification. Ctrl-C keeps what was found.");
  }

  @Override
  Exit run(Arguments arguments) {
    Optional<Path> out = arguments.path("--out");
    int maxForms =
        arguments
            .wholeNumber("--max-forms", 1, Spec.MAX_AUDITED_FORMS)
            .map(Long::intValue)
            .orElse(Capacity.DEFAULT_MAX_FORMS);
    Assembly assembly = SpecArgument.load(arguments, terminal);
    Cancellation cancellation = interrupts.cancellation();
    try (OutputFolder folder =
        out.isPresent() ? Report.openRunFolder(out.get(), assembly, terminal::warn) : null) {
      Capacity capacity = search(assembly, maxForms, cancellation);
      var report = CapacityReport.of(assembly, capacity);
      terminal.print(report.text());
      if (folder != null) {
        terminal.print(folder.publish(report.files()).receipt());
      }
      return capacity.reached() > 0 || capacity.upperBound().isPresent()
          ? Exit.DONE
          : Exit.NOTHING_FOUND;
    }
  }

  private Capacity search(Assembly assembly, int maxForms, Cancellation cancellation) {
    String noun = assembly.spec().panels() == 0 ? "form" : "panel";
    terminal.note(
        "Looking for the most "
            + noun
            + "s, for up to "
            + TextReport.of(assembly.spec().solver().timeLimit())
            + ". Ctrl-C keeps what was found.");
    try (ProgressLine progress = ProgressLine.start(terminal)) {
      return assembly.capacity(
          maxForms,
          cancellation,
          count -> progress.show(count + " " + noun + (count == 1 ? "" : "s")));
    }
  }
}
