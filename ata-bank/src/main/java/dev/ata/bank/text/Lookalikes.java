package dev.ata.bank.text;

import java.text.Normalizer;
import java.util.Locale;

/** Spellings that are different values, though one is probably a slip for the other. */
public final class Lookalikes {
  private Lookalikes() {}

  /** Returns what two texts share if they differ only in case, letter width or a final stop. */
  public static String key(String text) {
    String key = ofOneWidth(text).toLowerCase(Locale.ROOT);
    return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
  }

  /** ASCII stays as it is, so it need not wait for the normaliser's tables to load. */
  private static String ofOneWidth(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** Returns the warning for a column that has two such spellings. */
  public static String warning(String column, String first, String second) {
    return column
        + " has both "
        + Suggestions.quote(first)
        + " and "
        + Suggestions.quote(second)
        + ", which are taken as different values. If they are one, spell them alike.";
  }
}
