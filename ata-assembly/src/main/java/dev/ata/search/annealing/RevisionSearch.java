package dev.ata.search.annealing;

import static java.util.Objects.requireNonNull;

import dev.ata.formulation.Distance;
import dev.ata.formulation.DistanceBounds;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.Annealer.PooledSolution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for valid forms near earlier ones, by annealing under a {@link ChangeBudget}.
 *
 * <p><em>Iterative deepening</em> starts from the earlier forms, each with its lower bound as its
 * budget, and raises the budgets of those that stay at fault. Once there are valid forms, each
 * <em>reduction</em> takes some of their changes back and tries to do without. When reductions keep
 * failing, it all begins again, more patiently. Not thread-safe.
 */
public final class RevisionSearch implements LocalSearch {
  /** The work that a form at fault gets under one budget: about two coolings. */
  private static final long PATIENCE = 40_000;

  /** Patience grows 2^6 times at most, so that an attempt still ends within a second or so. */
  private static final int MOST_DOUBLINGS = 6;

  /** Reductions that fail in a row, for each form above its bound, before it begins again. */
  private static final int TRIES = 3;

  /** Heavy enough that the forms which need no change stay valid from the start. */
  private static final double FIRST_WEIGHT = 16;

  /** Setting up a chain takes about this many moves' time, and one more for so many units. */
  private static final int SETUP_WORK = 100;

  private static final int UNITS_PER_WORK = 8;

  private final SearchSpace space;
  private final Distance distance;
  private final DistanceBounds bounds;
  private final SplitMix64 random;
  private final OrderCheck order;
  private int[] least;

  private @Nullable Candidate best;
  private double goal;
  private @Nullable PooledSolution pooled;
  private @Nullable ReducedCosts reducedCosts;
  private int restarts;
  private int failures;
  private long earlierWork;

  private MarkovChain chain;
  private long deadline;

  /** While deepening, how far past its bound a form at fault may go; negative in a reduction. */
  private int depth;

  /** For a space whose problem has a distance. */
  public RevisionSearch(SearchSpace space, DistanceBounds bounds, SplitMix64 random) {
    this.space = space;
    this.bounds = bounds;
    this.random = random;
    order = new OrderCheck(space.compiled);
    distance = space.compiled.distance().orElseThrow();
    least = bounds.byForm();
    chain = chainFrom(earlierForms());
    startDeepening();
  }

  @Override
  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  @Override
  public boolean isDone() {
    return best != null && best.cost() <= goal;
  }

  /** Whether it has run out of things to try at its first pace. */
  public boolean hasRestarted() {
    return restarts > 0;
  }

  /** Sets the cost at which it is done, and the bound on each form. */
  public void setGoal(double cost, int[] leastByForm) {
    goal = cost;
    least = leastByForm.clone();
  }

  /** Takes note of valid forms from elsewhere. */
  public void offer(Candidate candidate) {
    if (best == null || candidate.cost() < best.cost()) {
      best = candidate;
      failures = 0;
    }
  }

  /** Takes note of a pooled LP's reduced costs, for the chains to come. */
  public void useReducedCosts(ReducedCosts costs) {
    reducedCosts = costs;
  }

  /** Begins again from a pooled solution, as every other restart will. */
  public void offer(PooledSolution solution) {
    pooled = solution;
    restarts = 0;
    restart();
  }

  @Override
  public long run(Annealer.Monitor monitor) {
    long start = work();
    while (!isDone() && !monitor.shouldStop(work() - start)) {
      if (chain.isFeasible() && order.accepts(chain.state.assignment.snapshot(), chain.state)) {
        int[][] assembly = chain.state.assignment.snapshot();
        var found = new Candidate(assembly, distance.of(assembly));
        boolean isBetter = best == null || found.cost() < best.cost();
        offer(found);
        if (isBetter) {
          monitor.found(found);
        }
        next();
      } else if (chain.step() == MarkovChain.Event.STALLED || chain.state.work > deadline) {
        if (depth < 0 || !deepen()) {
          next();
        }
      }
    }
    return work() - start;
  }

  private long work() {
    return earlierWork + chain.state.work;
  }

  private void next() {
    int[] above = best == null ? new int[0] : formsAboveBound(best.assembly());
    if (best != null && failures < TRIES * above.length) {
      reduce(best, above[failures++ % above.length]);
    } else if (!isDone()) {
      restarts++;
      restart();
    }
  }

  private void restart() {
    failures = 0;
    begin(
        pooled == null || restarts % 2 == 1
            ? earlierForms()
            : new InitialSolution(space, random).partitioning(pooled.uses(), distance));
    startDeepening();
  }

  private int[] formsAboveBound(int[][] assembly) {
    return IntStream.range(0, least.length)
        .filter(form -> distance.added(form, assembly[form]) > least[form])
        .toArray();
  }

  private int[][] earlierForms() {
    return IntStream.range(0, space.formCount).mapToObj(bounds::start).toArray(int[][]::new);
  }

  private ChangeBudget budget() {
    return requireNonNull(chain.state.budget);
  }

  private void startDeepening() {
    ChangeBudget budget = budget();
    for (int form = 0; form < least.length; form++) {
      budget.limit[form] =
          Math.max(budget.limit[form], least[form] + (bounds.borrows(form) ? 1 : 0));
    }
    depth = 0;
    extendDeadline();
  }

  /** Returns false if the budgets allow any forms already, or none that would be better. */
  private boolean deepen() {
    int[] faulty = formsAtFault();
    int longest = 0;
    for (int form : faulty) {
      longest =
          Math.max(longest, Math.max(space.minLength(form), chain.state.assignment.length(form)));
    }
    if (depth > (best == null ? longest : best.cost())) {
      return false;
    }
    depth += 1 + depth / 2;
    ChangeBudget budget = budget();
    for (int form : faulty) {
      budget.limit[form] = Math.max(budget.limit[form], least[form] + depth);
    }
    // A form may need what another has, which then changes too.
    budget.shared = pooled == null ? depth / 2 : 2 * depth;

    extendDeadline();
    return true;
  }

  private void reduce(Candidate from, int form) {
    int[][] assembly = from.assembly().clone();
    int added = distance.added(form, assembly[form]);
    int fewer = random.oneIn(2) ? 1 : 1 + random.below(1 + (added - least[form]) / 2);
    int[] members = assembly[form].clone();
    random.shuffle(members);
    int count = 0;
    int undone = 0;
    for (int unit : members) {
      if (undone < fewer && distance.added(form, unit) > 0) {
        undone += distance.added(form, unit);
      } else {
        members[count++] = unit;
      }
    }
    assembly[form] = Arrays.copyOf(members, count);
    begin(assembly);
    ChangeBudget budget = budget();
    budget.limit[form] = added - fewer;
    if (random.oneIn(TRIES)) {
      System.arraycopy(least, 0, budget.limit, 0, least.length);
      budget.shared = Math.max(0, (int) from.cost() - fewer - Arrays.stream(least).sum());
    }
    depth = -1;
    extendDeadline();
  }

  private void begin(int[][] assembly) {
    earlierWork = work() + SETUP_WORK + space.units.count() / UNITS_PER_WORK;
    chain = chainFrom(assembly);
  }

  private MarkovChain chainFrom(int[][] assembly) {
    CoolingSchedule schedule =
        List.of(CoolingSchedule.values())
            .get((restarts + failures) % CoolingSchedule.values().length);
    int slowness = 1 << Math.min(MOST_DOUBLINGS, restarts);
    var next =
        new MarkovChain(
            space,
            new InitialSolution(space, random).repairing(assembly, distance),
            schedule,
            FIRST_WEIGHT,
            slowness,
            random);
    next.state.budget = new ChangeBudget(distance, next.state.assignment);
    if (reducedCosts != null) {
      next.penalize(reducedCosts);
    }
    order.prepare(next.state);
    return next;
  }

  /** Starts the clock on the budgets as they are. */
  private void extendDeadline() {
    chain.setCutoff(Arrays.stream(budget().limit).sum() + budget().shared);
    deadline =
        chain.state.work + (PATIENCE << Math.min(MOST_DOUBLINGS, restarts)) * formsAtFault().length;
  }

  /** Those of the scopes that miss a rule or a held goal; all, if the fault is not in a scope. */
  private int[] formsAtFault() {
    Scores scores = chain.state.scores;
    var forms = new BitSet();
    for (int scope = 0; scope < space.scopeCount; scope++) {
      if (scores.violatedCount(scope) > 0) {
        for (int form : space.formsOf[scope]) {
          forms.set(form);
        }
      }
    }
    if (forms.isEmpty() || scores.violatedCount(scores.pairs) > 0) {
      forms.set(0, space.formCount);
    }
    return forms.stream().toArray();
  }
}
