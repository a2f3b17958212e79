package dev.ata.bench;

import static com.google.common.base.Preconditions.checkArgument;

import dev.ata.bench.cases.AdaptivePools;
import dev.ata.bench.cases.Case;
import dev.ata.bench.cases.Cases;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags of the command, and the runs that they ask for. */
@Command(
    name = "ata-bench/run",
    sortOptions = false,
    description = "Measures backends and strategies. See docs/benchmarks.md.")
final class Plan {
  @Option(names = "--quick", description = "Two cases, one backend, 2 seeds, 8 s: about a minute.")
  boolean quick;

  @Option(
      names = "--specs",
      split = ",",
      paramLabel = "FILE",
      description = "Your own specifications.")
  List<Path> specs = new ArrayList<>();

  @Option(
      names = "--cases",
      split = ",",
      paramLabel = "NAME",
      description = "Cases from examples/licensure, or multistage.")
  List<String> cases = new ArrayList<>();

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "ID",
      description = "Default: all that are available.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--strategies",
      split = ",",
      paramLabel = "NAME",
      description = "Default: auto,direct.")
  List<Strategy> strategies = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "Run seeds 1 to N (default 5).")
  @Nullable Integer seeds;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for each run (default 60).")
  @Nullable Double timeLimit;

  @Option(
      names = "--bank-seed",
      paramLabel = "N",
      description = "Give the cases fresh synthetic banks.")
  @Nullable Long bankSeed;

  @Option(
      names = "--bank-size",
      paramLabel = "N",
      description = "Give the cases synthetic banks of N items.")
  @Nullable Integer bankSize;

  @Option(names = "--whole-process", description = "Time ./ata assemble from start to exit.")
  boolean wholeProcess;

  @Option(
      names = "--revise",
      description = "As --whole-process, and time ./ata revise on each run's forms.")
  boolean revise;

  @Option(
      names = "--evaluate",
      description = "As --whole-process, and time ./ata evaluate on each run's forms.")
  boolean evaluate;

  @Option(
      names = "--building",
      description = "Time model building; alone, unless problems are named.")
  boolean building;

  @Option(
      names = "--adaptive",
      description = "Time adaptive tests, on synthetic pools or --specs, and nothing else.")
  boolean adaptive;

  @Option(
      names = "--serve",
      description = "Put ./ata serve under load, on a synthetic pool or --specs, and nothing else.")
  boolean serve;

  @Option(
      names = "--examinees",
      paramLabel = "N",
      description =
          "With --adaptive: examinees under auto (default 200). With --serve: sessions at once (default 2000).")
  @Nullable Integer examinees;

  @Option(names = "--report-only", description = "Run nothing; write the report of --out again.")
  boolean reportOnly;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Results add up here (default out/bench).")
  Path out = Path.of("out", "bench");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  int seeds() {
    return seeds != null ? seeds : quick ? 2 : 5;
  }

  int examinees() {
    return examinees != null ? examinees : (quick ? 20 : 200) * (serve ? 10 : 1);
  }

  /**
   * The specifications of adaptive tests. The service gets only the first of the synthetic ones.
   */
  List<Case> adaptiveCases() throws IOException {
    if (!specs.isEmpty()) {
      return specs.stream().map(Cases::own).toList();
    }
    List<Case> pools = AdaptivePools.write(out.resolve("banks"), bankSeed == null ? 1 : bankSeed);
    return serve ? pools.subList(0, 1) : pools;
  }

  double timeLimit() {
    return timeLimit != null ? timeLimit : quick ? 8 : 60;
  }

  List<Strategy> strategies() {
    return !strategies.isEmpty()
        ? strategies
        : usesForms() ? List.of(Strategy.AUTO) : List.of(Strategy.AUTO, Strategy.DIRECT);
  }

  /** Whether another command is timed on each run's forms. */
  boolean usesForms() {
    return revise || evaluate;
  }

  void check() {
    checkArgument(
        examinees() >= 1 && examinees() <= 1_000_000, "--examinees must be 1 to a million.");
    checkArgument(
        adaptive || serve || examinees == null, "--examinees applies to --adaptive and --serve.");
    checkArgument(
        !serve || (!adaptive && backends.isEmpty() && strategies.isEmpty() && timeLimit == null),
        "--serve takes the solver settings of the specification, and does not go with --adaptive.");
    checkArgument(
        !(adaptive || serve)
            || (cases.isEmpty()
                && seeds == null
                && bankSize == null
                && !(wholeProcess || usesForms() || building || reportOnly)),
        "--adaptive and --serve go only with --specs, --backends, --strategies, --examinees, --bank-seed, --time-limit, --quick and --out.");
    checkArgument(seeds() >= 1, "--seeds must be 1 or more.");
    checkArgument(
        timeLimit() > 0 && timeLimit() <= 1e6,
        "--time-limit must be above 0, and at most a million seconds.");
    checkArgument(bankSize == null || bankSize >= 1, "--bank-size must be 1 or more.");
    checkArgument(
        (bankSeed == null && bankSize == null) || specs.isEmpty() || !cases.isEmpty(),
        "--bank-seed and --bank-size apply to --cases. Your own specifications keep their banks.");
  }

  List<String> backends() {
    if (backends.isEmpty()) {
      return quick || usesForms()
          ? List.of(Solvers.preferred().id())
          : Solvers.all().stream()
              .filter(solver -> solver.availability().isAvailable())
              .map(Solver::id)
              .toList();
    }
    List<Solver> chosen = backends.stream().map(Solvers::get).toList();
    for (Solver solver : chosen) {
      checkArgument(
          solver.availability().isAvailable(), "%s: %s", solver.id(), solver.availability());
    }
    return chosen.stream().map(Solver::id).distinct().toList();
  }

  /** Loads each problem once, so that a fault in the last does not wait hours to show. */
  List<Case> problems(Path root, Consumer<String> warnings) throws IOException {
    List<String> names = cases;
    if (cases.isEmpty() && specs.isEmpty() && !building) {
      names =
          revise
              ? List.of("three-points", "large")
              : evaluate
                  ? List.of("huge")
                  : quick
                      ? List.of("one-point", "three-points")
                      : List.of(
                          "one-point", "one-point-bands", "three-points", "five-points", "maximin");
    }
    var catalogue = new Cases(root, out.toAbsolutePath().resolve("banks"), bankSeed, bankSize);
    List<Case> problems = new ArrayList<>();
    for (String name : names) {
      problems.add(catalogue.named(name));
    }
    specs.forEach(spec -> problems.add(Cases.own(spec)));
    problems.forEach(problem -> problem.read().warnings().forEach(warnings));
    return problems;
  }
}
