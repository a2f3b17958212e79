package dev.ata.report.compare;

import dev.ata.compare.Trial;
import dev.ata.report.html.Html;
import dev.ata.report.html.LineStyle;
import dev.ata.report.html.PerformanceCharts;
import dev.ata.report.html.Table;
import dev.ata.report.html.TimedRun;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code compare.html}, which needs no network and no script. */
public final class ComparisonPage {
  private static final String TITLE = "Comparison of backends";
  private static final String STYLE =
      ".verdict,figcaption,td:first-child{overflow-wrap:anywhere}\n";

  private final ComparedInputs inputs;
  private final Html html = new Html();

  private ComparisonPage(ComparedInputs inputs) {
    this.inputs = inputs;
  }

  public static void write(ComparedInputs inputs, String version, OutputStream stream)
      throws IOException {
    stream.write(new ComparisonPage(inputs).page(version).getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  private String page(String version) {
    html.head(TITLE, STYLE).raw("<header>").element("span", "ata " + version).raw("</header>");
    verdict();
    List<TimedRun> runs = runs();
    List<String> backends = runs.stream().map(TimedRun::contender).distinct().sorted().toList();
    if (!runs.isEmpty()) {
      totals(runs, backends);
      var charts = new PerformanceCharts(html, runs, id -> LineStyle.of(backends.indexOf(id)));
      charts.profiles("Performance profile");
      charts.gaps("Gap against time", "One mark for each run, where it ended.");
    }
    new Table(
            "Runs",
            "The gap is absolute. Each model is built once, and solving does not include loading the engine.",
            ComparisonTable.rows(inputs))
        .write(html);
    ComparisonTable.notes(inputs).forEach(html::note);
    models();
    return html.end().toString();
  }

  private void verdict() {
    boolean contradicted =
        inputs.solved().stream().anyMatch(input -> !input.contradictions().isEmpty());
    boolean incomplete =
        inputs.wasCancelled()
            || !inputs.refused().isEmpty()
            || inputs.solved().stream().anyMatch(input -> input.answering().size() < 2);
    html.raw("<div class=\"verdict" + (contradicted ? " bad" : incomplete ? " open" : "") + "\">")
        .element("h1", TITLE);
    ComparisonTable.verdict(inputs).forEach(line -> html.element("p", line));
    html.raw("</div>\n");
  }

  /** The run that an interrupt cut short says nothing of its backend's speed. */
  private List<TimedRun> runs() {
    List<TimedRun> runs = new ArrayList<>();
    for (ComparedInput.Solved input : inputs.solved()) {
      int whole = input.trials().size() - (input.wasCancelled() ? 1 : 0);
      for (Trial trial : input.trials().subList(0, Math.max(0, whole))) {
        if (trial.status() != Trial.Status.SKIPPED) {
          double seconds = trial.solveTime().toNanos() / 1e9;
          runs.add(
              new TimedRun(
                  input.name(),
                  trial.seed(),
                  trial.backend(),
                  seconds,
                  input.isProved(trial),
                  trial.absGap().stream()
                      .mapToObj(gap -> new TimedRun.Point(seconds, gap))
                      .toList()));
        }
      }
    }
    return runs;
  }

  private void totals(List<TimedRun> runs, List<String> backends) {
    Map<String, String> versions = new HashMap<>();
    inputs
        .solved()
        .forEach(
            input ->
                input.trials().forEach(trial -> versions.put(trial.backend(), trial.version())));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("backend", "version", "solved", "total s"));
    for (String backend : backends) {
      List<TimedRun> own = runs.stream().filter(run -> run.contender().equals(backend)).toList();
      rows.add(
          List.of(
              backend,
              versions.getOrDefault(backend, ""),
              own.stream().filter(TimedRun::solved).count() + " of " + own.size(),
              Decimals.fixed(own.stream().mapToDouble(TimedRun::seconds).sum(), 2)));
    }
    new Table(
            "Backends",
            "A run is solved if it reached its gap or proved that there is no optimum, and no other run refutes it. The total includes the runs that are not.",
            rows)
        .write(html);
  }

  private void models() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("input", "size", "time limit s", "absolute gap", "relative gap"));
    for (ComparedInput.Solved input : inputs.solved()) {
      SolverSettings settings = input.settings();
      rows.add(
          List.of(
              input.name(),
              input.shape().size(),
              ComparisonTable.seconds(settings.timeLimit()),
              Decimals.brief(settings.absGap()),
              Decimals.brief(settings.relGap())));
    }
    new Table(
            "Models",
            "The limits hold for each run. A specification's model leaves out part of its order and the turns of later groups, so its optimum can be better than that of an assembly.",
            rows)
        .write(html);
  }
}
