package dev.ata.problem.condition;

import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.problem.condition.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Parses an expression by recursive descent. Chains are loops, so only nesting uses the stack. */
final class ColumnExpressionParser {
  private static final int MAX_STEPS = 2000;
  private static final Map<String, Operation> FUNCTIONS =
      Map.of(
          "abs", Operation.ABS, "sqrt", Operation.SQRT, "exp", Operation.EXP, "ln", Operation.LN);

  private final Lexer lexer;
  private final List<Step> steps = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();
  private Token token;
  private int depth;

  ColumnExpressionParser(Lexer lexer) {
    this.lexer = lexer;
    this.token = lexer.next();
  }

  ColumnExpression parse() {
    sum();
    if (token.is(")")) {
      throw error(token, "this parenthesis was never opened. Remove it, or add the opening one.");
    }
    if (token.kind() != Kind.END) {
      throw expectedOperator();
    }
    return new ColumnExpression(steps, columnNames);
  }

  private void sum() {
    product();
    while (token.is("+") || token.is("-")) {
      Operation operation = take().is("+") ? Operation.ADD : Operation.SUBTRACT;
      product();
      add(new Step.Apply(operation));
    }
  }

  private void product() {
    signed();
    while (token.is("*") || token.is("/")) {
      Operation operation = take().is("*") ? Operation.MULTIPLY : Operation.DIVIDE;
      signed();
      add(new Step.Apply(operation));
    }
  }

  /** A power binds tighter than the sign before it, and its exponent may have a sign of its own. */
  private void signed() {
    if (depth++ > Condition.MAX_DEPTH) {
      throw error(
          token,
          "the expression nests more than "
              + Condition.MAX_DEPTH
              + " deep. Split it into several columns.");
    }
    if (token.is("-") || token.is("+")) {
      boolean negative = take().is("-");
      signed();
      if (negative) {
        add(new Step.Apply(Operation.NEGATE));
      }
    } else {
      operand();
      if (token.is("^")) {
        take();
        signed();
        add(new Step.Apply(Operation.POWER));
      }
    }
    depth--;
  }

  private void operand() {
    if (token.is("(")) {
      parenthesis();
    } else if (token.kind() == Kind.NUMBER) {
      add(new Step.Constant(Numbers.parse(take().text())));
    } else if (token.kind() == Kind.WORD || token.kind() == Kind.QUOTED_NAME) {
      Token name = take();
      if (name.kind() == Kind.WORD && token.is("(")) {
        call(name);
      } else {
        cell(name.text());
      }
    } else {
      throw error(
          token,
          "expected a number or a column but found "
              + token.shown()
              + "."
              + (token.kind() == Kind.TEXT ? " Put a column name in backticks, not in quotes." : "")
              + (token.is("*") ? " Write a power with ^." : ""));
    }
  }

  private void cell(String name) {
    if (!columnNames.contains(name)) {
      columnNames.add(name);
    }
    add(new Step.Cell(columnNames.indexOf(name)));
  }

  private void call(Token name) {
    Operation function = FUNCTIONS.get(name.text().toLowerCase(Locale.ROOT));
    if (function == null) {
      throw error(
          name,
          "there is no function "
              + name.shown()
              + ". The functions are abs, sqrt, exp and ln. To multiply, write *.");
    }
    parenthesis();
    add(new Step.Apply(function));
  }

  private void parenthesis() {
    Token opening = take();
    sum();
    if (!token.is(")")) {
      throw token.kind() == Kind.END
          ? error(opening, "this parenthesis is never closed. Add \")\".")
          : expectedOperator();
    }
    take();
  }

  private void add(Step step) {
    if (steps.size() == MAX_STEPS) {
      throw error(
          token,
          "the expression has more than "
              + MAX_STEPS
              + " operands and operators. Split it into several columns.");
    }
    steps.add(step);
  }

  private InputException expectedOperator() {
    return error(
        token,
        "expected one of + - * / ^ but found "
            + token.shown()
            + ". Write * to multiply, and put a column name with spaces in backticks.");
  }

  private InputException error(Token at, String message) {
    return lexer.error(at.position(), message);
  }

  private Token take() {
    Token taken = token;
    token = lexer.next();
    return taken;
  }
}
