package dev.ata.search.annealing;

import dev.ata.problem.Tolerance;
import java.util.Arrays;
import java.util.BitSet;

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

  /**
   * A core has this many times the units that cost nothing, so that there is a choice of spare
   * ones.
   */
  private static final double CORE_FACTOR = 1.2;

  /** Fewer units may lack what single forms need, and a smaller bank is quick to search whole. */
  private static final int SMALLEST_CORE = 1000;

  /** The price at which a core ends shows from a sample of about this size. */
  private static final int SAMPLE = 8192;

  private final ReducedCosts prices;
  private final NearestNeighbours[] neighboursByForm;
  private final double[][] priceByForm;
  private double total;

  /** The energy of using up all the room. */
  private double strength = FIRST_STRENGTH;

  private double room = Double.POSITIVE_INFINITY;
  private double weight;

  ReducedCostPenalty(ReducedCosts prices, SearchSpace space, Assignment assignment) {
    this.prices = prices;
    priceByForm = new double[space.formCount][];
    neighboursByForm = new NearestNeighbours[space.formCount];
    for (int pool = 0; pool < prices.byPoolAndUnit().length; pool++) {
      NearestNeighbours neighbours = coreNeighbours(space, prices.byPoolAndUnit()[pool]);
      for (int form : space.compiled.pools().forms(pool)) {
        neighboursByForm[form] = neighbours;
      }
    }
    total = -prices.ofOptimum();
    for (int form = 0; form < priceByForm.length; form++) {
      priceByForm[form] = prices.byPoolAndUnit()[space.compiled.pools().ofForm(form)];
      for (int k = 0; k < assignment.memberCount(form); k++) {
        total += price(form, assignment.member(form, k));
      }
    }
  }

  /**
   * In a large bank nearly every neighbour is too dear, so they come from a core of the cheapest
   * units.
   */
  private NearestNeighbours coreNeighbours(SearchSpace space, double[] price) {
    if (price.length < 2 * SMALLEST_CORE
        || prices.ofMargin()
        || space.compiled.distance().isPresent()) {
      return space.neighbours;
    }
    int free = 0;
    for (double each : price) {
      free += each <= Tolerance.ROUNDING ? 1 : 0;
    }
    double share = Math.max(SMALLEST_CORE, CORE_FACTOR * free) / price.length;
    if (share > 0.5) {
      return space.neighbours;
    }
    int stride = 1 + price.length / SAMPLE;
    double[] sample = new double[price.length / stride];
    for (int k = 0; k < sample.length; k++) {
      sample[k] = price[k * stride];
    }
    Arrays.sort(sample);
    double dearest = Math.max(Tolerance.ROUNDING, sample[(int) (share * sample.length)]);
    var core = new BitSet();
    for (int unit = 0; unit < price.length; unit++) {
      if (price[unit] <= dearest) {
        core.set(unit);
      }
    }
    return space.neighbours.within(core);
  }

  NearestNeighbours neighbours(int form) {
    return neighboursByForm[form];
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

  /** Sets the energy of one unit of regret, in place of steering it. */
  void setWeight(double energy) {
    weight = energy;
  }

  void adapt() {
    strength = total > SHARE * room ? strength * GROWTH : strength / GROWTH;
    strength = Math.max(WEAKEST, Math.min(STRONGEST, strength));
    weight = strength / room;
  }
}
