package dev.ata.cli;

import dev.ata.adaptive.AdaptiveTest;
import dev.ata.adaptive.NoValidTestException;
import dev.ata.assembly.Assembly;
import dev.ata.bank.InputText;
import dev.ata.cli.terminal.ProgressLine;
import dev.ata.cli.terminal.Terminal;
import dev.ata.report.Report;
import dev.ata.server.CatServer;
import dev.ata.server.ServerSettings;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/**
 * One run of {@code ata serve}: it prepares the tests, and serves them until it is asked to stop.
 */
final class ServeRun {
  private ServeRun() {}

  static Exit run(Arguments arguments, Terminal terminal, Interrupts interrupts) {
    ServerSettings settings = settings(arguments);
    CatServer.requireFreeAddress(settings);
    Map<String, Assembly> assemblies = read(arguments.paths(0), terminal);
    var cancellation = new Cancellation();
    var stopped = new CompletableFuture<Boolean>();
    interrupts.divertTo(
        () -> {
          cancellation.cancel();
          stopped.complete(true);
        },
        "Stopping when the requests in flight are answered. Press Ctrl-C again to quit at once.");
    Map<String, AdaptiveTest> tests = new LinkedHashMap<>();
    for (Map.Entry<String, Assembly> named : assemblies.entrySet()) {
      try {
        tests.put(
            named.getKey(), prepare(named.getKey(), named.getValue(), cancellation, terminal));
      } catch (NoValidTestException none) {
        terminal.print(Report.of(none.result()).text());
        terminal.note(
            "ata: "
                + named.getValue().specFile().orElseThrow().name()
                + ": "
                + none.getMessage()
                + " Nothing is served.");
        return Exit.of(none.result().status());
      } catch (CancellationException e) {
        return Exit.DONE;
      }
    }
    if (cancellation.isCancelled()) {
      return Exit.DONE;
    }
    try (CatServer server = CatServer.start(tests, settings, terminal::warn)) {
      if (!server.address().getAddress().isLoopbackAddress()) {
        terminal.warn(
            "this address can be reached from other machines, and ata speaks plain HTTP. Let only a proxy with TLS reach it.");
      }
      terminal.print("Serving " + String.join(", ", tests.keySet()) + " at " + server.url() + "\n");
      stopped.join();
    }
    return Exit.DONE;
  }

  private static ServerSettings settings(Arguments arguments) {
    Optional<Integer> port = arguments.wholeNumber("--port", 0, 65_535).map(Long::intValue);
    Optional<Duration> lifetime =
        arguments.wholeNumber("--token-lifetime", 1, 86_400).map(Duration::ofSeconds);
    ServerSettings settings =
        ServerSettings.of(
            variable("ATA_CLIENT_ID").orElse(""), variable("ATA_CLIENT_SECRET").orElse(""));
    settings = variable("ATA_STATE_KEY").map(settings::withStateKey).orElse(settings);
    settings = arguments.text("--host").map(settings::withHost).orElse(settings);
    settings = lifetime.map(settings::withTokenLifetime).orElse(settings);
    return port.map(settings::withPort).orElse(settings);
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name));
  }

  /**
   * Reads them all first, so that a fault in the last does not wait for the exposure prices of the
   * others.
   */
  private static Map<String, Assembly> read(List<Path> specs, Terminal terminal) {
    Map<String, Assembly> assemblies = new LinkedHashMap<>();
    for (Path file : specs) {
      Assembly assembly =
          Assembly.read(
              file,
              spec -> {
                SolverFlags.requireKnownBackend(spec.solver());
                return spec;
              },
              terminal::warn);
      String whole = String.valueOf(file.getFileName());
      String name = whole.lastIndexOf('.') > 0 ? whole.substring(0, whole.lastIndexOf('.')) : whole;
      if (assemblies.put(name, assembly) != null) {
        throw new UsageException(
            "two specifications have the name "
                + InputText.quote(name)
                + ", by which a platform asks for one. Rename "
                + file
                + ".");
      }
    }
    return assemblies;
  }

  private static AdaptiveTest prepare(
      String name, Assembly assembly, Cancellation cancellation, Terminal terminal) {
    try (ProgressLine progress = ProgressLine.start(terminal)) {
      progress.show(name + ": looking for a valid test");
      AdaptiveTest test =
          AdaptiveTest.of(
              assembly,
              cancellation,
              share ->
                  progress.show(
                      name + ": settling the exposure prices: " + (int) (100 * share) + "%"));
      test.warnings().stream()
          .filter(warning -> !assembly.warnings().contains(warning))
          .forEach(terminal::warn);
      return test;
    }
  }
}
