package dev.ata.search.annealing;

import dev.ata.problem.Tolerance;

/**
 * Energy for straying from the pooled LP's choice of units, at its {@link ReducedCosts}.
 *
 * <p>A cutoff near the bound leaves room for very little regret. Holding it down directly lets the
 * search stay warm enough to mend the rules without giving up the units that make the forms good.
 */
final class ReducedCostPenalty {
  /**
   * The share of the room under the cutoff that regret is steered to. The rest is for uneven forms.
   */
  private static final double SHARE = 0.2;

  /** Faster than any rule's weight grows, so that the penalty keeps up with the cooling. */
  private static final double GROWTH = 1.2;

  /** Limits on the strength: from barely felt, to more than a scope's energy ever gets. */
  private static final double WEAKEST = 1;

  private static final double STRONGEST = 3000;

  /** About halfway between the two in steps of growth. */
  private static final double FIRST_STRENGTH = 30;

  private final ReducedCosts prices;
  private final double[][] priceByForm;
  private double total;

  /** The energy of using up all the room. */
  private double strength = FIRST_STRENGTH;

  private double room = Double.POSITIVE_INFINITY;
  private double weight;

  ReducedCostPenalty(ReducedCosts prices, SearchSpace space, Assignment assignment) {
    this.prices = prices;
    priceByForm = new double[space.formCount][];
    total = -prices.ofOptimum();
    for (int form = 0; form < priceByForm.length; form++) {
      priceByForm[form] = prices.byPoolAndUnit()[space.compiled.pools().ofForm(form)];
      for (int k = 0; k < assignment.memberCount(form); k++) {
        total += price(form, assignment.member(form, k));
      }
    }
  }

  double price(int form, int unit) {
    return priceByForm[form][unit];
  }

  double energy(double change) {
    return weight * change;
  }

  void add(double change) {
    total += change;
  }

  void setCutoff(double cutoff) {
    double cost = prices.ofMargin() ? 0 : cutoff;
    room =
        Double.isFinite(cost)
            ? Math.max(cost - prices.bound(), Tolerance.at(cost))
            : Double.POSITIVE_INFINITY;
    weight = strength / room;
  }

  void adapt() {
    strength = total > SHARE * room ? strength * GROWTH : strength / GROWTH;
    strength = Math.max(WEAKEST, Math.min(STRONGEST, strength));
    weight = strength / room;
  }
}
