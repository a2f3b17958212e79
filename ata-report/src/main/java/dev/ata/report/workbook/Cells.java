package dev.ata.report.workbook;

import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** Puts values into cells so that a spreadsheet shows them as they are. */
final class Cells {
  /** Excel takes a workbook with a longer cell for damaged. */
  private static final int LONGEST_TEXT = 32_767;

  private static final String CUT = "… [cut]";
  private static final int NARROWEST = 9;
  private static final int WIDEST = 60;
  private static final int PADDING = 3;

  private Cells() {}

  /** Writes a string cell, which no spreadsheet evaluates. Empty text leaves the cell blank. */
  static void text(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, stored(text));
    }
  }

  /** Writes a number. NaN and the infinities leave the cell blank. */
  static void number(Worksheet sheet, int row, int column, double value) {
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      sheet.value(row, column, Long.valueOf((long) value));
    } else if (Double.isFinite(value)) {
      sheet.value(row, column, Double.valueOf(value));
    }
  }

  /** Writes a bold row, and keeps it and the given number of columns in view. */
  static void header(Worksheet sheet, int row, List<String> names, int frozenColumns) {
    for (int column = 0; column < names.size(); column++) {
      text(sheet, row, column, names.get(column));
    }
    sheet.range(row, 0, row, names.size() - 1).style().bold().set();
    sheet.freezePane(frozenColumns, row + 1);
  }

  /** A name for a sheet or a column that differs from those taken in more than case. */
  static String unusedName(String wanted, List<String> taken) {
    String name = wanted;
    for (int number = 2; taken.stream().anyMatch(name::equalsIgnoreCase); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  /** Makes a column wide enough for so many characters, within reason. */
  static void fit(Worksheet sheet, int column, int characters) {
    sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, characters + PADDING)));
  }

  /**
   * The format spells a character that XML forbids as {@code _x0001_}, so text that already looks
   * like that has its underscore spelled so too. fastexcel does neither.
   */
  private static String stored(String text) {
    if (text.length() <= LONGEST_TEXT && isPlain(text)) {
      return text;
    }
    var stored = new StringBuilder();
    int roomForMark = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      if (isForbidden(character) || startsEscape(text, at)) {
        stored.append("_x").append(HexFormat.of().withUpperCase().toHexDigits((char) character));
        stored.append('_');
      } else {
        stored.appendCodePoint(character);
      }
      if (stored.length() > LONGEST_TEXT) {
        return stored.substring(0, roomForMark) + CUT;
      }
      if (stored.length() <= LONGEST_TEXT - CUT.length()) {
        roomForMark = stored.length();
      }
    }
    return stored.toString();
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character < ' ' || character >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return !text.contains("_x");
  }

  private static boolean isForbidden(int character) {
    return character < ' '
        ? character != '\t' && character != '\n' && character != '\r'
        : (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE)
            || character == 0xFFFE
            || character == 0xFFFF;
  }

  /** The closing underscore may also be the one that starts the next character's escape. */
  private static boolean startsEscape(String text, int start) {
    int end = start + "_x0000".length();
    if (end >= text.length() || !text.startsWith("_x", start)) {
      return false;
    }
    for (int at = start + 2; at < end; at++) {
      if (!HexFormat.isHexDigit(text.charAt(at))) {
        return false;
      }
    }
    return text.charAt(end) == '_' || isForbidden(text.codePointAt(end));
  }
}
