package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.cli.terminal.Terminal;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFiles;
import dev.ata.model.file.ModelFormat;
import dev.ata.report.OutputFolder;
import dev.ata.report.TextReport;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata export}: the whole model of a specification, as a file for any solver. */
final class ExportCommand extends Command {

  ExportCommand(Terminal terminal) {
    super("export", "Write the model of a specification as an LP or MPS file.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax, "--out", "FILE", "A name that ends in .lp or .mps, and optionally .gz.");
    Arguments.addSwitch(
        syntax,
        "--anonymous",
        "Number the variables and rows, so that no text of the bank is in the file.");
    SpecArgument.declare(syntax);
  }

  @Override
  Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    if (ModelFormat.of(out).isEmpty()) {
      throw arguments.refusal("--out", "a file name that ends in .lp or .mps");
    }
    Assembly assembly = SpecArgument.loadWithoutSolver(arguments, terminal);
    LinearProgram program = assembly.model();
    try {
      OutputFolder.prepareFor(out, assembly.inputs());
      ModelFiles.write(
          program,
          out,
          arguments.has("--anonymous") ? ModelFiles.Names.ANONYMOUS : ModelFiles.Names.KEPT);
    } catch (IOException e) {
      throw Failures.cannotWrite(out, e);
    }
    terminal.print("Wrote " + out + ": " + TextReport.of(program) + "\n");
    return Exit.DONE;
  }
}
