package dev.ata.formulation;

import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.Scope;
import dev.ata.problem.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One form by itself: its own linear rows, held goals and enemies. What ties it to other forms is
 * left out, and so are divisible sets and soft rules. Any valid form meets it, so it bounds a
 * {@link Distance}.
 */
final class FormRelaxation {
  /** Hard rows, whose bounds allow all that the verifier does. */
  final List<Row> rows = new ArrayList<>();

  final int[][] enemies;

  private final CompiledProblem compiled;

  FormRelaxation(CompiledProblem compiled, int form) {
    this.compiled = compiled;
    Scope own = compiled.problem().layout().eachForm().get(form);
    for (Criterion criterion : compiled.heldCriteria()) {
      if (criterion.isPlain()
          && criterion.shape() != Criterion.Shape.SPREAD
          && criterion.scopes().contains(own)) {
        addHeld(criterion);
      }
    }
    for (Row row : compiled.rows()) {
      if (row.scopes().contains(own)) {
        add(row.vector(), row.min(), row.max(), row.counts());
      }
    }
    boolean hasEnemies = false;
    for (Scope scope : compiled.enemyScopes()) {
      hasEnemies |= scope.contains(form);
    }
    enemies = hasEnemies ? compiled.enemies() : new int[0][];
  }

  private void addHeld(Criterion criterion) {
    Criterion.Part part = criterion.parts().get(0);
    double scale = part.term().scale();
    double factor = part.weight() * scale;
    if (factor == 0) {
      return;
    }
    double reach =
        (compiled.ceiling(criterion.goal()) + 2 * compiled.slack(criterion.goal())) / factor;
    Vector vector = part.term().numerator();
    if (criterion.shape() == Criterion.Shape.DISTANCE) {
      add(vector, part.target() / scale - reach, part.target() / scale + reach, false);
    } else if (factor > 0) {
      add(vector, Double.NEGATIVE_INFINITY, reach, false);
    } else {
      add(vector, reach, Double.POSITIVE_INFINITY, false);
    }
  }

  private void add(Vector vector, double min, double max, boolean counts) {
    if (vector.size() > 0 && vector.column(vector.size() - 1) < compiled.units().count()) {
      rows.add(
          new Row("", List.of(), vector, min - Tolerance.at(min), max + Tolerance.at(max), counts));
    }
  }

  /** The program that minimises the items added to a form. */
  LinearProgram program(int form, Distance distance, BitSet banned) {
    Model model = Model.named("form");
    Variable[] taken = new Variable[compiled.units().count()];
    Expression.Builder added = Expression.builder();
    for (int unit = 0; unit < taken.length; unit++) {
      taken[unit] = model.integer("x", 0, banned.get(unit) ? 0 : 1);
      added.add(taken[unit], distance.added(form, unit));
    }
    for (Row row : rows) {
      double factor = Formulator.magnification(row.vector());
      Expression.Builder sum = Expression.builder();
      for (int k = 0; k < row.vector().size(); k++) {
        sum.add(taken[row.vector().column(k)], factor * row.vector().value(k));
      }
      Formulator.constrain(model, "rule", sum.build(), factor * row.min(), factor * row.max());
    }
    for (int[] pair : enemies) {
      model.add("enemies", taken[pair[0]].plus(taken[pair[1]]).leq(1));
    }
    model.minimize(added.build());
    return model.build();
  }
}
