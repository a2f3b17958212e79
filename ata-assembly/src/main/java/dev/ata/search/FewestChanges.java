package dev.ata.search;

import com.google.common.primitives.Ints;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Distance;
import dev.ata.formulation.DistanceBounds;
import dev.ata.formulation.Formulation;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.RevisionSearch;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Termination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The strategy {@code auto} for a problem whose cost is a distance: counting and local search
 * first, which mostly meet. Then, in rounds of growing length beside the search, the backend bounds
 * each form by itself, and looks in the whole model for forms that are nearer than the best.
 */
final class FewestChanges implements Optimizer {
  /**
   * What a job may take before anything has been spent. With the bounds in it, presolve leaves
   * little of a model.
   */
  private static final long EARLY_WORK = 200_000_000;

  private final Run run;
  private final Incumbent incumbent;
  private final CompiledProblem compiled;
  private final Distance distance;
  private final SearchSpace space;
  private final List<RevisionSearch> searches = new ArrayList<>();
  final DistanceBounds bounds;

  /**
   * For each form, its bound and whether more nodes could not raise it. Written by a job, read
   * after its round.
   */
  private final int[] least;

  private final boolean[] isExact;

  private @Nullable Jobs nearer;
  private List<Integer> nearerLimits = List.of();
  private long spent;
  private long formNodes = Auto.FIRST_NODES;
  private long wholeNodes = Auto.FIRST_NODES;

  FewestChanges(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    compiled = incumbent.compiled;
    distance = compiled.distance().orElseThrow();
    space = new SearchSpace(compiled);
    bounds = new DistanceBounds(compiled, run::isOver);
    least = bounds.byForm();
    isExact = new boolean[least.length];
    incumbent.know(bounds.total());
  }

  /** One search and no backend, until it has tried everything once. */
  void open() {
    RevisionSearch search = searches(1).get(0);
    spent +=
        search.run(
            new Annealer.Monitor() {
              @Override
              public boolean shouldStop(long work) {
                return search.hasRestarted() || run.isOver();
              }

              @Override
              public void found(Candidate candidate) {
                incumbent.announce(candidate.cost(), Double.NEGATIVE_INFINITY);
              }
            });
    search.best().ifPresent(best -> incumbent.offer(best.assembly()));
  }

  /** Needs forms in the incumbent. */
  @Override
  public void solve() {
    open();
    Jobs pooled = new Jobs(compiled, run.solver);
    boolean pools = compiled.formCount() > compiled.pools().count();
    // A gap of 1 is what the whole model is quickest to close.
    if (pools && incumbent.cost() > incumbent.bound() + 1) {
      if (Auto.solvesLp(run.solver)) {
        guide(pooled.pooledLp());
      }
      guide(pooled.pooledMip(Auto.FIRST_NODES));
    }
    while (!isOver()) {
      Job forms = formBounds(incumbent.best().orElseThrow().assembly());
      if (forms.work() > 0 && forms.work() <= Math.max(EARLY_WORK, spent)) {
        execute(forms);
        formNodes *= Auto.WHOLE_GROWTH;
      }
      Job whole = nearer((int) incumbent.cost());
      if (whole.work() <= Math.max(EARLY_WORK, 2 * spent)
          && Formulation.wholeFitsInMemory(compiled)) {
        execute(whole);
        wholeNodes *= Auto.WHOLE_GROWTH;
      }
      improve(Math.max(Auto.SHORTEST_ROUND, spent / 4));
    }
  }

  private boolean isOver() {
    return incumbent.isSettled() || run.isOver();
  }

  /** Where the forms compete for the best items, a pooled model knows which to take. */
  private void guide(Job job) {
    if (job.work() <= Math.max(EARLY_WORK, spent)) {
      JobResult result = execute(job);
      for (RevisionSearch search : searches(run.threads)) {
        if (result.reducedCosts() != null) {
          search.useReducedCosts(result.reducedCosts());
        }
        if (result.pooledSolution() != null) {
          search.offer(result.pooledSolution());
        }
      }
      improve(Auto.SHORTEST_ROUND * 4);
    }
  }

  private void improve(long budget) {
    if (!isOver()) {
      new Round(run, incumbent, searches(run.threads), budget).execute(null);
      spent += budget;
    }
  }

  /**
   * These jobs are often over at once, so the searches beside them get no more than they have had
   * so far.
   */
  private JobResult execute(Job job) {
    if (isOver() || run.backendIsBroken()) {
      return JobResult.NOTHING;
    }
    long budget = Math.min(job.work(), Math.max(Auto.SHORTEST_ROUND, spent));
    spent += budget;
    return new Round(run, incumbent, searches((run.threads + 1) / 2), budget).execute(job);
  }

  /** Solves the relaxation of each form that is above its bound. */
  private Job formBounds(int[][] best) {
    int[] open =
        IntStream.range(0, least.length)
            .filter(
                form ->
                    !isExact[form]
                        && !bounds.isExact(form)
                        && distance.added(form, best[form]) > least[form])
            .toArray();
    long nodes = formNodes;
    long work = Jobs.mipWork((double) compiled.coefficientsPerForm(), nodes);
    return new Job(
        open.length * work,
        options -> {
          for (int k = 0;
              k < open.length && !run.isOver() && !options.cancellation().isCancelled();
              k++) {
            Options now = options.withTimeLimit(run.options().timeLimit().orElseThrow());
            Solution solution =
                run.solver.solve(
                    bounds.program(open[k]), Jobs.limited(run.solver, now, nodes, work));
            if (solution.bound().isPresent()
                && !JobResult.provesInfeasible(solution)
                && !options.cancellation().isCancelled()) {
              least[open[k]] =
                  (int)
                      Math.max(
                          least[open[k]], CostBounds.wholeNumber(solution.bound().getAsDouble()));
              isExact[open[k]] = solution.termination() != Termination.LIMIT;
            }
          }
          return new JobResult(null, Arrays.stream(least).sum(), null, null, null, List.of());
        });
  }

  /**
   * The whole model without the best forms and all that are as far. If it is infeasible, they are
   * the nearest.
   */
  private Job nearer(int cost) {
    // While its limits stand, the model keeps the cuts of forms that have no order.
    List<Integer> limits = Ints.asList(Ints.concat(least(), new int[] {cost}));
    if (nearer == null || !limits.equals(nearerLimits)) {
      nearer = new Jobs(compiled.minimising(distance.between(least(), cost - 1)), run.solver);
      nearerLimits = limits;
    }
    Job whole = nearer.whole(wholeNodes, null);
    return new Job(
        whole.work(),
        options -> {
          JobResult result = whole.task().apply(options);
          double bound = result.infeasibility() != null ? cost : Math.min(cost, result.bound());
          return new JobResult(null, bound, result.candidate(), null, null, result.warnings());
        });
  }

  private int[] least() {
    return run.trustsBackend() ? least : bounds.byForm();
  }

  private List<RevisionSearch> searches(int count) {
    while (searches.size() < count) {
      searches.add(
          new RevisionSearch(space, bounds, new SplitMix64(run.settings.seed(), searches.size())));
    }
    for (RevisionSearch search : searches) {
      search.setGoal(incumbent.goal(), least());
      incumbent.best().ifPresent(search::offer);
    }
    return List.copyOf(searches.subList(0, count));
  }
}
