package dev.ata.authoring.testdesign;

import java.util.List;

/** An expression of the part of R that conditions may use. It is data, and is never run. */
sealed interface Expression {
  /** A number, a text, a truth value or {@code NA}. */
  record Literal(Vector value) implements Expression {}

  /** A column. */
  record Name(String name) implements Expression {}

  /** An operator, {@code c} or {@code is.na}, with its operands. */
  record Call(String function, List<Expression> operands) implements Expression {
    Expression operand(int index) {
      return operands.get(index);
    }
  }
}
