package dev.ata.search.annealing;

/**
 * The reduced costs of a pooled LP. Valid forms cost at least {@code bound} plus their
 * <em>regret</em>: the prices of the units that they have, less those of the LP's own choice.
 *
 * @param byPoolAndUnit what the cost rises by, at least, when one more form has the unit
 * @param ofOptimum the sum of the prices over the LP's solution
 * @param ofMargin whether the LP's cost was that of {@link dev.ata.formulation.Margins}, which is
 *     at most 0 for any valid forms, and not the problem's own
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReducedCosts(
    double[][] byPoolAndUnit, double ofOptimum, double bound, boolean ofMargin) {
  /** From the reduced costs, the solution and the cost of an optimal LP. */
  public static ReducedCosts of(
      double[][] reducedCosts, double[][] uses, double cost, boolean ofMargin) {
    double sum = 0;
    for (int pool = 0; pool < uses.length; pool++) {
      for (int unit = 0; unit < uses[pool].length; unit++) {
        sum += reducedCosts[pool][unit] * uses[pool][unit];
      }
    }
    return new ReducedCosts(reducedCosts, sum, cost, ofMargin);
  }
}
