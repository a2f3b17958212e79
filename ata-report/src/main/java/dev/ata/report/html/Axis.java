package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of values, with ticks at round numbers.
 *
 * @param step the distance between ticks; on a logarithmic axis, their ratio
 */
record Axis(String label, double low, double high, double step, boolean isLogarithmic) {
  private static final int TICKS = 6;

  /** Keeps the ends as they are. */
  static Axis exactly(String label, double low, double high) {
    double rough = (high - low) / TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / power;
    return new Axis(
        label,
        low,
        high,
        power * (ratio <= 1.2 ? 1 : ratio <= 2.5 ? 2 : ratio <= 6 ? 5 : 10),
        false);
  }

  /** Widens the ends to ticks, and a range of one value or none to something that can be drawn. */
  static Axis covering(String label, double low, double high) {
    if (!Double.isFinite(high - low)) {
      return exactly(label, 0, 1);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-9 * Math.max(1, size) ? 0 : Math.max(0.01, size / 10);
    double step = exactly(label, low - margin, high + margin).step();
    return new Axis(
        label,
        Math.floor((low - margin) / step) * step,
        Math.ceil((high + margin) / step) * step,
        step,
        false);
  }

  /** Widens positive ends to powers of ten. A range of none becomes 1 to 10. */
  static Axis logarithmic(String label, double low, double high) {
    double first = low <= high ? Math.floor(Math.log10(low)) : 0;
    double last = low <= high ? Math.max(first + 1, Math.ceil(Math.log10(high))) : 1;
    return new Axis(label, Math.pow(10, first), Math.pow(10, last), 10, true);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    if (isLogarithmic) {
      for (double tick = low; tick < 2 * high; tick *= step) {
        ticks.add(tick);
      }
      return ticks;
    }
    double first = Math.ceil(low / step - 1e-6);
    for (int tick = 0; tick < 3 * TICKS && first + tick <= high / step + 1e-6; tick++) {
      ticks.add((first + tick) * step);
    }
    return ticks;
  }

  String format(double tick) {
    return Decimals.fixed(tick, Decimals.places((isLogarithmic ? tick : step) * 1.01, 1));
  }

  /** 0 at the low end and 1 at the high. */
  double fraction(double value) {
    return isLogarithmic
        ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }
}
