package dev.ata.problem.condition;

import dev.ata.bank.text.Numbers;

/** The operators and functions of an expression. Results are the same on every platform. */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  NEGATE,
  ABS,
  SQRT,
  EXP,
  LN;

  /** A sum within this many last places of its terms is what rounding left of zero. */
  private static final int ROUNDING_PLACES = 4;

  boolean isBinary() {
    return compareTo(POWER) <= 0;
  }

  /** An operation with one operand takes the right one. The result may be infinite or NaN. */
  double apply(double left, double right) {
    return switch (this) {
      case ADD -> sum(left, right);
      case SUBTRACT -> sum(left, -right);
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case POWER -> StrictMath.pow(left, right);
      case NEGATE -> -right;
      case ABS -> Math.abs(right);
      case SQRT -> Math.sqrt(right);
      case EXP -> StrictMath.exp(right);
      case LN -> StrictMath.log(right);
    };
  }

  /** Says why finite operands gave no finite result. */
  String explain(double left, double right) {
    if ((this == DIVIDE && right == 0) || (this == POWER && left == 0)) {
      return "division by zero";
    }
    if (this == SQRT || this == LN) {
      return (this == SQRT ? "square root of " : "logarithm of ") + Numbers.format(right);
    }
    return Double.isNaN(apply(left, right))
        ? "fractional power of " + Numbers.format(left)
        : "overflow: the number is too large";
  }

  /** So that 0.3 - 0.1 - 0.2 is zero, as a divisor too. */
  private static double sum(double left, double right) {
    double sum = left + right;
    return Math.abs(sum) <= ROUNDING_PLACES * Math.ulp(left) ? 0 : sum;
  }
}
