package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Formulation;
import dev.ata.formulation.Margins;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.Annealer.PooledSolution;
import dev.ata.search.annealing.GeometricCooling;
import dev.ata.search.annealing.ReducedCosts;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Feature;
import dev.ata.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The strategy that uses the problem's structure, cheapest means first: arithmetic, local search
 * alone, the pooled relaxations, and then rounds of growing length in which the search runs beside
 * the backend. Given time, the backend gets the whole model with no limit to speak of, so every
 * problem is decided in the end.
 */
final class Auto implements Optimizer {
  /** Some hundredths of a second of local search: long beside starting a round's threads. */
  static final long SHORTEST_ROUND = 500_000;

  /** Beside even the smallest job, the searches get this fraction of a round. */
  private static final long SHORTEST_BESIDE_JOB = SHORTEST_ROUND / 50;

  /** About as dear as the root node, so that fewer would save little. */
  static final long FIRST_NODES = 200;

  /**
   * Each try starts afresh, so node limits grow fast enough for the last try to outweigh the rest.
   */
  static final int WHOLE_GROWTH = 4;

  private static final int POOLED_GROWTH = 8;

  /** Sub-problems that keep failing get down to 2^-4 of the search's work, and never none. */
  private static final int MOST_HALVINGS = 4;

  /** What a promising job may take before anything has been spent: a few seconds. */
  private static final long EARLY_WORK = 50_000_000;

  /** A backend is of little use in packing forms, so there its jobs get one part in this many. */
  private static final int PACKING_SHARE = 16;

  private final Run run;
  private final Incumbent incumbent;
  private final CompiledProblem compiled;
  private final Jobs jobs;
  private final LargeNeighbourhoodSearch neighbourhoods;

  /** Whether the pooled model is smaller than the whole. */
  private final boolean pools;

  /** Whether the forms compete for the best items under limits on overlap. */
  private final boolean packs;

  /**
   * Whether sets may be taken in part. A backend then takes many times longer over a part than its
   * size says.
   */
  private final boolean dividesSets;

  private final List<Annealer> searches = new ArrayList<>();
  private @Nullable SearchSpace space;
  private final List<ReducedCosts> reducedCosts = new ArrayList<>();
  private long spent;

  /** The work that solving parts has earned; it earns less the longer it has been of no use. */
  private long partsAllowance;

  private int fruitlessParts;
  private @Nullable Candidate afterParts;
  private long pooledNodes = FIRST_NODES;
  private long wholeNodes = FIRST_NODES;

  Auto(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    compiled = incumbent.compiled;
    jobs = new Jobs(compiled, run.solver);
    neighbourhoods =
        new LargeNeighbourhoodSearch(compiled, run.solver, new SplitMix64(run.settings.seed(), -1));
    pools = compiled.formCount() > compiled.pools().count();
    dividesSets = compiled.units().hasDivisibleSets();
    packs = compiled.usage().limitsOverlap() && GeometricCooling.suits(compiled);
  }

  @Override
  public void relax() {
    if (solvesLp(run.solver) && !run.backendIsBroken()) {
      new Round(run, incumbent, List.of(), 0).execute(jobs.pooledLp());
    }
  }

  @Override
  public void solve() {
    List<String> shortfalls = Shortfalls.of(compiled);
    if (!shortfalls.isEmpty()) {
      incumbent.claimInfeasible(shortfalls);
      return;
    }
    incumbent.know(CostBounds.floor(compiled.criteria()));
    search();
    incumbent.noteClosest(searches.get(0).closest());
  }

  static boolean solvesLp(Solver solver) {
    return solver.supports(Feature.CONTINUOUS_VARIABLES) || solver.supports(Feature.REDUCED_COSTS);
  }

  private void search() {
    if (spent == 0) {
      open();
    }
    if (isOver()) {
      return;
    }
    if (solvesLp(run.solver) && reducedCosts.isEmpty() && !wholeIsDue()) {
      Job lp = jobs.pooledLp();
      // With forms and no bound, the searches can neither end the run nor tell which units are
      // good.
      boolean waits = incumbent.best().isPresent() && Double.isInfinite(incumbent.goal());
      execute(lp, waits ? Math.min(lp.work(), SHORTEST_ROUND) : lp.work());
      if (incumbent.best().isEmpty()) {
        Margins.of(compiled).ifPresent(margins -> execute(jobs.pooledMargin(margins)));
      }
    }
    while (!isOver() && !jobs.wholeIsExhausted()) {
      if (wholeIsDue()) {
        execute(jobs.whole(wholeNodes, incumbent.best().orElse(null)));
        wholeNodes *= WHOLE_GROWTH;
      }
      Job pooled = jobs.pooledMip(pooledNodes);
      if (pools
          && !jobs.pooledIsSolved()
          && pooled.work()
              <= (isPacking()
                  ? Math.max(SHORTEST_ROUND, spent / PACKING_SHARE)
                  : Math.max(EARLY_WORK, spent))) {
        execute(pooled);
        pooledNodes *= POOLED_GROWTH;
      }
      improve(Math.max(SHORTEST_ROUND, spent / 4));
    }
  }

  /**
   * The whole model may take about as long as everything before it. Without interchangeable forms
   * it is what a backend is good at, and gets its turn sooner.
   */
  private boolean wholeIsDue() {
    long allowance = pools ? spent + 2 * SHORTEST_ROUND : Math.max(EARLY_WORK, 4 * spent);
    return jobs.whole(wholeNodes, null).work() <= allowance
        && Formulation.wholeFitsInMemory(compiled);
  }

  /** Looks for better forms: by local search alone, then with the backend on parts beside it. */
  private void improve(long budget) {
    runSearches(budget);
    boolean isDear = isPacking() || (dividesSets && pools && incumbent.best().isPresent());
    partsAllowance +=
        isDear ? budget / PACKING_SHARE : budget >> Math.min(MOST_HALVINGS, fruitlessParts);
    while (!isOver() && partsAllowance > (isDear ? PACKING_SHARE * SHORTEST_ROUND : 0)) {
      Candidate start = startOfParts();
      Job job = neighbourhoods.improve(start, incumbent.goal());
      partsAllowance -= job.work();
      Candidate reached = execute(job).candidate();
      afterParts = reached;
      boolean beatSearch =
          reached != null && reached.cost() < start.cost() && reached.cost() <= incumbent.cost();
      fruitlessParts = beatSearch || incumbent.best().isEmpty() ? 0 : fruitlessParts + 1;
    }
  }

  /**
   * What the last parts came to may be further along than the incumbent's forms at the same cost.
   */
  private Candidate startOfParts() {
    if (afterParts != null && afterParts.cost() <= incumbent.cost()) {
      return afterParts;
    }
    return incumbent
        .best()
        .orElseGet(() -> new Candidate(searches.get(0).closest(), Double.POSITIVE_INFINITY));
  }

  private boolean isPacking() {
    return packs && incumbent.best().isPresent();
  }

  private boolean isOver() {
    return incumbent.isSettled() || run.isOver();
  }

  /** One search and no backend, for as long as it makes headway. Many runs end here. */
  private void open() {
    Annealer search = searches(1).get(0);
    boolean hasGoal = Double.isFinite(incumbent.goal());
    search.run(
        new Annealer.Monitor() {
          @Override
          public boolean shouldStop(long work) {
            return search.failures() > (hasGoal ? 1 : 0)
                || (!hasGoal && search.best().isPresent())
                || run.isOver();
          }

          @Override
          public void found(Candidate candidate) {
            incumbent.announce(candidate.cost(), Double.NEGATIVE_INFINITY);
          }
        });
    Candidate best = search.best().orElse(null);
    if (best != null) {
      incumbent.offer(best.assembly());
    }
  }

  private JobResult execute(Job job) {
    return execute(job, job.work());
  }

  private JobResult execute(Job job, long searchWork) {
    if (isOver()) {
      return JobResult.NOTHING;
    }
    long budget = Math.max(SHORTEST_BESIDE_JOB, searchWork);
    List<Annealer> beside = searches((run.threads + 1) / 2);
    JobResult report =
        new Round(run, incumbent, beside, budget).execute(run.backendIsBroken() ? null : job);
    spent += Math.max(budget, job.work());
    if (report.reducedCosts() != null) {
      reducedCosts.add(report.reducedCosts());
    }
    PooledSolution pooledSolution = report.pooledSolution();
    // Without a cost, any solution of the integer model is as good to it as the roomiest.
    if (pooledSolution != null
        && !isOver()
        && (compiled.hasCost() || !pooledSolution.integral() || reducedCosts.isEmpty())) {
      searches(1).get(0).offer(pooledSolution);
    }
    return report;
  }

  private void runSearches(long budget) {
    if (!isOver()) {
      new Round(run, incumbent, searches(run.threads), budget).execute(null);
      spent += budget;
    }
  }

  /** The first {@code count} searches, brought up to date with the incumbent. */
  private List<Annealer> searches(int count) {
    if (space == null) {
      space = new SearchSpace(compiled);
    }
    while (searches.size() < count) {
      searches.add(new Annealer(space, new SplitMix64(run.settings.seed(), searches.size())));
    }
    Candidate best = incumbent.best().orElse(null);
    for (Annealer search : searches.subList(0, count)) {
      search.setGoal(incumbent.goal());
      reducedCosts.forEach(search::useReducedCosts);
      if (best != null) {
        search.offer(best);
      }
    }
    return List.copyOf(searches.subList(0, count));
  }
}
