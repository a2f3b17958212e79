package dev.ata.problem.condition;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.DerivedColumns;
import dev.ata.bank.table.Undefined;
import dev.ata.input.Location;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Arithmetic on the cells of a row, such as {@code sqrt(P * (1 - P)) * PTBIS}. Immutable. */
public final class ColumnExpression {
  /** Few enough that 0.1 + 0.2 equals 0.3 in a condition, and far finer than any tolerance. */
  private static final MathContext KEPT_DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  private final List<Step> steps;
  private final List<String> columnNames;

  ColumnExpression(List<Step> steps, List<String> columnNames) {
    this.steps = List.copyOf(steps);
    this.columnNames = List.copyOf(columnNames);
  }

  /**
   * Parses an expression that was written at the given place.
   *
   * @throws InputException if the text is not an expression
   */
  public static ColumnExpression parse(String text, Location location) {
    return new ColumnExpressionParser(new Lexer(text.strip(), location, /* isExpression= */ true))
        .parse();
  }

  /** Returns the columns that it uses, as they were written. */
  public List<String> columnNames() {
    return columnNames;
  }

  /**
   * Computes a column. A row without a result is missing, and keeps the cause.
   *
   * @param operands the column for each of {@link #columnNames}
   * @param ids gives the rows their locations
   */
  public Column evaluate(String name, List<Column> operands, Column ids) {
    List<String> numbers = new ArrayList<>();
    Map<Integer, Undefined> causes = new HashMap<>();
    double[] stack = new double[steps.size()];
    for (int row = 0; row < ids.rowCount(); row++) {
      Undefined cause = lackingOperand(operands, row, ids);
      if (cause == null) {
        cause = run(operands, row, stack);
      }
      if (cause != null) {
        causes.put(row, cause);
      }
      numbers.add(cause == null ? text(stack[0]) : "");
    }
    return DerivedColumns.computed(name, ids, numbers, causes);
  }

  /** A faulty cell goes before a blank one, which may be as it should be. */
  private static @Nullable Undefined lackingOperand(List<Column> operands, int row, Column ids) {
    Undefined found = null;
    for (Column operand : operands) {
      if (Double.isNaN(operand.number(row))
          && (found == null || (!found.isFault() && !operand.isLeftOut(row)))) {
        found = operand.undefined(row);
        if (found == null) {
          Location cell = operand.location(row);
          found =
              new Undefined(
                  operand.name()
                      + " is "
                      + operand.describe(row)
                      + (cell.equals(ids.location(row)) ? "" : " in " + cell),
                  !operand.isMissing(row));
        }
      }
    }
    return found;
  }

  /** Leaves the result at the bottom of the stack, or else returns why there is none. */
  private @Nullable Undefined run(List<Column> operands, int row, double[] stack) {
    int size = 0;
    for (Step step : steps) {
      if (step instanceof Step.Constant constant) {
        stack[size++] = constant.value();
      } else if (step instanceof Step.Cell cell) {
        stack[size++] = operands.get(cell.column()).number(row);
      } else if (step instanceof Step.Apply apply) {
        Operation operation = apply.operation();
        double right = stack[--size];
        double left = operation.isBinary() ? stack[--size] : 0;
        double result = operation.apply(left, right);
        if (!Double.isFinite(result)) {
          return new Undefined(operation.explain(left, right), true);
        }
        stack[size++] = result;
      }
    }
    return null;
  }

  private static String text(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value, KEPT_DIGITS).stripTrailingZeros();
    return size >= 1e-7 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
  }
}
