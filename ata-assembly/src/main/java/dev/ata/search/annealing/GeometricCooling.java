package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Criterion;
import dev.ata.formulation.UsageLimits;
import dev.ata.problem.OverlapLimits;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Textbook annealing for a measure that is to be high or low on all forms: one temperature for all
 * of them, lowered geometrically over a set amount of work.
 *
 * <p>A {@link MarkovChain} cools each form by itself, in a moment. That is too quick where the
 * forms compete for the best items under limits on overlap, or for the best of the sets that they
 * take in part, as who has what freezes in whatever state it is in. Here the forms rise together,
 * drawn by an energy that is quadratic in their distance from a level just beyond their mean.
 */
public final class GeometricCooling {
  /**
   * What is cooled. Energies are in typical moves' worth of level, and {@code beta} is the inverse
   * temperature. Next to nothing is gained outside each range of it.
   */
  enum Regime {
    /**
     * Crowded forms, from scratch. Overlap is cheap to pass through at first, and the LP's prices
     * only mislead.
     */
    PACKING(5, 6, 6, 1.5, 0, 0.05),

    /**
     * Forms that have room, from the LP's choice and later from the best ones. They hardly break a
     * rule, and the LP's prices keep the good items in, so it can be warmer.
     */
    REFINING(1.75, 1.5, 20, 8, 3, 0.02),

    /**
     * The same for forms that take sets in part. A set changes forms only while it is warm and a
     * count may be off for a moment.
     */
    DIVISIBLE_SETS(0.7, 1.5, 3, 1.5, 5, 0.02);

    final double firstBeta;

    /** How many temperatures beyond the forms' mean the level is that draws them. */
    final double lead;

    /** What breaking a rule, and a limit on overlap, by a typical move costs at first. */
    final double rulePrice;

    final double overlapPrice;

    /** The weight of the LP's prices against that of the level. */
    final double regret;

    /** What the multiplier of a form that lags by a typical move gains in a step. */
    final double levelGain;

    Regime(
        double firstBeta,
        double lead,
        double rulePrice,
        double overlapPrice,
        double regret,
        double levelGain) {
      this.levelGain = levelGain;
      this.firstBeta = firstBeta;
      this.lead = lead;
      this.rulePrice = rulePrice;
      this.overlapPrice = overlapPrice;
      this.regret = regret;
    }
  }

  /** The work between two temperatures. */
  private static final int STEP = 10_000;

  /** The moves on one scope in a row. */
  private static final int VISIT = 16;

  /** The factor by which it cools in all, the quench aside. */
  private static final double COOLING = 5;

  /**
   * Over the last fifth, it gets this much colder again, so that the forms end level with each
   * other.
   */
  private static final double QUENCH = 3;

  private static final double QUENCH_SHARE = 0.2;

  /** The energy is quadratic for this many times the lead, and straight from there. */
  private static final double BEND = 4;

  /** Below this share of the overlap that is allowed, forms seldom get in each other's way. */
  private static final double CROWDED = 0.75;

  /**
   * What the multiplier of a slot that stays out of bounds gains in a step, and the share of its
   * gain that any slot loses.
   */
  private static final double RULE_GAIN = 0.3;

  private static final double RULE_DECAY = 0.005;

  private static final double LEVEL_DECAY = 0.01;

  final SearchState state;
  final ObjectiveCutoff cutoff;

  private final SearchSpace space;
  private final Regime regime;
  private final Scores scores;
  private final MoveSelector moves;
  private final SplitMix64 random;
  private final long length;
  private final double[] multiplier;
  private long nextStep;

  /** From an assembly, for this much work, with a pooled LP's prices if there are any. */
  GeometricCooling(
      SearchSpace space,
      Regime regime,
      int[][] assembly,
      long length,
      @Nullable ReducedCosts prices,
      SplitMix64 random) {
    this.regime = regime;
    this.space = space;
    this.length = length;
    this.random = random;
    state = new SearchState(space, assembly, 0);
    cutoff = new ObjectiveCutoff(state, 0);
    scores = state.scores;
    state.regret =
        prices == null || regime.regret == 0
            ? null
            : new ReducedCostPenalty(prices, space, state.assignment);
    moves = new MoveSelector(state, random);
    multiplier = new double[scores.weight.length];
    Arrays.fill(multiplier, 1);
  }

  /** Whether a problem's cost is a height, under limits on overlap or with divisible sets. */
  public static boolean suits(CompiledProblem compiled) {
    return (compiled.usage().limitsOverlap() || sharesOutSets(compiled))
        && compiled.softRows().isEmpty()
        && !compiled.criteria().isEmpty()
        && compiled.criteria().get(0).shape() == Criterion.Shape.HEIGHT;
  }

  private static boolean sharesOutSets(CompiledProblem compiled) {
    return compiled.formCount() > 1 && compiled.units().hasDivisibleSets();
  }

  /**
   * Forms are crowded if using the best items as often as they may be used would about fill the
   * overlap.
   */
  static Regime regime(CompiledProblem compiled) {
    if (sharesOutSets(compiled)) {
      return Regime.DIVISIBLE_SETS;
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
    return wanted > CROWDED * allowed ? Regime.PACKING : Regime.REFINING;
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
        regime.firstBeta * StrictMath.pow(COOLING, done) * StrictMath.pow(QUENCH, quenched);
    for (int slot = 0; slot < multiplier.length; slot++) {
      Quantity quantity = scores.quantity(slot);
      double excess = scores.excess(slot, scores.value[slot]) / quantity.scale;
      boolean isLevel = quantity.role == Quantity.Role.LEVEL;
      boolean isPair = space.scopeOf[slot] == scores.pairs;
      double gain =
          isLevel
              ? regime.levelGain * Math.min(1, excess)
              : excess == 0 ? 0 : isPair ? RULE_GAIN * done * done * done : RULE_GAIN;
      multiplier[slot] =
          1
              + (multiplier[slot] + gain - 1)
                  * (1 - (isLevel ? LEVEL_DECAY : quenched > 0 ? 0 : RULE_DECAY));
      scores.weight[slot] =
          multiplier[slot]
              * beta
              / quantity.scale
              * (isLevel ? 1 : isPair ? regime.overlapPrice : regime.rulePrice);
    }
    lead(beta);
    scores.refresh();
  }

  /**
   * Puts the cutoff a little beyond the mean of the worst term. A held term has its ceiling, and is
   * weighed as a rule.
   */
  private void lead(double beta) {
    double worst = Double.NEGATIVE_INFINITY;
    double lead = 0;
    for (ObjectiveTerm term : space.terms) {
      double mean = 0;
      for (int slot : term.slots()) {
        mean += term.factor() * scores.value[slot] / term.slots().length;
      }
      if (!term.isHeld() && mean > worst) {
        worst = mean;
        lead =
            regime.lead * scores.quantity(term.slots()[0]).scale * Math.abs(term.factor()) / beta;
      }
    }
    if (lead > 0) {
      cutoff.set(worst - lead);
    }
    if (lead > 0 && state.regret != null) {
      state.regret.setWeight(regime.regret * space.formCount * regime.lead / lead);
    }

    for (ObjectiveTerm term : space.terms) {
      for (int slot : term.slots()) {
        scores.bend(
            slot, term.isHeld() || term.factor() == 0 ? 0 : BEND * lead / Math.abs(term.factor()));
        scores.weight[slot] *= term.isHeld() ? regime.rulePrice : BEND;
      }
    }
  }
}
