package dev.ata.authoring.testdesign;

import dev.ata.authoring.testdesign.Expression.Call;
import dev.ata.authoring.testdesign.Expression.Literal;
import dev.ata.authoring.testdesign.Expression.Name;
import dev.ata.bank.text.Suggestions;
import java.text.Collator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what R would make of an expression: its coercions and its three-valued logic. */
final class Evaluator {
  private static final int MAX_LIST = 2_000_000;

  private final DataFrame frame;
  private final Row row;
  private int listed;

  Evaluator(DataFrame frame, Row row) {
    this.frame = frame;
    this.row = row;
  }

  /** The value of a whole condition: true, false or missing for each row. */
  Vector truth(Expression condition) {
    Vector value = evaluate(condition);
    if (value.type() != Vector.Type.LOGICAL || !value.perRow()) {
      throw row.error(
          "the condition is not true or false for each row. Compare a column, as in LEVEL == 3.");
    }
    return value;
  }

  Vector evaluate(Expression expression) {
    if (expression instanceof Literal literal) {
      return literal.value();
    }
    if (expression instanceof Name name) {
      boolean shortTruth = name.name().equals("T") || name.name().equals("F");
      return shortTruth && !frame.has(name.name())
          ? Vector.constant(Vector.Type.LOGICAL, name.name().equals("T"))
          : frame.values(name.name(), row);
    }
    Call call = (Call) expression;
    List<Vector> operands = new ArrayList<>();
    for (Expression operand : call.operands()) {
      operands.add(evaluate(operand));
    }
    if (call.function().equals("c")) {
      return concatenate(operands);
    }
    return operands.size() == 1
        ? unary(call.function(), operands.get(0))
        : binary(call.function(), operands.get(0), operands.get(1));
  }

  private Vector unary(String function, Vector value) {
    if (function.equals("is.na")) {
      return Vector.of(Vector.Type.LOGICAL, value.size(), value.perRow(), value::isMissing);
    }
    requireNumbers(function, value);
    if (function.equals("!")) {
      return Vector.of(
          Vector.Type.LOGICAL,
          value.size(),
          value.perRow(),
          index -> value.isMissing(index) ? null : (Object) (value.number(index) == 0));
    }
    int sign = function.equals("-") ? -1 : 1;
    return Vector.of(
        Vector.Type.NUMBER,
        value.size(),
        value.perRow(),
        index -> boxed(sign * value.number(index)));
  }

  private Vector binary(String operator, Vector left, Vector right) {
    Vector.Type common = left.type().widest(right.type());
    if (operator.equals("%in%")) {
      Set<@Nullable Object> members = new HashSet<>(right.as(common).cells());
      Vector sought = left.as(common);
      return Vector.of(
          Vector.Type.LOGICAL,
          left.size(),
          left.perRow(),
          index -> members.contains(sought.get(index)));
    }
    boolean perRow = left.perRow() || right.perRow();
    if ((isList(left) && (perRow || isList(right))) || (isList(right) && perRow)) {
      throw row.error(
          "R would pair the rows with the list's values in turn for "
              + operator
              + ". To test for any of several values, write %in%.");
    }
    int size = Math.max(left.size(), right.size());
    if (isComparison(operator)) {
      Vector first = left.as(common);
      Vector second = right.as(common);
      return Vector.of(
          Vector.Type.LOGICAL, size, perRow, at -> compare(operator, first, second, at));
    }
    requireNumbers(operator, left);
    requireNumbers(operator, right);
    return switch (operator) {
      case ":" -> sequence(left, right);
      case "&", "|" ->
          Vector.of(
              Vector.Type.LOGICAL, size, perRow, at -> join(operator.equals("|"), left, right, at));
      default ->
          Vector.of(
              Vector.Type.NUMBER,
              size,
              perRow,
              at -> boxed(calculate(operator, left.number(at), right.number(at))));
    };
  }

  static boolean isComparison(String operator) {
    return List.of("==", "!=", "<", "<=", ">", ">=").contains(operator);
  }

  private static boolean isList(Vector value) {
    return !value.perRow() && value.size() > 1;
  }

  /** One side settles the result if it is {@code decisive}, even when the other is missing. */
  private static @Nullable Boolean join(boolean decisive, Vector left, Vector right, int index) {
    if ((!left.isMissing(index) && (left.number(index) != 0) == decisive)
        || (!right.isMissing(index) && (right.number(index) != 0) == decisive)) {
      return decisive;
    }
    return (left.isMissing(index) || right.isMissing(index)) ? null : Boolean.valueOf(!decisive);
  }

  private @Nullable Boolean compare(String operator, Vector left, Vector right, int index) {
    if (left.isMissing(index) || right.isMissing(index)) {
      return null;
    }
    if (!left.type().isText()) {
      return holds(operator, Double.compare(left.number(index), right.number(index)));
    }
    String first = String.valueOf(left.get(index));
    String second = String.valueOf(right.get(index));
    boolean holds = holds(operator, first.compareTo(second));
    if (operator.startsWith("<") || operator.startsWith(">")) {
      if (holds != holds(operator, Collator.getInstance(Locale.ENGLISH).compare(first, second))) {
        throw row.error(
            "whether "
                + Suggestions.quote(first)
                + " comes before "
                + Suggestions.quote(second)
                + " depends on R's locale. List the wanted values with %in%.");
      }
    }
    return holds;
  }

  private static boolean holds(String operator, int order) {
    return switch (operator) {
      case "==" -> order == 0;
      case "!=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      default -> order >= 0;
    };
  }

  private static double calculate(String operator, double left, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "^" -> left == 1 ? 1 : Math.pow(left, right);
      default -> {
        double remainder = left % right;
        yield remainder != 0 && (remainder < 0) != (right < 0) ? remainder + right : remainder;
      }
    };
  }

  /** Adding zero turns a negative zero into the ordinary one. */
  private static @Nullable Double boxed(double number) {
    return Double.isNaN(number) ? null : Double.valueOf(number + 0.0);
  }

  private Vector sequence(Vector from, Vector to) {
    double span = to.number(0) - from.number(0);
    if (from.perRow() || to.perRow() || isList(from) || isList(to) || Double.isNaN(span)) {
      throw row.error("each side of : must be one number. Write a range as in 2:5.");
    }
    double size = Math.floor(Math.abs(span) + 1e-10) + 1;
    count(size);
    return Vector.of(
        Vector.Type.NUMBER,
        (int) size,
        false,
        index -> boxed(from.number(0) + Math.signum(span) * index));
  }

  private Vector concatenate(List<Vector> parts) {
    Vector.Type type = Vector.Type.LOGICAL;
    for (Vector part : parts) {
      if (part.perRow()) {
        throw row.error("c() holds a column. Put text in quotes, or test each column by itself.");
      }
      count(part.size());
      type = type.widest(part.type());
    }
    List<@Nullable Object> cells = new ArrayList<>();
    for (Vector part : parts) {
      cells.addAll(part.as(type).cells());
    }
    return new Vector(type, cells, false);
  }

  private void count(double values) {
    if (listed + values > MAX_LIST) {
      throw row.error("the lists hold more than " + MAX_LIST + " values. Write >= and <= instead.");
    }
    listed += (int) values;
  }

  private void requireNumbers(String operator, Vector value) {
    if (value.type().isText()) {
      throw row.error(
          operator + " is applied to text. Compare the text, or use a column of numbers only.");
    }
  }
}
