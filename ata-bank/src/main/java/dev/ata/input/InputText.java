package dev.ata.input;

import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import java.util.Collection;
import java.util.Optional;

/** Reads and quotes what a user typed, as ata does in banks and specifications. */
public final class InputText {
  private InputText() {}

  /** Reads a finite decimal number in no locale, and returns NaN for any other text. */
  public static double number(String text) {
    return Numbers.parse(text);
  }

  /** Returns the text in quotation marks, fit for a message. */
  public static String quote(String text) {
    return Suggestions.quote(text);
  }

  /** Returns the candidate that a misspelt word probably stands for, if one is close. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return Suggestions.nearest(word, candidates);
  }
}
