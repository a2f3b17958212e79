package dev.ata.adaptive.shadow;

import java.time.Duration;
import java.util.function.LongPredicate;

/**
 * How long a search may take. A search in process counts its work, and may do so much for each
 * second, which gives the same result on every machine.
 *
 * @param watchesClock whether such a search also ends when the time has passed, as it may on an
 *     overloaded machine
 */
public record Deadline(double seconds, boolean watchesClock) {
  /**
   * The work of this many seconds is never held against the clock. Loading classes or collecting
   * garbage can take longer.
   */
  private static final double UNWATCHED = 0.05;

  /** A deadline for an examinee who waits. */
  public static Deadline of(Duration limit) {
    return new Deadline(Math.min(1e6, limit.getSeconds() + limit.getNano() / 1e9), true);
  }

  public Deadline times(double share) {
    return new Deadline(share * seconds, watchesClock);
  }

  /** One that depends on no machine. */
  public Deadline byWorkAlone() {
    return new Deadline(seconds, false);
  }

  /** Starts the clock, and returns whether a search must end after so much work. */
  public LongPredicate start(double workPerSecond) {
    long end = System.nanoTime() + nanos();
    return work ->
        work > seconds * workPerSecond
            || (watchesClock && work > UNWATCHED * workPerSecond && System.nanoTime() - end > 0);
  }

  long nanos() {
    return (long) (seconds * 1e9);
  }
}
