package dev.ata.cli;

import dev.ata.bank.InputText;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, parses its arguments, and runs it. */
final class Ata {
  private final Terminal terminal;
  private final List<Command> commands;

  Ata(Terminal terminal, Interrupts interrupts) {
    this(
        terminal,
        List.of(
            new InitCommand(terminal),
            new AssembleCommand(terminal, interrupts),
            new ReviseCommand(terminal, interrupts),
            new CheckCommand(terminal),
            new EvaluateCommand(terminal),
            new SimulateCommand(terminal, interrupts),
            new InventoryCommand(terminal, interrupts),
            new CapacityCommand(terminal, interrupts),
            new BackendsCommand(terminal, interrupts),
            new CompareCommand(terminal, interrupts),
            new ExportCommand(terminal),
            new ServeCommand(terminal, interrupts),
            new ImportCommand(terminal)));
  }

  Ata(Terminal terminal, List<Command> commands) {
    this.terminal = terminal;
    this.commands = commands;
  }

  List<Command> commands() {
    return commands;
  }

  Exit run(String... arguments) {
    try {
      return dispatch(arguments);
    } catch (RuntimeException | Error failure) {
      terminal.trace(failure);
      return Failures.explain(failure, terminal);
    }
  }

  private Exit dispatch(String[] arguments) {
    if (arguments.length == 0) {
      terminal.note(Help.overview(commands).stripTrailing());
      return Exit.BAD_INPUT;
    }
    switch (arguments[0]) {
      case "--version", "-V" -> terminal.print("ata " + Report.version() + "\n");
      case "--help", "-h", "help" ->
          terminal.print(
              arguments.length > 1
                  ? Help.of(parserOf(command(arguments[1])))
                  : Help.overview(commands));
      default -> {
        return invoke(command(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length));
      }
    }
    return Exit.DONE;
  }

  private Exit invoke(Command command, String[] arguments) {
    CommandLine parser = parserOf(command);
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(arguments);
    } catch (ParameterException e) {
      throw new UsageException(describe(e) + " See \"ata " + command.name() + " --help\".");
    }
    if (parsed.isUsageHelpRequested()) {
      terminal.print(Help.of(parser));
      return Exit.DONE;
    }
    return command.run(new Arguments(parsed));
  }

  private Command command(String name) {
    List<String> names = new ArrayList<>();
    for (Command command : commands) {
      if (command.name().equals(name)) {
        return command;
      }
      names.add(command.name());
    }
    throw new UsageException(
        InputText.quote(name)
            + " is not a command. "
            + InputText.nearest(name, names)
                .map(nearest -> "Did you mean " + nearest + "?")
                .orElse("The commands are " + String.join(", ", names) + "."));
  }

  static CommandLine parserOf(Command command) {
    CommandSpec syntax = CommandSpec.create().name("ata " + command.name());
    syntax.interpolateVariables(false).usageMessage().description(command.summary());
    command.declare(syntax);
    syntax.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return new CommandLine(syntax).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static String describe(ParameterException fault) {
    if (fault instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).split("=", -1)[0];
      return "there is no option "
          + option
          + "."
          + InputText.nearest(option, fault.getCommandLine().getCommandSpec().optionsMap().keySet())
              .map(nearest -> " Did you mean " + nearest + "?")
              .orElse("");
    }
    return fault.getMessage() + ".";
  }
}
