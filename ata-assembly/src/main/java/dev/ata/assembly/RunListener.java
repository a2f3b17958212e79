package dev.ata.assembly;

import java.time.Duration;

/** Hears how a run goes. It is called from any thread, one call at a time, and the run waits. */
public interface RunListener {
  /** The forms or the bound have got better. */
  default void progress(Progress progress) {}

  /** The search is over. Warnings and the diagnosis, if any, follow. */
  default void searchEnded() {}

  /** A sentence that will also be among {@link Result#warnings}. */
  default void warning(String message) {}

  /** Infeasibility is proved, and the search for its cause begins, for at most this long. */
  default void diagnosisStarted(Duration timeLimit) {}

  /** The diagnosis threw this. The result stands without it, and a warning follows. */
  default void diagnosisFailed(Throwable failure) {}
}
