package dev.ata.search.annealing;

import dev.ata.formulation.Units;
import dev.ata.problem.order.Ordering;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws one valid form after another for a group. Each starts as the one before it, with every unit
 * replaced by a similar one that is rarely used, and is then annealed until it meets the rules.
 *
 * <p>Earlier forms are lazy cuts: one is looked at only once a valid form has shared too much with
 * it. When the bank is so crowded that this keeps happening, all of them become cuts for good.
 */
final class FormSampler {
  /** The work between two steps of the weights, as in a {@link MarkovChain}. */
  private static final int VISIT = 128;

  /** The least work of a try before the next starts afresh. Later tries get more. */
  private static final int FIRST_TRY = 20_000;

  /**
   * Loose rules are met soonest by descent, and narrow ones by cooling. The cheapest start so far
   * is used.
   */
  private static final double[] INITIAL_WEIGHTS = {2, 8, 32, 128};

  /** One form in this many tries another initial weight. */
  private static final int TRIAL_ODDS = 16;

  /** Running means are over about this many forms. */
  private static final double MEMORY = 32;

  /**
   * The least used of this many open units is taken. With more, the items that fit no form crowd
   * each start.
   */
  private static final int RIVALS = 2;

  private static final int DRAWS = 20;

  /**
   * With more look-ups than this for each form, it is cheaper to keep track of all earlier forms.
   */
  private static final int MOST_LOOK_UPS = 8;

  private static final int LOOK_UP_WORK = 500;
  private static final int STEPS_PER_WORK = 16;

  private final SearchSpace space;
  private final Units units;
  private final SearchState state;
  private final MoveSelector moves;
  private final SplitMix64 random;
  private final AcceptedForms accepted;
  private final OverlapCuts cuts;
  private final int[] forced;
  private final long seed;

  private final double[] meanWork = new double[INITIAL_WEIGHTS.length];
  private double meanLookUps;
  private boolean cutsAll;
  private int[] previous = {};

  /** How many of the accepted forms it has taken note of. */
  private int noted;

  /** Takes the space of a problem with one form. */
  FormSampler(SearchSpace space, AcceptedForms accepted, long seed, int group) {
    this.space = space;
    this.accepted = accepted;
    this.seed = seed;
    units = space.units;
    random = new SplitMix64(seed, group);
    state = new SearchState(space, new int[1][0], 0);
    moves = new MoveSelector(state, random);
    cuts = new OverlapCuts(accepted.limit, state.maxUses);
    forced = forcedUnits(space);
    space.banned[0].stream().filter(unit -> unit < units.count()).forEach(cuts::closeForGood);
  }

  static int[] forcedUnits(SearchSpace space) {
    return space.forced[0].stream().filter(unit -> unit < space.units.count()).toArray();
  }

  long work() {
    return state.work + cuts.steps / STEPS_PER_WORK;
  }

  /**
   * The items of a form that may join the accepted ones, in order; null if none was found with this
   * much work.
   */
  int @Nullable [] next(long patience, BooleanSupplier mustStop) {
    takeNote();
    if (Arrays.stream(units.items(forced)).anyMatch(accepted::isUsedUp)) {
      return null;
    }
    meanLookUps -= meanLookUps / MEMORY;
    int start = chooseStart();
    long begin = work();
    CoolingSchedule[] schedules = {
      CoolingSchedule.WARM, CoolingSchedule.SLOW, CoolingSchedule.ISOTHERMAL
    };
    for (int attempt = 0; work() - begin < patience && !mustStop.getAsBoolean(); attempt++) {
      redraw(attempt == 0 ? previous : new int[0]);
      double allowed = Math.scalb(FIRST_TRY + 4 * meanWork[start], attempt / schedules.length);
      var weights = new PenaltyWeights(state, attempt == 0 ? INITIAL_WEIGHTS[start] : 1);
      int[] form =
          anneal(
              weights,
              schedules[attempt % schedules.length],
              Math.min(begin + patience, (long) (work() + allowed)),
              mustStop);
      if (form != null) {
        meanWork[start] += (work() - begin - meanWork[start]) / (meanWork[start] == 0 ? 1 : MEMORY);
        previous = cuts.members.toArray();
        return form;
      }
    }
    return null;
  }

  private int chooseStart() {
    int best = 0;
    for (int start = 1; start < meanWork.length; start++) {
      best = meanWork[start] < meanWork[best] ? start : best;
    }
    return random.oneIn(TRIAL_ODDS) ? random.below(meanWork.length) : best;
  }

  /**
   * Closes the units that the new forms have used up, or that alone are too much to share with one.
   */
  private void takeNote() {
    if (!cutsAll) {
      cuts.clear();
    }
    for (; noted < accepted.forms.size(); noted++) {
      for (int item : accepted.forms.get(noted)) {
        if (accepted.isUsedUp(item)) {
          cuts.closeForGood(units.ofItem(item));
        }
      }
      int[] cut = cut(noted);
      for (int k = accepted.limit; k < cut.length; k++) {
        if (cut[k] == cut[k - accepted.limit]) {
          cuts.closeForGood(cut[k]);
        }
      }
      if (cutsAll) {
        cuts.add(cut);
      }
    }
  }

  private int[] cut(int form) {
    int[] cut = accepted.index.form(form).clone();
    for (int k = 0; k < cut.length; k++) {
      cut[k] = units.ofItem(cut[k]);
    }
    Arrays.sort(cut);
    return cut;
  }

  private int @Nullable [] anneal(
      PenaltyWeights weights, CoolingSchedule schedule, long end, BooleanSupplier mustStop) {
    while (work() < end && !mustStop.getAsBoolean()) {
      if (cuts.isBroken()) {
        if (!evict()) {
          return null;
        }
      } else if (state.isValid()) {
        int[] form = confirm();
        if (form != null) {
          return form;
        }
      } else {
        visit(weights, schedule);
      }
    }
    return null;
  }

  private void visit(PenaltyWeights weights, CoolingSchedule schedule) {
    long climbs = state.climbs;
    long end = state.work + VISIT;
    while (state.work < end) {
      if (moves.attempt(0)) {
        if (!cuts.isEmpty()) {
          followState();
        }
        if (state.isValid() || cuts.isBroken()) {
          return;
        }
      }
    }
    weights.adaptScope(0, (state.climbs - climbs) / (double) VISIT, schedule);
  }

  /**
   * The valid form in order. If it shares too much or has no order, the search is told so instead.
   */
  private int @Nullable [] confirm() {
    followState();
    int[] items = units.items(cuts.members.toArray());
    if (!cutsAll && addCuts(items)) {
      return null;
    }
    int number = accepted.forms.size();
    int[] ordered =
        Ordering.arrangeNext(
            space.compiled.problem(),
            items,
            number,
            number == 0 ? items : accepted.forms.get(0),
            seed);
    if (ordered == null) {
      state.work += (long) items.length * items.length;
      state.scoreOrder(List.of(0));
    }
    return ordered;
  }

  /**
   * Makes cuts of the earlier forms that share too many of these items, and says whether there were
   * any.
   */
  private boolean addCuts(int[] items) {
    int[] conflicts = accepted.index.conflicts(accepted.counted(items));
    state.work += LOOK_UP_WORK;
    meanLookUps += 1 / MEMORY;
    if (conflicts.length > 0 && meanLookUps > MOST_LOOK_UPS) {
      cutsAll = true;
      cuts.clear();
      conflicts = IntStream.range(0, noted).toArray();
    }
    for (int form : conflicts) {
      cuts.add(cut(form));
    }
    return conflicts.length > 0;
  }

  /** Replaces units until no cut is broken. False if that would take one that is forced. */
  private boolean evict() {
    while (cuts.isBroken()) {
      int worst = -1;
      int most = 0;
      int offset = random.below(cuts.members.size);
      for (int k = 0; k < cuts.members.size; k++) {
        int position = (offset + k) % cuts.members.size;
        int unit = cuts.members.values[position];
        int blame = state.mayTake(0, unit) ? cuts.blame(unit) : 0;
        if (blame > most) {
          most = blame;
          worst = position;
        }
      }
      if (worst < 0) {
        return false;
      }
      int unit = cuts.members.values[worst];
      cuts.takeAt(worst);
      putSimilar(unit);
    }
    load();
    return true;
  }

  /** Starts a form like another. Divisible sets, and whatever has no like, are drawn at random. */
  private void redraw(int[] model) {
    while (cuts.members.size > 0) {
      cuts.takeAt(cuts.members.size - 1);
    }
    for (int unit : forced) {
      cuts.put(unit);
    }
    for (int unit : model) {
      if (state.mayTake(0, unit) && units.indicator(unit) < 0) {
        putSimilar(unit);
      }
    }
    int length = 0;
    for (int k = 0; k < cuts.members.size; k++) {
      length += units.size(cuts.members.values[k]);
    }
    for (int tries = DRAWS * space.minLength(0);
        tries > 0 && length < space.minLength(0);
        tries--) {
      int unit = random.below(units.count());
      int rival = random.below(units.count());
      length +=
          putWithSet(
              mayPut(rival) && uses(rival) < uses(unit) ? rival : unit,
              space.maxLength(0) - length);
      state.work++;
    }
    load();
  }

  private void putSimilar(int model) {
    int best = -1;
    for (int tries = 0, found = 0; tries < DRAWS && found < RIVALS; tries++) {
      int unit = space.neighbours.nearInClass(model, random);
      if (mayPut(unit)
          && units.size(unit) == units.size(model)
          && units.indicator(unit) == units.indicator(model)) {
        found++;
        best = best < 0 || uses(unit) < uses(best) ? unit : best;
      }
    }
    if (best >= 0) {
      cuts.put(best);
    }
  }

  /**
   * Puts a unit on with as many of its set as that needs, if they fit. Returns the number of items.
   */
  private int putWithSet(int unit, int room) {
    if (!mayPut(unit) || units.size(unit) > room) {
      return 0;
    }
    if (units.indicator(unit) < 0) {
      cuts.put(unit);
      return units.size(unit);
    }
    Units.DivisibleSet set = units.divisibleSet(units.indicator(unit));
    int[] mates = set.units().clone();
    random.shuffle(mates);
    int had = (int) Arrays.stream(mates).filter(cuts::has).count();
    int wanted = had > 0 ? Math.min(1, set.max() - had) : set.min();
    int[] chosen = Arrays.stream(mates).filter(this::mayPut).limit(Math.max(0, wanted)).toArray();
    if (chosen.length < wanted || wanted > room) {
      return 0;
    }
    Arrays.stream(chosen).forEach(cuts::put);
    return chosen.length;
  }

  private boolean mayPut(int unit) {
    return cuts.isOpen(unit) && !cuts.has(unit);
  }

  private int uses(int unit) {
    return accepted.uses[units.item(unit, 0)];
  }

  /** Gives the cuts the state's units. */
  private void followState() {
    Assignment assignment = state.assignment;
    for (int position = cuts.members.size - 1; position >= 0; position--) {
      if (assignment.uses(cuts.members.values[position]) == 0) {
        cuts.takeAt(position);
      }
    }
    for (int position = 0; position < assignment.memberCount(0); position++) {
      if (!cuts.has(assignment.member(0, position))) {
        cuts.put(assignment.member(0, position));
      }
    }
  }

  /** Gives the state the cuts' units. Its sums start from zero, so that they never drift. */
  private void load() {
    while (state.assignment.memberCount(0) > 0) {
      state.take(0, state.assignment.member(0, 0));
    }
    for (int slot = 0; slot < state.scores.end(0); slot++) {
      if (state.scores.quantity(slot).vector != null) {
        state.scores.set(slot, 0);
      }
    }
    int[] members = cuts.members.toArray();
    for (int unit : members) {
      state.maxUses[unit] = 1;
      state.put(0, unit);
    }
    state.settle(0, 0, Double.POSITIVE_INFINITY);
    for (int unit : members) {
      state.maxUses[unit] = cuts.isOpen(unit) ? 1 : 0;
    }
  }
}
