package dev.ata.search.annealing;

import dev.ata.search.annealing.Quantity.Role;
import java.util.Arrays;

/**
 * The annealing schedule. The temperature is always 1; a sheet cools as the weights of its violated
 * slots grow. When it has frozen all its weights shrink together, so the slots that stay violated
 * gain on the others until one of those gives way.
 */
final class PenaltyWeights {
  private static final double HARD_GROWTH = 1.15;
  private static final double LEVEL_GROWTH = 1.1;
  private static final double SOFT_GROWTH = 1.07;

  /** Limits on the energy of a violation by one typical move. */
  private static final double LIGHTEST = 0.1;

  private static final double HEAVIEST = 1e12;

  /** There are so many ways to break a count that at a lighter weight some always are broken. */
  private static final double LIGHTEST_COUNT = 12;

  /** A form with this much energy is reheated even if it still moves. */
  private static final double MOST_ENERGY = 2000;

  /** The mean warmth of the forms below which the soft rows are reheated. */
  private static final double FROZEN = 1e-4;

  private final Scores scores;
  private final boolean hasSoftRows;

  /** For each form, a running mean of the share of moves that went uphill. */
  private final double[] warmth;

  /** The energy of one unit of penalty. Soft slots keep the proportions of their prices. */
  private double softWeight;

  private final double softStart;

  /** Starts with a violation by one typical move having an energy of {@code stiffness}. */
  PenaltyWeights(SearchState state, double stiffness) {
    scores = state.scores;
    hasSoftRows = !state.space.compiled.softRows().isEmpty();
    warmth = new double[scores.shared];
    Arrays.fill(warmth, 0.02);
    double dearest = 0;
    for (int slot = 0; slot < scores.weight.length; slot++) {
      Quantity quantity = scores.quantity(slot);
      scores.weight[slot] = Math.max(stiffness / quantity.scale, lightest(quantity));
      dearest = Math.max(dearest, quantity.price * quantity.scale);
    }
    softStart = dearest > 0 ? 1 / dearest : 0;
    softWeight = stiffness * softStart;
    applySoftWeight();
  }

  /** Takes a step after a visit to a form in which this share of the moves went uphill. */
  void adaptForm(int form, double uphill, CoolingSchedule schedule) {
    warmth[form] += (uphill - warmth[form]) / 4;
    boolean frozen = warmth[form] < schedule.frozenBelow();
    adapt(form, frozen ? schedule.ceiling() : MOST_ENERGY, schedule.relief());
  }

  /** Takes a step on what the forms share. */
  void adaptShared(ObjectiveCutoff bar, CoolingSchedule schedule) {
    double ceiling = MOST_ENERGY * scores.shared;
    adapt(scores.shared, ceiling, schedule.relief());
    if (!hasSoftRows) {
      return;
    }
    double mean = 0;
    for (double share : warmth) {
      mean += share / warmth.length;
    }
    softWeight *= mean < FROZEN ? 0.8 : SOFT_GROWTH;
    softWeight = Math.max(softStart * LIGHTEST, Math.min(softStart * HEAVIEST, softWeight));
    // A unit of level is worth a unit of penalty, and more than one form holds the level up.
    bar.limitWeights(softWeight / 2);
    applySoftWeight();
  }

  private void adapt(int sheet, double ceiling, double relief) {
    double energy = 0;
    // With many rules broken, weights must not change faster than the form can follow.
    double haste = sheet == scores.shared ? 1 : 1.0 / Math.max(1, scores.hardFaults(sheet));
    for (int k = 0; k < scores.violatedCount(sheet); k++) {
      int slot = scores.violated(sheet, k);
      Quantity quantity = scores.quantity(slot);
      if (quantity.role != Role.SOFT) {
        double growth = quantity.role == Role.HARD ? 1 + (HARD_GROWTH - 1) * haste : LEVEL_GROWTH;
        scores.weight[slot] = Math.min(HEAVIEST / quantity.scale, growth * scores.weight[slot]);
        energy +=
            (scores.weight[slot] - lightest(quantity)) * scores.excess(slot, scores.value[slot]);
      }
    }
    if (energy > ceiling) {
      double factor = Math.max(relief, ceiling / energy);
      for (int slot = scores.first(sheet); slot < scores.end(sheet); slot++) {
        Quantity quantity = scores.quantity(slot);
        if (quantity.role != Role.SOFT) {
          scores.weight[slot] = Math.max(lightest(quantity), factor * scores.weight[slot]);
        }
      }
    }
    scores.total(sheet);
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
    for (int sheet = 0; sheet <= scores.shared; sheet++) {
      scores.total(sheet);
    }
  }
}
