package dev.ata.problem.condition;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Numbers;

/** A column against a number or a date with {@code < <= > >=}. */
record Ordering(String name, Operator operator, String bound) implements Node {
  private static final String DATE_SHAPE = "0000-00-00";

  static boolean canOrder(String text) {
    return !Double.isNaN(Numbers.parse(text))
        || (text.length() == DATE_SHAPE.length() && isDate(text));
  }

  @Override
  public Truth evaluate(EvaluationContext scope) {
    Column column = scope.column(name);
    requireSingleValues(scope, column, operator);
    boolean dates = isDate(bound);
    double limit = dates ? day(bound) : Numbers.parse(bound);
    return Truth.among(
        scope.present(column),
        column.rowsWhere(
            row ->
                !column.isMissing(row) && operator.holds(rank(scope, column, row, dates), limit)));
  }

  static void requireSingleValues(EvaluationContext scope, Column column, Operator operator) {
    if (column.isList()) {
      throw scope.error(
          column.name()
              + " holds lists, which cannot be compared with "
              + operator.symbol()
              + " here. Use contains or in [..].");
    }
  }

  /** Returns the number by which a cell that is present is put in order. */
  static double rank(EvaluationContext scope, Column column, int row, boolean dates) {
    double rank = dates ? day(column.text(row)) : column.number(row);
    if (Double.isNaN(rank)) {
      throw scope.cellError(column, row, dates ? "a date like 2024-12-31" : "a number");
    }
    return rank;
  }

  static boolean isDate(String text) {
    return !Double.isNaN(day(text));
  }

  /** Returns 20241231 for 2024-12-31, ignoring a time after it, and NaN for other text. */
  private static double day(String text) {
    int length = DATE_SHAPE.length();
    if (text.length() < length
        || (text.length() > length && " T".indexOf(text.charAt(length)) < 0)) {
      return Double.NaN;
    }
    int digits = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (DATE_SHAPE.charAt(i) == '-' ? c != '-' : (c < '0' || c > '9')) {
        return Double.NaN;
      }
      digits = c == '-' ? digits : digits * 10 + (c - '0');
    }
    int month = digits / 100 % 100;
    int day = digits % 100;
    return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? digits : Double.NaN;
  }
}
