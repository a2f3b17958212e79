package dev.ata.bank;

import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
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

  /** Returns a cell for a CSV file: after an apostrophe, if a spreadsheet would run it. */
  public static String escapeFormula(String text) {
    return FormulaGuard.protect(text);
  }

  /** Says in a few words, fit for a message, why a file could not be used. */
  public static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(failure.getMessage());
  }

  /** Returns the candidate that a misspelt word probably stands for, if one is close. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return Suggestions.nearest(word, candidates);
  }
}
