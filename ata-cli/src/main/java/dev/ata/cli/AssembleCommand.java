package dev.ata.cli;

import dev.ata.bank.text.InputFile;
import dev.ata.cli.output.OutputFolder;
import dev.ata.cli.output.RunFiles;
import dev.ata.cli.report.Report;
import dev.ata.cli.terminal.AuditTable;
import dev.ata.cli.terminal.Progress;
import dev.ata.cli.terminal.Terminal;
import dev.ata.cli.terminal.Verdict;
import dev.ata.diagnosis.Diagnoser;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.spec.SolverSettings;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata assemble}: from a specification to forms in a folder. */
final class AssembleCommand implements Command {
  private final Terminal terminal;
  private final Interrupts interrupts;

  AssembleCommand(Terminal terminal, Interrupts interrupts) {
    this.terminal = terminal;
    this.interrupts = interrupts;
  }

  @Override
  public String name() {
    return "assemble";
  }

  @Override
  public String summary() {
    return "Assemble forms that meet a specification.";
  }

  @Override
  public void declare(CommandSpec syntax) {
    Arguments.addRequired(
        syntax, "--out", "DIR", "The folder for the forms, the report and result.json.");
    SpecArgument.declare(syntax);
    SolverFlags.declare(syntax);
    syntax
        .usageMessage()
        .footer("Flags override the specification. Ctrl-C keeps the best forms so far.");
  }

  @Override
  public Exit run(Arguments arguments) {
    Path out = arguments.path("--out").orElseThrow();
    SpecArgument source = SpecArgument.read(arguments, terminal);
    hashInBackground(List.of(source.file()));
    SolverSettings settings = SolverFlags.apply(arguments, source.spec().solver());
    SolverFlags.requireKnownBackend(settings);

    var warnings = new Warnings(terminal);
    Problem problem = Problems.load(source.spec(), warnings);

    hashInBackground(problem.bank().inputs());

    var cancellation = new Cancellation();
    interrupts.divertTo(cancellation::cancel);
    try (OutputFolder folder =
        OutputFolder.open(out, RunFiles.NAMES, source.inputs(problem), terminal::warn)) {
      Solver solver = SolverFlags.solver(settings);
      Outcome outcome;
      try (Progress progress = Progress.start(terminal)) {
        outcome = Assembler.assemble(problem, settings, solver, cancellation, progress);
      }
      outcome.warnings().forEach(warnings);
      Report.Assembled run =
          Explanation.of(
              settings,
              outcome,
              limits -> new Diagnoser(source.spec(), problem, limits, solver, cancellation),
              terminal,
              warnings);
      var report =
          new Report(Version.get(), source.file(), source.spec(), problem, warnings.soFar(), run);
      OutputFolder.Published published = folder.publish(RunFiles.of(report, run));
      terminal.print(Verdict.of(problem, outcome, run.diagnosis()));
      run.attempt().ifPresent(attempt -> terminal.print("\n" + Verdict.of(attempt)));
      outcome
          .audit()
          .ifPresent(audit -> terminal.print("\n" + AuditTable.of(source.spec(), problem, audit)));
      terminal.print(published.receipt());
      return Exit.of(outcome.status());
    }
  }

  /** A file remembers its checksum, so the result file finds this work done. */
  private static void hashInBackground(List<InputFile> files) {
    var thread = new Thread(() -> files.forEach(InputFile::sha256), "ata-checksums");
    thread.setDaemon(true);
    thread.start();
  }
}
