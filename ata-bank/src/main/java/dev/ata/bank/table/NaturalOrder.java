package dev.ata.bank.table;

import dev.ata.bank.text.Numbers;
import java.util.Comparator;

/** Numbers by size, then text ignoring case, with runs of digits by size. Ties go by spelling. */
final class NaturalOrder implements Comparator<String> {
  static final NaturalOrder INSTANCE = new NaturalOrder();

  private NaturalOrder() {}

  @Override
  public int compare(String first, String second) {
    // NaN sorts after every number and ties with itself.
    int order = Double.compare(Numbers.parse(first), Numbers.parse(second));
    if (order == 0) {
      order = compareText(first, second);
    }
    return order != 0 ? order : first.compareTo(second);
  }

  private static int compareText(String first, String second) {
    int i = 0;
    int j = 0;
    while (i < first.length() && j < second.length()) {
      int order;
      if (isDigit(first.charAt(i)) && isDigit(second.charAt(j))) {
        int firstEnd = endOfDigits(first, i);
        int secondEnd = endOfDigits(second, j);
        String left = WholeNumbers.plainSpelling(first.substring(i, firstEnd));
        String right = WholeNumbers.plainSpelling(second.substring(j, secondEnd));
        order =
            left.length() == right.length()
                ? left.compareTo(right)
                : left.length() - right.length();
        i = firstEnd;
        j = secondEnd;
      } else {
        order =
            Character.toLowerCase(first.charAt(i++)) - Character.toLowerCase(second.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(first.length() - i, second.length() - j);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
