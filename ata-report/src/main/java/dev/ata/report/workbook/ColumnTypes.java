package dev.ata.report.workbook;

import dev.ata.bank.BankColumn;
import dev.ata.bank.ItemBank;
import dev.ata.report.content.FormLayout;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Rule;
import dev.ata.spec.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells the bank's columns of quantities from those of words, ids and codes. */
final class ColumnTypes {
  /** A spreadsheet rounds a number with more digits. */
  private static final int MOST_DIGITS = 15;

  private final ItemBank bank;
  private final int[] shown;
  private final Set<BankColumn> enemies = new HashSet<>();
  private final Set<BankColumn> parameters = new HashSet<>();
  private final Set<BankColumn> categories = new HashSet<>();

  /** Takes the items that are on a form, each once. */
  ColumnTypes(FormLayout layout, int[] shown) {
    Spec spec = layout.assembly().spec();
    this.bank = layout.bank();
    this.shown = shown;
    for (String name : spec.bank().enemiesColumns()) {
      add(Optional.of(name), enemies);
    }
    if (spec.bank().irtSpec().isPresent()) {
      IrtSpec irt = spec.bank().irtSpec().get();
      add(irt.slopeColumn(), parameters);
      add(irt.difficultyColumn(), parameters);
      for (List<String> names :
          List.of(irt.stepColumns(), irt.interceptColumns(), irt.offsetColumns())) {
        for (String name : names) {
          add(Optional.of(name), parameters);
        }
      }
    }
    for (Rule rule : layout.writtenRules()) {
      add(rule.perColumn(), categories);
    }
  }

  /** Returns whether most of a column's cells are numbers, and none is a code. */
  boolean holdsQuantities(BankColumn column) {
    if (column.isIdentifier() || column.isList() || enemies.contains(column)) {
      return false;
    }
    if (parameters.contains(column)) {
      return true;
    }
    int numbers = 0;
    int words = 0;
    boolean trailingZero = false;
    for (int item : shown) {
      String text = column.text(item);
      if (Double.isNaN(column.number(item))) {
        words += column.isMissing(item) ? 0 : 1;
      } else if (isSerial(text)) {
        return false;
      } else {
        numbers++;
        trailingZero |= text.endsWith("0") && decimals(text) > 1;
      }
    }
    return numbers > words && !(trailingZero && (categories.contains(column) || isOutline(column)));
  }

  private void add(Optional<String> name, Set<BankColumn> columns) {
    Optional<BankColumn> column = name.isPresent() ? bank.column(name.get()) : Optional.empty();
    if (column.isPresent()) {
      columns.add(column.get());
    }
  }

  /** Whether a number would lose a leading zero, as 007 does, or its last digits. */
  private static boolean isSerial(String text) {
    if (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1))) {
      return true;
    }
    return text.length() > MOST_DIGITS && wholeDigits(text) == text.length();
  }

  /**
   * Whether the bank has sections such as 1.9 beside 1.10. Quantities that end in a zero are padded
   * to one number of decimals, and sections have no sign and do not start from 0.
   */
  private static boolean isOutline(BankColumn column) {
    boolean oneDecimal = false;
    for (int item = 0; item < column.rowCount(); item++) {
      if (!Double.isNaN(column.number(item))) {
        int decimals = decimals(column.text(item));
        if (column.number(item) < 1 || decimals > 2) {
          return false;
        }
        oneDecimal |= decimals == 1;
      }
    }
    return oneDecimal;
  }

  /** The number of characters after the decimal mark of an unsigned number. */
  private static int decimals(String number) {
    return Math.max(0, number.length() - wholeDigits(number) - 1);
  }

  private static int wholeDigits(String number) {
    int digits = 0;
    while (digits < number.length() && Character.isDigit(number.charAt(digits))) {
      digits++;
    }
    return digits;
  }
}
