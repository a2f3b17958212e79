package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Criterion;
import dev.ata.formulation.UsageLimits;
import dev.ata.problem.OverlapLimits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Textbook annealing for a measure that is to be high or low on all forms: one temperature for all
 * of them, lowered geometrically over a set amount of work.
 *
 * <p>A {@link MarkovChain} cools each form by itself, in a moment. That is too quick where the
 * forms compete for the best items under limits on overlap, as the packing freezes in whatever
 * state it is in. Here the forms rise together, and rules may be broken for a price that grows
 * toward the end.
 */
public final class GeometricCooling {
  /** The work between two temperatures. */
  private static final int STEP = 10_000;

  /** The moves on one scope in a row. */
  private static final int VISIT = 16;

  /**
   * Inverse temperatures, as the energy of one typical move's worth of level. Next to nothing is
   * gained outside them.
   */
  private static final double FIRST_BETA = 5;

  private static final double LAST_BETA = 25;

  /**
   * Over the last fifth, it gets this much colder again, so that the forms end level with each
   * other.
   */
  private static final double QUENCH = 3;

  private static final double QUENCH_SHARE = 0.2;

  /**
   * Forms are drawn to a level this many temperatures beyond their mean, by an energy that is
   * quadratic this many times as far.
   */
  private static final double LEAD = 6;

  private static final double BEND = 4;

  /** Below this share of the overlap that is allowed, forms seldom get in each other's way. */
  private static final double CROWDED = 0.75;

  /**
   * What breaking a rule by a typical move costs at first, in moves' worth of level. Overlap must
   * be cheap to pass through.
   */
  private static final double RULE_PRICE = 6;

  private static final double OVERLAP_PRICE = 1.5;

  /**
   * What the multiplier of a slot that stays out of bounds gains in a step, and the share of its
   * gain that any slot loses.
   */
  private static final double RULE_GAIN = 0.3;

  private static final double RULE_DECAY = 0.005;
  private static final double LEVEL_GAIN = 0.05;
  private static final double LEVEL_DECAY = 0.01;

  final SearchState state;
  final ObjectiveCutoff cutoff;

  private final SearchSpace space;
  private final Scores scores;
  private final MoveSelector moves;
  private final SplitMix64 random;
  private final long length;
  private final double[] multiplier;
  private long nextStep;

  /** From an assembly, for this much work. */
  GeometricCooling(SearchSpace space, int[][] assembly, long length, SplitMix64 random) {
    this.space = space;
    this.length = length;
    this.random = random;
    state = new SearchState(space, assembly, 0);
    cutoff = new ObjectiveCutoff(state, 0);
    scores = state.scores;
    moves = new MoveSelector(state, random);
    multiplier = new double[scores.weight.length];
    Arrays.fill(multiplier, 1);
  }

  /**
   * Whether a problem's cost is a height, and using its best items as often as it may would about
   * fill the overlap.
   */
  public static boolean suits(CompiledProblem compiled) {
    if (!compiled.softRows().isEmpty()
        || compiled.criteria().isEmpty()
        || compiled.criteria().get(0).shape() != Criterion.Shape.HEIGHT) {
      return false;
    }
    UsageLimits usage = compiled.usage();
    double partners =
        IntStream.range(0, compiled.units().count())
            .filter(usage::isShareable)
            .map(unit -> usage.max(unit) - 1)
            .average()
            .orElse(0);
    double wanted = 0;
    double allowed = 0;
    for (int form = 0; form < compiled.formCount(); form++) {
      wanted += partners * compiled.lengths().max(form) / 2;
      OverlapLimits limits = usage.overlapOf(form);
      for (int other = 0; other < form; other++) {
        allowed += Math.min(limits.max(other), compiled.lengths().max(form));
      }
    }
    return wanted > CROWDED * allowed;
  }

  boolean isOver() {
    return state.work >= length;
  }

  /**
   * Visits one scope, and returns whether the forms are then valid and keep every goal that is
   * held.
   */
  boolean step() {
    if (state.work >= nextStep) {
      nextStep = state.work + Math.max(STEP, scores.weight.length);
      cool(Math.min(1, (double) state.work / length));
    }
    int scope = random.below(space.scopeCount);
    for (int move = 0; move < VISIT; move++) {
      moves.attempt(scope);
    }
    return state.isValid() && cutoff.meetsCeilings();
  }

  private void cool(double done) {
    double quenched = Math.max(0, 1 - (1 - done) / QUENCH_SHARE);
    double beta =
        FIRST_BETA
            * StrictMath.pow(LAST_BETA / FIRST_BETA, done)
            * StrictMath.pow(QUENCH, quenched);
    for (int slot = 0; slot < multiplier.length; slot++) {
      Quantity quantity = scores.quantity(slot);
      double excess = scores.excess(slot, scores.value[slot]) / quantity.scale;
      boolean isLevel = quantity.role == Quantity.Role.LEVEL;
      boolean isPair = space.scopeOf[slot] == scores.pairs;
      double gain =
          isLevel
              ? LEVEL_GAIN * Math.min(1, excess)
              : excess == 0 ? 0 : isPair ? RULE_GAIN * done * done * done : RULE_GAIN;
      multiplier[slot] =
          1
              + (multiplier[slot] + gain - 1)
                  * (1 - (isLevel ? LEVEL_DECAY : quenched > 0 ? 0 : RULE_DECAY));
      scores.weight[slot] =
          multiplier[slot]
              * beta
              / quantity.scale
              * (isLevel ? 1 : isPair ? OVERLAP_PRICE : RULE_PRICE);
    }
    lead(beta, done);
    scores.refresh();
  }

  /**
   * Puts the cutoff a little beyond the mean of the worst term. A held term has its ceiling, and is
   * weighed as a rule.
   */
  private void lead(double beta, double done) {
    double worst = Double.NEGATIVE_INFINITY;
    double lead = 0;
    for (ObjectiveTerm term : space.terms) {
      double mean = 0;
      for (int slot : term.slots()) {
        mean += term.factor() * scores.value[slot] / term.slots().length;
      }
      if (!term.isHeld() && mean > worst) {
        worst = mean;
        lead = LEAD * scores.quantity(term.slots()[0]).scale * Math.abs(term.factor()) / beta;
      }
    }
    if (lead > 0) {
      cutoff.set(worst - lead);
    }

    for (ObjectiveTerm term : space.terms) {
      for (int slot : term.slots()) {
        scores.bend(
            slot, term.isHeld() || term.factor() == 0 ? 0 : BEND * lead / Math.abs(term.factor()));
        scores.weight[slot] *= term.isHeld() ? 1 + done * RULE_PRICE : BEND;
      }
    }
  }
}
