package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import picocli.CommandLine.Model.CommandSpec;

/** The specification that a command takes as its first argument, with {@code --bank} applied. */
final class SpecArgument {
  private SpecArgument() {}

  static void declare(CommandSpec syntax) {
    Arguments.addPositional(syntax, "SPEC", "The specification, a YAML file.");
    declareBank(syntax);
  }

  static void declareBank(CommandSpec syntax) {
    Arguments.addOption(
        syntax, "--bank", "FILE", "Use this item bank in place of the specification's.");
  }

  /** Reads the specification and its bank, under the solver flags that the command has. */
  static Assembly load(Arguments arguments, Terminal terminal) {
    return Assembly.read(
        arguments.path(0),
        spec -> {
          SolverSettings settings = SolverFlags.apply(arguments, spec.solver());
          SolverFlags.requireKnownBackend(settings);
          return withBank(arguments, spec).withSolver(settings);
        },
        terminal::warn);
  }

  /** As {@link #load}, for a command that runs no backend. */
  static Assembly loadWithoutSolver(Arguments arguments, Terminal terminal) {
    return Assembly.read(arguments.path(0), spec -> withBank(arguments, spec), terminal::warn);
  }

  private static Spec withBank(Arguments arguments, Spec spec) {
    return arguments.path("--bank").map(spec::withBankFile).orElse(spec);
  }
}
