package dev.ata.bank.text;

import java.util.HexFormat;

/**
 * A workbook spells a character that XML cannot hold as {@code _x000D_}. fastexcel leaves it so.
 */
public final class CellEscapes {
  private static final int LENGTH = "_x0000_".length();

  private CellEscapes() {}

  /** Returns the text with each escape turned into its character. */
  public static String decode(String stored) {
    if (!stored.contains("_x")) {
      return stored;
    }
    var text = new StringBuilder();
    int at = 0;
    while (at < stored.length()) {
      if (startsAt(stored, at)) {
        text.append((char) HexFormat.fromHexDigits(stored, at + 2, at + LENGTH - 1));
        at += LENGTH;
      } else {
        text.append(stored.charAt(at++));
      }
    }
    return text.toString();
  }

  /** Returns whether an escape starts at this index. */
  public static boolean startsAt(String stored, int start) {
    int last = start + LENGTH - 1;
    boolean escape = stored.startsWith("_x", start) && stored.startsWith("_", last);
    for (int at = start + 2; escape && at < last; at++) {
      escape = HexFormat.isHexDigit(stored.charAt(at));
    }
    return escape;
  }
}
