package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;

/**
 * {@code ata serve}. Its work is in {@link ServeRun}, so that other commands load nothing of the
 * server.
 */
final class ServeCommand extends Command {
  private final Interrupts interrupts;

  ServeCommand(Terminal terminal, Interrupts interrupts) {
    super("serve", "Give adaptive tests to a delivery platform over HTTP.", terminal);
    this.interrupts = interrupts;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addPositionals(syntax, "SPEC", "Specifications that have the key adaptive.");
    Arguments.addOption(
        syntax, "--port", "N", "The port (default 8080); 0 takes any that is free.");
    Arguments.addOption(
        syntax, "--host", "ADDRESS", "The address to listen on (default 127.0.0.1).");
    Arguments.addOption(
        syntax, "--token-lifetime", "S", "The seconds that a token lasts (default 3600).");
    syntax
        .usageMessage()
        .footer(
            "It needs the variables ATA_CLIENT_ID and ATA_CLIENT_SECRET, and takes ATA_STATE_KEY. Ctrl-C finishes the requests in flight.");
  }

  @Override
  Exit run(Arguments arguments) {
    return ServeRun.run(arguments, terminal, interrupts);
  }
}
