package dev.ata.report.wording;

import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleDefinition;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The signs with which figures and limits are written. */
public enum Notation {
  /** ASCII signs, for a terminal. */
  PLAIN(">= ", "<= ", ""),
  /** ASCII figures within a sentence. */
  WORDS("at least ", "at most ", ""),
  /** Printers' signs, for a page. */
  TYPESET("≥\u00a0", "≤\u00a0", "any");

  /** The significant digits of a figure that needs no more. */
  public static final int USUAL_DIGITS = 4;

  private static final int MOST_DIGITS = 12;
  private static final int MOST_PLAIN_PLACES = 9;

  private final String atLeast;
  private final String atMost;
  private final String unlimited;

  Notation(String atLeast, String atMost, String unlimited) {
    this.atLeast = atLeast;
    this.atMost = atMost;
    this.unlimited = unlimited;
  }

  /** Rounds to significant digits, but never left of the point. What is not finite is a dash. */
  public String figure(double value, int digits) {
    if (this == TYPESET) {
      return Decimals.brief(value, digits);
    }
    int places = Math.min(Decimals.places(value, digits), Math.max(digits, MOST_PLAIN_PLACES));
    return Double.isFinite(value) ? Decimals.trimmed(value, places).replace('−', '-') : "-";
  }

  /** A rule's limits as they were written, with a share as a percentage. */
  public String bounds(RuleDefinition rule, int digits) {
    return bounds(
        limit(rule.min(), rule.isMinShare(), digits), limit(rule.max(), rule.isMaxShare(), digits));
  }

  private String bounds(String min, String max) {
    if (min.isEmpty()) {
      return max.isEmpty() ? unlimited : atMost + max;
    }
    return max.isEmpty() ? atLeast + min : Decimals.range(min, max);
  }

  /** The bounds of readings, if there are any and all have the same. */
  public Optional<String> commonBounds(List<Reading> readings, int digits) {
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Reading first = readings.get(0);
    for (Reading reading : readings) {
      if (!reading.min().equals(first.min()) || !reading.max().equals(first.max())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        bounds(limit(first.min(), false, digits), limit(first.max(), false, digits)));
  }

  /** Enough significant digits that no value looks equal to a bound that it misses. */
  public int digits(List<Reading> readings) {
    int digits = USUAL_DIGITS;
    for (Reading reading : readings) {
      double value = reading.value().orElse(Double.NaN);
      OptionalDouble bound =
          value < reading.min().orElse(Double.NaN) ? reading.min() : reading.max();
      if (!reading.holds() && bound.isPresent()) {
        digits = digitsApart(value, bound.getAsDouble(), digits);
      }
    }
    return digits;
  }

  /** The significant digits, from {@code least} up, at which two unequal numbers read apart. */
  public int digitsApart(double one, double other, int least) {
    int digits = least;
    while (one != other
        && digits < MOST_DIGITS
        && figure(one, digits).equals(figure(other, digits))) {
      digits++;
    }
    return digits;
  }

  private String limit(OptionalDouble limit, boolean isShare, int digits) {
    if (limit.isEmpty()) {
      return "";
    }
    return isShare
        ? figure(100 * limit.getAsDouble(), digits) + "%"
        : figure(limit.getAsDouble(), digits);
  }

  /** An objective, a bound or a gap: with more digits unless it is near 0. */
  public String objective(double value) {
    return figure(value, Math.abs(value) < 0.1 ? USUAL_DIGITS : 6);
  }
}
