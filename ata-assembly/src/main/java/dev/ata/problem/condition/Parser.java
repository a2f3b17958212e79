package dev.ata.problem.condition;

import dev.ata.input.InputException;
import dev.ata.problem.condition.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Parses a condition by recursive descent. Chains are flat, so only nesting uses the stack. */
final class Parser {
  private final Lexer lexer;
  private Token token;
  private int depth;

  Parser(Lexer lexer) {
    this.lexer = lexer;
    this.token = lexer.next();
  }

  Node parse() {
    if (token.kind() == Kind.END) {
      throw error("the condition is empty. Write one such as LEVEL == 3, or all.");
    }
    Node node = disjunction();
    if (token.is(")")) {
      throw error("this parenthesis was never opened. Remove it, or add the opening one.");
    }
    if (token.kind() != Kind.END) {
      throw unexpectedAfterTest();
    }
    return node;
  }

  private Node disjunction() {
    List<Node> parts = new ArrayList<>();
    do {
      parts.add(conjunction());
    } while (accept("or"));
    return parts.size() == 1 ? parts.get(0) : new Node.Or(parts);
  }

  private Node conjunction() {
    List<Node> parts = new ArrayList<>();
    do {
      parts.add(factor());
    } while (accept("and"));
    return parts.size() == 1 ? parts.get(0) : new Node.And(parts);
  }

  private Node factor() {
    if (!token.is("not") && !token.is("(")) {
      return test();
    }
    if (++depth > Condition.MAX_DEPTH) {
      throw error("the condition nests more than " + Condition.MAX_DEPTH + " deep. Flatten it.");
    }
    Token opening = take();
    Node node = opening.is("not") ? new Node.Not(factor()) : disjunction();
    if (opening.is("(") && !accept(")")) {
      throw token.kind() == Kind.END
          ? lexer.error(opening.position(), "this parenthesis is never closed. Add \")\".")
          : unexpectedAfterTest();
    }
    depth--;
    return node;
  }

  private Node test() {
    if (token.isValue()) {
      return valueFirst();
    }
    if (!token.isName()) {
      throw expected("a column name", "");
    }
    Token name = take();
    Operator operator = Operator.of(token);
    if (operator != null) {
      take();
      if (token.isName()) {
        return new ColumnComparison(name.text(), operator, take().text());
      }
      return comparison(name.text(), operator, value());
    }
    if (accept("is")) {
      return presence(name.text());
    }
    boolean negated = accept("not");
    Node node;
    if (accept("in")) {
      node = new Membership(name.text(), list(), false);
    } else if (accept("contains")) {
      node = new Membership(name.text(), List.of(value()), true);
    } else if (negated) {
      throw expected("\"in\" or \"contains\"", "");
    } else if (name.is("all")) {
      return new Node.All();
    } else {
      throw expected(
          "a comparison (==, !=, <, <=, >, >=, in, contains, is) after " + name.shown(),
          token.isName() || token.kind() == Kind.NUMBER
              ? " Put a column name with spaces in backticks."
              : " Write, for example, " + name.text() + " == 1.");
    }
    return negated ? new Node.Not(node) : node;
  }

  private Node valueFirst() {
    Token value = take();
    Operator operator = Operator.of(token);
    if (operator != null) {
      take();
      if (token.isName()) {
        return comparison(take().text(), operator.mirrored(), value);
      }
    }
    throw lexer.error(
        value.position(),
        "expected a column name but found the value "
            + value.shown()
            + ". If it is a column, put it in backticks.");
  }

  private Node comparison(String column, Operator operator, Token value) {
    if (!operator.orders()) {
      Node equal = new Membership(column, List.of(value), false);
      return operator == Operator.EQUAL ? equal : new Node.Not(equal);
    }
    if (!Ordering.canOrder(value.text())) {
      throw lexer.error(
          value.position(),
          value.shown()
              + " is neither a number nor a date like \"2024-12-31\", so it has no order. Use =="
              + " or in [..] for text.");
    }
    return new Ordering(column, operator, value.text());
  }

  private Node presence(String column) {
    boolean negated = accept("not");
    if (!token.is("missing") && !token.is("present")) {
      throw expected("\"present\" or \"missing\"", " To compare with a value, write ==.");
    }
    Node missing = new Node.Missing(column);
    return take().is("missing") != negated ? missing : new Node.Not(missing);
  }

  private List<Token> list() {
    if (!accept("[")) {
      throw expected("a list in square brackets", " Write, for example, in [1, 2].");
    }
    List<Token> values = new ArrayList<>();
    do {
      values.add(value());
    } while (accept(",") && !token.is("]"));
    if (!accept("]")) {
      throw expected(
          "\",\" or \"]\"",
          token.kind() == Kind.END
              ? " Close the list. Inside {..} in YAML, put the whole condition in single quotes."
              : "");
    }
    return values;
  }

  private Token value() {
    if (!token.isValue()) {
      throw expected(
          "a number or quoted text", token.kind() == Kind.WORD ? " Put text in quotes." : "");
    }
    return take();
  }

  private InputException unexpectedAfterTest() {
    if (Operator.of(token) != null) {
      return error("comparisons cannot be chained. Write two, such as X > 1 and X < 3.");
    }
    return expected(
        "\"and\" or \"or\"",
        token.is(",")
            ? " Write decimals with a point, and several values as in [1, 2]."
            : " Put text with spaces in quotes.");
  }

  private InputException expected(String what, String advice) {
    return error("expected " + what + " but found " + token.shown() + "." + advice);
  }

  private InputException error(String message) {
    return lexer.error(token.position(), message);
  }

  private boolean accept(String spelling) {
    boolean found = token.is(spelling);
    if (found) {
      take();
    }
    return found;
  }

  private Token take() {
    Token taken = token;
    token = lexer.next();
    return taken;
  }
}
