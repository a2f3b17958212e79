package dev.ata.search.annealing;

import dev.ata.formulation.UsageLimits;

/** What a swap would add to the energy of the pairs of forms, worked out without making it. */
final class OverlapChange {
  private final Assignment assignment;
  private final Scores scores;
  private final UsageLimits usage;

  /**
   * For each of the two forms of a swap, the change in what it shares with every form. 0 between
   * calls.
   */
  private final int[] ofForm;

  private final int[] ofOther;

  OverlapChange(SearchState state) {
    assignment = state.assignment;
    scores = state.scores;
    usage = state.space.compiled.usage();
    ofForm = new int[state.space.formCount];
    ofOther = new int[state.space.formCount];
  }

  /**
   * {@code form} gives {@code out} for {@code in}. Unless it is the same form, {@code other} gives
   * {@code in} for {@code back}.
   */
  double energy(int form, int other, int out, int in, int back) {
    add(ofForm, out, -1, form);
    add(ofForm, in, 1, other);
    if (other == form) {
      return drain(ofForm, form, out) + drain(ofForm, form, in);
    }
    add(ofOther, in, -1, other);
    add(ofOther, back, 1, back == out ? form : other);
    ofForm[other] += ofOther[form];
    ofOther[form] = 0;
    return drain(ofForm, form, out)
        + drain(ofForm, form, in)
        + drain(ofOther, other, in)
        + drain(ofOther, other, back);
  }

  private void add(int[] change, int unit, int sign, int except) {
    int items = sign * usage.sharedItems(unit);
    for (int k = assignment.uses(unit) - 1; k >= 0; k--) {
      int holder = assignment.holder(unit, k);
      change[holder] += holder == except ? 0 : items;
    }
  }

  /** The energy of the changes with the forms that have a unit, which it then forgets. */
  private double drain(int[] change, int form, int unit) {
    double energy = 0;
    for (int k = assignment.uses(unit) - 1; k >= 0; k--) {
      int holder = assignment.holder(unit, k);
      if (change[holder] != 0) {
        int slot = scores.pairSlot(form, holder);
        energy +=
            scores.weight[slot]
                * (scores.excess(slot, scores.value[slot] + change[holder])
                    - scores.excess(slot, scores.value[slot]));
        change[holder] = 0;
      }
    }
    return energy;
  }
}
