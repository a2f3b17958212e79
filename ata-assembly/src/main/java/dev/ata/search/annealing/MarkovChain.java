package dev.ata.search.annealing;

import org.jspecify.annotations.Nullable;

/**
 * A chain of moves from one assembly, with its own weights, that tries one cutoff after another.
 */
final class MarkovChain {
  /** How a stretch of the chain ended. */
  enum Event {
    /** Nothing to tell. */
    NONE,
    /** All scopes were looked at. The forms miss the cutoff, but may be worth keeping. */
    REVIEWED,
    /** The forms are valid and meet the cutoff. */
    CUTOFF_MET,
    /** The forms have stopped getting closer to the cutoff. */
    STALLED
  }

  /** The work in one visit, at the quickest: about one move for each unit of a long form. */
  private static final int VISIT = 128;

  /**
   * For each scope, the visits without progress after which a chain has stalled. That is time for
   * its weights to grow a millionfold, and so for a whole cooling.
   */
  private static final int PATIENCE = 150;

  /**
   * Few scopes get the patience of this many more, since each then takes a larger part of the risk.
   */
  private static final int EXTRA_SCOPES = 5;

  /** A tiny bank has stalled when each of its swaps has been tried about this often. */
  private static final int TRIES_PER_SWAP = 20;

  /** Progress is a fall in the violation to this share. Smaller ones happen by chance for ever. */
  private static final double PROGRESS = 0.97;

  /**
   * A faultless scope gets a visit once in this many rounds of all, to let go of what others need.
   */
  private static final int IDLE_ROUNDS = 4;

  /** The most work on matched swaps for one form, at the quickest: some hundredths of a second. */
  private static final long MATCHING = 400_000;

  final SearchState state;
  final ObjectiveCutoff cutoff;

  private final Scores scores;
  private final int scopeCount;
  private final CoolingSchedule schedule;
  private final SplitMix64 random;
  private final MoveSelector moves;
  private final PenaltyWeights weights;
  private final long visit;
  private final long patience;

  private @Nullable MatchedSwaps matches;
  private long nextMatch;
  private int nextScope;
  private long nextReview;
  private long lastProgress;
  private double leastViolation = Double.POSITIVE_INFINITY;

  /**
   * Sets out from an assembly, with no cutoff.
   *
   * @param initialWeight 1 to start warm, more to stay near the assembly
   * @param slowness how many times more slowly than usual it cools
   */
  MarkovChain(
      SearchSpace space,
      int[][] assembly,
      CoolingSchedule schedule,
      double initialWeight,
      int slowness,
      SplitMix64 random) {
    this.schedule = schedule;
    this.random = random;
    state = new SearchState(space, assembly, schedule.protection);
    cutoff = new ObjectiveCutoff(state, schedule.narrowWindow);
    scores = state.scores;
    scopeCount = space.scopeCount;
    moves = new MoveSelector(state, random);
    weights = new PenaltyWeights(state, initialWeight);
    visit = (long) VISIT * slowness;
    double swaps = (double) space.units.count() * space.units.count() * space.formCount;
    double visits = (double) PATIENCE * (EXTRA_SCOPES + scopeCount);
    patience = (long) (slowness * Math.min(VISIT * visits, TRIES_PER_SWAP * swaps));
  }

  /** From now on, holds the forms near the pooled LP's choice of units. */
  void penalize(ReducedCosts costs) {
    state.regret = new ReducedCostPenalty(costs, state.space, state.assignment);
    setCutoff(cutoff.value());
  }

  /**
   * From now on leaves narrow windows to matched swaps, and guards the forms that have landed.
   * Returns false, and changes nothing, if there are no such windows.
   */
  boolean matchSwaps() {
    var swaps = new MatchedSwaps(state, random);
    if (!swaps.hasUse()) {
      return false;
    }
    matches = swaps;
    weights.leaveNarrowWindows();
    state.guardsFaultless = true;
    return true;
  }

  boolean matchesSwaps() {
    return matches != null;
  }

  void setCutoff(double cost) {
    if (state.regret != null) {
      state.regret.setCutoff(cost);
    }
    cutoff.set(cost);
    leastViolation = Double.POSITIVE_INFINITY;
    lastProgress = state.work;
  }

  /** Whether the forms are valid, and keep every goal that is held. */
  boolean isFeasible() {
    return state.isValid() && cutoff.meetsCeilings();
  }

  /** Visits one scope, and now and then looks at all of them. */
  Event step() {
    int scope = chooseScope();
    visit(scope);
    if (matches != null
        && scope < state.space.formCount
        && state.work >= nextMatch
        && matches.suits(scope)) {
      match(matches, scope);
    }
    if (state.isValid() && cutoff.isMet() && cutoff.meetsCeilings()) {
      return Event.CUTOFF_MET;
    }
    if (state.work < nextReview) {
      return Event.NONE;
    }
    nextReview = state.work + visit * (1 + scopeCount / 2);
    weights.adaptShared(cutoff, schedule);
    cutoff.update();
    if (state.regret != null) {
      state.regret.adapt();
    }
    double violation = scores.violation();
    if (violation < PROGRESS * leastViolation) {
      leastViolation = violation;
      lastProgress = state.work;
    } else if (state.work - lastProgress > patience) {
      return Event.STALLED;
    }
    return Event.REVIEWED;
  }

  /** A scope that is at fault, in turn; now and then another, which may hold what they need. */
  private int chooseScope() {
    int pairFaults = scores.violatedCount(scores.pairs);
    if (pairFaults > 0 && random.oneIn(2)) {
      int slot = scores.violated(scores.pairs, random.below(pairFaults));
      int later = scores.laterOfPair(slot);
      return random.oneIn(2) ? later : slot - scores.pairSlot(later, 0);
    }
    for (int k = 0; k < scopeCount; k++) {
      nextScope = (nextScope + 1) % scopeCount;
      if (scores.violatedCount(nextScope) > 0 || random.oneIn(IDLE_ROUNDS * scopeCount)) {
        return nextScope;
      }
    }
    return random.below(scopeCount);
  }

  /** The time that it takes does not count as a stall. After a failure, annealing gets a turn. */
  private void match(MatchedSwaps swaps, int form) {
    long began = state.work;
    boolean isMended = swaps.mend(form, MATCHING * visit / VISIT);
    nextMatch = isMended ? 0 : state.work + Math.min(patience / 2, state.work - began);
    lastProgress = lastProgress + state.work - began;
  }

  private void visit(int scope) {
    boolean wasAtFault = isAtFault(scope);
    long climbs = state.climbs;
    long end = state.work + visit;
    while (state.work < end) {
      if (moves.attempt(scope) && wasAtFault && !isAtFault(scope)) {
        return;
      }
    }
    weights.adaptScope(scope, (state.climbs - climbs) / (double) visit, schedule);
  }

  private boolean isAtFault(int scope) {
    return scores.violatedCount(scope) + scores.violatedCount(scores.pairs) > 0;
  }
}
