package dev.ata.bench;

import static com.google.common.base.Preconditions.checkArgument;

import dev.ata.bench.cases.AdaptivePools;
import dev.ata.bench.cases.Case;
import dev.ata.bench.cases.Cases;
import dev.ata.bench.solving.CapacityBenchmark;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags of the command, and the runs that they ask for. */
@Command(
    name = "ata-bench/run",
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Times Assembly.assemble on each case, strategy, backend and seed, in a fresh JVM.",
      "--whole-process, --revise, --evaluate, --adaptive, --serve, --capacity and --building time other work.",
      "See docs/benchmarking.md."
    })
final class Plan {
  private final Path root = Path.of(System.getProperty("ata.root", "")).toAbsolutePath();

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
      description =
          "Specifications in examples/licensure, examples/three-parameter, examples/on-demand and ata-bench/cases; three-points-tight; or gaps, for those whose gaps are hard to close. With --adaptive or --serve: science-1000, reading-300, science-10000 or reading-3000.")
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
      description = "Time adaptive tests, item by item, and nothing else.")
  boolean adaptive;

  @Option(names = "--serve", description = "Put ./ata serve under load, and nothing else.")
  boolean serve;

  @Option(
      names = "--capacity",
      description = "Time ./ata capacity and ./ata check on many forms, and nothing else.")
  boolean capacity;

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

  Path launcher() {
    return root.resolve("ata");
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
    long alone = Stream.of(adaptive, serve, capacity).filter(given -> given).count();
    checkArgument(
        alone == 0
            || (alone == 1
                && seeds == null
                && !(wholeProcess || usesForms() || building || reportOnly)),
        "--adaptive, --serve and --capacity each run alone, and once: leave out --seeds, --report-only and the other kinds of timing.");
    checkArgument(
        !(serve || capacity) || (backends.isEmpty() && strategies.isEmpty()),
        "--serve and --capacity take the backend and strategy of the specification.");
    checkArgument(
        !serve || timeLimit == null, "--serve takes the time limit of the specification.");
    checkArgument(
        !(adaptive || serve) || bankSize == null,
        "the pools of --adaptive and --serve have their sizes in their names. Choose one with --cases.");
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
  List<Case> problems(Consumer<String> warnings) throws IOException {
    Path banks = out.toAbsolutePath().resolve("banks");
    var catalogue = new Cases(root, banks, bankSeed, bankSize);
    List<Case> problems = new ArrayList<>();
    for (String name : cases.isEmpty() && specs.isEmpty() ? defaultCases() : Cases.expand(cases)) {
      problems.add(
          adaptive || serve
              ? AdaptivePools.write(banks, name, bankSeed == null ? 1 : bankSeed)
              : catalogue.named(name));
    }
    specs.forEach(spec -> problems.add(Cases.own(spec)));
    problems.forEach(problem -> problem.read().warnings().forEach(warnings));
    return problems;
  }

  private List<String> defaultCases() {
    if (adaptive || serve) {
      return serve ? AdaptivePools.names().subList(0, 1) : AdaptivePools.names();
    }
    if (capacity) {
      return List.of("many-forms", CapacityBenchmark.LOW_OVERLAP);
    }
    if (building) {
      return List.of();
    }
    if (usesForms()) {
      return revise ? List.of(Cases.BASE, "large") : List.of("huge");
    }
    return quick
        ? List.of("one-point", Cases.BASE)
        : List.of("one-point", "one-point-bands", Cases.BASE, "five-points", "maximin");
  }
}
