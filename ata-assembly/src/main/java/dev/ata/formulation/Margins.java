package dev.ata.formulation;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks, in place of the objective, how comfortably the real-valued rules can be met. */
public final class Margins {
  private Margins() {}

  /**
   * The same rows, with a cost that is the least margin of any such rule, negated: valid forms cost
   * 0 or less. A rule's margin is in its largest coefficient. Empty if there is no such rule.
   */
  public static Optional<CompiledProblem> of(CompiledProblem compiled) {
    List<Criterion> criteria = new ArrayList<>();
    for (Row row : compiled.rows()) {
      double unit = row.vector().largest();
      // A narrow window has little margin to give, and would hide that of all other rules.
      if (!row.counts() && unit > 0 && row.max() - row.min() > unit) {
        Term term = Term.linear(row.vector(), 1);
        if (Double.isFinite(row.min())) {
          criteria.add(height(row, new Part(term, row.min(), -1 / unit)));
        }
        if (Double.isFinite(row.max())) {
          criteria.add(height(row, new Part(term, row.max(), 1 / unit)));
        }
      }
    }
    return criteria.isEmpty() ? Optional.empty() : Optional.of(compiled.judgedBy(criteria));
  }

  private static Criterion height(Row row, Part part) {
    return new Criterion(Shape.HEIGHT, row.scopes(), List.of(part), 0);
  }
}
