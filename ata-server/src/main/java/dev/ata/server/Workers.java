package dev.ata.server;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread for each core, and the bounded queue of the requests that wait for one. */
final class Workers implements AutoCloseable {
  private final ThreadPoolExecutor threads;
  private final RequestLimits limits;
  private final ServerLog log;

  Workers(int count, RequestLimits limits, ServerLog log) {
    this.limits = limits;
    this.log = log;
    threads =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(limits.waiting()),
            work -> {
              var thread = new Thread(work, "ata-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Runs the work, or else passes on why not. */
  void submit(Runnable work, Consumer<Refusal> refused) {
    long arrival = System.nanoTime();
    try {
      threads.execute(
          () -> {
            if (System.nanoTime() - arrival <= limits.patience().toNanos()) {
              work.run();
            } else {
              log.overload();
              refused.accept(
                  Refusal.busy(
                      "The request waited more than "
                          + limits.patience().toSeconds()
                          + " s for its turn."));
            }
          });
    } catch (RejectedExecutionException e) {
      log.overload();
      refused.accept(Refusal.busy(limits.waiting() + " requests are waiting already."));
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
