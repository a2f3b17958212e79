package dev.ata.search.annealing;

/** A walk from one assembly, with its own weights, that tries to clear one bar after another. */
final class MarkovChain {
  /** How a stretch of walking ended. */
  enum Event {
    /** Nothing to tell. */
    NONE,
    /** All forms were looked at. They do not clear the bar, but may be worth keeping. */
    REVIEWED,
    /** The forms are valid and clear the bar. */
    CLEARED,
    /** The forms have stopped getting closer to the bar. */
    STALLED
  }

  /** The work in one visit to a form, at the quickest pace. */
  private static final int VISIT = 128;

  /** For each form, the visits without progress after which a walk has stalled. */
  private static final int PATIENCE = 150;

  final SearchState state;
  final ObjectiveCutoff bar;

  private final Scores scores;
  private final int formCount;
  private final CoolingSchedule schedule;
  private final SplitMix64 random;
  private final MoveSelector moves;
  private final PenaltyWeights weights;
  private final long visit;
  private final long patience;
  private int nextForm;
  private long nextReview;
  private long lastProgress;
  private double leastViolation = Double.POSITIVE_INFINITY;

  /**
   * Sets out from an assembly, with no bar.
   *
   * @param stiffness 1 to start warm, more to stay near the assembly
   * @param pace how many times more slowly than usual it cools
   */
  MarkovChain(
      SearchSpace space,
      int[][] assembly,
      CoolingSchedule schedule,
      double stiffness,
      int pace,
      SplitMix64 random) {
    this.schedule = schedule;
    this.random = random;
    state = new SearchState(space, assembly, schedule.protection());
    bar = new ObjectiveCutoff(state, schedule.pull());
    scores = state.scores;
    formCount = space.formCount;
    moves = new MoveSelector(state, random);
    weights = new PenaltyWeights(state, stiffness);
    visit = (long) VISIT * pace;
    // A tiny bank has few moves, and is through with them much sooner.
    double units = space.units.count();
    double visits = PATIENCE * (5.0 + formCount);
    patience = (long) (pace * Math.min(VISIT * visits, 20 * units * units * formCount));
  }

  /** From now on, holds the forms near the pooled LP's choice of units. */
  void follow(ReducedCosts prices) {
    state.regret = new ReducedCostPenalty(prices, state.space, state.assignment);
    setBar(bar.height());
  }

  void setBar(double height) {
    if (state.regret != null) {
      state.regret.setBar(height);
    }
    bar.moveTo(height);
    leastViolation = Double.POSITIVE_INFINITY;
    lastProgress = state.work;
  }

  /** Visits one form, and now and then looks at all of them. */
  Event step() {
    visit(chooseForm());
    if (state.isValid() && bar.isCleared()) {
      return Event.CLEARED;
    }
    if (state.work < nextReview) {
      return Event.NONE;
    }
    nextReview = state.work + visit * (1 + formCount / 2);
    weights.adaptShared(bar, schedule);
    bar.follow();
    if (state.regret != null) {
      state.regret.adapt();
    }
    double violation = scores.violation();
    if (violation < 0.97 * leastViolation) {
      leastViolation = violation;
      lastProgress = state.work;
    } else if (state.work - lastProgress > patience) {
      return Event.STALLED;
    }
    return Event.REVIEWED;
  }

  /** A form that is at fault, in turn; now and then another, which may hold what they need. */
  private int chooseForm() {
    int sharedFaults = scores.violatedCount(scores.shared);
    if (sharedFaults > 0 && random.oneIn(2)) {
      int slot = scores.violated(scores.shared, random.below(sharedFaults));
      int later = scores.laterOfPair(slot);
      if (later < 0) {
        return random.below(formCount);
      }
      return random.oneIn(2) ? later : slot - scores.pairSlot(later, 0);
    }
    for (int k = 0; k < formCount; k++) {
      nextForm = (nextForm + 1) % formCount;
      if (scores.violatedCount(nextForm) > 0 || random.oneIn(4 * formCount)) {
        return nextForm;
      }
    }
    return random.below(formCount);
  }

  private void visit(int form) {
    boolean wasAtFault = isAtFault(form);
    long climbs = state.climbs;
    long end = state.work + visit;
    while (state.work < end) {
      if (moves.attempt(form) && wasAtFault && !isAtFault(form)) {
        return;
      }
    }
    weights.adaptForm(form, (state.climbs - climbs) / (double) visit, schedule);
  }

  private boolean isAtFault(int form) {
    return scores.violatedCount(form) + scores.violatedCount(scores.shared) > 0;
  }
}
