package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.compare.Comparison;
import dev.ata.compare.Experiment;
import dev.ata.compare.Instance;
import dev.ata.input.InputException;
import dev.ata.report.ComparisonReport;
import dev.ata.report.OutputFolder;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata compare}: models on several backends, and whether they contradict each other. */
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
    super("compare", "Solve models on each backend, and see that they agree.", terminal);
    this.interrupts = interrupts;
    this.given = given;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addPositionals(syntax, "SPEC|MODEL_FILE", "Specifications, and LP or MPS files.");
    Arguments.addOption(
        syntax, "--backends", "a,b", "The solvers (default: all that are available).");
    Arguments.addOption(
        syntax, "--seeds", "N", "Run each with N seeds, from --seed up (default 1).");
    Arguments.addOption(
        syntax,
        "--out",
        "DIR",
        "A folder for compare.html, compare.csv, compare.xml and compare.json.");
    SpecArgument.declareBank(syntax);
    SolverFlags.declareLimits(syntax);
    syntax.usageMessage().footer("The limits hold for each run. Ctrl-C prints the runs so far.");
  }

  @Override
  Exit run(Arguments arguments) {
    int seeds = arguments.wholeNumber("--seeds", 1, MOST_SEEDS).orElse(1L).intValue();
    Experiment experiment = Experiment.on(solvers(arguments)).withSeeds(seeds);
    Deque<CompareInput> inputs = inputs(arguments);
    boolean isSeveral = arguments.paths(0).size() > 1;
    var tally = new Tally();
    // The fault of a lone input ends the command before any folder is made.
    Instance lone = isSeveral ? null : inputs.getFirst().instance().get();
    Cancellation cancellation = interrupts.cancellation();
    try (OutputFolder folder = openFolder(arguments, inputs)) {
      ComparisonReport report =
          lone == null
              ? compareAll(experiment, inputs, cancellation, tally)
              : ComparisonReport.of(compare(experiment, lone, "", cancellation, tally));
      terminal.print(report.text());
      if (folder != null) {
        terminal.print(folder.publish(report.files()).receipt());
      }
    }
    if (tally.isContradicted) {
      return Exit.BROKEN;
    }
    if (!tally.errors.isEmpty()) {
      return tally.errors.contains(Exit.BAD_INPUT) ? Exit.BAD_INPUT : Exit.FAILED;
    }
    BackendChoice.requireNoneSkipped(arguments, tally.skipped);
    if (tally.answered.isEmpty()) {
      throw new SolverException("no backend produced a result, so nothing was compared.");
    }
    return tally.isUnanswered ? Exit.FAILED : Exit.DONE;
  }

  /** Takes each input off the queue, so that only one model is in memory at a time. */
  private ComparisonReport compareAll(
      Experiment experiment, Deque<CompareInput> inputs, Cancellation cancellation, Tally tally) {
    ComparisonReport.Builder report = ComparisonReport.builder();
    while (!inputs.isEmpty() && !cancellation.isCancelled()) {
      CompareInput input = inputs.remove();
      try {
        report.add(
            compare(
                experiment, input.instance().get(), " on " + input.path(), cancellation, tally));
      } catch (RuntimeException | OutOfMemoryError failure) {
        terminal.trace(failure);
        tally.errors.add(Failures.explain(failure, terminal));
        report.addError(
            input.path().toString(),
            failure instanceof InputException
                ? String.valueOf(failure.getMessage())
                : failure.toString());
      }
    }
    return (cancellation.isCancelled() ? report.cancelled() : report).build();
  }

  private Comparison compare(
      Experiment experiment,
      Instance instance,
      String where,
      Cancellation cancellation,
      Tally tally) {
    Comparison comparison =
        experiment.run(
            instance,
            cancellation,
            (backend, seed) ->
                terminal.note("Running " + backend + " with seed " + seed + where + "."),
            trial -> trial.warnings().stream().filter(tally.warned::add).forEach(terminal::warn));
    tally.isContradicted |= !comparison.contradictions().isEmpty();
    tally.isUnanswered |= comparison.answering().isEmpty() && !comparison.wasCancelled();
    tally.answered.addAll(comparison.answering());
    tally.skipped.addAll(comparison.skipped());
    return comparison;
  }

  private Deque<CompareInput> inputs(Arguments arguments) {
    // A bad flag is no fault of any one input.
    SolverFlags.apply(arguments, SolverSettings.defaults());
    Deque<CompareInput> inputs = new ArrayDeque<>();
    for (Path path : new LinkedHashSet<>(arguments.paths(0))) {
      inputs.add(CompareInput.open(path, arguments, terminal));
    }
    if (arguments.has("--bank") && inputs.stream().allMatch(CompareInput::isModelFile)) {
      throw new UsageException(
          "--bank needs a specification, and "
              + inputs.getFirst().path()
              + " is a model file. Leave it out.");
    }
    return inputs;
  }

  private @Nullable OutputFolder openFolder(Arguments arguments, Collection<CompareInput> inputs) {
    Path out = arguments.path("--out").orElse(null);
    if (out == null) {
      return null;
    }
    for (CompareInput input : inputs) {
      if (input.files().isEmpty() && isReport(input.path(), out)) {
        throw new UsageException(
            input.path() + " is an input, which a report would replace. Choose another --out.");
      }
    }
    return ComparisonReport.openFolderFor(
        out, inputs.stream().flatMap(input -> input.files().stream()).toList(), terminal::warn);
  }

  private static boolean isReport(Path input, Path out) {
    try {
      Path name = input.toRealPath().getFileName();
      return String.valueOf(name).matches("(?i)compare\\.(csv|xml|json|html)")
          && Files.isSameFile(input, out.resolve(String.valueOf(name)));
    } catch (IOException e) {
      return false;
    }
  }

  private List<Solver> solvers(Arguments arguments) {
    List<Solver> solvers = BackendChoice.of(arguments, given);
    for (Solver solver : solvers) {
      // An input's options may yet name a licence.
      if (arguments.has("--backends")
          && !solver.supports(Feature.LICENSED)
          && !solver.availability().isAvailable()) {
        solver.prepare(); // Throws, saying what to do.
      }
    }
    return solvers;
  }

  /** What the exit code depends on, and what has been said already. */
  private static final class Tally {
    final Set<String> warned = new HashSet<>();
    final Set<String> answered = new HashSet<>();
    final Set<String> skipped = new LinkedHashSet<>();
    final Set<Exit> errors = EnumSet.noneOf(Exit.class);
    boolean isContradicted;
    boolean isUnanswered;
  }
}
