package dev.ata.cli.terminal;

import dev.ata.assembly.Progress;
import dev.ata.assembly.RunListener;
import dev.ata.report.TextReport;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Shows how a search stands. On a screen that is one line, whose clock ticks. In a log it is a line
 * a second at most while things improve, and one every half minute while they do not.
 */
public final class ProgressLine implements RunListener, AutoCloseable {
  private static final long TICK_MILLIS = 100;
  private static final long NEWS_MILLIS = 1_000;
  private static final long HEARTBEAT_MILLIS = 30_000;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private @Nullable Progress latest;
  private String stage = "no forms yet";
  private String logged = "";
  private long loggedAtMillis = -NEWS_MILLIS;
  private boolean closed;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Starts the clock. */
  public static ProgressLine start(Terminal terminal) {
    var progress = new ProgressLine(terminal);
    var clock = new Thread(progress::tickUntilClosed, "ata-progress");
    clock.setDaemon(true);
    clock.start();
    return progress;
  }

  /** Says how work stands that is no search for forms. */
  public synchronized void show(String state) {
    stage = state;
  }

  /** Takes news from any thread. */
  @Override
  public synchronized void progress(Progress news) {
    latest = news;
  }

  @Override
  public void searchEnded() {
    close();
  }

  @Override
  public void warning(String message) {
    terminal.warn(message);
  }

  @Override
  public void diagnosisStarted(Duration timeLimit) {
    terminal.note(
        "Proved infeasible. Looking for the conflict and for repairs, for up to "
            + TextReport.of(timeLimit)
            + ". Ctrl-C keeps what is known.");
  }

  @Override
  public void diagnosisFailed(Throwable failure) {
    terminal.trace(failure);
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    terminal.clearStatus();
  }

  synchronized void tick(Duration elapsed) {
    String state = latest == null ? stage : TextReport.of(latest);
    String line = TextReport.of(elapsed) + "  " + state;
    if (terminal.isLive()) {
      terminal.showStatus(line);
    } else if (elapsed.toMillis() - loggedAtMillis
        >= (state.equals(logged) ? HEARTBEAT_MILLIS : NEWS_MILLIS)) {
      terminal.note(line);
      logged = state;
      loggedAtMillis = elapsed.toMillis();
    }
  }

  private synchronized void tickUntilClosed() {
    try {
      while (!closed) {
        wait(TICK_MILLIS);
        if (!closed) {
          tick(Duration.ofNanos(System.nanoTime() - startNanos));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
