package dev.ata.bank.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's numbers into text: in full, padded with zeros, or as ISO dates. */
final class NumberFormats {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_LETTERS = Pattern.compile("[dmyhsDMYHS]");
  private static final int LONGEST_FORMAT = 255;
  private static final int LAST_DAY = 2_958_465;
  private static final int DATE = -1;

  /** For each format code, the digits to pad to, or {@link #DATE}. */
  private final Map<String, Integer> formats = new HashMap<>();

  private final boolean from1904;

  NumberFormats(boolean from1904) {
    this.from1904 = from1904;
  }

  private static int classify(String code) {
    if (code.length() > LONGEST_FORMAT) {
      return 0;
    }
    if (code.replace("0", "").isEmpty()) {
      return code.length();
    }
    return DATE_LETTERS.matcher(LITERALS.matcher(code).replaceAll("")).find() ? DATE : 0;
  }

  String text(double value, @Nullable String code) {
    int format = code == null ? 0 : formats.computeIfAbsent(code, NumberFormats::classify);
    if (format == DATE && value >= 0 && value <= LAST_DAY) {
      // Excel counts a 29 February 1900, which never was.
      LocalDate epoch =
          from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
      LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(value * 86_400));
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    boolean padded = value >= 0 && text.indexOf('.') < 0 && format > text.length();
    return padded ? "0".repeat(format - text.length()) + text : text;
  }
}
