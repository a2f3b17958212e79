package dev.ata.search.annealing;

import static dev.ata.search.annealing.CompoundMoves.NONE;

import dev.ata.formulation.Units;
import dev.ata.formulation.Vector;

/** Proposes changes to a form, and keeps those that pass the Metropolis test at temperature 1. */
final class MoveSelector {
  /** How many of a form's units are looked at for one that suits a purpose. */
  private static final int SCAN = 48;

  private static final int RIVALS = 3;

  /** A roll below {@code KINDS} picks a move: each number is where one kind's share ends. */
  private static final int IN_CLASS = 100;

  private static final int NEAR = 200;
  private static final int ANY = 240;
  private static final int MENDS = 248;
  private static final int KINDS = 256;

  private final SearchState state;
  private final SearchSpace space;
  private final Assignment assignment;
  private final Scores scores;
  private final Units units;
  private final NearestNeighbours neighbours;
  private final CompoundMoves compound;
  private final SplitMix64 random;

  /**
   * MoveSelector that reshape a form are dear, so where most units are single items few are tried.
   */
  private final int reshapeOdds;

  MoveSelector(SearchState state, SplitMix64 random) {
    this.state = state;
    this.random = random;
    space = state.space;
    assignment = state.assignment;
    scores = state.scores;
    units = space.units;
    neighbours = space.neighbours;
    compound = new CompoundMoves(state, random);
    int items = space.compiled.problem().bank().size();
    boolean mostlySingle = units.columnCount() == units.count() && 4L * units.count() > 3L * items;
    reshapeOdds = mostlySingle ? 8 : 2;
  }

  /** Tries one move on a form, and says whether it was kept. */
  boolean attempt(int form) {
    state.work++;
    int members = assignment.memberCount(form);
    if (members == 0) {
      return bring(form, NONE, random.below(units.count()));
    }
    int kind = random.below(KINDS);
    int out = chooseOut(form, (kind & 1) == 0);
    if (units.indicator(out) >= 0 && random.below(4) > 0) {
      return bring(form, out, compound.setMate(form, random.oneIn(2) ? out : NONE));
    } else if (kind >= MENDS) {
      return resize(form, out);
    } else if ((scores.hardFaults(form) > 0 && random.oneIn(6)) || kind >= ANY) {
      return mend(form, out);
    } else if (kind >= NEAR) {
      return bring(form, out, anyUnit());
    }
    return bring(
        form,
        out,
        kind < IN_CLASS ? neighbours.nearInClass(out, random) : neighbours.near(out, random));
  }

  /**
   * Any member; or, {@code byPrice}, one that the LP is not keen on and a spare unit can replace.
   */
  private int chooseOut(int form, boolean byPrice) {
    int members = assignment.memberCount(form);
    int out = assignment.member(form, random.below(members));
    ReducedCostPenalty regret = state.regret;
    for (int k = 0; byPrice && regret != null && k < RIVALS; k++) {
      int rival = assignment.member(form, random.below(members));
      out = regret.price(form, rival) > regret.price(form, out) ? rival : out;
    }
    return out;
  }

  /** Any unit; half of the time one that is in use, which in a large bank few are. */
  private int anyUnit() {
    int form = random.below(2 * space.formCount);
    return form < space.formCount && assignment.memberCount(form) > 0
        ? assignment.member(form, random.below(assignment.memberCount(form)))
        : random.below(units.count());
  }

  /** Adds a unit, drops one, or hands one to another form, where the length allows or needs it. */
  private boolean resize(int form, int out) {
    int length = assignment.length(form);
    if (random.oneIn(2)) {
      return length < space.maxLength(form) && bring(form, NONE, anyUnit());
    }
    int other = state.isDispensable(out) && random.oneIn(2) ? form : random.below(space.formCount);
    return length > space.minLength(form)
        && compound.attempt(form, other, out, NONE, random.exponential());
  }

  /** Aims a swap at a violated quantity that few units have a part in. */
  private boolean mend(int form, int fallback) {
    int own = scores.violatedCount(form);
    int all = own + scores.violatedCount(scores.shared);
    if (all == 0) {
      return false;
    }
    int choice = random.below(all);
    int slot =
        choice < own ? scores.violated(form, choice) : scores.violated(scores.shared, choice - own);
    Quantity quantity = scores.quantity(slot);
    Vector vector = quantity.vector;
    if (vector == null
        || vector.size() == 0
        || (choice < own && quantity.index < space.quantities.denseCount)) {
      return bring(form, fallback, anyUnit());
    }
    double wanted = scores.value[slot] < scores.min[slot] ? 1 : -1;
    int entry = random.below(vector.size());
    state.work += SCAN / 8;
    if (wanted * vector.value(entry) > 0) {
      int in = vector.column(entry);
      if (in >= units.count()) {
        int[] mates = units.divisibleSet(in).units();
        in = mates[random.below(mates.length)];
      }
      return state.mayPut(form, in)
          && bring(form, random.oneIn(4) ? fallback : bestToDrop(form, in), in);
    }
    SparseColumns columns = quantity.isAcross() ? space.across : space.sparse;
    int members = assignment.memberCount(form);
    int start = random.below(members);
    for (int k = 0; k < Math.min(SCAN, members); k++) {
      int out = assignment.member(form, (start + k) % members);
      if (wanted * columns.coefficient(out, quantity.index) < 0) {
        return bring(form, out, neighbours.near(out, random));
      }
    }
    return false;
  }

  /** Of a sample of a form's units, the one that it is best off swapping for this one. */
  private int bestToDrop(int form, int in) {
    int members = assignment.memberCount(form);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1 + random.below(Math.min(SCAN, members)); k > 0; k--) {
      int member = assignment.member(form, random.below(members));
      double change = state.leastChange(form, member, in);
      state.work++;
      if (change < least) {
        least = change;
        best = member;
      }
    }
    return best;
  }

  /** Tries {@code in} in place of {@code out}: from the spare units, or from a form that has it. */
  private boolean bring(int form, int out, int in) {
    if (!state.mayPut(form, in) || (out != NONE && !state.mayTake(form, out))) {
      return false;
    }
    int uses = assignment.uses(in);
    boolean dispensable = out == NONE || state.isDispensable(out);
    int other = form;
    if (!dispensable || !state.isSpare(in) || (uses > 0 && random.oneIn(2))) {
      if (uses == 0) {
        return false;
      }
      other = assignment.holder(in, uses == 1 ? 0 : random.below(uses));
      if (!state.mayTake(other, in)) {
        return false;
      }
    }
    if (out == NONE || !keepsShape(form, other, out, in)) {
      return (out == NONE || random.oneIn(reshapeOdds))
          && compound.attempt(form, other, out, in, random.exponential());
    }
    // What the other form gets in return: our unit, or a spare one like the one it loses.
    int back = out;
    if (other != form && dispensable && random.oneIn(3)) {
      int spare = neighbours.nearInClass(in, random);
      if (state.isSpare(spare) && spare != in && keepsShape(other, other, in, spare)) {
        back = spare;
      }
    }
    return (other == form || state.mayPut(other, back)) && swap(form, other, out, in, back);
  }

  /** Whether the plain swap leaves lengths and sets in order, as far as is quick to see. */
  private boolean keepsShape(int form, int other, int out, int in) {
    int growth = units.size(in) - units.size(out);
    if (growth != 0 && (!fits(form, growth) || (other != form && !fits(other, -growth)))) {
      return false;
    }
    int indicator = units.indicator(in);
    return indicator == units.indicator(out)
        || (indicator >= 0 && assignment.taken(form, indicator) > 0 && random.below(4) > 0)
        || random.oneIn(8);
  }

  private boolean fits(int form, int growth) {
    int length = assignment.length(form) + growth;
    return length >= space.minLength(form) && length <= space.maxLength(form);
  }

  private boolean swap(int form, int other, int out, int in, int back) {
    double allowance = random.exponential();
    double room = allowance + scores.energy(form) + scores.energy(scores.shared);
    room += other == form ? 0 : scores.energy(other);
    ReducedCostPenalty regret = state.regret;
    double regretted = 0;
    if (regret != null) {
      double change = regret.price(form, in) - regret.price(form, out);
      regretted =
          regret.energy(
              other == form
                  ? change
                  : change + regret.price(other, back) - regret.price(other, in));
    }
    room -= regretted;
    room -= state.denseEnergy(form, out, in, room);
    if (room < 0 || (other != form && state.denseEnergy(other, in, back, room) > room)) {
      return false;
    }
    if (space.derived.length == 0 && units.columnCount() == units.count()) {
      state.work++;
      double change = regretted - scores.energy(scores.shared) + state.leastChange(form, out, in);
      if (change + (other == form ? 0 : state.leastChange(other, in, back)) > allowance) {
        return false;
      }
    }
    state.take(form, out);
    if (other != form) {
      state.take(other, in);
      state.put(other, back);
    }
    state.put(form, in);
    return state.settle(form, other, allowance);
  }
}
