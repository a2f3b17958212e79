package dev.ata.bank.text;

import java.text.Normalizer;

/** An accented letter can be saved as one character or as two. Both are read as the one. */
public final class Accents {
  /** Text without a character from here on is composed already. */
  public static final char FIRST_COMBINING = 0x300;

  private Accents() {}

  /** Returns the text in Unicode's composed form, NFC. */
  public static String compose(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
