package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Row;
import dev.ata.formulation.Vector;
import dev.ata.problem.Tolerance;
import dev.ata.problem.supply.Demand;
import dev.ata.problem.supply.Supply;
import java.util.ArrayList;
import java.util.List;

/** Proves infeasibility at a glance, where a single rule cannot be met. */
final class Shortfalls {
  private Shortfalls() {}

  /** A sentence for each such rule. The slower arithmetic of {@link Supply} runs only on a hint. */
  static List<String> of(CompiledProblem compiled) {
    List<String> reasons = new ArrayList<>();
    // No relaxation sees that one form is asked to share more than it has.
    boolean looksShort = compiled.usage().needsOverlap();
    for (Row row : compiled.rows()) {
      if (row.min() > row.max() + Tolerance.at(row.max())) {
        reasons.add("No choice of items gives a value within the bounds of " + row.name() + ".");
      }
      looksShort |= row.counts() && isShort(compiled, row);
    }
    if (looksShort) {
      for (Demand shortage : Supply.shortages(compiled.problem())) {
        reasons.add(shortage.sentence());
      }
    }
    return reasons;
  }

  /** A hint only: it takes each form to be in one of the scopes at most. */
  private static boolean isShort(CompiledProblem compiled, Row row) {
    int forms = row.scopes().size() * row.scopes().get(0).size();
    Vector vector = row.vector();
    double supply = 0;
    for (int k = 0; k < vector.size(); k++) {
      int column = vector.column(k);
      int uses = column < compiled.units().count() ? compiled.usage().max(column) : forms;
      supply += Math.max(0, vector.value(k)) * Math.min(forms, uses);
    }
    return row.min() * row.scopes().size() > supply;
  }
}
