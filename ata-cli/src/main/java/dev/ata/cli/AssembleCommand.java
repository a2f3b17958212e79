package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;

/** {@code ata assemble}: from a specification to forms in a folder. */
final class AssembleCommand extends RunCommand {
  AssembleCommand(Terminal terminal, Interrupts interrupts) {
    super("assemble", "Assemble forms that meet a specification.", terminal, interrupts);
  }

  @Override
  Search prepare(Arguments arguments, Assembly assembly) {
    return assembly::assembleAndExplain;
  }
}
