package dev.ata.bench.serving;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ata.bench.solving.ResidentMemory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code ata serve} on a free port of the loopback address, with a secret of its own. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern ANNOUNCEMENT =
      Pattern.compile("Serving (.*) at http://127\\.0\\.0\\.1:(\\d+)/.*");
  private static final Pattern HEAP_TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

  final String secret = UUID.randomUUID().toString();
  final String section;
  final int port;

  private final Process process;
  private final Thread stopper;

  ServerProcess(Path launcher, Path spec, Path log) throws IOException {
    var builder =
        new ProcessBuilder(
                launcher.toString(),
                "serve",
                spec.toString(),
                "--host",
                "127.0.0.1",
                "--port",
                "0",
                "--token-lifetime",
                "86400")
            .redirectError(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of("ATA_CLIENT_ID", "bench", "ATA_CLIENT_SECRET", secret, "ATA_STATE_KEY", secret));
    // Most full collections otherwise leave some garbage in place, which would count as live.
    builder
        .environment()
        .merge(
            "ATA_JAVA_OPTS",
            "-XX:MarkSweepAlwaysCompactCount=1",
            (own, added) -> own + " " + added);
    process = builder.start();
    stopper = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    Matcher announced =
        process
            .inputReader(UTF_8)
            .lines()
            .map(ANNOUNCEMENT::matcher)
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(() -> new IOException("ata serve did not start. See " + log));
    section = announced.group(1);
    port = Integer.parseInt(announced.group(2));
  }

  /** NaN where the system does not say, as are the others. */
  double cpuMillis() {
    return process.info().totalCpuDuration().map(time -> time.toNanos() / 1e6).orElse(Double.NaN);
  }

  double residentMegabytes() {
    return ResidentMemory.megabytes(process.toHandle());
  }

  /** The heap that is live after a full collection. */
  double liveMegabytes() {
    try {
      Process jcmd =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                  Long.toString(process.pid()),
                  "GC.class_histogram")
              .redirectErrorStream(true)
              .start();
      Matcher total = HEAP_TOTAL.matcher(new String(jcmd.getInputStream().readAllBytes(), UTF_8));
      return total.find() ? Long.parseLong(total.group(1)) / 1e6 : Double.NaN;
    } catch (IOException e) {
      return Double.NaN;
    }
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
    Runtime.getRuntime().removeShutdownHook(stopper);
  }
}
