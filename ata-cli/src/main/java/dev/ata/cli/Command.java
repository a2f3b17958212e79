package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A subcommand. Only the one invoked declares its arguments, and it does so without annotations,
 * because reading those would take a good part of a small run.
 */
abstract class Command {
  final Terminal terminal;
  private final String name;
  private final String summary;

  Command(String name, String summary, Terminal terminal) {
    this.name = name;
    this.summary = summary;
    this.terminal = terminal;
  }

  final String name() {
    return name;
  }

  /** One sentence for the list of commands. */
  final String summary() {
    return summary;
  }

  abstract void declare(CommandSpec syntax);

  abstract Exit run(Arguments arguments);
}
