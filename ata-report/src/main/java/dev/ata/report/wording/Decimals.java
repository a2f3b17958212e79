package dev.ata.report.wording;

/** Numbers as text, in no locale and without the formatter that is slow to load. */
public final class Decimals {
  public static final String NONE = "–";
  private static final int MOST_PLACES = 15;

  private Decimals() {}

  /** Rounds to a number of decimal places. What is not finite is a dash. */
  public static String fixed(double value, int places) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    double scaled = Math.abs(value);
    for (int place = 0; place < places; place++) {
      scaled *= 10;
    }
    if (scaled >= 1e18) {
      return (value < 0 ? "−" : "") + Math.abs(value);
    }
    long units = Math.round(scaled);
    String digits = Long.toString(units);
    if (places > 0) {
      digits = "0".repeat(Math.max(0, places + 1 - digits.length())).concat(digits);
      int point = digits.length() - places;
      digits = digits.substring(0, point) + "." + digits.substring(point);
    }
    return value < 0 && units > 0 ? "−".concat(digits) : digits;
  }

  /** The decimal places that show this many significant digits of a number. */
  public static int places(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return 0;
    }
    int wholeDigits = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    return Math.max(0, Math.min(MOST_PLACES, digits - wholeDigits));
  }

  /** Rounds to significant digits, but never left of the point, and drops trailing zeros. */
  public static String brief(double value, int digits) {
    return trimmed(value, places(value, digits));
  }

  /** Rounds to at most a number of decimal places. */
  public static String trimmed(double value, int mostPlaces) {
    int places = value == Math.rint(value) ? 0 : mostPlaces;
    String text = fixed(value, places);
    if (places == 0) {
      return text;
    }
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  public static String brief(double value) {
    return brief(value, Notation.USUAL_DIGITS);
  }

  /** For a promise of "at most", which rounding down would break. */
  public static String roundedUp(double value) {
    double scale = Math.pow(10, places(value, Notation.USUAL_DIGITS));
    return brief(Math.ceil(value * scale - 1e-6) / scale);
  }

  /** One number if both ends read the same. */
  public static String range(String low, String high) {
    return low.equals(high) ? low : low + " to " + high;
  }

  public static String whole(long count) {
    var digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** As {@link #count}, without separators between the thousands. */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String percent(double fraction) {
    return brief(100 * fraction, 3) + "%";
  }
}
