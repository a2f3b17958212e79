package dev.ata.problem.condition;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import java.util.BitSet;

/** One column against another, row by row. */
record ColumnComparison(String leftName, Operator operator, String rightName) implements Node {
  @Override
  public Truth evaluate(EvaluationContext scope) {
    Column left = scope.column(leftName);
    Column right = right(scope, left);
    Ordering.requireSingleValues(scope, left, operator);
    Ordering.requireSingleValues(scope, right, operator);
    BitSet known = scope.present(left);
    known.and(scope.present(right));
    boolean dates = !known.isEmpty() && Ordering.isDate(left.text(known.nextSetBit(0)));
    var holds = new BitSet();
    for (int row = known.nextSetBit(0); row >= 0; row = known.nextSetBit(row + 1)) {
      holds.set(
          row,
          operator.orders()
              ? operator.holds(
                  Ordering.rank(scope, left, row, dates), Ordering.rank(scope, right, row, dates))
              : left.agrees(row, right, row) == (operator == Operator.EQUAL));
    }
    return Truth.among(known, holds);
  }

  /** Finds the second column, allowing that the word may be text that lacks its quotes. */
  private Column right(EvaluationContext scope, Column left) {
    String quoted = left.name() + " " + operator.symbol() + " " + Suggestions.quote(rightName);
    boolean isValue =
        !operator.orders()
            && !left.rowsWhere(row -> left.values(row).contains(rightName)).isEmpty();
    if (scope.table().find(rightName).isEmpty()) {
      if (isValue) {
        throw scope.error("text needs quotes. Write " + quoted + ".");
      }
      throw scope.error(
          scope.table().explainMissing(rightName)
              + (operator.orders() ? "" : " If it is text, write " + quoted + "."));
    }
    Column right = scope.column(rightName);
    if (isValue) {
      scope.warn(
          rightName
              + " is taken as a column, but it is also a value of "
              + left.name()
              + ". For the value, write "
              + quoted
              + ".");
    }
    return right;
  }
}
