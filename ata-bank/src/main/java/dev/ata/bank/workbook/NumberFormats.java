package dev.ata.bank.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's numbers into text: in full, padded with zeros, as ISO dates or as seconds. */
final class NumberFormats {
  private static final int LONGEST_PADDING = 255;
  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  /** From this many days on, a number that shows only its time of day is a date with a time. */
  private static final int DAYS_OF_A_DATE = 367;

  /** Finer than Excel shows, and coarser than the error of a stored fraction of a day. */
  private static final int DECIMALS_OF_SECONDS = 6;

  private final Map<String, FormatKind> kinds = new HashMap<>();
  private final boolean from1904;

  NumberFormats(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Returns the text of a number under the format with this id and, if it is known, this code. */
  String text(double value, @Nullable Integer id, @Nullable String code) {
    FormatKind kind = kind(id, code);
    if (isDuration(kind, value)) {
      return seconds(value);
    }
    if (kind != FormatKind.NUMBER && value >= 0 && value <= LAST_DAY) {
      return date(epoch(value < 60).plusSeconds(Math.round(value * SECONDS_A_DAY)));
    }
    String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    int width = code == null ? 0 : padding(code);
    boolean padded = value >= 0 && text.indexOf('.') < 0 && width > text.length();
    return padded ? "0".repeat(width - text.length()) + text : text;
  }

  /** Returns for a date or time stored as ISO 8601 text what its number would give. */
  String isoText(String stored, @Nullable Integer id, @Nullable String code) {
    try {
      if (stored.startsWith("P") || stored.startsWith("-P")) {
        return seconds(days(Duration.parse(stored)));
      }
      if (stored.startsWith("T") || stored.indexOf(':') == 2) {
        LocalTime time = LocalTime.parse(stored.replace("T", ""), DateTimeFormatter.ISO_TIME);
        return seconds(days(Duration.ofNanos(time.toNanoOfDay())));
      }
      LocalDateTime time =
          stored.contains("T")
              ? LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(stored, DateTimeFormatter.ISO_DATE).atStartOfDay();
      // Some writers put a time alone on 30 December 1899, whatever the date system.
      boolean timeAlone = time.getYear() == 1899 && time.getDayOfYear() >= 364;
      boolean early = time.toLocalDate().isBefore(LocalDate.of(1900, 3, 1));
      LocalDateTime start = timeAlone ? time.toLocalDate().atStartOfDay() : epoch(early);
      double value = days(Duration.between(start, time));
      return isDuration(kind(id, code), value)
          ? seconds(value)
          : date(time.plusNanos(500_000_000).withNano(0));
    } catch (DateTimeException e) {
      // It stays text, which whatever needs a number or a date refuses by name.
      return stored;
    }
  }

  private FormatKind kind(@Nullable Integer id, @Nullable String code) {
    if (code != null) {
      return kinds.computeIfAbsent(code, FormatKind::ofCode);
    }
    return id == null ? FormatKind.NUMBER : FormatKind.ofBuiltIn(id);
  }

  /** Excel counts a 29 February 1900, which never was. */
  private LocalDateTime epoch(boolean beforeMarch1900) {
    return from1904
        ? LocalDateTime.of(1904, 1, 1, 0, 0)
        : LocalDateTime.of(1899, 12, beforeMarch1900 ? 31 : 30, 0, 0);
  }

  private static boolean isDuration(FormatKind kind, double days) {
    return switch (kind) {
      case NUMBER, DATE -> false;
      case TIME -> Math.abs(days) < DAYS_OF_A_DATE;
      case ELAPSED -> true;
      case DATE_OR_TIME -> Math.abs(days) < 1;
    };
  }

  private static int padding(String code) {
    boolean zeros = code.startsWith("0") && code.replace("0", "").isEmpty();
    return zeros && code.length() <= LONGEST_PADDING ? code.length() : 0;
  }

  private static double days(Duration duration) {
    return (duration.getSeconds() + duration.getNano() / 1e9) / SECONDS_A_DAY;
  }

  private static String seconds(double days) {
    return BigDecimal.valueOf(days)
        .multiply(BigDecimal.valueOf(SECONDS_A_DAY))
        .setScale(DECIMALS_OF_SECONDS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String date(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
