package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The release's completion script for bash and zsh, made from what the commands declare. */
final class Completion {
  private Completion() {}

  /** Writes the script to the file that is the only argument. The build calls this. */
  public static void main(String[] arguments) throws IOException {
    Terminal terminal = Terminal.ofProcess();
    Files.writeString(Path.of(arguments[0]), script(new Ata(terminal, new Signals(terminal))));
  }

  static String script(Ata ata) {
    CommandSpec top = CommandSpec.create().name("ata").mixinStandardHelpOptions(true);
    List<String> backends = Solvers.all().stream().map(Solver::id).toList();
    for (Command command : ata.commands()) {
      CommandSpec syntax = Ata.parserOf(command).getCommandSpec().name(command.name());
      offer(syntax, "--backend", backends);
      offer(syntax, "--backends", backends);
      offer(syntax, "--format", List.of("qti2", "qti3"));
      offer(syntax, "--strategy", Stream.of(Strategy.values()).map(Strategy::toString).toList());
      top.addSubcommand(command.name(), syntax);
    }
    // Most arguments are paths, so the shell's own completion of file names stays on.
    return AutoComplete.bash("ata", new CommandLine(top)).replace("+o default", "-o default");
  }

  private static void offer(CommandSpec syntax, String name, List<String> values) {
    OptionSpec option = syntax.optionsMap().get(name);
    if (option != null) {
      syntax.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
    }
  }
}
