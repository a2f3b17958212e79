package dev.ata.search.annealing;

/**
 * The moves for forms that must share items. A swap on one form seldom happens on a unit of the
 * right other form, and cannot replace a shared unit without changing the overlap.
 */
final class PairMoves {
  /** The units of a form that are tried as the one to leave, when another joins it. */
  private static final int CANDIDATES = 8;

  private final SearchState state;
  private final SearchSpace space;
  private final Assignment assignment;
  private final Scores scores;
  private final CompoundMoves compound;
  private final SplitMix64 random;

  PairMoves(SearchState state, CompoundMoves compound, SplitMix64 random) {
    this.state = state;
    this.compound = compound;
    this.random = random;
    space = state.space;
    assignment = state.assignment;
    scores = state.scores;
  }

  /** Tries a move that starts from a unit of a form, and says whether it was kept. */
  boolean attempt(int form, int out) {
    int faults = scores.violatedCount(scores.pairs);
    if (faults > 0 && random.oneIn(2)) {
      int slot = scores.violated(scores.pairs, random.below(faults));
      int later = scores.laterOfPair(slot);
      int earlier = slot - scores.pairSlot(later, 0);
      if (scores.value[slot] < scores.min[slot] && (form == later || form == earlier)) {
        return share(form, later + earlier - form);
      }
    }
    int other = assignment.holder(out, random.below(assignment.uses(out)));
    return assignment.uses(out) > 1
        && replaceOnBoth(form, other == form ? nextHolder(form, out) : other, out);
  }

  private int nextHolder(int form, int unit) {
    return assignment.holder(unit, assignment.holder(unit, 0) == form ? 1 : 0);
  }

  /** Puts a unit of the other form on this one too, in place of one that the two do not share. */
  private boolean share(int form, int other) {
    if (assignment.memberCount(other) == 0) {
      return false;
    }
    int in = anyMember(other);
    if (!state.isSpare(in) || !state.mayPut(form, in)) {
      return false;
    }
    int out = CompoundMoves.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < CANDIDATES; k++) {
      int member = anyMember(form);
      state.work++;
      if (!assignment.has(other, member)
          && state.mayTake(form, member)
          && state.isDispensable(member)) {
        double change = state.leastChange(form, member, in);
        if (change < least) {
          least = change;
          out = member;
        }
      }
    }
    return compound.attempt(form, form, out, in, random.exponential());
  }

  /** Swaps a unit that two forms share for a similar one on both, which keeps their overlap. */
  private boolean replaceOnBoth(int form, int other, int out) {
    int in =
        random.oneIn(2)
            ? space.neighbours.nearInClass(out, random)
            : space.neighbours.near(out, random);
    if (assignment.uses(in) + 2 > state.maxUses[in]
        || !mayReplace(form, out, in)
        || !mayReplace(other, out, in)) {
      return false;
    }
    double allowance = random.exponential();
    double room =
        allowance + scores.energy(form) + scores.energy(other) + scores.energy(scores.pairs);
    // Most of these swaps are turned down by the dense quantities alone.
    room -= state.denseEnergy(form, out, in, room);
    if (room < 0 || state.denseEnergy(other, out, in, room) > room) {
      return false;
    }
    state.take(form, out);
    state.take(other, out);
    state.put(form, in);
    state.put(other, in);
    return state.settle(form, other, allowance);
  }

  private boolean mayReplace(int form, int out, int in) {
    return state.mayTake(form, out) && state.mayPut(form, in);
  }

  private int anyMember(int form) {
    return assignment.member(form, random.below(assignment.memberCount(form)));
  }
}
