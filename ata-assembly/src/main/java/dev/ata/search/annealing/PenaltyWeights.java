package dev.ata.search.annealing;

import dev.ata.search.annealing.Quantity.Role;
import java.util.Arrays;

/**
 * The weights of violations, which carry out a {@link CoolingSchedule}. The temperature is always
 * 1; a scope cools as the weights of its violated slots grow. When it has frozen all its weights
 * shrink together, so the slots that stay violated gain on the others until one of those gives way.
 */
final class PenaltyWeights {
  /**
   * What a violated weight grows by at each step. Hard rules gain on the level, and the level on
   * soft rules, so that when they compete the forms end up valid.
   */
  private static final double HARD_GROWTH = 1.15;

  private static final double LEVEL_GROWTH = 1.1;
  private static final double SOFT_GROWTH = 1.07;

  /** Frozen soft rules shrink back by about three steps of their growth. */
  private static final double SOFT_REHEATING = 0.8;

  /** The least energy of a violation by one typical move. Below it, moves are all but free. */
  private static final double LIGHTEST = 0.1;

  /** The most. Beyond it, rounding in the heavy terms would hide the light ones. */
  private static final double HEAVIEST = 1e12;

  /** There are so many ways to break a count that at a lighter weight some always are broken. */
  private static final double LIGHTEST_COUNT = 12;

  /**
   * A scope with this much energy is reheated even if it still moves: it trades faults in circles.
   */
  private static final double MOST_ENERGY = 2000;

  /** The mean warmth below which soft rules are reheated: an uphill move in some 80 visits. */
  private static final double FROZEN = 1e-4;

  /** Above what any schedule that cools counts as frozen, so that none begins by reheating. */
  private static final double FIRST_WARMTH = 0.02;

  /**
   * Warmth is a running mean over about this many visits, as one alone has too few uphill moves.
   */
  private static final double WARMTH_VISITS = 4;

  /** Enough to keep a form near a narrow window, and too little to break a count for it. */
  private static final double NARROW_WEIGHT = 30;

  private final Scores scores;
  private final boolean hasSoftRows;

  /** For each scope, a running mean of the share of moves that went uphill. */
  private final double[] warmth;

  /** The energy of one unit of penalty. Soft slots keep the proportions of their prices. */
  private double softWeight;

  private final double softStart;

  /** Whether narrow windows are left to {@link MatchedSwaps}. */
  private boolean leavesNarrow;

  /** Starts with a violation by one typical move having an energy of {@code initialWeight}. */
  PenaltyWeights(SearchState state, double initialWeight) {
    scores = state.scores;
    hasSoftRows = !state.space.compiled.softRows().isEmpty();
    warmth = new double[scores.pairs];
    Arrays.fill(warmth, FIRST_WARMTH);
    double dearest = 0;
    for (int slot = 0; slot < scores.weight.length; slot++) {
      Quantity quantity = scores.quantity(slot);
      scores.weight[slot] = Math.max(initialWeight / quantity.scale, lightest(quantity));
      dearest = Math.max(dearest, quantity.price * quantity.scale);
    }
    softStart = dearest > 0 ? 1 / dearest : 0;
    softWeight = initialWeight * softStart;
    applySoftWeight();
  }

  /**
   * From now on only draws forms near narrow windows of the objective, and does not press them in.
   */
  void leaveNarrowWindows() {
    leavesNarrow = true;
    for (int slot = 0; slot < scores.weight.length; slot++) {
      if (scores.quantity(slot).role == Role.LEVEL && scores.isNarrow(slot)) {
        scores.weight[slot] =
            Math.min(scores.weight[slot], NARROW_WEIGHT / scores.quantity(slot).scale);
      }
    }
    scores.refresh();
  }

  /** Takes a step after a visit to a scope in which this share of the moves went uphill. */
  void adaptScope(int scope, double uphill, CoolingSchedule schedule) {
    warmth[scope] += (uphill - warmth[scope]) / WARMTH_VISITS;
    boolean frozen = warmth[scope] < schedule.frozenBelow;
    adapt(scope, frozen ? schedule.reheatedEnergy : MOST_ENERGY, schedule.reheatingFactor);
  }

  /** Takes a step on what the scopes share: the overlap of pairs, and the weight of soft rules. */
  void adaptShared(ObjectiveCutoff cutoff, CoolingSchedule schedule) {
    double ceiling = MOST_ENERGY * scores.pairs;
    adapt(scores.pairs, ceiling, schedule.reheatingFactor);
    if (!hasSoftRows) {
      return;
    }
    double mean = 0;
    for (double share : warmth) {
      mean += share / warmth.length;
    }
    softWeight *= mean < FROZEN ? SOFT_REHEATING : SOFT_GROWTH;
    softWeight = Math.max(softStart * LIGHTEST, Math.min(softStart * HEAVIEST, softWeight));
    // A unit of level is worth a unit of penalty, and more than one form holds the level up.
    cutoff.limitWeights(softWeight / 2);
    applySoftWeight();
  }

  private void adapt(int scope, double ceiling, double leastFactor) {
    double energy = 0;
    // With many rules broken, weights must not change faster than the form can follow.
    double haste = scope == scores.pairs ? 1 : 1.0 / Math.max(1, scores.hardFaults(scope));
    for (int k = 0; k < scores.violatedCount(scope); k++) {
      int slot = scores.violated(scope, k);
      Quantity quantity = scores.quantity(slot);
      if (quantity.role != Role.SOFT) {
        double growth = quantity.role == Role.HARD ? 1 + (HARD_GROWTH - 1) * haste : LEVEL_GROWTH;
        scores.weight[slot] =
            Math.min(
                (leavesNarrow && quantity.role == Role.LEVEL && scores.isNarrow(slot)
                        ? NARROW_WEIGHT
                        : HEAVIEST)
                    / quantity.scale,
                growth * scores.weight[slot]);
        energy +=
            (scores.weight[slot] - lightest(quantity)) * scores.excess(slot, scores.value[slot]);
      }
    }
    if (energy > ceiling) {
      double factor = Math.max(leastFactor, ceiling / energy);
      for (int slot = scores.first(scope); slot < scores.end(scope); slot++) {
        Quantity quantity = scores.quantity(slot);
        if (quantity.role != Role.SOFT) {
          scores.weight[slot] = Math.max(lightest(quantity), factor * scores.weight[slot]);
        }
      }
    }
    scores.total(scope);
  }

  private static double lightest(Quantity quantity) {
    boolean counts = quantity.role == Role.HARD && quantity.categorical;
    return (counts ? LIGHTEST_COUNT : LIGHTEST) / quantity.scale;
  }

  private void applySoftWeight() {
    for (int slot = 0; hasSoftRows && slot < scores.weight.length; slot++) {
      if (scores.quantity(slot).role == Role.SOFT) {
        scores.weight[slot] = softWeight * scores.quantity(slot).price;
      }
    }
    for (int scope = 0; scope <= scores.pairs; scope++) {
      scores.total(scope);
    }
  }
}
