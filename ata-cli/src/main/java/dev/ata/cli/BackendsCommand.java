package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.compare.SelfTest;
import dev.ata.report.TextReport;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata backends}: the solvers, whether each can run here, and whether it answers rightly. */
final class BackendsCommand extends Command {
  private static final double CHECK_SECONDS = 15;
  private static final double LONGEST_SECONDS = 1e6;

  private final Interrupts interrupts;
  private final @Nullable List<Solver> given;

  BackendsCommand(Terminal terminal, Interrupts interrupts) {
    this(terminal, interrupts, null);
  }

  /** Takes the given solvers, if any, in place of those on the class path. */
  BackendsCommand(Terminal terminal, Interrupts interrupts, @Nullable List<Solver> given) {
    super("backends", "List the solvers and whether each can run here, or test them.", terminal);
    this.interrupts = interrupts;
    this.given = given;
  }

  @Override
  void declare(CommandSpec syntax) {
    Arguments.addSwitch(
        syntax,
        "--test",
        "Solve small problems with known answers on each, and print a table for a bug report.");
    Arguments.addOption(
        syntax,
        "--backends",
        "a,b",
        "Test only these, and fail if one cannot run (default: all that can).");
    Arguments.addOption(
        syntax,
        "--time-limit",
        "S",
        "Seconds for an engine to load, and for each problem (default 15).");
  }

  @Override
  Exit run(Arguments arguments) {
    if (arguments.has("--test")) {
      return test(arguments);
    }
    if (arguments.has("--backends") || arguments.has("--time-limit")) {
      throw new UsageException(
          "--backends and --time-limit need --test. Add it, or leave them out.");
    }
    terminal.print(TextReport.ofBackends(given == null ? Solvers.all() : given));
    return Exit.DONE;
  }

  private Exit test(Arguments arguments) {
    double seconds =
        Math.min(LONGEST_SECONDS, arguments.seconds("--time-limit").orElse(CHECK_SECONDS));
    Duration limit = Duration.ofMillis((long) Math.ceil(seconds * 1e3));
    List<Solver> solvers = BackendChoice.of(arguments, given);
    Cancellation cancellation = interrupts.cancellation();
    List<SelfTest> tests = new ArrayList<>();
    for (Solver solver : solvers) {
      if (solver.availability().isAvailable() && !cancellation.isCancelled()) {
        terminal.note("Testing " + solver.id() + ".");
      }
      SelfTest test = SelfTest.run(solver, limit, cancellation);
      test.checks().stream()
          .filter(SelfTest.Check::isConfidential)
          .map(SelfTest.Check::detail)
          .distinct()
          .forEach(terminal::warn);
      tests.add(test);
    }
    terminal.print(TextReport.ofSelfTests(tests));
    if (!ids(tests, SelfTest.Status.WRONG).isEmpty()) {
      return Exit.BROKEN;
    }
    if (!ids(tests, SelfTest.Status.FAILED).isEmpty()) {
      return Exit.FAILED;
    }
    if (cancellation.isCancelled()) {
      terminal.note("Interrupted: these are the checks so far.");
      return Exit.NOTHING_FOUND;
    }
    BackendChoice.requireNoneSkipped(arguments, ids(tests, SelfTest.Status.SKIPPED));
    if (ids(tests, SelfTest.Status.PASSED).isEmpty()) {
      throw new SolverException("no backend can run here, so nothing was tested.");
    }
    return Exit.DONE;
  }

  private static List<String> ids(List<SelfTest> tests, SelfTest.Status status) {
    return tests.stream()
        .filter(test -> test.status() == status)
        .map(test -> test.solver().id())
        .toList();
  }
}
