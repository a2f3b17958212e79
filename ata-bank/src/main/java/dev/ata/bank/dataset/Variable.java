package dev.ata.bank.dataset;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** A column of a SAS dataset: where it lies in a row, and how its numbers are shown. */
record Variable(String name, Kind kind, int offset, int width) {
  private static final LocalDateTime EPOCH = LocalDate.of(1960, 1, 1).atStartOfDay();
  private static final int SECONDS_PER_DAY = 86_400;
  // 1 January 1582 and 31 December 9999, in days from the epoch.
  private static final double FIRST_DAY = -138_061;
  private static final double LAST_DAY = 2_936_549;

  private static final Pattern DATETIMES =
      Pattern.compile(
          "(DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|[BE]8601(D[NTXZ]|LX)|IS8601D[NTZ]|NLDATM[A-Z]*|EURDFDT)[0-9.]*");
  private static final Pattern DATES =
      Pattern.compile(
          "(DATE|DAY|DOWNAME|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|JULDAY|JULIAN|MONNAME"
              + "|MONTH|MONYY|QTRR?|WEEK(DATE|DATX|DAY|[UVW])|WORDDAT[EX]|YEAR|YYMON|MINGUO|NENGO"
              + "|([BE]|IS)8601DA|NLDATE[A-Z]*|EURDF(DD|DE|DN|DWN|MN|MY|WDX|WKX))[0-9.]*");

  /** What a variable holds. Times of day and durations are numbers of seconds. */
  enum Kind {
    TEXT,
    NUMBER,
    DATE,
    DATETIME
  }

  /** Returns the kind of a numeric variable with this SAS format. */
  static Kind kindOf(String format) {
    String name = format.trim().toUpperCase(Locale.ROOT);
    if (DATETIMES.matcher(name).matches()) {
      return Kind.DATETIME;
    }
    return DATES.matcher(name).matches() ? Kind.DATE : Kind.NUMBER;
  }

  /** Returns a number in full or as an ISO date, and nothing for NaN. */
  String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    double days = kind == Kind.DATE ? Math.floor(value) : value / SECONDS_PER_DAY;
    if (kind != Kind.NUMBER && days >= FIRST_DAY && days < LAST_DAY + 1) {
      LocalDateTime time =
          kind == Kind.DATE ? EPOCH.plusDays((long) days) : EPOCH.plusSeconds(Math.round(value));
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
