package dev.ata.problem.supply;

import dev.ata.problem.Requirement;

/**
 * One side of one requirement held against the bank, with only length, usage and exclusions taken
 * into account. If it is short the specification is infeasible; if none is, it still may be.
 *
 * @param supply the most that the bank can give, or for the max of a value, the least
 * @param tightness 1 when the demand takes all that the bank can give, and 0 when it takes nothing
 *     or, for a value, when a typical form meets it
 * @param sentence the arithmetic in words
 */
public record Demand(
    Requirement rule,
    boolean isMinimum,
    Unit unit,
    double amount,
    double supply,
    double tightness,
    boolean isShort,
    String sentence) {
  /** What the amount and the supply are counted in. The API's units describe each. */
  public enum Unit {
    MATCHES,
    OTHER_ITEMS,
    PLACES,
    VALUE,
    SHARED_ITEMS
  }
}
