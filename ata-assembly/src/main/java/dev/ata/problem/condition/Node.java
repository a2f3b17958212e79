package dev.ata.problem.condition;

import java.util.BitSet;
import java.util.List;

/** A part of a parsed condition. Every part is evaluated, so no mistake hides behind another. */
interface Node {
  /** Returns sets of rows that the caller may change. */
  Truth evaluate(EvaluationContext scope);

  record All() implements Node {
    @Override
    public Truth evaluate(EvaluationContext scope) {
      return new Truth(scope.allRows(), new BitSet());
    }
  }

  record Missing(String column) implements Node {
    @Override
    public Truth evaluate(EvaluationContext scope) {
      return Truth.among(scope.allRows(), scope.present(scope.column(column))).negated();
    }
  }

  record Not(Node operand) implements Node {
    @Override
    public Truth evaluate(EvaluationContext scope) {
      return operand.evaluate(scope).negated();
    }
  }

  record And(List<Node> parts) implements Node {
    @Override
    public Truth evaluate(EvaluationContext scope) {
      var all = new Truth(scope.allRows(), new BitSet());
      for (Node part : parts) {
        Truth truth = part.evaluate(scope);
        all.holds().and(truth.holds());
        all.fails().or(truth.fails());
      }
      return all;
    }
  }

  record Or(List<Node> parts) implements Node {
    @Override
    public Truth evaluate(EvaluationContext scope) {
      var any = new Truth(new BitSet(), scope.allRows());
      for (Node part : parts) {
        Truth truth = part.evaluate(scope);
        any.holds().or(truth.holds());
        any.fails().and(truth.fails());
      }
      return any;
    }
  }
}
