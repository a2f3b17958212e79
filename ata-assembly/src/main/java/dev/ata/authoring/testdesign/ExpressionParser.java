package dev.ata.authoring.testdesign;

import dev.ata.authoring.testdesign.Expression.Call;
import dev.ata.authoring.testdesign.Expression.Literal;
import dev.ata.authoring.testdesign.Expression.Name;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a condition with R's precedence, and refuses whatever is outside the known part of R. */
final class ExpressionParser {
  private static final int MAX_NESTING = 100;
  private static final int MAX_OPERATORS = 1000;
  private static final int NOT = 3;
  private static final int COMPARISON = 4;
  private static final int SIGN = 9;
  private static final int POWER = 10;

  /** An operator comes before any other that it starts with. */
  private static final List<String> OPERATORS =
      List.of(
          "|", "&", "==", "!=", "<=", ">=", "<", ">", "+", "-", "*", "/", "%in%", "%%", ":", "^");

  private static final Pattern NUMBER =
      Pattern.compile("((?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)L?");

  private final String source;
  private final Row row;
  private int position;
  private int nesting;
  private int operators;

  private ExpressionParser(String source, Row row) {
    this.source = source;
    this.row = row;
  }

  static Expression parse(String source, Row row) {
    var parser = new ExpressionParser(source, row);
    Expression expression = parser.expression(1);
    if (parser.position < source.length()) {
      throw parser.unexpected("an operator");
    }
    return expression;
  }

  private Expression expression(int loosest) {
    if (++nesting > MAX_NESTING) {
      throw row.error("the condition nests deeper than " + MAX_NESTING + " levels. Simplify it.");
    }
    Expression left = operand();
    boolean compared = false;
    for (String operator = nextOperator(); level(operator) >= loosest; operator = nextOperator()) {
      int level = level(operator);
      if (level == COMPARISON && compared) {
        throw row.error("comparisons cannot be chained. Join them with &, as in A > 1 & A < 3.");
      }
      if (++operators > MAX_OPERATORS) {
        throw row.error(
            "the condition has more than " + MAX_OPERATORS + " operators. Use %in% for a list.");
      }
      compared = level == COMPARISON;
      position += operator.length();
      left = new Call(operator, List.of(left, expression(level == POWER ? level : level + 1)));
    }
    nesting--;
    return left;
  }

  private static int level(String operator) {
    return switch (operator) {
      case "" -> 0;
      case "|" -> 1;
      case "&" -> 2;
      case "+", "-" -> 5;
      case "*", "/" -> 6;
      case "%in%", "%%" -> 7;
      case ":" -> 8;
      case "^" -> POWER;
      default -> COMPARISON;
    };
  }

  /** Empty if no operator follows. */
  private String nextOperator() {
    if (sees("&&") || sees("||")) {
      throw row.error("&& and || look at one row only. Write & or | instead.");
    }
    if (sees("<-") || sees("->")) {
      throw row.error("in R, <- and -> assign a value. To compare, add a space, as in A < -1.");
    }
    if (sees("=") && !sees("==")) {
      throw row.error("a single = is not a comparison. Write == instead.");
    }
    return OPERATORS.stream().filter(this::sees).findFirst().orElse("");
  }

  private Expression operand() {
    if (takes("!")) {
      return new Call("!", List.of(expression(NOT)));
    }
    if (takes("-")) {
      return new Call("-", List.of(expression(SIGN)));
    }
    if (takes("+")) {
      return new Call("+", List.of(expression(SIGN)));
    }
    if (takes("(")) {
      Expression inner = expression(1);
      close();
      return inner;
    }
    if (sees("\"") || sees("'")) {
      return literal(Vector.Type.TEXT, quoted());
    }
    if (sees("`")) {
      return new Name(quoted());
    }
    Matcher number = NUMBER.matcher(source).region(position, source.length());
    if (number.lookingAt()) {
      position = number.end();
      return literal(Vector.Type.NUMBER, Double.parseDouble(number.group(1)));
    }
    return word();
  }

  private Expression word() {
    int start = position;
    while (position < source.length() && DataFrame.isNameCharacter(source.charAt(position))) {
      position++;
    }
    String word = source.substring(start, position);
    if (word.isEmpty()) {
      throw unexpected("a column or a value");
    }
    if (takes("(")) {
      return call(word);
    }
    return switch (word) {
      case "TRUE", "FALSE" -> literal(Vector.Type.LOGICAL, word.equals("TRUE"));
      case "NA" -> literal(Vector.Type.LOGICAL, null);
      case "Inf" -> literal(Vector.Type.NUMBER, Double.POSITIVE_INFINITY);
      default -> new Name(word);
    };
  }

  private Expression call(String function) {
    if (!function.equals("c") && !function.equals("is.na")) {
      throw row.error(
          "the function "
              + Suggestions.quote(function)
              + " cannot be imported; only c() and is.na() can. Put its result in a column of the"
              + " attribute file, and test that column.");
    }
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(expression(1));
    } while (function.equals("c") && takes(","));
    close();
    return new Call(function, List.copyOf(operands));
  }

  private String quoted() {
    char quote = source.charAt(position++);
    var text = new StringBuilder();
    while (position < source.length()) {
      char next = source.charAt(position++);
      if (next == quote) {
        return text.toString();
      }
      text.append(next == '\\' && position < source.length() ? escaped() : next);
    }
    throw row.error("a quote in the condition is never closed. Add " + quote + " where it ends.");
  }

  private char escaped() {
    int known = "\\\"'` ntr".indexOf(source.charAt(position++));
    if (known >= 0) {
      return "\\\"'` \n\t\r".charAt(known);
    }
    int end = position + 4;
    if (source.charAt(position - 1) == 'u'
        && end <= source.length()
        && source.substring(position, end).chars().allMatch(HexFormat::isHexDigit)) {
      position = end;
      return (char) HexFormat.fromHexDigits(source, end - 4, end);
    }
    throw row.error(
        "the condition has an unknown escape after a backslash. Write the character itself, or"
            + " \\\\ for a backslash.");
  }

  private static Expression literal(Vector.Type type, @Nullable Object value) {
    return new Literal(Vector.constant(type, value));
  }

  private void close() {
    if (!takes(")")) {
      throw unexpected("a closing parenthesis");
    }
  }

  private boolean sees(String text) {
    while (position < source.length() && Character.isWhitespace(source.charAt(position))) {
      position++;
    }
    return source.startsWith(text, position);
  }

  private boolean takes(String text) {
    boolean seen = sees(text);
    position += seen ? text.length() : 0;
    return seen;
  }

  private InputException unexpected(String wanted) {
    return row.error(
        "the condition needs "
            + wanted
            + (position < source.length()
                ? " at " + Suggestions.quote(source.substring(position))
                : " at its end")
            + ". Use only columns, values, c(), is.na(), ! & |, comparisons, %in% and arithmetic.");
  }
}
