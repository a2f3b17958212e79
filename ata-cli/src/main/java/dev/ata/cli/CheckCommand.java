package dev.ata.cli;

import dev.ata.bank.text.InputFile;
import dev.ata.cli.output.OutputFile;
import dev.ata.cli.output.OutputFolder;
import dev.ata.cli.output.RunFiles;
import dev.ata.cli.report.Report;
import dev.ata.cli.report.ReportHtml;
import dev.ata.cli.terminal.AuditTable;
import dev.ata.cli.terminal.Terminal;
import dev.ata.cli.terminal.Verdict;
import dev.ata.forms.FormsFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.Spec;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata check}: the audit of forms from anywhere. It needs no backend. */
final class CheckCommand implements Command {
  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Audit forms from anywhere against a specification, rule by rule.";
  }

  @Override
  public void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    Arguments.addOption(syntax, "--out", "DIR", "Write report.html into this folder.");
    Arguments.addPositional(
        syntax, "FORMS", "A table with the columns form and item, and optionally position.");
  }

  @Override
  public Exit run(Arguments arguments) {
    Optional<Path> out = arguments.path("--out");
    SpecArgument source = SpecArgument.read(arguments, terminal);
    Spec spec = source.spec();
    var warnings = new Warnings(terminal);
    Problem problem = Problems.load(spec, warnings);
    InputFile table = InputFile.read(arguments.path(1));
    FormsFile file = FormsFile.read(table, problem, warnings);
    Audit audit =
        file.hasPositions()
            ? Verifier.auditOrdered(problem, file.forms())
            : Verifier.audit(problem, file.forms());
    terminal.print(Verdict.of(problem, audit) + "\n" + AuditTable.of(spec, problem, audit));
    if (out.isPresent()) {
      var subject = new Report.Checked(table, file.forms(), audit);
      List<InputFile> inputs = new ArrayList<>(source.inputs(problem));
      inputs.add(table);
      write(
          out.get(),
          new Report(Version.get(), source.file(), spec, problem, warnings.soFar(), subject),
          inputs);
    }
    return audit.isValid() ? Exit.DONE : Exit.BROKEN;
  }

  private void write(Path out, Report report, List<InputFile> inputs) {
    try (OutputFolder folder =
        OutputFolder.open(out, List.of(RunFiles.REPORT), inputs, terminal::warn)) {
      // A report beside result.json belongs to that run.
      if (Files.exists(out.resolve(RunFiles.RESULT), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            new Location(out.toString(), 0),
            "this folder holds a run of assemble, whose report would be lost. Choose another --out, such as "
                + out.resolve("check")
                + ".");
      }
      var page = new OutputFile(RunFiles.REPORT, stream -> ReportHtml.write(report, stream));
      terminal.print(folder.publish(List.of(page)).receipt());
    }
  }
}
