package dev.ata.bench.serving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableBiMap;
import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.Simulation;
import dev.ata.adaptive.SimulationResult;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.UniqueNames;
import dev.ata.bench.cases.Case;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.ResultTable;
import dev.ata.solver.Cancellation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulates examinees on every core, then has them take the same tests from {@code ata serve},
 * several times over.
 */
public final class ServeBenchmark {
  private static final List<String> COLUMNS =
      List.of(
          "case",
          "run",
          "sessions",
          "errors",
          "invalid",
          "differing",
          "per_second",
          "of_engine",
          "median_ms",
          "p99_ms",
          "cpu_ms",
          "live_mb",
          "resident_mb");
  private static final String SECTIONS = "/ims/cat/v1p0/sections";

  /** The first warms the server up, and the others show whether its memory grows. */
  private static final int SITTINGS = 3;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Enough to keep every core busy. More would only add to the time in the queue. */
  private static final int IN_FLIGHT = 4 * CORES;

  private final Path launcher;
  private final Path out;
  private final int sessions;
  private final Consumer<String> warnings;
  private final ResultTable table;
  private boolean failed;

  /** Prepares runs of this many sessions at once, whose files go into {@code out}. */
  public ServeBenchmark(Path launcher, Path out, int sessions, Consumer<String> warnings) {
    this.launcher = launcher;
    this.out = out;
    this.sessions = sessions;
    this.warnings = warnings;
    table = new ResultTable(out.resolve("serve.csv"), COLUMNS);
  }

  /** Returns the exit code: 1 after any error or invalid test. */
  public int run(List<Case> cases, Invocation invocation) throws IOException {

    for (Case problem : cases) {
      measure(problem);
    }
    System.out.println(IN_FLIGHT + " requests in flight\n" + table.text(invocation));
    return failed ? 1 : 0;
  }

  /** The tests that the engine gives in this process, and how fast. */
  private record Baseline(List<SimulatedTest> tests, double itemsPerSecond) {}

  private Baseline simulate(Case problem, Assembly assembly) throws IOException {
    Simulation simulation =
        Simulation.of(assembly.withSolver(assembly.spec().solver().withThreads(CORES)))
            .withExaminees(sessions);
    List<SimulatedTest> tests = new ArrayList<>();
    simulation.run(
        new Cancellation(),
        new Simulation.Listener() {
          @Override
          public void finished(SimulatedTest test) {
            tests.add(test);
          }
        });
    SimulationResult engine = simulation.run();
    SimulationResult.Timing timing = engine.timing();
    double itemsPerSecond =
        tests.stream().mapToInt(test -> test.steps().size()).sum()
            / (timing.total().minus(timing.preparation()).toNanos() / 1e9);
    add(
        problem,
        "engine",
        "",
        engine.brokenCount(),
        "",
        itemsPerSecond,
        1.0,
        timing.median(),
        timing.percentile99(),
        timing.mean(),
        "",
        "");

    return new Baseline(tests, itemsPerSecond);
  }

  private void measure(Case problem) throws IOException {
    Assembly assembly = problem.read();
    Baseline engine = simulate(problem, assembly);
    List<String> names = UniqueNames.identifiers().claimItems(assembly.bank());
    ImmutableBiMap<String, String> identifiers =
        IntStream.range(0, names.size())
            .boxed()
            .collect(ImmutableBiMap.toImmutableBiMap(assembly.bank()::id, names::get));
    Assembly single = assembly.singleTest();
    try (var server = new ServerProcess(launcher, problem.spec(), out.resolve("serve.log"))) {
      String token = token(server);
      String path = sessionsPath(server, token);
      add(
          problem,
          "server at start",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          server.liveMegabytes(),
          server.residentMegabytes());
      for (int sitting = 1; sitting <= SITTINGS; sitting++) {
        List<Examinee> examinees =
            engine.tests().stream()
                .map(
                    test ->
                        new Examinee(
                            test, identifiers, new ClientConnection(server.port, token), path))
                .toList();
        double cpuBefore = server.cpuMillis();
        var load = new Load(examinees, IN_FLIGHT);
        double cpu = server.cpuMillis() - cpuBefore;
        int invalid = 0;
        int differing = 0;
        int items = 0;
        for (Examinee examinee : load.finished) {
          List<String> given =
              examinee.given.stream()
                  .map(identifier -> requireNonNull(identifiers.inverse().get(identifier)))
                  .toList();
          items += given.size();
          invalid += single.check(Map.of("1", given)).isValid() ? 0 : 1;
          differing +=
              given.equals(
                      examinee.simulated.steps().stream().map(SimulatedTest.Step::item).toList())
                  ? 0
                  : 1;
        }
        load.errors.stream().distinct().limit(3).forEach(warnings);
        failed |= invalid > 0 || load.finished.size() < sessions;
        int requests = sessions + load.nanos.length;
        add(
            problem,
            "sitting " + sitting,
            load.errors.size(),
            invalid,
            differing,
            requests / load.seconds,
            items / load.seconds / engine.itemsPerSecond(),
            load.millisAt(0.5),
            load.millisAt(0.99),
            cpu / requests,
            server.liveMegabytes(),
            server.residentMegabytes());
      }
    }
  }

  private static String token(ServerProcess server) throws IOException {
    return ask(
        server,
        "",
        "/token",
        "grant_type=client_credentials&client_id=bench&client_secret=" + server.secret,
        "access_token");
  }

  private static String sessionsPath(ServerProcess server, String token) throws IOException {
    String body =
        "{\"sectionConfiguration\":\""
            + Base64.getEncoder().encodeToString(server.section.getBytes(UTF_8))
            + "\"}";
    return SECTIONS + "/" + ask(server, token, SECTIONS, body, "sectionIdentifier") + "/sessions";
  }

  private static String ask(
      ServerProcess server, String token, String path, String body, String field)
      throws IOException {
    try (var connection = new ClientConnection(server.port, token)) {
      connection.post(path, body);
      return ClientConnection.field(connection.reply(), field);
    }
  }

  private void add(Case problem, String run, Object... values) throws IOException {
    table.add(Stream.concat(Stream.of(problem.name(), run, sessions), Stream.of(values)).toList());
  }
}
