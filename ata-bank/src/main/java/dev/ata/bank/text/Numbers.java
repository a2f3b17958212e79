package dev.ata.bank.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write and read them, whatever the default locale. */
public final class Numbers {
  private static final MathContext SHOWN_DIGITS = new MathContext(10);
  private static final char MINUS_SIGN = '\u2212';
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Returns short text for a message: {@code 3}, {@code 0.25}, at most ten significant digits. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
    }
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
    return size >= 1e-7 && size < 1e15
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** Returns a count with its noun, such as {@code 1 item} or {@code 3 items}. */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * Reads a finite decimal number such as {@code -1.5}, {@code .5} or {@code 2e-3}, and returns NaN
   * for any other text. Unlike {@link Double#parseDouble} it takes {@code 1D} and {@code Infinity}
   * for words. Negative zero reads as zero.
   */
  public static double parse(String text) {
    return parse(text, '.');
  }

  /** Reads a number as {@link #parse(String)} does, with the given decimal mark. */
  public static double parse(String text, char decimalMark) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    boolean negative = text.charAt(0) == '-' || text.charAt(0) == MINUS_SIGN;
    int start = negative || text.charAt(0) == '+' ? 1 : 0;
    long mantissa = 0;
    int digits = 0;
    int mark = -1;
    int end = start;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (isDigit(c)) {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
      } else if (c == decimalMark && mark < 0) {
        mark = end;
      } else {
        break;
      }
    }
    if (digits == 0 || (end < text.length() && !isExponent(text, end))) {
      return Double.NaN;
    }
    // Both operands of the division are exact, so the quotient is correctly rounded.
    double size =
        end == text.length() && digits <= EXACT_DIGITS
            ? (double) mantissa / POWERS_OF_TEN[mark < 0 ? 0 : end - mark - 1]
            : Double.parseDouble(text.substring(start).replace(decimalMark, '.'));
    if (Double.isInfinite(size)) {
      return Double.NaN;
    }
    return negative && size != 0 ? -size : size;
  }

  private static boolean isExponent(String text, int start) {
    if (text.charAt(start) != 'e' && text.charAt(start) != 'E') {
      return false;
    }
    int first = start + 1;
    if (text.startsWith("-", first) || text.startsWith("+", first)) {
      first++;
    }
    for (int i = first; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return first < text.length();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
