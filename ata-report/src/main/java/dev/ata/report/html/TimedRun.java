package dev.ata.report.html;

import java.util.List;

/**
 * One run of a contender on a problem, as {@link PerformanceCharts} draws it.
 *
 * @param solved whether the seconds are a time to solution
 * @param trace the gap each time it changed, or only at the end; empty if there never was one
 */
public record TimedRun(
    String problem,
    long seed,
    String contender,
    double seconds,
    boolean solved,
    List<Point> trace) {
  /** The absolute gap at a time. */
  public record Point(double seconds, double gap) {}
}
