package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;

/**
 * {@code ata simulate}. Its work is in {@link SimulationRun}, so that other commands load nothing
 * adaptive.
 */
final class SimulateCommand extends Command {
  private final Interrupts interrupts;

  SimulateCommand(Terminal terminal, Interrupts interrupts) {
    super("simulate", "Give an adaptive test to simulated or recorded examinees.", terminal);
    this.interrupts = interrupts;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax, "--out", "DIR", "The folder for the tests, the report and result.json.");
    SpecArgument.declare(syntax);
    Arguments.addOption(syntax, "--examinees", "N", "The number of examinees (default 1000).");
    Arguments.addOption(
        syntax, "--theta", "X", "Give all this ability (default: drawn from scoring.population).");
    Arguments.addOption(
        syntax, "--responses", "FILE", "Replay a table with the columns examinee, item and score.");
    SolverFlags.declareForShadowTests(syntax);
    syntax
        .usageMessage()
        .footer("Flags override the specification. Ctrl-C keeps the examinees that are finished.");
  }

  @Override
  Exit run(Arguments arguments) {
    return SimulationRun.run(arguments, terminal, interrupts);
  }
}
