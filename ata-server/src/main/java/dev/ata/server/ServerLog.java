package dev.ata.server;

import dev.ata.bank.InputText;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Tells the operator of trouble: each kind once a minute at most, and with nothing from any
 * request.
 */
final class ServerLog {
  private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();

  private final Consumer<String> warnings;
  private final Map<String, Long> lastSaid = new HashMap<>();

  ServerLog(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  void fallback(ServedSection section) {
    warn(
        "in "
            + InputText.quote(section.name)
            + ", a step passed adaptive.deadline or its backend failed, so the best valid test at hand was used.");
  }

  void overload() {
    warn("requests are refused because too many wait. Add cores or replicas.");
  }

  /** A failure's message is left out, since it may quote a request. */
  void failure(Throwable failure) {
    warn(
        "a request failed with "
            + failure.getClass().getName()
            + Stream.of(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.ata."))
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("")
            + ".");
  }

  private synchronized void warn(String message) {
    long now = System.nanoTime();
    Long last = lastSaid.get(message);
    if (last == null || now - last > QUIET_NANOS) {
      lastSaid.put(message, now);
      warnings.accept(message);
    }
  }
}
