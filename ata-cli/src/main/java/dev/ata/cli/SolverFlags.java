package dev.ata.cli;

import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that override the {@code solver} key of a specification. */
final class SolverFlags {
  private static final int MOST_THREADS = 1024;
  private static final double LONGEST_SECONDS = 1e9;

  private SolverFlags() {}

  static void declare(CommandSpec syntax) {
    declareBackend(syntax);
    Arguments.addOption(
        syntax,
        "--strategy",
        "auto|direct",
        "auto (default) uses the problem's structure; direct hands the whole model to the backend.");
    declareLimits(syntax);
  }

  /** Declares the flags that choose neither a backend nor a strategy. */
  static void declareLimits(CommandSpec syntax) {
    declareTimeLimit(syntax);
    Arguments.addOption(
        syntax, "--abs-gap", "X", "Stop this close to a proved bound (default 0.0001).");
    Arguments.addOption(
        syntax,
        "--rel-gap",
        "X",
        "Stop at a gap of this fraction of the objective (default 0.0001).");
    declareThreadsAndSeed(syntax);
  }

  /** Declares the flags of a command in which the objective plays no part. */
  static void declareWithoutObjective(CommandSpec syntax) {
    declareBackend(syntax);
    declareTimeLimit(syntax);
    declareThreadsAndSeed(syntax);
    syntax.usageMessage().footer("Flags override the specification. Ctrl-C prints what is known.");
  }

  /** Declares the flags of {@link #declare}, with what they mean for an adaptive test. */
  static void declareForShadowTests(CommandSpec syntax) {
    Arguments.addOption(
        syntax,
        "--backend",
        "ID",
        "The solver under direct; under auto it only helps with the first valid test, a diagnosis, and linear forms with a target.");
    Arguments.addOption(
        syntax,
        "--strategy",
        "auto|direct",
        "auto (default) solves each shadow test in process, from the last one; direct hands each to the backend afresh.");
    Arguments.addOption(
        syntax,
        "--time-limit",
        "S",
        "Seconds to find the first valid test (default 60). It does not limit the simulation.");
    Arguments.addOption(
        syntax, "--abs-gap", "X", "Take a shadow test this close to the best (default 0.0001).");
    Arguments.addOption(
        syntax, "--rel-gap", "X", "Or within this fraction of the best (default 0.0001).");
    Arguments.addOption(
        syntax, "--threads", "N", "Examinees at a time (default: one for each core).");
    declareSeed(syntax);
  }

  /** Refuses a misspelt backend, before any time goes into reading a bank. */
  static void requireKnownBackend(SolverSettings settings) {
    try {
      settings.backend().ifPresent(Solvers::get);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static void declareBackend(CommandSpec syntax) {
    Arguments.addOption(syntax, "--backend", "ID", "The solver. \"ata backends\" lists them.");
  }

  private static void declareTimeLimit(CommandSpec syntax) {
    Arguments.addOption(syntax, "--time-limit", "S", "Stop after this many seconds (default 60).");
  }

  private static void declareThreadsAndSeed(CommandSpec syntax) {
    Arguments.addOption(
        syntax, "--threads", "N", "The number of threads (default: chosen by the search).");
    declareSeed(syntax);
  }

  private static void declareSeed(CommandSpec syntax) {
    Arguments.addOption(syntax, "--seed", "N", "The seed of every random choice (default 1).");
  }

  /** Returns the settings with each flag that was given in place of their own value. */
  static SolverSettings apply(Arguments flags, SolverSettings base) {
    SolverSettings settings = base;
    settings = flags.text("--backend").map(settings::withBackend).orElse(settings);
    settings = strategy(flags).map(settings::withStrategy).orElse(settings);
    settings = timeLimit(flags).map(settings::withTimeLimit).orElse(settings);
    settings = flags.nonNegative("--abs-gap").map(settings::withAbsGap).orElse(settings);
    settings = flags.nonNegative("--rel-gap").map(settings::withRelGap).orElse(settings);
    settings = threads(flags).map(settings::withThreads).orElse(settings);
    return flags
        .wholeNumber("--seed", Long.MIN_VALUE, Long.MAX_VALUE)
        .map(settings::withSeed)
        .orElse(settings);
  }

  private static Optional<Strategy> strategy(Arguments flags) {
    Optional<String> name = flags.text("--strategy");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    for (Strategy strategy : Strategy.values()) {
      if (strategy.toString().equalsIgnoreCase(name.get())) {
        return Optional.of(strategy);
      }
    }
    throw flags.refusal("--strategy", "auto or direct");
  }

  private static Optional<Duration> timeLimit(Arguments flags) {
    return flags
        .seconds("--time-limit")
        .map(limit -> Duration.ofNanos((long) Math.ceil(Math.min(limit, LONGEST_SECONDS) * 1e9)));
  }

  private static Optional<Integer> threads(Arguments flags) {
    return flags.wholeNumber("--threads", 1, MOST_THREADS).map(Long::intValue);
  }
}
