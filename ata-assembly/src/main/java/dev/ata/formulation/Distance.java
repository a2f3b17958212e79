package dev.ata.formulation;

import dev.ata.problem.Forms;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How far an assembly is from earlier forms: the number of items that are new on their form.
 * Immutable.
 */
public final class Distance {
  private final Units units;
  private final BitSet[] items;
  private final int[][] earlierUnits;
  private final int[] least;
  private final int most;

  /** From these forms, which need not be valid. */
  public Distance(Units units, Forms earlier) {
    this.units = units;
    items = new BitSet[earlier.count()];
    earlierUnits = new int[earlier.count()][];
    least = new int[earlier.count()];
    most = Integer.MAX_VALUE;
    for (int form = 0; form < items.length; form++) {
      items[form] = new BitSet();
      var touched = new BitSet();
      for (int item : earlier.items(form)) {
        items[form].set(item);
        touched.set(units.ofItem(item));
      }
      earlierUnits[form] = touched.stream().toArray();
    }
  }

  private Distance(Distance other, int[] least, int most) {
    units = other.units;
    items = other.items;
    earlierUnits = other.earlierUnits;
    this.least = least.clone();
    this.most = most;
  }

  /**
   * The same distance, for a model that leaves out all that is nearer on a form, or further in all.
   */
  public Distance between(int[] leastByForm, int mostInAll) {
    return new Distance(this, leastByForm, mostInAll);
  }

  int least(int form) {
    return least[form];
  }

  boolean isLimited() {
    return most < Integer.MAX_VALUE;
  }

  int most() {
    return most;
  }

  /** What the other forms leave for one. */
  int most(int form) {
    return most - Arrays.stream(least).sum() + least[form];
  }

  /** The units of which a form had any item, ascending. Not to be changed. */
  public int[] earlierUnits(int form) {
    return earlierUnits[form];
  }

  /** How many of a unit's items the form did not have. */
  public int added(int form, int unit) {
    int added = 0;
    for (int position = units.size(unit) - 1; position >= 0; position--) {
      added += items[form].get(units.item(unit, position)) ? 0 : 1;
    }
    return added;
  }

  /** How many items of these units the form did not have. */
  public int added(int form, int[] chosen) {
    int added = 0;
    for (int unit : chosen) {
      added += added(form, unit);
    }
    return added;
  }

  /** Over all forms. */
  public int of(int[][] assembly) {
    int distance = 0;
    for (int form = 0; form < assembly.length; form++) {
      distance += added(form, assembly[form]);
    }
    return distance;
  }
}
