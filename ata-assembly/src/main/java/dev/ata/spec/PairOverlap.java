package dev.ata.spec;

import java.util.List;

/**
 * Bounds on the items that some pairs of forms share. Immutable.
 *
 * <p>Its pairs have one form from each of two names, which are forms or groups. For them it
 * overrides the sides of {@link Spec#overlap} that it gives. If several entries have a pair, all of
 * them hold.
 */
public final class PairOverlap {
  private final List<String> between;
  private final Range items;

  PairOverlap(String first, String second, Range items) {
    this.between = List.of(name(first), name(second));
    this.items = items;
  }

  private static String name(String written) {
    return Checks.oneLine(Checks.text(written, "a name in between"));
  }

  /** The two names. A group that is named twice stands for all pairs within it. */
  public List<String> between() {
    return between;
  }

  /** The bounds on the items that each pair shares. */
  public Range items() {
    return items;
  }

  /** The name used in messages. */
  public String name() {
    return "overlap between " + between.get(0) + " and " + between.get(1);
  }
}
