package dev.ata.report.html;

import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.SimulationResult;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures of a simulation's page. */
final class SimulationCharts {
  private static final LineStyle REFERENCE = new LineStyle("#222222", "60 40", "");

  /** A large bank's curve of exposure is drawn through about this many items. */
  private static final int MOST_POINTS = 1000;

  private final Html html;
  private final SimulationResult result;

  SimulationCharts(Html html, SimulationResult result) {
    this.html = html;
    this.result = result;
  }

  void errors() {
    boolean isKnown = result.overall().bias().isPresent();
    double[] at = byBand(SimulationResult.Precision::meanTheta);
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put("Mean standard error", byBand(SimulationResult.Precision::meanStandardError));
    if (isKnown) {
      curves.put("RMSE", byBand(band -> band.rmse().orElseThrow()));
      curves.put("Bias", byBand(band -> band.bias().orElseThrow()));
    }
    Axis across = covering(isKnown ? "True ability (θ)" : "Estimate (θ)", DoubleStream.of(at));
    Axis up =
        covering(
            "Error",
            DoubleStream.concat(
                DoubleStream.of(0), curves.values().stream().flatMapToDouble(DoubleStream::of)));
    html.raw("<div>");
    Chart chart =
        Chart.ofCurves(
            html, "Error by ability", "Each point is a band of the table below.", across, up);
    chart.move(across.low(), 0).line(across.high(), 0).draw(Chart.AXIS_INK);
    Map<String, LineStyle> key = new LinkedHashMap<>();
    curves.forEach(
        (label, values) -> {
          LineStyle style = LineStyle.of(key.size());
          series(chart, at, values, style);
          key.put(label, style);
        });
    end(chart, key);
  }

  private double[] byBand(ToDoubleFunction<SimulationResult.Precision> figure) {
    return result.byAbility().stream().mapToDouble(figure).toArray();
  }

  void lengths() {
    SortedMap<Integer, Integer> lengths = result.lengths();
    if (lengths.size() == 1) {
      return;
    }
    Axis up =
        covering(
            "Examinees (%)",
            DoubleStream.of(0, 100.0 * Collections.max(lengths.values()) / result.examinees()));
    Chart chart =
        Chart.ofCurves(
            html,
            "Test length",
            "The share of the examinees at each length.",
            counting("Items", lengths.firstKey() - 1, lengths.lastKey() + 1),
            up);
    lengths.forEach(
        (length, count) -> {
          double share = 100.0 * count / result.examinees();
          chart
              .move(length - 0.4, 0)
              .line(length - 0.4, share)
              .line(length + 0.4, share)
              .line(length + 0.4, 0);
        });
    chart.draw(LineStyle.of(0).solid());
    chart.end();
  }

  /** {@code rates} fall. */
  void exposure(double[] rates) {
    OptionalDouble limit = result.exposure().limit();
    Axis across = counting("Items, from the most exposed", 0, rates.length);
    html.raw("<div>");
    Chart chart =
        Chart.ofCurves(
            html,
            "Exposure",
            "Every item of the bank, by its rate.",
            across,
            covering("Rate", DoubleStream.of(0, rates[0], limit.orElse(0))));
    chart.move(0, 0).line(0, rates[0]);
    int drawn = 0;
    for (int item = 1; item < rates.length; item++) {
      if (rates[item] != rates[drawn]
          && (item - drawn > rates.length / MOST_POINTS
              || rates[drawn] - rates[item] > rates[0] / MOST_POINTS)) {
        chart.line(item, rates[drawn]).line(item, rates[item]);
        drawn = item;
      }
    }
    chart
        .line(rates.length, rates[drawn])
        .line(rates.length, 0)
        .draw("stroke=\"#0072b2\" stroke-width=\"14\" style=\"fill:#bcdcf0\"");
    limit.ifPresent(max -> chart.move(0, max).line(rates.length, max).draw(REFERENCE.line()));
    end(chart, limit.isPresent() ? Map.of("The limit", REFERENCE) : Map.of());
  }

  void course(SimulatedTest test) {
    double[] at = IntStream.rangeClosed(1, test.steps().size()).asDoubleStream().toArray();
    double[] thetas = test.steps().stream().mapToDouble(SimulatedTest.Step::theta).toArray();
    double[] errors =
        test.steps().stream().mapToDouble(SimulatedTest.Step::standardError).toArray();
    Axis across = counting("Items answered", 0, at.length);
    // The first errors of a likelihood's estimate can be vast, and would flatten all else.
    double room = Math.min(2, test.standardError() * 2);
    Axis up =
        covering(
            "Ability (θ)",
            DoubleStream.concat(
                DoubleStream.of(thetas)
                    .flatMap(theta -> DoubleStream.of(theta - room, theta + room)),
                test.trueTheta().stream()));
    html.raw("<div>");
    Chart chart =
        Chart.ofCurves(
            html,
            "The estimate",
            "After each answer, with one standard error to either side.",
            across,
            up);
    chart.move(at[0], thetas[0]);
    for (int step = 0; step < at.length; step++) {
      chart.line(at[step], thetas[step] + errors[step]);
    }
    for (int step = at.length - 1; step >= 0; step--) {
      chart.line(at[step], thetas[step] - errors[step]);
    }
    chart.draw(LineStyle.of(0).shade());
    test.trueTheta()
        .ifPresent(theta -> chart.move(0, theta).line(at.length, theta).draw(REFERENCE.line()));
    series(chart, at, thetas, LineStyle.of(0));
    end(chart, test.trueTheta().isPresent() ? Map.of("True ability", REFERENCE) : Map.of());

    OptionalDouble stop =
        result.simulation().assembly().spec().adaptive().orElseThrow().stopError();
    html.raw("<div>");
    Chart second =
        Chart.ofCurves(
            html,
            "Its standard error",
            "After each answer.",
            across,
            covering(
                "Standard error",
                DoubleStream.concat(
                    DoubleStream.of(0, stop.orElse(0), test.standardError()),
                    DoubleStream.of(errors)
                        .map(error -> Math.min(error, 5 * test.standardError())))));
    stop.ifPresent(error -> second.move(0, error).line(at.length, error).draw(REFERENCE.line()));
    series(second, at, errors, LineStyle.of(0));
    end(second, stop.isPresent() ? Map.of("The test may stop", REFERENCE) : Map.of());
  }

  private static void series(Chart chart, double[] at, double[] values, LineStyle style) {
    chart.curve(at, values).draw(style.line());
    for (int place = 0; place < at.length; place++) {
      if (chart.shows(values[place])) {
        chart.move(at[place], values[place]).shape(style.symbol());
      }
    }
    chart.draw(style.solid());
  }

  /** Closes a figure and the box that it shares with its key. */
  private void end(Chart chart, Map<String, LineStyle> key) {
    chart.end();
    html.raw("<div class=\"key\">");
    key.forEach((label, style) -> html.key(style, label));
    html.raw("</div></div>\n");
  }

  private static Axis covering(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return Axis.covering(label, range.getMin(), range.getMax());
  }

  /** With ticks at whole numbers only. */
  private static Axis counting(String label, int low, int high) {
    return new Axis(label, low, high, Math.max(1, Axis.exactly(label, low, high).step()), false);
  }
}
