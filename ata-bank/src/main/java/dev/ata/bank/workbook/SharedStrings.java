package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Throwables;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes fastexcel fail on a cell that points past the last shared string, which it would read as
 * blank. It parses the list only as far as cells need, so only such a cell meets a fault put at the
 * list's end.
 */
final class SharedStrings {
  /** A prefix that is never declared, which the parser names in its complaint. */
  private static final String STOP = "pastTheLastSharedString";

  private static final Pattern END =
      Pattern.compile("</(?:\\w+:)?sst\\s*>|(<(?:\\w+:)?sst\\b[^<>]*)/>");

  private SharedStrings() {}

  /** Returns a part as it is, unless it is the list of shared strings. */
  static byte[] withStop(byte[] part) {
    String xml = new String(part, ISO_8859_1);
    if (!xml.contains("sst")) {
      return part;
    }
    Matcher end = END.matcher(xml);
    if (!end.find()) {
      return part;
    }
    String emptyList = end.group(1) == null ? "" : end.group(1) + ">";
    return (xml.substring(0, end.start()) + emptyList + "<" + STOP + ":si/>").getBytes(ISO_8859_1);
  }

  static boolean ranPastTheEnd(Exception failure) {
    return String.valueOf(Throwables.getRootCause(failure).getMessage()).contains(STOP);
  }
}
