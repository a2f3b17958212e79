package dev.ata.search.annealing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One local search: a series of walks, each of which looks for the lowest bar that it can clear.
 *
 * <p>A <em>bold</em> walk goes straight for the goal, from a pooled solution if there is one. A
 * <em>careful</em> one takes a small step down from the best forms. Either then halves the distance
 * between the bars that it has cleared and failed. Later walks cool more slowly.
 *
 * <p>It never looks at a clock: what it does depends on its random and on the calls made to it
 * alone. Not thread-safe.
 */
public final class Annealer {
  /** An assembly that is held to be valid, as the units of each form. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Candidate(int[][] assembly, double cost) {}

  /**
   * A solution of the pooled model.
   *
   * @param uses for each group and unit, on how many forms it is
   * @param cost negative infinity if the model was not asked about the cost
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Guide(double[][] uses, double cost, boolean integral) {}

  /** Asked between visits to forms. */
  public interface Supervisor {
    /** Whether to stop, given the work done in this call so far. */
    boolean shouldStop(long work);

    /** Told of each assembly that is better than all before it. */
    default void found(Candidate find) {}
  }

  private static final int STALLS_PER_WALK = 3;

  /** How often a pooled solution that would reach the goal is dealt before it is changed. */
  private static final int DEALS = 4;

  private static final int SHORT_FORM = 16;
  private static final double CAREFUL_STIFFNESS = 64;

  private final SearchSpace space;
  private final SplitMix64 random;
  private final List<CoolingSchedule> schedules;

  private @Nullable Candidate best;
  private int[][] closest;
  private double closestViolation = Double.POSITIVE_INFINITY;
  private @Nullable Guide guide;
  private @Nullable ReducedCosts prices;
  private @Nullable ReducedCosts marginPrices;
  private double goal = Double.NEGATIVE_INFINITY;
  private int walks;
  private int failures;
  private long earlierWork;

  private MarkovChain walk;
  private int stalls;
  private boolean dealing;
  private int deals;

  /** The highest bar that this walk has failed, or does not mean to try. */
  private double fence = Double.NEGATIVE_INFINITY;

  /** Starts from forms drawn at random. */
  public Annealer(SearchSpace space, SplitMix64 random) {
    this.space = space;
    this.random = random;
    int[][] start = new InitialSolution(space, random).atRandom();
    closest = start;
    boolean isShort = start[0].length <= SHORT_FORM;
    schedules =
        isShort
            ? List.of(CoolingSchedule.PATIENT, CoolingSchedule.RESTLESS, CoolingSchedule.STEADY)
            : List.of(CoolingSchedule.PATIENT, CoolingSchedule.STEADY);
    walk = new MarkovChain(space, start, CoolingSchedule.PATIENT, 1, 1, random);
  }

  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** The assembly that came nearest to being valid before any was. */
  public int[][] closest() {
    return closest;
  }

  /** How often the search has given up on a bar, or on finding valid forms. */
  public int failures() {
    return failures;
  }

  /** Whether it has valid forms that cost no more than the goal. */
  public boolean isDone() {
    return best != null && best.cost() <= goal;
  }

  /** Sets the cost at which the search is done. */
  public void aimAt(double cost) {
    goal = cost;
    fence = Math.max(fence, goal);
    if (walk.bar.height() < goal) {
      walk.setBar(goal);
    }
  }

  /** Takes note of valid forms from elsewhere, and goes on from them if they clear its bar. */
  public void learn(Candidate find) {
    if (best == null || find.cost() < best.cost() - 1e-9 * Math.max(1, Math.abs(find.cost()))) {
      best = find;
      if (find.cost() <= walk.bar.height()) {
        walkCarefully(CoolingSchedule.PATIENT, find);
      }
    }
  }

  /** Takes note of the pooled LP's prices, for the walks to come. */
  public void heed(ReducedCosts pooled) {
    if (pooled.ofMargin()) {
      marginPrices = pooled;
    } else {
      prices = pooled;
    }
  }

  /** Takes note of a pooled solution, and starts again from it if it promises better forms. */
  public void follow(Guide pooled) {
    guide = pooled;
    deals = 0;
    if (best == null || pooled.cost() < best.cost()) {
      walkBoldly(CoolingSchedule.PATIENT, pooled);
    }
  }

  /** Searches until the goal is reached or the supervisor says stop, and returns the work done. */
  public long run(Supervisor supervisor) {
    long start = work();
    while (!isDone() && !supervisor.shouldStop(work() - start)) {
      MarkovChain.Event event = walk.step();
      if (event != MarkovChain.Event.NONE) {
        record(supervisor);
      }
      if (event == MarkovChain.Event.CLEARED) {
        lowerBar();
      } else if (event == MarkovChain.Event.STALLED) {
        giveUp();
      }
    }
    return work() - start;
  }

  private long work() {
    return earlierWork + walk.state.work;
  }

  private void record(Supervisor supervisor) {
    if (walk.state.isValid()) {
      double cost = walk.bar.cost();
      if (best == null || cost < best.cost() - 1e-12) {
        best = new Candidate(walk.state.assignment.snapshot(), cost);
        supervisor.found(best);
      }
    } else if (best == null && walk.state.scores.hardViolation() < closestViolation) {
      closestViolation = walk.state.scores.hardViolation();
      closest = walk.state.assignment.snapshot();
    }
  }

  private void lowerBar() {
    stopDealing();
    double cost = bestCost();
    if (failures == 0 && Double.isFinite(goal)) {
      walk.setBar(goal);
    } else if (Double.isFinite(fence)) {
      bisect(cost);
    } else {
      walk.setBar(cost - stride(cost));
    }
  }

  private void giveUp() {
    failures++;
    double height = walk.bar.height();
    if (dealing && height <= goal && ++deals < DEALS) {
      walkBoldly(CoolingSchedule.PATIENT, guide);
    } else if (dealing) {
      stopDealing();
      walk.setBar(height);
    } else if (++stalls >= STALLS_PER_WALK || !Double.isFinite(height)) {
      nextWalk();
    } else {
      fence = height;
      // The forms as they are, valid or not, show what is nearly within reach.
      double reached = walk.bar.cost();
      bisect(reached > fence ? Math.min(bestCost(), 2 * reached - fence) : bestCost());
    }
  }

  private void bisect(double reachable) {
    if (reachable - fence > 1e-9 * Math.max(1, Math.abs(fence))) {
      walk.setBar((fence + reachable) / 2);
    } else {
      nextWalk();
    }
  }

  private void nextWalk() {
    walks++;
    CoolingSchedule schedule = schedules.get(walks % schedules.size());
    boolean bold = (walks / schedules.size()) % 2 == 0 && Double.isFinite(goal);
    if (best == null || bold) {
      walkBoldly(schedule, walks < 4 || random.oneIn(2) ? guide : null);
    } else {
      walkCarefully(schedule, best);
    }
  }

  /** With a guide, units at first only change forms, so that its choice has its chance. */
  private void walkBoldly(CoolingSchedule schedule, @Nullable Guide pooled) {
    InitialSolution dealer = new InitialSolution(space, random);
    begin(pooled == null ? dealer.atRandom() : dealer.following(pooled.uses()), schedule, 1);
    fence = goal;
    if (pooled != null && pooled.integral() && schedule.equals(CoolingSchedule.PATIENT)) {
      walk.state.forbidSpareUnits();
      dealing = true;
    }
    // If no forms are known even after a first try, the objective can wait.
    if (best != null || (pooled != null && walks == 0 && marginPrices == null)) {

      walk.setBar(pooled == null ? goal : Math.max(goal, Math.min(pooled.cost(), bestCost())));
    }
  }

  private void walkCarefully(CoolingSchedule schedule, Candidate from) {
    begin(from.assembly(), schedule, CAREFUL_STIFFNESS);
    fence = Math.max(goal, from.cost() - 2 * stride(from.cost()));
    walk.setBar(Math.max(goal, from.cost() - stride(from.cost())));
  }

  private void begin(int[][] assembly, CoolingSchedule schedule, double stiffness) {
    earlierWork += walk.state.work;
    int pace = 1 << Math.min(8, walks / (2 * schedules.size()));
    walk = new MarkovChain(space, assembly, schedule, stiffness, pace, random);
    ReducedCosts heeded =
        prices == null || (best == null && marginPrices != null) ? marginPrices : prices;
    if (heeded != null) {
      walk.follow(heeded);
    }
    stalls = 0;
    dealing = false;
  }

  private void stopDealing() {
    if (dealing) {
      walk.state.allowSpareUnits();
      dealing = false;
    }
  }

  /** A step down from a cost: a random share of the way to the goal, if there is one. */
  private double stride(double cost) {
    double span = Double.isFinite(goal) ? cost - goal : 0.1 * Math.max(Math.abs(cost), 1e-6);
    return span / (2 << random.below(5));
  }

  private double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }
}
