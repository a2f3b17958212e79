package dev.ata.problem.condition;

/** One step of an expression in postfix order, where operands come before their operation. */
sealed interface Step {
  record Constant(double value) implements Step {}

  /** Takes the cell of a column, given by its place in {@link ColumnExpression#columnNames}. */
  record Cell(int column) implements Step {}

  record Apply(Operation operation) implements Step {}
}
