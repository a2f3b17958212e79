package dev.ata.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Gaps against time, and performance profiles, for a comparison of backends or a benchmark. */
public final class PerformanceCharts {
  private static final double SMALLEST_GAP = 1e-5;

  private final Html html;
  private final List<TimedRun> runs;
  private final Function<String, LineStyle> styles;

  /** Takes the runs, and the style of each contender. */
  public PerformanceCharts(Html html, List<TimedRun> runs, Function<String, LineStyle> styles) {
    this.html = html;
    this.runs = runs;
    this.styles = styles;
  }

  /** A section with a chart for each problem. {@code marks} says what is drawn of a run. */
  public void gaps(String title, String marks) {
    open(
        title,
        marks
            + " A hollow mark is a run that did not reach its gap. Gaps below the scale lie on its floor. A run that never had a gap is not drawn.");
    runs.stream()
        .collect(Collectors.groupingBy(TimedRun::problem, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::drawGaps);
    html.raw("</div>\n");
  }

  /** A section with one chart for all problems. */
  public void profiles(String title) {
    open(
        title,
        "The share of tasks solved within a factor of the fastest contender's time, after Dolan and Moré. Higher is better. A task is a problem with a seed that every contender ran.");
    drawProfiles(PerformanceProfile.of(runs));
    html.raw("</div>\n");
  }

  private void open(String title, String lead) {
    html.element("h2", title).lead(lead).raw("<div class=\"key\">");
    runs.stream()
        .map(TimedRun::contender)
        .distinct()
        .sorted()
        .forEach(contender -> html.key(styles.apply(contender), contender));
    html.raw("</div><div class=\"charts\">\n");
  }

  private void drawGaps(String problem, List<TimedRun> own) {
    List<TimedRun.Point> points = own.stream().flatMap(run -> run.trace().stream()).toList();
    if (points.isEmpty()) {
      html.note(problem + ": no run had a gap.");
      return;
    }
    Axis seconds = logarithmic("seconds", points.stream().mapToDouble(TimedRun.Point::seconds));
    Axis gaps =
        logarithmic(
            "absolute gap",
            points.stream().mapToDouble(point -> Math.max(SMALLEST_GAP, point.gap())));
    Chart chart = Chart.ofCurves(html, problem, "", seconds, gaps);
    for (TimedRun run : own) {
      chart.steps(
          run.trace().stream().mapToDouble(TimedRun.Point::seconds).toArray(),
          run.trace().stream().mapToDouble(TimedRun.Point::gap).toArray(),
          styles.apply(run.contender()),
          !run.solved());
    }
    chart.end();
  }

  private void drawProfiles(List<PerformanceProfile> profiles) {
    if (profiles.isEmpty()) {
      html.note("No task was run by every contender.");
      return;
    }
    Axis across =
        logarithmic(
            "times the fastest", profiles.stream().flatMapToDouble(profile -> factors(profile, 1)));
    String title = "Tasks: " + profiles.get(0).ratios().size();
    Chart chart =
        Chart.ofCurves(html, title, "", across, Axis.exactly("share of tasks solved", 0, 1));
    for (PerformanceProfile profile : profiles) {
      double[] factors = factors(profile, across.high()).toArray();
      chart.steps(
          factors,
          DoubleStream.of(factors).map(profile::share).toArray(),
          styles.apply(profile.contender()),
          false);
    }
    chart.end();
  }

  private static DoubleStream factors(PerformanceProfile profile, double last) {
    return Stream.concat(Stream.of(1.0, last), profile.ratios().stream())
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .sorted();
  }

  private static Axis logarithmic(String label, DoubleStream values) {
    var range = values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
    return Axis.logarithmic(label, range.getMin(), range.getMax());
  }
}
