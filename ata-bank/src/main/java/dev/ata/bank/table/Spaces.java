package dev.ata.bank.table;

import dev.ata.bank.text.Accents;
import java.util.Locale;

/** The stray spaces that files pick up, including the ones that cannot be seen. */
final class Spaces {
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Spaces() {}

  static boolean isSpace(char c) {
    return c <= ' '
        || (c >= 0xA0
            && (Character.isSpaceChar(c) || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK));
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns what two headers share if they differ only in case and stray spaces. */
  static String headerKey(String header) {
    String trimmed = Accents.compose(trim(header));
    var key = new StringBuilder();
    for (int i = 0; i < trimmed.length(); i++) {
      if (!isSpace(trimmed.charAt(i))) {
        key.append(trimmed.charAt(i));
      } else if (!isSpace(trimmed.charAt(i - 1))) {
        key.append(' ');
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }
}
