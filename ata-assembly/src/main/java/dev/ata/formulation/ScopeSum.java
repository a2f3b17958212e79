package dev.ata.formulation;

import dev.ata.model.Expression;
import dev.ata.problem.Scope;
import java.util.List;

/**
 * One scope in terms of a model's variables, or {@code copies} interchangeable scopes added
 * together.
 *
 * @param blocks those of its forms, each as often as its forms are counted
 * @param maxLength the most items on one of the scopes
 */
record ScopeSum(Scope first, int copies, List<Block> blocks, int maxLength) {
  /** The name of this scope's row or variable. */
  String name(String base) {
    return base + "[" + first.name() + "]";
  }

  /** Whether nothing is left to decide on any of its forms. */
  boolean isSettled() {
    for (Block block : blocks) {
      if (!block.isSettled()) {
        return false;
      }
    }
    return true;
  }

  boolean hasVariable(int column) {
    for (Block block : blocks) {
      if (block.variable(column) != null) {
        return true;
      }
    }
    return false;
  }

  /** How often its forms have any of these columns. */
  Expression count(int... columns) {
    Expression.Builder sum = Expression.builder();
    for (int column : columns) {
      for (Block block : blocks) {
        block.addTo(sum, column, 1);
      }
    }
    return sum.build();
  }

  Expression sum(Vector vector, double factor) {
    Expression.Builder sum = Expression.builder();
    for (Block block : blocks) {
      for (int k = 0; k < vector.size(); k++) {
        block.addTo(sum, vector.column(k), factor * vector.value(k));
      }
    }
    return sum.build();
  }
}
