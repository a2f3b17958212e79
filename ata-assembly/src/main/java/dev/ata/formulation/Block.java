package dev.ata.formulation;

import dev.ata.model.Expression;
import dev.ata.model.Variable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one form, or of {@code copies} interchangeable forms added together. A column
 * without a variable is constant: on or off.
 */
final class Block {

  private final int copies;
  private final String label;
  private final @Nullable Variable[] variables;
  private final BitSet on;

  /** An empty {@code variables} stands for a form that is settled. */
  Block(int copies, String label, @Nullable Variable[] variables, BitSet on) {
    this.copies = copies;
    this.label = label;
    this.variables = variables;
    this.on = on;
  }

  int copies() {
    return copies;
  }

  String label() {
    return label;
  }

  /** The name of this block's row or variable. */
  String name(String base) {
    return base + "[" + label + "]";
  }

  boolean isSettled() {
    return variables.length == 0;
  }

  @Nullable Variable variable(int column) {
    return isSettled() ? null : variables[column];
  }

  boolean isOn(int column) {
    return on.get(column);
  }

  void addTo(Expression.Builder sum, int column, double factor) {
    Variable variable = variable(column);
    if (variable != null) {
      sum.add(variable, factor);
    } else if (on.get(column)) {
      sum.add(factor);
    }
  }

  /** How many of the copies have the column in a solution. */
  double value(int column, double[] solution) {
    Variable variable = variable(column);
    return variable != null ? solution[variable.index()] : on.get(column) ? 1 : 0;
  }
}
