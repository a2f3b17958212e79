package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import java.util.List;

/**
 * Draws named curves, each on abscissas of its own. A few have a style each, and more are
 * hairlines.
 */
final class SeriesPlot {
  /** More hairlines add nothing to the picture. */
  static final int MOST_SERIES = 100;

  private static final int SYMBOLS = 3;

  private final Html html;
  private final List<String> names;

  SeriesPlot(Html html, List<String> names) {
    this.html = html;
    this.names = names;
  }

  /** How many of the series are drawn. */
  int count() {
    return Math.min(MOST_SERIES, names.size());
  }

  void key(String noun) {
    if (names.size() == 1) {
      return;
    }
    html.raw("<div class=\"key\">");
    if (names.size() <= LineStyle.COUNT) {
      for (int series = 0; series < names.size(); series++) {
        html.key(LineStyle.of(series), names.get(series));
      }
    } else {
      html.key(
          LineStyle.of(0).hairline(),
          "M0 80h400",
          "Each of the "
              + (names.size() > MOST_SERIES ? "first " : "")
              + Decimals.count(count(), noun));
    }
    html.raw("</div>\n");
  }

  void draw(Chart chart, int series, double[] at, double[] values) {
    chart.curve(at, values);
    if (names.size() > LineStyle.COUNT) {
      chart.draw(LineStyle.of(0).hairline());
      return;
    }
    LineStyle style = LineStyle.of(series);
    chart.draw(style.line());
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      int place = at.length * (symbol * names.size() + series + 1) / (SYMBOLS * names.size() + 1);
      chart.move(at[place], values[place]).shape(style.symbol());
    }
    chart.draw(style.solid());
  }

  /** Evenly spaced abilities from one to another. */
  static double[] grid(double low, double high, int steps) {
    double[] grid = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      grid[step] = low + (high - low) * step / steps;
    }
    return grid;
  }

  static Axis abilityAxis(double[] grid) {
    return Axis.exactly("True ability (θ)", grid[0], grid[grid.length - 1]);
  }
}
