package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.bank.text.InputFile;
import dev.ata.cli.terminal.Terminal;
import dev.ata.problem.Problem;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The specification that a command takes as its first argument, with {@code --bank} applied. */
record SpecArgument(InputFile file, Spec spec) {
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

  static SpecArgument read(Arguments arguments, Terminal terminal) {
    InputFile file = InputFile.read(arguments.path(0));
    Spec spec = SpecReader.read(file, terminal::warn);
    return new SpecArgument(file, arguments.path("--bank").map(spec::withBankFile).orElse(spec));
  }

  /** Returns the files that a problem was read from, which no output may overwrite. */
  List<InputFile> inputs(Problem problem) {
    List<InputFile> inputs = new ArrayList<>(problem.bank().inputs());
    inputs.add(file);
    return inputs;
  }
}
