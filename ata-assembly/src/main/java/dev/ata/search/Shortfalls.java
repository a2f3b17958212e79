package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Row;
import dev.ata.formulation.Vector;
import dev.ata.problem.supply.Balance;
import dev.ata.problem.supply.Supply;
import java.util.ArrayList;
import java.util.List;

/** Proves infeasibility at a glance, where a single rule cannot be met. */
final class Shortfalls {
  private Shortfalls() {}

  /** A sentence for each such rule. The slower arithmetic of {@link Supply} runs only on a hint. */
  static List<String> of(CompiledProblem compiled) {
    List<String> reasons = new ArrayList<>();
    boolean looksShort = false;
    for (Row row : compiled.rows()) {
      if (row.min() > row.max() + 1e-9 * Math.max(1, Math.abs(row.max()))) {
        reasons.add("No choice of items gives a value within the bounds of " + row.name() + ".");
      }
      looksShort |= row.counts() && isShort(compiled, row);
    }
    if (looksShort) {
      for (Balance shortage : Supply.shortages(compiled.problem())) {
        reasons.add(shortage.sentence());
      }
    }
    return reasons;
  }

  private static boolean isShort(CompiledProblem compiled, Row row) {
    int forms = compiled.formCount(row.groups());
    Vector vector = row.vector();
    double supply = 0;
    for (int k = 0; k < vector.size(); k++) {
      int column = vector.column(k);
      int uses = column < compiled.units().count() ? compiled.usage().max(column) : forms;
      supply += Math.max(0, vector.value(k)) * Math.min(forms, uses);
    }
    return row.min() * (row.across() ? 1 : forms) > supply;
  }
}
