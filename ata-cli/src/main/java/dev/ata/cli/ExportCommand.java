package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsAudit;
import dev.ata.cli.terminal.Terminal;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFiles;
import dev.ata.model.file.ModelFormat;
import dev.ata.report.OutputFolder;
import dev.ata.report.QtiExport;
import dev.ata.report.Report;
import dev.ata.report.TextReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata export}: the whole model of a specification for any solver, or its forms as QTI. */
final class ExportCommand extends Command {
  ExportCommand(Terminal terminal) {
    super("export", "Write a model as an LP or MPS file, or forms as QTI tests.", terminal);
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax,
        "--out",
        "PATH",
        "For the model, a name that ends in .lp or .mps, and optionally .gz. For QTI, a folder.");
    Arguments.addSwitch(
        syntax,
        "--anonymous",
        "Number the variables and rows, so that no text of the bank is in the file.");
    Arguments.addOption(
        syntax,
        "--forms",
        "FORMS",
        "Write these forms as QTI tests: a table with the columns form and item, or forms.xlsx.");
    Arguments.addOption(
        syntax, "--format", "FORMAT", "With --forms: qti2 for QTI 2.1, or qti3 for 3.0.");
    Arguments.addOption(
        syntax,
        "--href",
        "COLUMN",
        "The bank's column with each item's file. Default: items/ID.xml.");
    SpecArgument.declare(syntax);
  }

  @Override
  Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    return arguments.has("--forms") || arguments.has("--format") || arguments.has("--href")
        ? exportForms(arguments, out)
        : exportModel(arguments, out);
  }

  private Exit exportModel(Arguments arguments, Path out) {
    if (ModelFormat.of(out).isEmpty()) {
      throw arguments.refusal(
          "--out", "a file name that ends in .lp or .mps, or add --forms and --format for QTI");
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

  private Exit exportForms(Arguments arguments, Path out) {
    if (!arguments.has("--format") || !arguments.has("--forms")) {
      throw new UsageException(
          "QTI needs both --forms FORMS and --format qti2 or qti3. A model needs neither: the ending of --out gives its format.");
    }
    if (arguments.has("--anonymous")) {
      throw new UsageException(
          "--anonymous is for a model, and QTI tests must name their items. Leave it out.");
    }
    QtiExport.Version version =
        switch (arguments.text("--format").orElseThrow().toLowerCase(Locale.ROOT)) {
          case "qti2" -> QtiExport.Version.QTI_2_1;
          case "qti3" -> QtiExport.Version.QTI_3_0;
          default -> throw arguments.refusal("--format", "qti2 or qti3");
        };
    Path forms = arguments.path("--forms").orElseThrow();
    FormsAudit audit =
        SpecArgument.loadWithoutSolver(arguments, terminal).checkAndOrder(forms, terminal::warn);
    if (!audit.isValid()) {
      terminal.print(Report.of(audit).text());
      terminal.note(
          forms
              + ": these forms break the specification, so nothing was exported. Mend them, as with \"ata revise\".");
      return Exit.BROKEN;
    }
    QtiExport export = QtiExport.of(audit, version);
    export = arguments.text("--href").map(export::withHrefColumn).orElse(export);
    terminal.print(export.writeTo(out, terminal::warn).receipt().stripLeading());
    return Exit.DONE;
  }
}
