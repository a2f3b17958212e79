package dev.ata.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A contender's performance profile, after Dolan and Moré (2002).
 *
 * @param ratios for each task, ascending, its time over the best; infinite where it did not solve
 */
record PerformanceProfile(String contender, List<Double> ratios) {
  /** Keeps a ratio finite where a clock gave no time at all. */
  private static final double SHORTEST_SECONDS = 1e-6;

  /** A task is a problem with a seed. Only tasks that every contender ran are counted. */
  static List<PerformanceProfile> of(List<TimedRun> runs) {
    long contenders = runs.stream().map(TimedRun::contender).distinct().count();
    Map<String, List<Double>> ratios = new TreeMap<>();
    for (List<TimedRun> task :
        runs.stream()
            .collect(Collectors.groupingBy(run -> List.of(run.problem(), run.seed())))
            .values()) {
      if (task.size() == contenders) {
        double best =
            task.stream()
                .filter(TimedRun::solved)
                .mapToDouble(PerformanceProfile::seconds)
                .min()
                .orElse(1);
        for (TimedRun run : task) {
          ratios
              .computeIfAbsent(run.contender(), contender -> new ArrayList<>())
              .add(run.solved() ? seconds(run) / best : Double.POSITIVE_INFINITY);
        }
      }
    }
    return ratios.entrySet().stream()
        .map(
            entry ->
                new PerformanceProfile(entry.getKey(), entry.getValue().stream().sorted().toList()))
        .toList();
  }

  private static double seconds(TimedRun run) {
    return Math.max(SHORTEST_SECONDS, run.seconds());
  }

  /** The share of tasks solved within a finite factor of the best time. */
  double share(double factor) {
    return ratios.stream().filter(ratio -> ratio <= factor).count() / (double) ratios.size();
  }
}
