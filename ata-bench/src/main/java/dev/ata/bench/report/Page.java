package dev.ata.bench.report;

import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.results.Series;
import dev.ata.report.html.Html;
import dev.ata.report.html.LineStyle;
import dev.ata.report.html.PerformanceCharts;
import dev.ata.report.html.Table;
import dev.ata.report.html.TimedRun;
import java.util.ArrayList;
import java.util.List;

/** The report as one page that needs no network and no script. */
final class Page {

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
    var charts = new PerformanceCharts(html, runs.stream().map(Page::timed).toList(), this::style);
    charts.gaps(
        "Gap against time: " + mode,
        mode.equals(Cell.SOLVE)
            ? "One line for each seed, from its first forms with a bound."
            : "One mark for each seed, where the process ended.");
    charts.profiles("Performance profile: " + mode);
  }

  private static TimedRun timed(Measurement run) {
    return new TimedRun(
        run.cell().instance(),
        run.cell().seed(),
        run.cell().contender(),
        run.seconds(),
        run.answer().solved(),
        run.answer().trace().stream()
            .map(point -> new TimedRun.Point(point.seconds(), point.gap()))
            .toList());
  }

  /** Colour tells the backend, and dashes and the symbol tell direct from auto. */
  private LineStyle style(String contender) {
    LineStyle backend =
        LineStyle.of(backends.indexOf(contender.substring(contender.indexOf(' ') + 1)));
    LineStyle strategy = LineStyle.of(contender.startsWith("direct ") ? 1 : 0);
    return new LineStyle(backend.colour(), strategy.dashes(), strategy.symbol());
  }
}
