package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata inventory}: supply against demand for every rule. */
final class InventoryCommand extends Command {
  private final Interrupts interrupts;

  InventoryCommand(Terminal terminal, Interrupts interrupts) {
    super(
        "inventory",
        "Show supply against demand for each rule, and the information within reach.",
        terminal);
    this.interrupts = interrupts;
  }

  @Override
  void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    SolverFlags.declareWithoutObjective(syntax);
  }

  @Override
  Exit run(Arguments arguments) {
    Assembly assembly = SpecArgument.load(arguments, terminal);
    terminal.print(TextReport.of(assembly, assembly.inventory(interrupts.cancellation())));
    return Exit.DONE;
  }
}
