package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the valid markup that fastexcel refuses, misreads or cannot tell apart. */
final class ParserGaps {
  /** Starts the text of a cell that holds an ISO date. Unicode keeps it for such internal use. */
  static final String ISO_MARK = "\uFDD0";

  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** A date stored as ISO text is a cell type that it does not know. */
  private static final Pattern ISO_DATE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=)[\"']d[\"']");

  /** The same up to its value, which may follow a formula. */
  private static final Pattern ISO_VALUE =
      Pattern.compile(
          ISO_DATE.pattern()
              + "[^<>]*+(?<!/)>\\s*+(?:</?(?:\\w+:)?f\\b[^<>]*+>[^<]*+){0,2}<(?:\\w+:)?v>(?!<)");

  /** It appends the phonetic reading of inline text to the text. */
  private static final Pattern PHONETIC_RUN =
      Pattern.compile("<((?:\\w+:)?rPh)\\b[^<>]*+(?<!/)>\\s*+(?:<[^<>]*+>[^<]*+){0,2}?</\\1\\s*>");

  /** It lets the number format of a conditional format displace the cells' format of that id. */
  private static final Pattern DIFFERENTIAL_FORMAT =
      Pattern.compile("<(/?)(?:\\w+:)?(dxf|numFmt)\\b[^<>]*+>");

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
      return part.endsWith(".xml")
          ? SharedStrings.withStop(withoutDifferentialFormats(bytes))
          : bytes;
    }
    String xml = new String(bytes, ISO_8859_1);
    if (xml.contains("rPh")) {
      xml = PHONETIC_RUN.matcher(xml).replaceAll("");
    }
    if (xml.contains("t=\"d\"") || xml.contains("t='d'")) {
      xml = ISO_VALUE.matcher(xml).replaceAll("$0&#" + (int) ISO_MARK.charAt(0) + ";");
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

  private static byte[] withoutDifferentialFormats(byte[] part) {
    String xml = new String(part, ISO_8859_1);
    if (!xml.contains("dxf")) {
      return part;
    }
    var kept = new StringBuilder();
    boolean inside = false;
    Matcher tag = DIFFERENTIAL_FORMAT.matcher(xml);
    while (tag.find()) {
      if (tag.group(2).equals("dxf")) {
        inside = tag.group(1).isEmpty() && !tag.group().endsWith("/>");
      } else if (inside) {
        tag.appendReplacement(kept, "");
      }
    }
    return tag.appendTail(kept).toString().getBytes(ISO_8859_1);
  }
}
