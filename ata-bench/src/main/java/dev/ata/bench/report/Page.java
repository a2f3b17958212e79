package dev.ata.bench.report;

import dev.ata.bench.results.Answer;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.results.Profile;
import dev.ata.bench.results.Series;
import dev.ata.report.html.Axis;
import dev.ata.report.html.Chart;
import dev.ata.report.html.Html;
import dev.ata.report.html.LineStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The report as one page that needs no network and no script. */
final class Page {
  private static final double SMALLEST_GAP = 1e-5;

  private final Html html = new Html();
  private final List<String> backends;

  private Page(List<Measurement> runs) {
    backends = runs.stream().map(run -> run.cell().backend()).distinct().sorted().toList();
  }

  static String html(List<Table> tables, List<Measurement> runs, List<Invocation> invocations) {
    var page = new Page(runs);
    Html html = page.html.head("ata benchmarks", "").element("h1", "ata benchmarks");
    tables.forEach(table -> table.write(html));
    Series.group(runs, run -> run.cell().mode()).forEach(page::charts);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Started", "Command", "Hardware", "System", "JVM"));
    for (Invocation made : invocations) {
      rows.add(List.of(made.started(), made.command(), made.hardware(), made.system(), made.jvm()));
    }
    new Table("Commands", "What made these results.", rows).write(html);
    return html.end().toString();
  }

  private void charts(String mode, List<Measurement> runs) {
    html.element("h2", "Gap against time: " + mode);
    html.lead(
        (mode.equals(Cell.SOLVE)
                ? "One line for each seed, from its first forms with a bound."
                : "One mark for each seed, where the process ended.")
            + " A hollow mark is a run that did not reach its gap. Gaps below the scale lie on its floor. A run that never had a gap is not drawn.");
    openCharts(runs);
    Series.group(runs, run -> run.cell().instance()).forEach(this::gaps);
    html.raw("</div>\n").element("h2", "Performance profile: " + mode);
    html.lead(
        "The share of tasks solved within a factor of the fastest contender's time, after Dolan and Moré. Higher is better. A task is a problem with a seed that every contender ran.");
    openCharts(runs);
    profiles(Profile.of(runs));
    html.raw("</div>\n");
  }

  private void openCharts(List<Measurement> runs) {
    html.raw("<div class=\"key\">");
    runs.stream()
        .map(run -> run.cell().contender())
        .distinct()
        .sorted()
        .forEach(contender -> html.key(style(contender), contender));
    html.raw("</div><div class=\"charts\">\n");
  }

  private void gaps(String problem, List<Measurement> runs) {
    var points = runs.stream().flatMap(run -> run.answer().trace().stream()).toList();
    if (points.isEmpty()) {
      html.note(problem + ": no run had a gap.");
      return;
    }
    Axis seconds = logarithmic("seconds", points.stream().mapToDouble(Answer.Point::seconds));
    Axis gaps =
        logarithmic(
            "absolute gap",
            points.stream().mapToDouble(point -> Math.max(SMALLEST_GAP, point.gap())));
    Chart chart = Chart.ofCurves(html, problem, "", seconds, gaps);
    for (Measurement run : runs) {
      List<Answer.Point> trace = run.answer().trace();
      chart.steps(
          trace.stream().mapToDouble(Answer.Point::seconds).toArray(),
          trace.stream().mapToDouble(Answer.Point::gap).toArray(),
          style(run.cell().contender()),
          !run.answer().solved());
    }
    chart.end();
  }

  private void profiles(List<Profile> profiles) {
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
    for (Profile profile : profiles) {
      double[] factors = factors(profile, across.high()).toArray();
      chart.steps(
          factors,
          DoubleStream.of(factors).map(profile::share).toArray(),
          style(profile.contender()),
          false);
    }
    chart.end();
  }

  private static DoubleStream factors(Profile profile, double last) {
    return Stream.concat(Stream.of(1.0, last), profile.ratios().stream())
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .sorted();
  }

  private static Axis logarithmic(String label, DoubleStream values) {
    var range = values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
    return Axis.logarithmic(label, range.getMin(), range.getMax());
  }

  /** Colour tells the backend, and dashes and the symbol tell direct from auto. */
  private LineStyle style(String contender) {
    LineStyle backend =
        LineStyle.of(backends.indexOf(contender.substring(contender.indexOf(' ') + 1)));
    LineStyle strategy = LineStyle.of(contender.startsWith("direct ") ? 1 : 0);
    return new LineStyle(backend.colour(), strategy.dashes(), strategy.symbol());
  }
}
