package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/**
 * Respells the valid markup that fastexcel refuses or cannot tell apart. No cell's text changes.
 */
final class ParserGaps {
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** A date stored as ISO text is a cell type that it does not know. */
  private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c [^<>]*?\\bt=)\"d\"");

  /** It works out each filled-down formula, and fails on names such as ATAN2. */
  private static final Pattern FILLED_DOWN =
      Pattern.compile("<((?:\\w+:)?f) [^<>]*?\\bt=\"shared\"[^<>]*?(?:/>|></\\1>)");

  /** It reports a result of empty text like no result. A space is valid only as text. */
  private static final Pattern EMPTY_RESULT =
      Pattern.compile("(</(?:\\w+:)?f>)<((?:\\w+:)?v)(?: ?/>|></\\2>)");

  /** It reports an empty cell of inline text like one whose text is lost. */
  private static final Pattern EMPTY_INLINE =
      Pattern.compile("\\st=[\"']inlineStr[\"'](?=[^<>]*+(?:(?<=/)>|>\\s*+</))");

  private ParserGaps() {}

  static byte[] bridge(String part, byte[] bytes) {
    if (part.equals(Workbook.MAIN_PART)) {
      return new String(bytes, ISO_8859_1).replace(STRICT, TRANSITIONAL).getBytes(ISO_8859_1);
    }
    if (!part.startsWith(Workbook.SHEETS_FOLDER)) {
      return part.endsWith(".xml") ? SharedStrings.withStop(bytes) : bytes;
    }
    String xml = new String(bytes, ISO_8859_1);
    if (xml.contains("t=\"d\"")) {
      xml = ISO_DATE.matcher(xml).replaceAll("$1\"str\"");
    }
    if (xml.contains("t=\"shared\"")) {
      xml = FILLED_DOWN.matcher(xml).replaceAll("<$1>0</$1>");
    }
    if (xml.contains("f><")) {
      xml = EMPTY_RESULT.matcher(xml).replaceAll("$1<$2> </$2>");
    }
    if (xml.contains("inlineStr")) {
      xml = EMPTY_INLINE.matcher(xml).replaceAll("");
    }
    return xml.getBytes(ISO_8859_1);
  }
}
