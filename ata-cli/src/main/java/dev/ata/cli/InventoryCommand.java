package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata inventory}: supply against demand for every rule. */
final class InventoryCommand implements Command {
  private final Terminal terminal;
  private final Interrupts interrupts;

  InventoryCommand(Terminal terminal, Interrupts interrupts) {
    this.terminal = terminal;
    this.interrupts = interrupts;
  }

  @Override
  public String name() {
    return "inventory";
  }

  @Override
  public String summary() {
    return "Show supply against demand for each rule, and the information within reach.";
  }

  @Override
  public void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    SolverFlags.declareWithoutObjective(syntax);
  }

  @Override
  public Exit run(Arguments arguments) {
    Assembly assembly = SpecArgument.load(arguments, terminal);
    terminal.print(TextReport.of(assembly, assembly.inventory(interrupts.cancellation())));
    return Exit.DONE;
  }
}
