package dev.ata.cli;

import dev.ata.assembly.Evaluation;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.Report;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata evaluate}: how forms from anywhere measure and classify. It needs no backend. */
final class EvaluateCommand extends Command {
  EvaluateCommand(Terminal terminal) {
    super("evaluate", "Give score tables, precision and pass rates of forms or panels.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addRequired(syntax, "--out", "DIR", "The folder for the tables and report.html.");
    SpecArgument.declare(syntax);
    Arguments.addPositional(
        syntax, "FORMS", "A table with the columns form and item, or forms.xlsx.");
  }

  @Override
  Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    Evaluation evaluation =
        SpecArgument.loadWithoutSolver(arguments, terminal)
            .check(arguments.path(1), terminal::warn)
            .evaluate();
    evaluation.warnings().forEach(terminal::warn);
    Report report = Report.of(evaluation);
    terminal.print(report.text() + report.writeTo(out, terminal::warn).receipt());
    return Exit.DONE;
  }
}
