package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.bank.InputText;
import dev.ata.cli.terminal.Terminal;
import dev.ata.compare.Comparison;
import dev.ata.compare.Experiment;
import dev.ata.compare.Instance;
import dev.ata.model.file.ModelFormat;
import dev.ata.report.ComparisonReport;
import dev.ata.report.OutputFolder;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata compare}: one model on several backends, and whether they contradict each other. */
final class CompareCommand extends Command {
  private static final int MOST_SEEDS = 1000;

  private final Interrupts interrupts;
  private final @Nullable List<Solver> given;

  /** Compares the backends on the class path, each in a process of its own. */
  CompareCommand(Terminal terminal, Interrupts interrupts) {
    this(terminal, interrupts, null);
  }

  /** Compares the given solvers, if any, as they are. */
  CompareCommand(Terminal terminal, Interrupts interrupts, @Nullable List<Solver> given) {
    super("compare", "Solve one model on each backend, and see that they agree.", terminal);
    this.interrupts = interrupts;
    this.given = given;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addPositional(
        syntax, "SPEC|MODEL_FILE", "A specification, or a file whose name ends in .lp or .mps.");
    Arguments.addOption(
        syntax, "--backends", "a,b", "The solvers (default: all that are available).");
    Arguments.addOption(
        syntax, "--seeds", "N", "Run each with N seeds, from --seed up (default 1).");
    Arguments.addOption(
        syntax, "--out", "DIR", "A folder for compare.csv, compare.xml and compare.json.");
    SpecArgument.declareBank(syntax);
    SolverFlags.declareLimits(syntax);
    syntax.usageMessage().footer("The limits hold for each run. Ctrl-C prints the runs so far.");
  }

  @Override
  Exit run(Arguments arguments) {
    int seeds = arguments.wholeNumber("--seeds", 1, MOST_SEEDS).orElse(1L).intValue();
    Experiment experiment = Experiment.on(solvers(arguments)).withSeeds(seeds);
    Instance instance = instance(arguments);
    Path out = arguments.path("--out").orElse(null);
    Cancellation cancellation = interrupts.cancellation();
    Comparison comparison;
    try (OutputFolder folder =
        out == null ? null : ComparisonReport.openFolder(out, instance, terminal::warn)) {
      Set<String> warned = new HashSet<>();
      comparison =
          experiment.run(
              instance,
              cancellation,
              (backend, seed) -> terminal.note("Running " + backend + " with seed " + seed + "."),
              trial -> trial.warnings().stream().filter(warned::add).forEach(terminal::warn));
      var report = ComparisonReport.of(comparison);
      terminal.print(report.text());
      if (folder != null) {

        terminal.print(folder.publish(report.files()).receipt());
      }
    }
    if (!comparison.contradictions().isEmpty()) {
      return Exit.BROKEN;
    }
    if (arguments.has("--backends") && !comparison.skipped().isEmpty()) {
      throw new SolverException(
          "--backends names "
              + String.join(", ", comparison.skipped())
              + ", which cannot run here. The table says what to do.");
    }
    if (comparison.answering().isEmpty()) {
      throw new SolverException("no backend produced a result, so nothing was compared.");
    }
    return Exit.DONE;
  }

  private Instance instance(Arguments arguments) {
    Path input = arguments.path(0);
    if (ModelFormat.of(input).isEmpty()) {
      Assembly assembly = SpecArgument.loadWithoutSolver(arguments, terminal);
      return Instance.of(
          input.toString(),
          assembly.withSolver(SolverFlags.apply(arguments, assembly.spec().solver())));
    }
    if (arguments.has("--bank")) {
      throw new UsageException(
          "--bank needs a specification, and " + input + " is a model file. Leave it out.");
    }
    return Instance.read(input, SolverFlags.apply(arguments, SolverSettings.defaults()));
  }

  private List<Solver> solvers(Arguments arguments) {
    Map<String, Solver> known = new LinkedHashMap<>();
    for (Solver solver : given == null ? Solvers.all() : given) {
      known.put(solver.id(), given == null ? solver.isolated() : solver);
    }
    Optional<String> named = arguments.text("--backends");
    if (named.isEmpty()) {
      return List.copyOf(known.values());
    }
    Set<Solver> chosen = new LinkedHashSet<>();
    for (String id : named.get().split(",", -1)) {
      Solver solver = known.get(id.strip());
      if (solver == null) {
        throw new UsageException(
            "there is no backend "
                + InputText.quote(id.strip())
                + ". The backends are "
                + String.join(", ", known.keySet())
                + ".");
      }
      chosen.add(solver);
    }
    for (Solver solver : chosen) {
      if (!solver.availability().isAvailable()) {
        solver.prepare(); // Throws, saying what to do.
      }
    }
    return List.copyOf(chosen);
  }
}
