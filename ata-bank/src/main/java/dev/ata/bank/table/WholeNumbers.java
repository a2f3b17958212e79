package dev.ata.bank.table;

/** The spellings that spreadsheets and data frames give one whole number. */
public final class WholeNumbers {
  private WholeNumbers() {}

  /**
   * Returns {@code 7} for {@code 007}, {@code +7} and {@code 7.0}, and text that is no such number
   * unchanged. It works on the digits, so long numbers lose none.
   */
  public static String plainSpelling(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < text.length() && NaturalOrder.isDigit(text.charAt(end))) {
      end++;
    }
    if (end == start || end == text.length() - 1) {
      return text;
    }
    for (int i = end; i < text.length(); i++) {
      if (text.charAt(i) != (i == end ? '.' : '0')) {
        return text;
      }
    }
    while (start < end - 1 && text.charAt(start) == '0') {
      start++;
    }
    String digits = text.substring(start, end);
    return negative && !digits.equals("0") ? "-" + digits : digits;
  }
}
