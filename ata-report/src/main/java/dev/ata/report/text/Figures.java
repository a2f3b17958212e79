package dev.ata.report.text;

import dev.ata.report.wording.Notation;
import java.time.Duration;
import java.util.OptionalDouble;

/** Numbers short enough to be taken in at a glance. The result file has them in full. */
public final class Figures {

  private Figures() {}

  /** Rounds to significant digits, but never left of the decimal point. NaN is a dash. */
  static String of(double value, int digits) {
    return Notation.PLAIN.figure(value, digits);
  }

  /** An objective, a bound or a gap. */
  public static String objective(OptionalDouble value) {
    return Notation.PLAIN.objective(value.orElse(Double.NaN));
  }

  /** A time to a tenth of a second, with its unit. */
  public static String seconds(Duration time) {
    long tenths = (time.toMillis() + 50) / 100;
    return tenths / 10 + "." + tenths % 10 + " s";
  }
}
