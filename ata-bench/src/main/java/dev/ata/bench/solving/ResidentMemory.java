package dev.ata.bench.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Samples the peak resident memory of a process and its descendants from /proc. */
public final class ResidentMemory {
  private static final int SAMPLES_BETWEEN_SEARCHES = 10;

  private final ProcessHandle process;
  private List<ProcessHandle> descendants = List.of();
  private long peakKibibytes;
  private int samples;

  ResidentMemory(ProcessHandle process) {
    this.process = process;
  }

  /** Adds up the high-water marks of the processes that are alive now. */
  void sample() {
    // Finding descendants reads all of /proc, which would take time from the run if done often.
    if (++samples % SAMPLES_BETWEEN_SEARCHES == 0) {
      descendants = process.descendants().toList();
    }
    peakKibibytes =
        Math.max(
            peakKibibytes,
            kibibytes(process) + descendants.stream().mapToLong(ResidentMemory::kibibytes).sum());
  }

  @Nullable Double peakMegabytes() {
    return peakKibibytes == 0 ? null : peakKibibytes * 1024 / 1e6;
  }

  /** What one process holds now; NaN where the system does not say. */
  public static double megabytes(ProcessHandle process) {
    long now = kibibytes(process, "VmRSS:");
    return now == 0 ? Double.NaN : now * 1024 / 1e6;
  }

  private static long kibibytes(ProcessHandle process) {
    return kibibytes(process, "VmHWM:");
  }

  /** The larger of a field of the status and the present size, which a high-water mark can lag. */
  private static long kibibytes(ProcessHandle process, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(field) || line.startsWith("VmRSS:"))
          .mapToLong(
              line ->
                  Long.parseLong(line.substring(line.indexOf(':') + 1).replace("kB", "").strip()))
          .max()
          .orElse(0);
    } catch (IOException e) {
      return 0; // It has ended, or the system has no /proc.
    }
  }
}
