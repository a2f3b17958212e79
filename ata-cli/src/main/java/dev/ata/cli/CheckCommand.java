package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsAudit;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.Report;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata check}: the audit of forms from anywhere. It needs no backend. */
final class CheckCommand extends Command {

  CheckCommand(Terminal terminal) {
    super("check", "Audit forms from anywhere against a specification, rule by rule.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    Arguments.addOption(syntax, "--out", "DIR", "Write report.html into this folder.");
    Arguments.addSwitch(
        syntax,
        "--any-count",
        "Take the number of forms from the table, as for those of \"ata capacity\". This is the default if the specification has no \"forms\".");
    Arguments.addPositional(
        syntax, "FORMS", "A table with the columns form and item, and optionally position.");
  }

  @Override
  Exit run(Arguments arguments) {
    Optional<Path> out = arguments.path("--out");
    Assembly assembly = SpecArgument.loadWithoutSolver(arguments, terminal);
    FormsAudit audit =
        arguments.has("--any-count")
            ? assembly.checkAnyCount(arguments.path(1), terminal::warn)
            : assembly.check(arguments.path(1), terminal::warn);
    Report report = Report.of(audit);
    terminal.print(report.text());
    if (out.isPresent()) {
      terminal.print(report.writeTo(out.get(), terminal::warn).receipt());
    }
    return audit.isValid() ? Exit.DONE : Exit.BROKEN;
  }
}
