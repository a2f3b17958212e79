package dev.ata.search.annealing;

import static dev.ata.search.annealing.CompoundMoves.NONE;

import dev.ata.formulation.Units;
import dev.ata.formulation.Vector;
import org.jspecify.annotations.Nullable;

/** Proposes changes to a form, and keeps those that pass the Metropolis test at temperature 1. */
final class MoveSelector {
  /** The kinds of move. Each becomes a compound move where lengths or sets need that. */
  enum Kind {
    /** Swaps a unit for one of its own divisible set, or of another that the form has begun. */
    WITHIN_SET,
    /** Swaps a unit for a similar one that every count sees as the same. */
    NEAR_IN_CLASS,
    /** Swaps a unit for a similar one. */
    NEAR,
    /** Swaps a unit for any other. */
    ANY,
    /** Swaps so as to mend a violated rule. */
    REPAIR,
    /** Makes two forms share a unit, or replaces one that they share. */
    PAIR,
    /** Adds or drops a unit. */
    RESIZE
  }

  /**
   * A roll below {@code ROLLS} picks a kind: each number is where one kind's share ends. Near swaps
   * get four fifths, because only small changes are kept once a form is cool. Far swaps keep the
   * search connected. Repairs and resizes are dear and seldom needed.
   */
  private static final int IN_CLASS_END = 100;

  private static final int NEAR_END = 200;
  private static final int ANY_END = 240;
  private static final int REPAIR_END = 248;
  private static final int ROLLS = 256;

  /** While a hard rule is broken, one more move in this many is a repair. */
  private static final int REPAIR_ODDS = 6;

  /** Where forms must share items, one move in this many is on a pair of them. */
  private static final int PAIR_ODDS = 3;

  /**
   * A move that is usually the worse choice is still made once in this many, so none is ruled out.
   */
  private static final int EXCEPTION_ODDS = 4;

  /** The same for a swap that begins or ends a set, which nearly always leaves one too small. */
  private static final int SET_BREAKING_ODDS = 8;

  /**
   * One exchange between forms in this many takes a spare unit in, so the choice of units moves.
   */
  private static final int THREE_WAY_ODDS = 3;

  /** The most units of a form that a repair looks at, so that long forms cost no more. */
  private static final int SCAN = 48;

  /** Looking at a unit's coefficient takes about this fraction of trying a move. */
  private static final int SCANS_PER_WORK = 8;

  /** The dearest of this many more units leaves: a bias that still lets any unit go. */
  private static final int RIVALS = 3;

  /** Compound moves are dear, so where most units are single items few of them are tried. */
  private static final int RARE_COMPOUND_ODDS = 8;

  private final SearchState state;
  private final SearchSpace space;
  private final Assignment assignment;
  private final Scores scores;
  private final Units units;

  private final CompoundMoves compound;
  private final LengthWindow window;
  private final @Nullable PairMoves pairs;
  private final @Nullable OverlapChange overlap;
  private final SplitMix64 random;

  private final int compoundOdds;

  /** Whether {@link SearchState#leastChange} is a true lower bound. */
  private final boolean screens;

  /** The joint scopes that a swap changes: for each, its number, what leaves it and what comes. */
  private final int[] changes;

  MoveSelector(SearchState state, SplitMix64 random) {
    this.state = state;
    this.random = random;
    space = state.space;
    assignment = state.assignment;
    scores = state.scores;
    units = space.units;

    compound = new CompoundMoves(state, random);
    window = new LengthWindow(state);
    pairs = space.compiled.usage().needsOverlap() ? new PairMoves(state, compound, random) : null;
    overlap = scores.tracksOverlap() ? new OverlapChange(state) : null;
    int items = space.compiled.problem().bank().size();
    boolean mostlySingle = !units.hasDivisibleSets() && 4L * units.count() > 3L * items;
    compoundOdds = mostlySingle ? RARE_COMPOUND_ODDS : 2;
    screens =
        space.single.derived.length + space.joint.derived.length == 0 && !units.hasDivisibleSets();
    changes = new int[3 * (space.scopeCount - space.formCount)];
  }

  /** Tries one move on a form of a scope, and says whether it was kept. */
  boolean attempt(int scope) {
    state.work++;
    int[] forms = space.formsOf[scope];
    int form = forms.length == 1 ? scope : forms[random.below(forms.length)];
    if (assignment.memberCount(form) == 0) {
      return bring(form, NONE, random.below(units.count()));
    }
    if (state.budget != null) {
      return revise(state.budget, scope, form);
    }
    int roll = random.below(ROLLS);
    int out = chooseOut(form, (roll & 1) == 0);
    return attempt(kind(roll, scope, out), scope, form, out);
  }

  /** In a revision, most moves replace a unit that is new, or bring back one that has left. */
  private boolean revise(ChangeBudget budget, int scope, int form) {
    int[] arrivals = budget.arrivals(form);
    int[] departures = budget.departures(form);
    boolean hasRoom = budget.admits(form, 1, form, 0);
    int out =
        arrivals.length > 0 && !random.oneIn(hasRoom ? 2 : EXCEPTION_ODDS * EXCEPTION_ODDS)
            ? arrivals[random.below(arrivals.length)]
            : chooseOut(form, false);
    if (departures.length == 0 || !random.oneIn(EXCEPTION_ODDS)) {
      return attempt(kind(random.below(ROLLS), scope, out), scope, form, out);
    }
    int in = departures[random.below(departures.length)];
    int choice = random.below(EXCEPTION_ODDS);
    return state.mayPut(form, in)
        && bring(form, choice == 0 ? NONE : choice == 1 ? out : bestToDrop(scope, form, in), in);
  }

  private Kind kind(int roll, int scope, int out) {
    if (units.indicator(out) >= 0 && !random.oneIn(EXCEPTION_ODDS)) {
      return Kind.WITHIN_SET;
    } else if (pairs != null && random.oneIn(PAIR_ODDS)) {
      return Kind.PAIR;
    } else if (roll >= REPAIR_END) {
      return Kind.RESIZE;
    } else if ((scores.hardFaults(scope) > 0 && random.oneIn(REPAIR_ODDS)) || roll >= ANY_END) {
      return Kind.REPAIR;
    }
    return roll >= NEAR_END ? Kind.ANY : roll >= IN_CLASS_END ? Kind.NEAR : Kind.NEAR_IN_CLASS;
  }

  /** Tries a move of one kind that starts from a unit of a form of the scope. */
  boolean attempt(Kind kind, int scope, int form, int out) {
    if (kind == Kind.NEAR_IN_CLASS) {
      return bring(form, out, neighbours(form).nearInClass(out, random));
    } else if (kind == Kind.NEAR) {
      return bring(form, out, neighbours(form).near(out, random));
    } else if (kind == Kind.ANY) {
      return bring(form, out, anyUnit());
    } else if (kind == Kind.WITHIN_SET) {
      return bring(form, out, compound.setMate(form, random.oneIn(2) ? out : NONE));
    } else if (kind == Kind.PAIR) {
      return pairs != null && pairs.attempt(form, out);
    }
    return kind == Kind.REPAIR ? repair(scope, form, out) : resize(form, out);
  }

  private NearestNeighbours neighbours(int form) {
    return state.regret == null ? space.neighbours : state.regret.neighbours(form);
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
  private boolean repair(int scope, int form, int fallback) {
    int own = scores.violatedCount(scope);
    int all = own + scores.violatedCount(scores.pairs);
    if (all == 0) {
      return false;
    }
    int choice = random.below(all);
    int slot =
        choice < own ? scores.violated(scope, choice) : scores.violated(scores.pairs, choice - own);
    Quantity quantity = scores.quantity(slot);
    Vector vector = quantity.vector;
    if (vector == null || vector.size() == 0 || quantity.index < space.table(scope).denseCount) {
      return bring(form, fallback, anyUnit());
    }
    double wanted = scores.value[slot] < scores.min[slot] ? 1 : -1;
    int entry = random.below(vector.size());
    state.work += SCAN / SCANS_PER_WORK;
    if (wanted * vector.value(entry) > 0) {
      int in = vector.column(entry);
      if (in >= units.count()) {
        int[] mates = units.divisibleSet(in).units();
        in = mates[random.below(mates.length)];
      }
      return state.mayPut(form, in)
          && bring(form, random.oneIn(EXCEPTION_ODDS) ? fallback : bestToDrop(scope, form, in), in);
    }
    SparseColumns columns = space.table(scope).sparse;
    int members = assignment.memberCount(form);
    int start = random.below(members);
    for (int k = 0; k < Math.min(SCAN, members); k++) {
      int out = assignment.member(form, (start + k) % members);
      if (wanted * columns.coefficient(out, quantity.index) < 0) {
        return bring(form, out, neighbours(form).near(out, random));
      }
    }
    return false;
  }

  /** Of a sample of a form's units, the one that a scope is best off swapping for this one. */
  private int bestToDrop(int scope, int form, int in) {
    int members = assignment.memberCount(form);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1 + random.below(Math.min(SCAN, members)); k > 0; k--) {
      int member = assignment.member(form, random.below(members));
      double change = state.leastChange(scope, member, in);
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
      return (out == NONE || random.oneIn(compoundOdds))
          && compound.attempt(form, other, out, in, random.exponential());
    }
    // What the other form gets in return: our unit, or a spare one like the one it loses.
    int back = out;
    if (other != form && dispensable && random.oneIn(THREE_WAY_ODDS)) {
      int spare = neighbours(other).nearInClass(in, random);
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
        || (indicator >= 0
            && assignment.taken(form, indicator) > 0
            && !random.oneIn(EXCEPTION_ODDS))
        || random.oneIn(SET_BREAKING_ODDS);
  }

  private boolean fits(int form, int growth) {
    return window.of(form, true).surplus(assignment.length(form) + growth) == 0;
  }

  /** Lists the joint scopes that a swap changes in {@link #changes}, and returns where they end. */
  private int listChanges(int form, int other, int out, int in, int back) {
    int end = 0;
    for (int scope : space.jointScopesOf[form]) {
      int coming = other != form && space.isIn(other, scope) ? back : in;
      changes[end++] = scope;
      changes[end++] = out;
      changes[end++] = coming;
    }
    for (int k = 0; other != form && k < space.jointScopesOf[other].length; k++) {
      int scope = space.jointScopesOf[other][k];
      if (!space.isIn(form, scope)) {
        changes[end++] = scope;
        changes[end++] = in;
        changes[end++] = back;
      }
    }
    return end;
  }

  /** Turns most swaps down unmade: first by their dense quantities alone, then by all. */
  private boolean swap(int form, int other, int out, int in, int back) {
    double allowance = random.exponential();
    double room = allowance + scores.energy(form);
    room += other == form ? 0 : scores.energy(other);
    int end = changes.length == 0 ? 0 : listChanges(form, other, out, in, back);
    for (int k = 0; k < end; k += 3) {
      room += scores.energy(changes[k]);
    }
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
    double shared = 0;
    if (overlap != null) {
      shared = overlap.energy(form, other, out, in, back);
      state.work++;
    }
    room -= regretted + shared;
    room -= state.denseEnergy(form, out, in, room);
    if (room >= 0 && other != form) {
      room -= state.denseEnergy(other, in, back, room);
    }
    for (int k = 0; room >= 0 && k < end; k += 3) {
      room -= state.denseEnergy(changes[k], changes[k + 1], changes[k + 2], room);
    }
    if (room < 0) {
      return false;
    }
    if (screens) {
      state.work += 1 + end / 3;
      double change = regretted + shared + state.leastChange(form, out, in);
      change += other == form ? 0 : state.leastChange(other, in, back);
      for (int k = 0; k < end; k += 3) {
        change += state.leastChange(changes[k], changes[k + 1], changes[k + 2]);
      }
      if (change > allowance) {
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
