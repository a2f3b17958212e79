package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import dev.ata.solver.Cancellation;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata capacity}: how many forms the bank can carry. */
final class CapacityCommand extends Command {
  private final Interrupts interrupts;

  CapacityCommand(Terminal terminal, Interrupts interrupts) {
    super("capacity", "Find how many forms the bank can carry.", terminal);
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
    Cancellation cancellation = interrupts.cancellation();
    terminal.note(
        "Looking for the most "
            + (assembly.spec().panels() == 0 ? "forms" : "panels")
            + ", for up to "
            + TextReport.of(assembly.spec().solver().timeLimit())
            + ". Ctrl-C prints what is known.");
    Capacity capacity = assembly.capacity(cancellation);
    terminal.print(TextReport.of(assembly, capacity));
    return capacity.reached() > 0 || capacity.upperBound().isPresent()
        ? Exit.DONE
        : Exit.NOTHING_FOUND;
  }
}
