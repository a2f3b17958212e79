package dev.ata.spec;

import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The order of the items on a form. A set is always in one piece. Immutable.
 *
 * <pre>{@code
 * Order.ofBank().by("SECTION").byDescending("P_VALUE").withMaxRun("KEY", 3)
 * }</pre>
 */
public final class Order {
  private static final Order OF_BANK = new Order(List.of(), false, Map.of(), false, Location.NONE);

  private final List<Key> keys;
  private final boolean shuffled;
  private final Map<String, Integer> maxRuns;
  private final boolean sameAnchors;
  private final Location location;

  private Order(
      List<Key> keys,
      boolean shuffled,
      Map<String, Integer> maxRuns,
      boolean sameAnchors,
      Location location) {
    this.keys = keys;
    this.shuffled = shuffled;
    this.maxRuns = maxRuns;
    this.sameAnchors = sameAnchors;
    this.location = location;
  }

  /** The bank's order, to which the other methods add. */
  public static Order ofBank() {
    return OF_BANK;
  }

  /** Sorts the ties of the keys so far by this column, ascending. */
  public Order by(String column) {
    return then(new Key(column, false));
  }

  /** Sorts the ties of the keys so far by this column, descending. Blanks still come last. */
  public Order byDescending(String column) {
    return then(new Key(column, true));
  }

  private Order then(Key key) {
    List<Key> more = new ArrayList<>(keys);
    more.add(key);
    return new Order(List.copyOf(more), shuffled, maxRuns, sameAnchors, location);
  }

  /** The same but for its keys, which are these columns, ascending. */
  Order onlyBy(List<String> columns) {
    Order order = new Order(List.of(), shuffled, maxRuns, sameAnchors, location);
    for (String column : columns) {
      order = order.by(column);
    }
    return order;
  }

  /** Breaks ties at random, from the solver's seed, and not by the bank's order. */
  public Order shuffled() {
    return new Order(keys, true, maxRuns, sameAnchors, location);
  }

  /**
   * Lets at most this many items in a row share a value of the column. Items that cannot be so
   * ordered are no valid form.
   *
   * @throws dev.ata.input.InputException if the number is below 1
   */
  public Order withMaxRun(String column, int items) {
    Checks.require(
        items >= 1,
        "max_run of "
            + column
            + " is "
            + items
            + ". Give 1 or more; with 1, no two neighbours share a value.");
    Map<String, Integer> more = new LinkedHashMap<>(maxRuns);
    more.put(Checks.text(column, "a column of max_run"), items);
    return new Order(keys, shuffled, Collections.unmodifiableMap(more), sameAnchors, location);
  }

  /**
   * Gives each anchor one position on all forms. Anchors and their sets may then leave their place
   * under the keys.
   */
  public Order withSameAnchorPositions() {
    return new Order(keys, shuffled, maxRuns, true, location);
  }

  /** Records where it was written. */
  public Order at(Location where) {
    return new Order(keys, shuffled, maxRuns, sameAnchors, where);
  }

  /** What sorts a form, from major to minor. */
  public List<Key> keys() {
    return keys;
  }

  /** Whether ties are broken at random. */
  public boolean isShuffled() {
    return shuffled;
  }

  /** By column, the most items in a row that may share a value. */
  public Map<String, Integer> maxRuns() {
    return maxRuns;
  }

  /** Whether each anchor has one position on all forms. */
  public boolean hasSameAnchorPositions() {
    return sameAnchors;
  }

  /** Where it was written. */
  public Location location() {
    return location;
  }

  /** A column that sorts a form. Immutable. */
  public static final class Key {
    private final String column;
    private final boolean descending;

    private Key(String column, boolean descending) {
      this.column = column;
      this.descending = descending;
    }

    /** The name of the column. */
    public String column() {
      return column;
    }

    /** Whether the highest value comes first. */
    public boolean isDescending() {
      return descending;
    }

    @Override
    public String toString() {
      return descending ? column + " descending" : column;
    }
  }
}
