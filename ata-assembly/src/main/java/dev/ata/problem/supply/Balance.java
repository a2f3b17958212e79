package dev.ata.problem.supply;

/**
 * One side of one requirement held against the bank, with only length, usage and exclusions taken
 * into account. If it is short the specification is infeasible; if none is, it still may be.
 *
 * @param demand what is asked, in {@code unit}; NaN if the requirement has no arithmetic
 * @param supply the most that the bank can give, or for {@link Side#MAX} of a value, the least
 * @param tightness 1 when the demand takes all that the bank can give, and 0 when it takes nothing
 *     or, for a value, when a typical form meets it; NaN without arithmetic
 * @param sentence the arithmetic in words
 */
public record Balance(
    String rule,
    Side side,
    Unit unit,
    double demand,
    double supply,
    double tightness,
    boolean isSoft,
    boolean isShort,
    String sentence) {

  /** Which of a requirement's bounds it is about. */
  public enum Side {
    MIN,
    MAX,
    NONE
  }

  /** What demand and supply are counted in. */
  public enum Unit {
    /** Places on all forms together, for the items or sets that the rule matches. */
    MATCHES,
    /** Places on all forms together, for the items that a capped count does not match. */
    OTHER_ITEMS,
    /** Items that must be placed, against the places that a cap leaves for them. */
    PLACES,
    /** The measure's own unit, on an average form or across the forms. */
    VALUE,
    /** Items shared, added up over all pairs of forms. */
    SHARED_ITEMS,
    NONE
  }
}
