package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import dev.ata.solver.Solvers;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata backends}: the solvers, and whether each can run here. */
final class BackendsCommand extends Command {

  BackendsCommand(Terminal terminal) {
    super("backends", "List the solvers, and whether each can run here.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {}

  @Override
  Exit run(Arguments arguments) {
    terminal.print(TextReport.ofBackends(Solvers.all()));
    return Exit.DONE;
  }
}
