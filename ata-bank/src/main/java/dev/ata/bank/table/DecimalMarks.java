package dev.ata.bank.table;

import dev.ata.bank.text.Numbers;
import java.util.List;

/**
 * What a file reveals about its decimal mark, and the reading of its numbers in that light.
 *
 * <p>{@code 0,5} and {@code -1,25} can only be decimals, so they are proof. {@code 1,234} could be
 * thousands and {@code 1,2} a list, so they are read by what the column and the file prove. Where
 * nothing settles it the cell is not a number, and whatever needs it says why.
 *
 * @param points whether some cell proves a decimal point
 * @param commas whether some cell proves a decimal comma; between semicolons, {@code 2,5} does
 * @param semicolons whether semicolons separate the fields, as where the comma marks decimals
 */
record DecimalMarks(boolean points, boolean commas, boolean semicolons) {
  static final DecimalMarks NO_EVIDENCE = new DecimalMarks(false, false, false);

  static DecimalMarks of(List<String[]> columns, boolean semicolons) {
    boolean points = false;
    boolean commas = false;
    for (String[] texts : columns) {
      for (String text : texts) {
        points = points || proves(text, '.');
        commas = commas || proves(text, ',');
      }
      commas = commas || (semicolons && hasFraction(texts, ','));
    }
    return new DecimalMarks(points, commas, semicolons);
  }

  static boolean couldBeNumber(String text) {
    return !Double.isNaN(Numbers.parse(text)) || !Double.isNaN(Numbers.parse(text, ','));
  }

  /** Returns the number of each of a column's texts, or NaN. */
  double[] parse(String[] texts) {
    boolean readsCommas = readsCommas(texts);
    boolean doubtsPoints =
        !points && (commas || (readsCommas && hasFraction(texts, ','))) && !hasFraction(texts, '.');
    double[] numbers = new double[texts.length];
    for (int code = 0; code < texts.length; code++) {
      String text = texts[code];
      if (doubtsPoints && looksGrouped(text, '.')) {
        numbers[code] = Double.NaN;
      } else {
        numbers[code] = Numbers.parse(text, readsCommas && text.indexOf(',') >= 0 ? ',' : '.');
      }
    }
    return numbers;
  }

  private boolean readsCommas(String[] texts) {
    if (!points && (commas || semicolons)) {
      return true;
    }
    for (String text : texts) {
      if (proves(text, ',')) {
        return true;
      }
    }
    return (semicolons || !points) && hasFraction(texts, ',');
  }

  /** Returns whether some number has the mark where it cannot separate thousands. */
  private static boolean hasFraction(String[] texts, char mark) {
    for (String text : texts) {
      if (isNumberWith(text, mark) && !looksGrouped(text, mark)) {
        return true;
      }
    }
    return false;
  }

  private static boolean proves(String text, char mark) {
    return text.length() > 2
        && (text.charAt(0) == '-' || (text.charAt(0) == '0' && text.charAt(1) == mark))
        && isNumberWith(text, mark)
        && !looksGrouped(text, mark);
  }

  private static boolean isNumberWith(String text, char mark) {
    return text.indexOf(mark) >= 0 && !Double.isNaN(Numbers.parse(text, mark));
  }

  private static boolean looksGrouped(String text, char mark) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int at = text.indexOf(mark);
    return at > start && at <= start + 3 && at == text.length() - 4 && text.charAt(start) != '0';
  }
}
