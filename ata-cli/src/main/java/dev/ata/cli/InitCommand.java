package dev.ata.cli;

import dev.ata.authoring.starter.StarterSpec;
import dev.ata.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata init}: a first specification for a bank. */
final class InitCommand extends Command {

  InitCommand(Terminal terminal) {
    super(
        "init",
        "Write a first specification for a bank, guessing what its columns mean.",
        terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addPositional(
        syntax, "BANK", "A table with a row for each item, or a calibration program's output.");
    Arguments.addOption(
        syntax, "--calibration", "FILE", "A calibration program's output, to join to BANK.");
    Arguments.addOption(syntax, "--steps", "FILE", "The SFILE of a Winsteps calibration.");
    Arguments.addOption(syntax, "--sheet", "NAME", "The sheet to read from a workbook.");
    Arguments.addOption(syntax, "--out", "SPEC", "The file to write. Default: standard output.");
    Arguments.addSwitch(syntax, "--force", "Replace SPEC if it exists.");
  }

  @Override
  Exit run(Arguments arguments) {
    String sheet = arguments.text("--sheet").orElse(null);
    if (sheet != null && sheet.isBlank()) {
      throw arguments.refusal("--sheet", "the name of a sheet");
    }
    StarterSpec starter = StarterSpec.of(arguments.path(0));
    starter = sheet == null ? starter : starter.withSheet(sheet);
    starter = arguments.path("--calibration").map(starter::withCalibration).orElse(starter);
    starter = arguments.path("--steps").map(starter::withSteps).orElse(starter);
    Path out = arguments.path("--out").orElse(null);
    if (out == null) {
      if (!terminal.printFile(starter.text(terminal::note, terminal::warn))) {
        throw new UsageException(
            "cannot write the specification to standard output, which is full or closed. Make room, or give --out.");
      }
      return Exit.DONE;
    }
    try {
      starter.write(out, arguments.has("--force"), terminal::note, terminal::warn);
    } catch (IOException e) {
      throw Failures.cannotWrite(out, e);
    }
    terminal.print("Wrote " + out + ". Read it, then run \"ata assemble\" on it.\n");
    return Exit.DONE;
  }
}
