package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Fixings;
import dev.ata.formulation.Units;
import dev.ata.formulation.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A compiled laid out for fast moves. Immutable, so that searches on several threads share it. */
public final class SearchSpace {
  final CompiledProblem compiled;
  final Units units;
  final Quantities quantities;
  final NearestNeighbours neighbours;
  final int formCount;
  final int[] groupOf;

  /** The coefficients of the dense quantities, unit by unit. */
  final double[] dense;

  final SparseColumns sparse;
  final SparseColumns across;
  final Quantity[] derived;
  final Quantity[] derivedAcross;

  /** A unit's enemies run from {@code firstEnemy[unit]} up to {@code firstEnemy[unit + 1]}. */
  final int[] firstEnemy;

  final int[] enemies;

  /** For each form, the columns that it must have, and those that it may not. */
  final BitSet[] forced;

  final BitSet[] banned;

  public SearchSpace(CompiledProblem compiled, Fixings fixings) {
    this.compiled = compiled;
    units = compiled.units();
    quantities = new Quantities(compiled);
    neighbours = new NearestNeighbours(units, quantities);
    formCount = compiled.formCount();
    groupOf = new int[formCount];
    forced = new BitSet[formCount];
    banned = new BitSet[formCount];
    for (int form = 0; form < formCount; form++) {
      groupOf[form] = compiled.problem().groupOf(form);
      boolean asBefore = form > 0 && groupOf[form] == groupOf[form - 1];
      forced[form] = asBefore ? forced[form - 1] : fixings.forced(groupOf[form]);
      banned[form] = asBefore ? banned[form - 1] : fixings.banned(groupOf[form]);
    }

    List<Quantity> perForm = quantities.perForm;
    int width = quantities.denseCount;
    dense = new double[Math.multiplyExact(units.count(), width)];
    for (int index = 0; index < width; index++) {
      Vector vector = perForm.get(index).vector;
      for (int k = 0; vector != null && k < vector.size(); k++) {
        dense[vector.column(k) * width + index] = vector.value(k);
      }
    }
    sparse = new SparseColumns(perForm.subList(width, perForm.size()), units.columnCount());
    across = new SparseColumns(quantities.acrossForms, units.columnCount());
    derived = derived(perForm);
    derivedAcross = derived(quantities.acrossForms);

    firstEnemy = new int[units.count() + 1];
    enemies = new int[2 * compiled.enemies().length];
    indexEnemies();
  }

  private static Quantity[] derived(List<Quantity> quantities) {
    List<Quantity> derived = new ArrayList<>();
    for (Quantity quantity : quantities) {
      if (!quantity.operands.isEmpty()) {
        derived.add(quantity);
      }
    }
    return derived.toArray(new Quantity[0]);
  }

  private void indexEnemies() {
    for (int[] pair : compiled.enemies()) {
      firstEnemy[pair[0] + 1]++;
      firstEnemy[pair[1] + 1]++;
    }
    for (int unit = 0; unit < units.count(); unit++) {
      firstEnemy[unit + 1] += firstEnemy[unit];
    }
    int[] next = firstEnemy.clone();
    for (int[] pair : compiled.enemies()) {
      enemies[next[pair[0]]++] = pair[1];
      enemies[next[pair[1]]++] = pair[0];
    }
  }

  int minLength(int form) {
    return compiled.minLength()[groupOf[form]];
  }

  int maxLength(int form) {
    return compiled.maxLength()[groupOf[form]];
  }
}
