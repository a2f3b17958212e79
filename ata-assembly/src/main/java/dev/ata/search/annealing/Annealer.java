package dev.ata.search.annealing;

import dev.ata.problem.Tolerance;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing with restarts: a series of Markov chains, each of which looks for the lowest
 * objective cutoff that it can meet.
 *
 * <p>A <em>restart</em> goes straight for the goal, from a pooled solution if there is one. An
 * <em>intensification</em> takes a small step down from the best forms. Either then bisects between
 * the cutoffs that it has met and missed. Later chains cool more slowly.
 *
 * <p>It never looks at a clock: what it does depends on its random numbers and on the calls made to
 * it alone. Not thread-safe.
 */
public final class Annealer implements LocalSearch {
  /** An assembly that is held to be valid, as the units of each form. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Candidate(int[][] assembly, double cost) {}

  /**
   * A solution of the pooled model.
   *
   * @param uses for each pool and unit, on how many forms it is
   * @param cost negative infinity if the model was not asked about the cost
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record PooledSolution(double[][] uses, double cost, boolean integral) {}

  /** Asked between visits to scopes. */
  public interface Monitor {
    /** Whether to stop, given the work done in this call so far. */
    boolean shouldStop(long work);

    /** Told of each assembly that is better than all before it. */
    default void found(Candidate candidate) {}
  }

  /** After three bisections the interval is an eighth, and a fresh start promises more. */
  private static final int STALLS_PER_CHAIN = 3;

  /**
   * How often a pooled solution that would reach the goal is split into forms before it is changed.
   * A failed split is often bad luck, and another costs less than finding good units again.
   */
  private static final int PARTITIONS = 4;

  /** Up to this many units, one swap moves a form's measures too far for slow cooling to pay. */
  private static final int SHORT_FORM = 16;

  /** At this weight, a move that breaks a rule is as good as never kept, so good forms survive. */
  private static final double INTENSIFYING_WEIGHT = 64;

  /** Each schedule gets a start from the pooled solution; later, half of the starts are random. */
  private static final int GUIDED_CHAINS = 4;

  /** Cooling slows down to 2^8 times at most, so that a chain still ends within minutes. */
  private static final int MOST_SLOWINGS = 8;

  /** Without a goal, the steps down are fractions of this share of the cost. */
  private static final double BLIND_SPAN = 0.1;

  /** A step is 1/2 to 1/32 of the span, since it is not known which size still succeeds. */
  private static final int STEP_SIZES = 5;

  /**
   * One chain in this many does without matched swaps, since they are of no use where a form has
   * few swaps.
   */
  private static final int MATCHING_PERIOD = 5;

  /** The first slow cooling takes about half a second, and each later one twice the last. */
  private static final long FIRST_COOLING = 3_300_000;

  /** A weight magnifies the rounding that a quantity's bounds allow, so a cost gets more room. */
  private static final double SLACK = 1e-7;

  /** This many assemblies without an order count as a stall, since each is easily left. */
  private static final int REJECTIONS_PER_STALL = 8;

  private final SearchSpace space;
  private final OrderCheck order;
  private final SplitMix64 random;
  private final boolean coolsSlowly;
  private final List<CoolingSchedule> schedules;

  private @Nullable Candidate best;

  /** The best forms that are known to have an order. Between runs, these are {@link #best}. */
  private @Nullable Candidate confirmed;

  private int[][] closest;
  private double closestViolation = Double.POSITIVE_INFINITY;
  private @Nullable PooledSolution pooled;
  private @Nullable ReducedCosts reducedCosts;
  private @Nullable ReducedCosts marginCosts;
  private double goal = Double.NEGATIVE_INFINITY;
  private int chains;
  private int failures;
  private long earlierWork;

  private MarkovChain chain;

  /** While there is one, it runs in place of the chain. */
  private @Nullable GeometricCooling cooling;

  private int coolings;
  private double costBeforeCooling;

  /** The work at which the next cooling is due. */
  private long nextCooling = FIRST_COOLING / 4;

  private int stalls;
  private boolean partitioning;
  private int partitions;

  /** The highest cutoff that this chain has missed, or does not mean to try. */
  private double missed = Double.NEGATIVE_INFINITY;

  /** Starts from forms drawn at random. */
  public Annealer(SearchSpace space, SplitMix64 random) {
    this.space = space;
    this.random = random;
    order = new OrderCheck(space.compiled);
    coolsSlowly = GeometricCooling.suits(space.compiled);
    int[][] start = new InitialSolution(space, random).atRandom();
    closest = start;
    schedules =
        start[0].length <= SHORT_FORM
            ? List.of(CoolingSchedule.SLOW, CoolingSchedule.WARM, CoolingSchedule.ISOTHERMAL)
            : List.of(CoolingSchedule.SLOW, CoolingSchedule.ISOTHERMAL);
    chain = new MarkovChain(space, start, CoolingSchedule.SLOW, 1, 1, random);
  }

  @Override
  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** The assembly that came nearest to being valid before any was. */
  public int[][] closest() {
    return closest;
  }

  /** How often the search has given up on a cutoff, or on finding valid forms. */
  public int failures() {
    return failures;
  }

  @Override
  public boolean isDone() {
    return best != null && best.cost() <= goal;
  }

  /** Sets the cost at which the search is done. */
  public void setGoal(double cost) {
    goal = cost;
    missed = Math.max(missed, goal);
    if (chain.cutoff.value() < goal) {
      chain.setCutoff(goal);
    }
  }

  /** Takes note of valid forms from elsewhere, and goes on from them if they meet its cutoff. */
  public void offer(Candidate candidate) {
    if (best == null || candidate.cost() < best.cost() - Tolerance.at(candidate.cost())) {
      best = candidate;
      confirmed = candidate;
      if (candidate.cost() <= chain.cutoff.value()) {
        intensify(CoolingSchedule.SLOW, candidate);
      }
    }
  }

  /** Takes note of a pooled LP's reduced costs, for the chains to come. */
  public void useReducedCosts(ReducedCosts costs) {
    if (costs.ofMargin()) {
      marginCosts = costs;
    } else {
      reducedCosts = costs;
    }
  }

  /** Takes note of a pooled solution, and restarts from it if it promises better forms. */
  public void offer(PooledSolution solution) {
    pooled = solution;
    partitions = 0;
    if (best == null || solution.cost() < best.cost()) {
      restart(CoolingSchedule.SLOW, solution);
    }
  }

  @Override
  public long run(Monitor monitor) {
    long start = work();
    while (!isDone() && !monitor.shouldStop(work() - start)) {
      if (cooling != null) {
        cool(cooling, monitor);
        continue;
      }
      MarkovChain.Event event = chain.step();
      if (event != MarkovChain.Event.NONE && !record(monitor)) {
        if (order.rejections() % REJECTIONS_PER_STALL == 0) {
          giveUp();
        }
        continue;
      }
      // A cutoff below what a criterion can be at all has its bounds met, and is still missed.
      double cutoff = chain.cutoff.value();
      boolean boundsMet = event == MarkovChain.Event.CUTOFF_MET;
      if (boundsMet
          && (isDone() || !(bestCost() > cutoff + SLACK * Math.max(1, Math.abs(cutoff))))) {
        lowerCutoff();
      } else if (event == MarkovChain.Event.STALLED
          && chains % MATCHING_PERIOD != MATCHING_PERIOD - 1
          && !chain.matchesSwaps()
          && chain.matchSwaps()) {
        // Most runs never stall, and would only pay for loading the code.
        chain.setCutoff(cutoff);
      } else if (boundsMet || event == MarkovChain.Event.STALLED) {
        giveUp();
      }
    }
    if (best != null
        && bestCost() < (confirmed == null ? Double.POSITIVE_INFINITY : confirmed.cost())) {
      confirm(best, monitor);
    }
    return work() - start;
  }

  private long work() {
    return earlierWork + chain.state.work + (cooling == null ? 0 : cooling.state.work);
  }

  private void cool(GeometricCooling slow, Monitor monitor) {
    if (slow.step() && slow.cutoff.cost() < bestCost() - Tolerance.ROUNDING) {
      var found = new Candidate(slow.state.assignment.snapshot(), slow.cutoff.cost());
      if (order.accepts(found.assembly(), slow.state)) {
        best = found;
        confirmed = found;
        monitor.found(found);
      }
    }
    if (slow.isOver()) {
      earlierWork += slow.state.work;
      cooling = null;
      // The chains get less time after a cooling that has beaten them.
      boolean hasWon = bestCost() < costBeforeCooling;
      nextCooling = work() + (hasWon ? slow.state.work / 4 : 4 * slow.state.work);
      if (best != null) {
        intensify(CoolingSchedule.SLOW, best);
      }
    }
  }

  private void startCooling() {
    GeometricCooling.Regime regime = GeometricCooling.regime(space.compiled);
    var initial = new InitialSolution(space, random);
    int[][] start =
        regime == GeometricCooling.Regime.PACKING
            ? initial.atRandom()
            : pooled != null && coolings == 0
                ? initial.partitioning(pooled.uses())
                : best == null ? closest : best.assembly();
    long length = FIRST_COOLING << Math.min(MOST_SLOWINGS, coolings++);
    cooling = new GeometricCooling(space, regime, start, length, reducedCosts, random);
    order.prepare(cooling.state);
    costBeforeCooling = bestCost();
  }

  /** Returns false if the chain's forms would be the best, but have no order. */
  private boolean record(Monitor monitor) {
    if (chain.isFeasible()) {
      double cost = chain.cutoff.cost();
      if (best == null || cost < best.cost() - Tolerance.ROUNDING) {
        best = new Candidate(chain.state.assignment.snapshot(), cost);
        // Looking for an order is dear, and can wait as long as scoring the runs has been enough.
        boolean canWait =
            space.compiled.problem().order().restrictsForms()
                && confirmed != null
                && !isDone()
                && order.rejections() < 2;
        return canWait || confirm(best, monitor);
      }
    } else if (best == null && chain.state.scores.hardViolation() < closestViolation) {
      closestViolation = chain.state.scores.hardViolation();
      closest = chain.state.assignment.snapshot();
    }
    return true;
  }

  private boolean confirm(Candidate candidate, Monitor monitor) {
    boolean hasOrder = order.accepts(candidate.assembly(), chain.state);
    if (hasOrder) {
      confirmed = candidate;
      monitor.found(candidate);
    } else if (confirmed == null) {
      closest = candidate.assembly();
    }
    best = confirmed;
    return hasOrder;
  }

  private void lowerCutoff() {
    stopPartitioning();
    double cost = bestCost();
    if (failures == 0 && Double.isFinite(goal)) {
      chain.setCutoff(goal);
    } else if (Double.isFinite(missed)) {
      bisect(cost);
    } else {
      chain.setCutoff(cost - step(cost));
    }
  }

  private void giveUp() {
    failures++;
    if (work() >= nextCooling && coolsSlowly && Double.isFinite(goal)) {
      startCooling();
    }
    double cutoff = chain.cutoff.value();
    if (partitioning && cutoff <= goal && ++partitions < PARTITIONS) {
      restart(CoolingSchedule.SLOW, pooled);
    } else if (partitioning) {
      stopPartitioning();
      chain.setCutoff(cutoff);
    } else if (++stalls >= STALLS_PER_CHAIN || !Double.isFinite(cutoff)) {
      nextChain();
    } else {
      missed = cutoff;
      // The forms as they are, valid or not, show what is nearly within reach.
      double reached = chain.cutoff.cost();
      bisect(reached > missed ? Math.min(bestCost(), 2 * reached - missed) : bestCost());
    }
  }

  private void bisect(double reachable) {
    if (reachable - missed > Tolerance.at(missed)) {
      chain.setCutoff((missed + reachable) / 2);
    } else {
      nextChain();
    }
  }

  /** Takes the schedules in turn: all of them with a restart, then all from the best forms. */
  private void nextChain() {
    chains++;
    CoolingSchedule schedule = schedules.get(chains % schedules.size());
    boolean restarts = (chains / schedules.size()) % 2 == 0 && Double.isFinite(goal);
    if (best == null || restarts) {
      restart(schedule, chains < GUIDED_CHAINS || random.oneIn(2) ? pooled : null);
    } else {
      intensify(schedule, best);
    }
  }

  /**
   * From a pooled solution, units at first only change forms, so that its choice has its chance.
   */
  private void restart(CoolingSchedule schedule, @Nullable PooledSolution from) {
    var initial = new InitialSolution(space, random);
    begin(from == null ? initial.atRandom() : initial.partitioning(from.uses()), schedule, 1);
    missed = goal;
    if (from != null && from.integral() && schedule == CoolingSchedule.SLOW) {
      chain.state.forbidSpareUnits();
      partitioning = true;
    }
    // If no forms are known even after a first try, the objective can wait.
    if (best != null || (from != null && chains == 0 && marginCosts == null)) {
      chain.setCutoff(from == null ? goal : Math.max(goal, Math.min(from.cost(), bestCost())));
    }
  }

  private void intensify(CoolingSchedule schedule, Candidate from) {
    begin(from.assembly(), schedule, INTENSIFYING_WEIGHT);
    missed = Math.max(goal, from.cost() - 2 * step(from.cost()));
    chain.setCutoff(Math.max(goal, from.cost() - step(from.cost())));
  }

  private void begin(int[][] assembly, CoolingSchedule schedule, double initialWeight) {
    earlierWork += chain.state.work;
    int slowness = 1 << Math.min(MOST_SLOWINGS, chains / (2 * schedules.size()));
    chain = new MarkovChain(space, assembly, schedule, initialWeight, slowness, random);
    order.prepare(chain.state);
    ReducedCosts costs =
        reducedCosts == null || (best == null && marginCosts != null) ? marginCosts : reducedCosts;
    if (costs != null) {
      chain.penalize(costs);
    }
    stalls = 0;
    partitioning = false;
  }

  private void stopPartitioning() {
    if (partitioning) {
      chain.state.allowSpareUnits();
      partitioning = false;
    }
  }

  /** A step down from a cost: a random share of the way to the goal, if there is one. */
  private double step(double cost) {
    // A cost of 0 has no share to step by.
    double span = Double.isFinite(goal) ? cost - goal : BLIND_SPAN * Math.max(Math.abs(cost), 1e-6);
    return span / (2 << random.below(STEP_SIZES));
  }

  private double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }
}
