package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import dev.ata.solver.Solvers;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata backends}: the solvers, and whether each can run here. */
final class BackendsCommand implements Command {
  private final Terminal terminal;

  BackendsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "backends";
  }

  @Override
  public String summary() {
    return "List the solvers, and whether each can run here.";
  }

  @Override
  public void declare(CommandSpec syntax) {}

  @Override
  public Exit run(Arguments arguments) {
    terminal.print(TextReport.ofBackends(Solvers.all()));
    return Exit.DONE;
  }
}
