package dev.ata.bank.text;

/** Keeps a spreadsheet from running a cell as a formula, in a way that can be undone. */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";

  private FormulaGuard() {}

  /** The text, after an apostrophe if it could be taken for a formula. */
  public static String protect(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** The inverse of {@link #protect}. Text that it cannot have produced stays as it is. */
  public static String restore(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that {@code =a} and {@code '=a} stay apart. */
  private static boolean needsGuard(String text) {
    int start = 0;
    while (text.startsWith("'", start)) {
      start++;
    }
    if (start == text.length() || FORMULA_STARTS.indexOf(text.charAt(start)) < 0) {
      return false;
    }
    String rest = text.substring(start);
    return Double.isNaN(Numbers.parse(rest)) && Double.isNaN(Numbers.parse(rest, ','));
  }
}
