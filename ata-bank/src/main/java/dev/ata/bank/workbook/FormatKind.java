package dev.ata.bank.workbook;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a number format says that a cell's number is. */
enum FormatKind {
  NUMBER,
  DATE,
  /** Shows no month or year: a duration or time of day, unless the number is clearly a date. */
  TIME,
  /** Counts hours, minutes or seconds without limit, as {@code [h]:mm} does. */
  ELAPSED,
  /** A built-in format that is a date in one East Asian locale and a time in another. */
  DATE_OR_TIME;

  private static final int LONGEST_FORMAT = 255;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?!(?:h+|m+|s+)])[^\\]]*]|[\\\\_*].|general|am/pm|a/p");
  private static final Pattern MINUTES =
      Pattern.compile("(?<=h)[^a-z]*mm?(?!m)|(?<!m)mm?(?=[^a-z]*s)");
  private static final Pattern CALENDAR = Pattern.compile("[my]|ddd|aaa|g+e|bb");
  private static final Pattern CLOCK = Pattern.compile("[hs]");
  private static final Pattern DIGITS_BEFORE_UNIT = Pattern.compile("^[^a-z]*[0#?]");

  /** Classifies a format that a workbook gives only by its id (ECMA-376, part 1, 18.8.30). */
  static FormatKind ofBuiltIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 ->
          DATE;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> TIME;
      case 46, 79 -> ELAPSED;
      case 34, 35, 52, 53, 55, 56 -> DATE_OR_TIME;
      default -> NUMBER;
    };
  }

  static FormatKind ofCode(String code) {
    if (code.length() > LONGEST_FORMAT) {
      return NUMBER;
    }
    String fields = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (fields.contains("[")) {
      return ELAPSED;
    }
    if (CALENDAR.matcher(MINUTES.matcher(fields).replaceAll("")).find()) {
      return DATE;
    }
    if (CLOCK.matcher(fields).find()) {
      // Scripts write 0.0s for a plain number of seconds.
      return DIGITS_BEFORE_UNIT.matcher(fields).find() ? NUMBER : TIME;
    }
    return fields.contains("d") ? DATE : NUMBER;
  }
}
