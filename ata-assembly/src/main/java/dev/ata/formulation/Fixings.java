package dev.ata.formulation;

import dev.ata.problem.Scope;
import dev.ata.problem.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** The units that a single row already puts on a form, or keeps off it. */
public final class Fixings {
  private final List<BitSet> forced = new ArrayList<>();
  private final List<BitSet> banned = new ArrayList<>();

  private final Pools pools;
  private final IdentityHashMap<List<Scope>, List<Pools.ScopeClass>> classes =
      new IdentityHashMap<>();

  public Fixings(CompiledProblem compiled) {
    pools = compiled.pools();
    Units units = compiled.units();
    BitSet nowhere = new BitSet();
    for (int unit = 0; unit < units.count(); unit++) {
      if (compiled.usage().max(unit) == 0) {
        nowhere.set(unit);
      }
    }

    for (int indicator = units.count(); indicator < units.columnCount(); indicator++) {
      if (units.divisibleSet(indicator).min() > units.divisibleSet(indicator).max()) {
        nowhere.set(indicator);
      }
    }
    for (int pool = 0; pool < pools.count(); pool++) {
      BitSet columns = compiled.unusable(pools.forms(pool)[0]);
      columns.or(nowhere);
      banned.add(columns);
      forced.add(new BitSet());
    }
    for (int[] pair : compiled.enemies()) {
      if (pair[0] == pair[1]) {
        for (Pools.ScopeClass scopes : classes(compiled.enemyScopes())) {
          fix(banned, scopes, pair[0]);
        }
      }
    }
    for (Row row : compiled.rows()) {
      for (Pools.ScopeClass scopes : classes(row.scopes())) {
        read(row, scopes);
      }
    }
    for (BitSet columns : banned) {
      for (int z = columns.nextSetBit(units.count()); z >= 0; z = columns.nextSetBit(z + 1)) {
        for (int unit : units.divisibleSet(z).units()) {
          columns.set(unit);
        }
      }
    }
  }

  private List<Pools.ScopeClass> classes(List<Scope> scopes) {
    if (!classes.containsKey(scopes)) {
      classes.put(scopes, pools.classes(scopes));
    }
    return classes.get(scopes);
  }

  private void read(Row row, Pools.ScopeClass scopes) {
    Vector vector = row.vector();
    int forms = scopes.scopes().get(0).size();
    double above = row.max() - forms * vector.least();
    double below = forms * vector.most() - row.min();
    double roomAbove = above + Tolerance.at(above);
    double roomBelow = below + Tolerance.at(below);
    if (vector.largest() <= Math.min(roomAbove, roomBelow)) {
      return;
    }
    for (int k = 0; k < vector.size(); k++) {
      double value = vector.value(k);
      if (Math.abs(value) > roomAbove) {
        fix(value > 0 ? banned : forced, scopes, vector.column(k));
      }
      if (Math.abs(value) > roomBelow) {
        fix(value > 0 ? forced : banned, scopes, vector.column(k));
      }
    }
  }

  private static void fix(List<BitSet> byPool, Pools.ScopeClass scopes, int column) {
    for (int pool : scopes.coverage().keySet()) {
      byPool.get(pool).set(column);
    }
  }

  /** The columns that a form must have. Not to be changed. */
  public BitSet forced(int form) {
    return forced.get(pools.ofForm(form));
  }

  /** The columns that a form may not have. Not to be changed. */
  public BitSet banned(int form) {
    return banned.get(pools.ofForm(form));
  }
}
