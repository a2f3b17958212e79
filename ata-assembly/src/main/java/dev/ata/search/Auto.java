package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Fixings;
import dev.ata.formulation.Formulation;
import dev.ata.formulation.Margins;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.Annealer.Guide;
import dev.ata.search.annealing.ReducedCosts;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Feature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The strategy that uses the problem's structure, cheapest means first: arithmetic, local search
 * alone, the pooled relaxations, and then rounds of growing length in which the search runs beside
 * the backend. Given time, the backend gets the whole model with no limit to speak of, so every
 * problem is decided in the end.
 */
final class Auto {
  private static final long SHORTEST_ROUND = 500_000;
  private static final long FIRST_NODES = 200;

  /** What a promising job may take before anything has been spent: a few seconds. */
  private static final long EARLY_WORK = 50_000_000;

  private final Run run;
  private final Incumbent incumbent;
  private final CompiledProblem compiled;
  private final Jobs jobs;
  private final LargeNeighbourhoodSearch neighbourhoods;

  /** Whether the pooled model is smaller than the whole. */
  private final boolean pools;

  private final List<Annealer> searches = new ArrayList<>();
  private @Nullable SearchSpace space;
  private final List<ReducedCosts> prices = new ArrayList<>();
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
    pools = compiled.formCount() > compiled.groupCount();
  }

  void solve() {
    List<String> shortfalls = Shortfalls.of(compiled);
    if (!shortfalls.isEmpty()) {
      incumbent.claimInfeasible(shortfalls);
      return;
    }
    incumbent.know(CostBounds.floor(compiled));
    search();
    incumbent.noteClosest(searches.get(0).closest());
  }

  private void search() {
    open();
    if (isOver()) {
      return;
    }
    if ((run.solver.supports(Feature.CONTINUOUS_VARIABLES)
            || run.solver.supports(Feature.REDUCED_COSTS))
        && !wholeIsDue()) {
      play(jobs.pooledLp());
      if (incumbent.best().isEmpty()) {
        Margins.of(compiled).ifPresent(margins -> play(jobs.pooledMargin(margins)));
      }
    }
    while (!isOver() && !jobs.wholeIsExhausted()) {
      if (wholeIsDue()) {
        play(jobs.whole(wholeNodes, incumbent.best().orElse(null)));
        wholeNodes *= 4;
      }
      Job pooled = jobs.pooledMip(pooledNodes);
      if (pools && !jobs.pooledIsSolved() && pooled.work() <= Math.max(EARLY_WORK, spent)) {
        play(pooled);
        pooledNodes *= 8;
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
    playSearches(budget);
    partsAllowance += budget >> Math.min(4, fruitlessParts);
    while (!isOver() && partsAllowance > 0) {
      Candidate start = startOfParts();
      Job job = neighbourhoods.improve(start, incumbent.goal());
      partsAllowance -= job.work();
      Candidate reached = play(job).find();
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

  private boolean isOver() {
    return incumbent.isSettled() || run.isOver();
  }

  /** One search and no backend, for as long as it makes headway. Many runs end here. */
  private void open() {
    Annealer search = searches(1).get(0);
    boolean hasGoal = Double.isFinite(incumbent.goal());
    search.run(
        new Annealer.Supervisor() {
          @Override
          public boolean shouldStop(long work) {
            return search.failures() > (hasGoal ? 1 : 0)
                || (!hasGoal && search.best().isPresent())
                || run.isOver();
          }

          @Override
          public void found(Candidate find) {
            incumbent.announce(find.cost(), Double.NEGATIVE_INFINITY);
          }
        });
    Candidate best = search.best().orElse(null);
    if (best != null) {
      incumbent.offer(best.assembly());
    }
  }

  private JobResult play(Job job) {
    if (isOver()) {
      return JobResult.NOTHING;
    }
    long budget = Math.max(SHORTEST_ROUND / 50, job.work());
    List<Annealer> beside = searches((run.threads + 1) / 2);
    JobResult report =
        new Round(run, incumbent, beside, budget).play(incumbent.backendIsBroken() ? null : job);
    spent += budget;
    if (report.prices() != null) {
      prices.add(report.prices());
    }
    Guide guide = report.guide();
    // Without a cost, any solution of the integer model is as good to it as the roomiest.
    if (guide != null
        && !isOver()
        && (compiled.hasCost() || !guide.integral() || prices.isEmpty())) {
      searches(1).get(0).follow(guide);
    }
    return report;
  }

  private void playSearches(long budget) {
    if (!isOver()) {
      new Round(run, incumbent, searches(run.threads), budget).play(null);
      spent += budget;
    }
  }

  /** The first {@code count} searches, brought up to date with the incumbent. */
  private List<Annealer> searches(int count) {
    if (space == null) {
      space = new SearchSpace(compiled, new Fixings(compiled));
    }
    while (searches.size() < count) {
      searches.add(new Annealer(space, new SplitMix64(run.settings.seed(), searches.size())));
    }
    Candidate best = incumbent.best().orElse(null);
    for (Annealer search : searches.subList(0, count)) {
      search.aimAt(incumbent.goal());
      prices.forEach(search::heed);
      if (best != null) {
        search.learn(best);
      }
    }
    return List.copyOf(searches.subList(0, count));
  }
}
