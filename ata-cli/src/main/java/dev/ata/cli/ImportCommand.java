package dev.ata.cli;

import dev.ata.authoring.testdesign.TestDesignImport;
import dev.ata.bank.InputText;
import dev.ata.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata import}: a specification from another tool's files. */
final class ImportCommand extends Command {
  private static final String DEFAULT_ABILITIES = "-1.2,0,1.2";

  ImportCommand(Terminal terminal) {
    super("import", "Write a specification from the files of the R package TestDesign.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addPositional(syntax, "testdesign", "The format of the files; there is no other.");
    Arguments.addRequired(syntax, "--pool", "FILE", "The item parameters.");
    Arguments.addRequired(syntax, "--attributes", "FILE", "The item attributes.");
    Arguments.addOption(
        syntax, "--stimuli", "FILE", "The stimulus attributes, if rules need them.");
    Arguments.addRequired(syntax, "--constraints", "FILE", "The constraints.");
    Arguments.addOption(
        syntax,
        "--theta",
        "LIST",
        "Maximise the information summed over these abilities. Default: "
            + DEFAULT_ABILITIES
            + ".");
    Arguments.addRequired(syntax, "--out", "SPEC", "The specification to write.");
    Arguments.addSwitch(syntax, "--force", "Replace SPEC if it exists.");
  }

  @Override
  Exit run(Arguments arguments) {
    String format = arguments.word(0);
    if (!format.equalsIgnoreCase("testdesign")) {
      throw new UsageException(
          InputText.quote(format) + " cannot be imported. The only format is testdesign.");
    }
    Path out = arguments.path("--out").orElseThrow();
    var files =
        TestDesignImport.of(
            arguments.path("--pool").orElseThrow(),
            arguments.path("--attributes").orElseThrow(),
            arguments.path("--constraints").orElseThrow());
    files = arguments.path("--stimuli").map(files::withStimuli).orElse(files);
    try {
      files.write(out, abilities(arguments), arguments.has("--force"), terminal::warn);
    } catch (IOException e) {
      throw Failures.cannotWrite(out, e);
    }
    terminal.print("Wrote " + out + ". Read it, then run \"ata assemble\" on it.\n");
    return Exit.DONE;
  }

  private static List<Double> abilities(Arguments arguments) {
    List<Double> abilities = new ArrayList<>();
    for (String text : arguments.text("--theta").orElse(DEFAULT_ABILITIES).split(",", -1)) {
      double ability = InputText.number(text.strip());
      if (!Double.isFinite(ability)) {
        throw arguments.refusal("--theta", "numbers separated by commas, such as -1,0,1.5");
      }
      abilities.add(ability);
    }
    return abilities;
  }
}
