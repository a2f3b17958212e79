package dev.ata.evaluation;

import dev.ata.spec.Scoring;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Routing points where the information curves of neighbouring modules cross. */
final class InformationCuts {
  /** Two crossings within one such part of the range enclose too little to matter. */
  private static final int STEPS = 160;

  private final Scoring scoring;
  private final Population population;
  private final IdentityHashMap<SummedScore, double[]> curves = new IdentityHashMap<>();

  InformationCuts(Scoring scoring) {
    this.scoring = scoring;
    population = new Population(scoring);
  }

  /**
   * The cuts between modules from easy to hard, never falling. A module whose two crossings are out
   * of order is nowhere the best of the three, and its neighbours meet in its place.
   */
  double[] between(List<SummedScore> modules) {
    double[] cuts = new double[modules.size() - 1];
    Deque<Integer> kept = new ArrayDeque<>(List.of(0));
    for (int next = 1; next < modules.size(); next++) {
      double cut = crossing(modules.get(kept.element()), modules.get(next));
      while (kept.size() > 1 && cut <= cuts[kept.element() - 1]) {
        kept.pop();
        cut = crossing(modules.get(kept.element()), modules.get(next));
      }
      Arrays.fill(cuts, kept.element(), next, cut);
      kept.push(next);
    }
    return cuts;
  }

  /**
   * Where the harder module overtakes the easier; of several such places, the one that gives the
   * population the most information. If there is none, the cut is infinite, and everyone takes the
   * module that gives more.
   */
  private double crossing(SummedScore easier, SummedScore harder) {
    double[] easy = curve(easier);
    double[] hard = curve(harder);
    double gain = 0;
    double bestGain = Double.NEGATIVE_INFINITY;
    int best = -1;
    for (int step = STEPS; step >= 0; step--) {
      if (step < STEPS
          && hard[step] < easy[step]
          && hard[step + 1] >= easy[step + 1]
          && gain > bestGain) {
        bestGain = gain;
        best = step;
      }
      gain += population.weight(ability(step)) * (hard[step] - easy[step]);
    }
    if (best < 0) {
      return gain > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (hard[best + 1] == easy[best + 1]) {
      return ability(best + 1);
    }
    return Roots.rising(
        theta -> harder.information(theta) - easier.information(theta),
        0,
        ability(best),
        hard[best] - easy[best],
        ability(best + 1),
        Double.NaN);
  }

  private double[] curve(SummedScore module) {
    double[] curve = curves.get(module);
    if (curve == null) {
      curve = new double[STEPS + 1];
      for (int step = 0; step <= STEPS; step++) {
        curve[step] = module.information(ability(step));
      }
      curves.put(module, curve);
    }
    return curve;
  }

  private double ability(int step) {
    return scoring.lowest() + (scoring.highest() - scoring.lowest()) * step / STEPS;
  }
}
