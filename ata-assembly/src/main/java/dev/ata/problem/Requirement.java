package dev.ata.problem;

import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One named thing that forms must meet. Each can be dropped without changing what the others mean.
 * Arrays are never changed after construction; those of indices are ascending.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Requirement {
  /** The name used in every message. Requirements of one group of forms never share one. */
  String name();

  /** Whether it may be missed, at a cost. */
  default boolean isSoft() {
    return false;
  }

  /** The same requirement on the forms of another layout. */
  default Requirement in(Layout layout) {
    return this;
  }

  /**
   * A measure with bounds on each of some scopes. A rule with {@code per} is one of these for each
   * value.
   *
   * @param min for a mean, never a share; a mean of no items meets any bounds
   * @param softWeight the cost of each unit by which it is missed, on each scope; 0 if it is hard
   * @param fairShare where the bounds come from, if they depend on the number of forms
   */
  record Bounded(
      String name,
      Origin origin,
      Scopes scopes,
      Coefficients measure,
      Limit min,
      Limit max,
      double softWeight,
      @Nullable FairShare fairShare)
      implements Requirement {
    public Bounded(
        String name,
        Origin origin,
        Scopes scopes,
        Coefficients measure,
        Limit min,
        Limit max,
        double softWeight) {
      this(name, origin, scopes, measure, min, max, softWeight, null);
    }

    @Override
    public boolean isSoft() {
      return softWeight > 0;
    }

    public boolean isLength() {
      return origin == Origin.LENGTH;
    }

    /** The same measure on the same scopes, with other bounds or at another cost. */
    public Bounded with(Limit otherMin, Limit otherMax, double otherWeight) {
      return new Bounded(name, origin, scopes, measure, otherMin, otherMax, otherWeight);
    }

    @Override
    public Bounded in(Layout layout) {
      Scopes moved = scopes.in(layout);
      List<Limit> limits = fairShare == null ? List.of(min, max) : fairShare.limits(moved, layout);
      return new Bounded(
          name, origin, moved, measure, limits.get(0), limits.get(1), softWeight, fairShare);
    }
  }

  /** The key of the specification that a {@link Bounded} comes from. */
  enum Origin {
    /**
     * The count of all items. Every form has exactly one, and its min is at least 1. A scope with a
     * length is a <em>test</em>, what one examinee takes: no item is on it twice, and it has each
     * set from one form only.
     */
    LENGTH,
    RULE,
    /** A count whose min is the number of members. */
    INCLUDE,
    /** A count whose max is 0. */
    EXCLUDE,
    /** A count whose max is 1. */
    ENEMIES,
    /** A count whose min is 1, so that a mean in the objective has a value. */
    OBJECTIVE
  }

  /** Each of these tests has all of the members or none. */
  record Together(String name, Scopes scopes, Level level, int[] members) implements Requirement {
    @Override
    public Together in(Layout layout) {
      return new Together(name, scopes.in(layout), level, members);
    }
  }

  /**
   * None of these tests has both items of a pair, or items of both sets of a pair of sets. A
   * problem has at most one of these.
   */
  record Enemies(String name, Scopes scopes, int[][] pairs, int[][] setPairs)
      implements Requirement {
    @Override
    public Enemies in(Layout layout) {
      return new Enemies(name, scopes.in(layout), pairs, setPairs);
    }
  }

  /** Each of these tests has all of the items. */
  record Anchors(String name, Scopes scopes, int[] items) implements Requirement {
    @Override
    public Anchors in(Layout layout) {
      return new Anchors(name, scopes.in(layout), items);
    }
  }

  /**
   * Each of these items, none of them an anchor, is on {@code min} to {@code max} forms.
   *
   * @param max {@link Integer#MAX_VALUE} for no limit
   */
  record Usage(String name, int[] items, int min, int max) implements Requirement {}

  /**
   * Each of these pairs shares {@code min} to {@code max} items, anchors not counted.
   *
   * @param max {@link Integer#MAX_VALUE} for no limit
   */
  record Overlap(String name, FormPairs pairs, int min, int max) implements Requirement {
    /** The same pairs with other bounds. */
    public Overlap with(int otherMin, int otherMax) {
      return new Overlap(name, pairs, otherMin, otherMax);
    }

    @Override
    public Overlap in(Layout layout) {
      return new Overlap(name, pairs.in(layout), min, max);
    }
  }

  /**
   * A form has no item of set s, or {@code min[s]} to {@code max[s]} of them.
   *
   * @param min at least 1; above the set's size if the set is too small to be used
   * @param max at most the set's size
   */
  record SetSizes(String name, int[] min, int[] max) implements Requirement {}

  /**
   * The items of each form can be put in an order that meets these terms. A problem has at most one
   * of these.
   *
   * <p>A <em>piece</em> is a single item, or the items that a form has of one set. Pieces go by
   * their lowest ranks, and the items of a piece by theirs.
   *
   * @param sortedBy the keys in the specification's words
   * @param ranks for each item, its place under the keys, which ties share; empty without keys
   * @param anchors each has one position on all forms that have it. It is exempt from the ranks
   *     within its piece, and that piece among the others.
   * @param shuffled whether ties are broken at random, which no audit can tell
   */
  record Order(
      String name,
      String sortedBy,
      int[] ranks,
      List<RunLimit> runLimits,
      int[] anchors,
      boolean shuffled)
      implements Requirement {
    /** Asks only that sets are in one piece. */
    public static final Order ANY =
        new Order("order", "", new int[0], List.of(), new int[0], false);

    /** Items of a lower rank come first. */
    public int rank(int item) {
      return ranks.length == 0 ? 0 : ranks[item];
    }

    public boolean isAnchor(int item) {
      return Arrays.binarySearch(anchors, item) >= 0;
    }

    /** Whether there may be forms that have no such order. */
    public boolean restrictsForms() {
      return !runLimits.isEmpty() || anchors.length > 0;
    }
  }

  /**
   * At most {@code max} items in a row share a value of a column.
   *
   * @param values for each item, the index of its value among the labels, or -1 for a blank
   */
  record RunLimit(String column, int max, int[] values, List<String> labels) {}
}
