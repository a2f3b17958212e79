package dev.ata.search.annealing;

import dev.ata.formulation.Units;

/**
 * The moves that are more than one unit for one: sets come and go in an allowed size, and further
 * units are added or dropped until the forms have an allowed length again.
 */
final class CompoundMoves {
  /** Stands for no unit. */
  static final int NONE = -1;

  /**
   * Random picks for making lengths fit. If these fail, the move is cheaper to drop than to finish.
   */
  private static final int TRIES = 24;

  /** Improving a new set costs dozens of swaps, so one move in this many does it. */
  private static final int POLISH_ODDS = 16;

  /** Lengths are mostly evened out between the two forms; once in this many, with spare units. */
  private static final int SPARE_ODDS = 4;

  /** A set that could lose one item leaves whole once in this many, or sets would seldom change. */
  private static final int WHOLE_SET_ODDS = 3;

  /**
   * Of the moves that only add or drop, one in this many may spoil a path's length, so that items
   * can shift between stages.
   */
  private static final int PATH_BREAKING_ODDS = 16;

  /** About this many items of a set are weighed in the time of one move. */
  private static final int MATES_PER_WORK = 3;

  private final SearchState state;
  private final SearchSpace space;
  private final Assignment assignment;
  private final Units units;
  private final SplitMix64 random;
  private final LengthWindow window;

  /** Whether this move keeps the lengths of the paths. */
  private boolean keepsPaths;

  CompoundMoves(SearchState state, SplitMix64 random) {
    this.state = state;
    this.random = random;
    space = state.space;
    assignment = state.assignment;
    units = space.units;
    window = new LengthWindow(state);
  }

  /**
   * Tries a move that begins with {@code out} going from {@code form} to {@code other}, and {@code
   * in} the other way. Either unit may be {@link #NONE}. If the two forms are one, the other side
   * is the spare units.
   */
  boolean attempt(int form, int other, int out, int in, double allowance) {
    int before = assignment.length(form);
    keepsPaths =
        (in != NONE && out != NONE)
            || space.jointScopesOf[form].length == 0
            || !random.oneIn(PATH_BREAKING_ODDS);
    if (out != NONE) {
      send(form, other, out);
    }
    if (in != NONE && other == form) {
      bringSpare(form, in, before - assignment.length(form));
    } else if (in != NONE) {
      send(other, form, in);
    }
    boolean trade =
        other != form && (!random.oneIn(SPARE_ODDS) || in == NONE || !state.isSpare(in));
    for (int tries = 0; tries < TRIES; tries++) {
      int surplus = surplus(form);
      int side = surplus == 0 ? other : form;
      surplus = surplus(side);
      if (surplus == 0) {
        break;
      }
      int partner = trade && tries < TRIES / 2 ? form + other - side : side;
      if (surplus > 0) {
        shorten(side, partner, surplus, in);
      } else if (partner != side) {
        shorten(partner, side, -surplus, out);
      } else {
        lengthen(side, -surplus, out);
      }
      state.work++;
    }
    if (in != NONE && units.indicator(in) >= 0 && random.oneIn(POLISH_ODDS)) {
      polish(form);
      if (other != form) {
        polish(other);
      }
    }
    return state.settle(form, other, allowance);
  }

  /** A unit from the divisible set of {@code member}, or of any member for {@link #NONE}. */
  int setMate(int form, int member) {
    int unit =
        member != NONE
            ? member
            : assignment.member(form, random.below(assignment.memberCount(form)));
    if (units.indicator(unit) < 0) {
      return space.neighbours.near(unit, random);
    }
    int[] mates = units.divisibleSet(units.indicator(unit)).units();
    return mates[random.below(mates.length)];
  }

  /**
   * Swaps items within a form's sets for as long as that helps. The others may have to make room
   * for a set that has just come in.
   */
  private void polish(int form) {
    for (int idle = 0; idle < TRIES && assignment.memberCount(form) > 0; idle++) {
      int out = assignment.member(form, random.below(assignment.memberCount(form)));
      int in = setMate(form, random.oneIn(2) ? out : NONE);
      if (state.isSpare(in)
          && state.mayPut(form, in)
          && state.isDispensable(out)
          && state.mayTake(form, out)) {
        idle = state.swapIfBetter(form, out, in) ? 0 : idle;
      }
    }
  }

  /** Moves a unit off a form, with the rest of its set if too little would stay, or by chance. */
  private void send(int from, int to, int unit) {
    int indicator = units.indicator(unit);
    if (indicator >= 0
        && (assignment.taken(from, indicator) <= units.divisibleSet(indicator).min()
            || random.oneIn(WHOLE_SET_ODDS))) {
      for (int mate : units.divisibleSet(indicator).units()) {
        move(from, to, mate);
      }
    } else {
      move(from, to, unit);
    }
  }

  private void move(int from, int to, int unit) {
    if (assignment.has(from, unit)
        && state.mayTake(from, unit)
        && (to == from || state.mayPut(to, unit))) {
      state.take(from, unit);
      if (to != from) {
        state.put(to, unit);
      }
    }
  }

  /** Adds a spare unit; if its set is new to the form, as near {@code room} items as is allowed. */
  private void bringSpare(int form, int unit, int room) {
    int indicator = units.indicator(unit);
    int taken = indicator < 0 ? 0 : assignment.taken(form, indicator);
    if (!state.mayPut(form, unit)) {
      return;
    }
    state.put(form, unit);
    if (indicator < 0 || taken > 0) {
      return;
    }
    Units.DivisibleSet set = units.divisibleSet(indicator);
    int missing = Math.max(set.min(), Math.min(set.max(), room)) - 1;
    for (; missing > 0; missing--) {
      int mate = bestMate(form, set);
      if (mate == NONE) {
        return;
      }
      state.put(form, mate);
    }
  }

  /**
   * The spare item of a set that a form gains most from. Drawn at random, a new set would hardly
   * ever be kept.
   */
  private int bestMate(int form, Units.DivisibleSet set) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int mate : set.units()) {
      double change =
          state.isSpare(mate) && state.mayPut(form, mate)
              ? state.energyOfAdding(form, mate) - random.exponential()
              : least;
      if (change < least) {
        least = change;
        best = mate;
      }
    }
    state.work += set.units().length / MATES_PER_WORK;
    return best;
  }

  /** By how many items a form is too long; negative if it is too short. */
  private int surplus(int form) {
    return window.of(form, keepsPaths).surplus(assignment.length(form));
  }

  private void shorten(int form, int to, int surplus, int justAdded) {
    if (assignment.memberCount(form) == 0) {
      return;
    }
    int unit = assignment.member(form, random.below(assignment.memberCount(form)));
    int indicator = units.indicator(unit);
    int slack = window.of(form, keepsPaths).width();
    if (unit != justAdded
        && units.size(unit) <= surplus + slack
        && (to != form || state.isDispensable(unit))
        && (indicator < 0 || canLeave(form, to, indicator))) {
      move(form, to, unit);
    }
  }

  private boolean canLeave(int form, int to, int indicator) {
    int taken = assignment.taken(form, indicator);
    return (taken == 1 || taken > units.divisibleSet(indicator).min())
        && (to == form || canJoin(to, indicator));
  }

  private boolean canJoin(int form, int indicator) {
    int taken = assignment.taken(form, indicator) + 1;
    Units.DivisibleSet set = units.divisibleSet(indicator);
    return taken >= set.min() && taken <= set.max();
  }

  private void lengthen(int form, int shortfall, int justDropped) {
    int members = assignment.memberCount(form);
    int unit =
        members == 0 || random.oneIn(2)
            ? random.below(units.count())
            : space.neighbours.nearInClass(assignment.member(form, random.below(members)), random);
    int slack = window.of(form, keepsPaths).width();
    if (unit != justDropped
        && units.size(unit) <= shortfall + slack
        && state.isSpare(unit)
        && state.mayPut(form, unit)
        && (units.indicator(unit) < 0 || canJoin(form, units.indicator(unit)))) {
      state.put(form, unit);
    }
  }
}
