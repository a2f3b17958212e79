package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.TextReport;
import dev.ata.solver.Cancellation;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata capacity}: how many forms the bank can carry. */
final class CapacityCommand implements Command {
  private final Terminal terminal;
  private final Interrupts interrupts;

  CapacityCommand(Terminal terminal, Interrupts interrupts) {
    this.terminal = terminal;
    this.interrupts = interrupts;
  }

  @Override
  public String name() {
    return "capacity";
  }

  @Override
  public String summary() {
    return "Find how many forms the bank can carry.";
  }

  @Override
  public void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    SolverFlags.declareWithoutObjective(syntax);
  }

  @Override
  public Exit run(Arguments arguments) {
    Assembly assembly = SpecArgument.load(arguments, terminal);
    Cancellation cancellation = interrupts.cancellation();
    terminal.note(
        "Looking for the most forms, for up to "
            + TextReport.of(assembly.spec().solver().timeLimit())
            + ". Ctrl-C prints what is known.");
    Capacity capacity = assembly.capacity(cancellation);
    terminal.print(TextReport.of(assembly, capacity));
    return capacity.reached() > 0 || capacity.upperBound().isPresent()
        ? Exit.DONE
        : Exit.NOTHING_FOUND;
  }
}
