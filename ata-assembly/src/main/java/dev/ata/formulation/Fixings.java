package dev.ata.formulation;

import dev.ata.problem.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The units that a single row already puts on every form of a group, or keeps off them all. */
public final class Fixings {
  private final List<BitSet> forced = new ArrayList<>();
  private final List<BitSet> banned = new ArrayList<>();

  public Fixings(CompiledProblem compiled) {
    Units units = compiled.units();
    BitSet nowhere = new BitSet();
    for (int unit = 0; unit < units.count(); unit++) {
      if (compiled.usage().max(unit) == 0) {
        nowhere.set(unit);
      }
    }
    for (int[] pair : compiled.enemies()) {
      if (pair[0] == pair[1]) {
        nowhere.set(pair[0]);
      }
    }
    for (int indicator = units.count(); indicator < units.columnCount(); indicator++) {
      if (units.divisibleSet(indicator).min() > units.divisibleSet(indicator).max()) {
        nowhere.set(indicator);
      }
    }
    for (BitSet unusable : compiled.unusable()) {
      BitSet columns = (BitSet) unusable.clone();
      columns.or(nowhere);
      banned.add(columns);
      forced.add(new BitSet());
    }
    for (Row row : compiled.rows()) {
      if (!row.across()) {
        read(row);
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

  private void read(Row row) {
    Vector vector = row.vector();
    double roomAbove = row.max() - vector.least() + Tolerance.at(row.max() - vector.least());
    double roomBelow = vector.most() - row.min() + Tolerance.at(vector.most() - row.min());
    if (vector.largest() <= Math.min(roomAbove, roomBelow)) {
      return;
    }
    for (int k = 0; k < vector.size(); k++) {
      double value = vector.value(k);
      for (int group : row.groups()) {
        if (Math.abs(value) > roomAbove) {
          (value > 0 ? banned : forced).get(group).set(vector.column(k));
        }
        if (Math.abs(value) > roomBelow) {
          (value > 0 ? forced : banned).get(group).set(vector.column(k));
        }
      }
    }
  }

  public boolean isForced(int group, int column) {
    return forced.get(group).get(column);
  }

  public boolean isBanned(int group, int column) {
    return banned.get(group).get(column);
  }

  /** A copy of the columns that are on every form of the group. */
  public BitSet forced(int group) {
    return (BitSet) forced.get(group).clone();
  }

  /** A copy of the columns that are on no form of the group. */
  public BitSet banned(int group) {
    return (BitSet) banned.get(group).clone();
  }
}
