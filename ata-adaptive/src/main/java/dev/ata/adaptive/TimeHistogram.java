package dev.ata.adaptive;

import java.time.Duration;

/**
 * Any number of times in a fixed space. Quantiles are right to 1%; the mean and the largest are
 * exact.
 */
final class TimeHistogram {
  /** The logarithm of the ratio between the ends of a bin. */
  private static final double WIDTH = 0.01;

  private final long[] bins = new long[bin(Long.MAX_VALUE) + 1];
  private long count;
  private long total;
  private long largest;

  private static int bin(long nanos) {
    return (int) (Math.log((double) Math.max(1, nanos)) / WIDTH);
  }

  void add(long nanos) {
    bins[bin(nanos)]++;
    count++;
    total += nanos;
    largest = Math.max(largest, nanos);
  }

  /** The least time that this share of the times does not pass. */
  Duration quantile(double share) {
    int bin = 0;
    long seen = bins[0];
    while (seen < share * count) {
      seen += bins[++bin];
    }
    return Duration.ofNanos(Math.min(largest, Math.round(Math.exp((bin + 0.5) * WIDTH))));
  }

  Duration mean() {
    return Duration.ofNanos(total / Math.max(1, count));
  }

  Duration largest() {
    return Duration.ofNanos(largest);
  }
}
