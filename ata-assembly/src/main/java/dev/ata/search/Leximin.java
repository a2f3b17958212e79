package dev.ata.search;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.problem.Tolerance;
import dev.ata.search.Incumbent.Verified;
import dev.ata.solver.SolverException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Optimises the goals of a problem in turn: the worst, then the next worst while the worst is held
 * at its cost, and so on. A goal's <em>rank</em> is its place among them, from 0 for the worst.
 *
 * <p>Which goal is the worst is itself a choice. One that only happens to be poor in the forms at
 * hand must not be held there. So a rank is optimised under every <em>order</em> of goals that
 * could take the ranks before it, and its bound is the lowest of theirs. An order is dropped once
 * its bound shows that it cannot match the forms at hand.
 */
final class Leximin {
  /**
   * Goals that all tie have factorially many orders. Past this many, a rank gets no bound from
   * them.
   */
  private static final int MOST_ORDERS = 128;

  /** An order is dropped only if it is worse by this share, well over a solver's tolerance. */
  private static final double TIE = 1e-5;

  /** In the second pass, the later ranks keep this many times what they took in the first. */
  private static final int RESERVE = 2;

  /** No turn is shorter, or a run without forms would never reach its time limit. */
  private static final long SHORTEST_TURN = 50_000_000;

  private final CompiledProblem compiled;
  private final Run run;
  private final Incumbent worst;
  private final Optimizer worstOptimizer;
  private final int ranks;

  /** For each rank: the cost that it is held at, its bound, and the time that it has taken. */
  private final double[] held;

  private final double[] bounds;
  private final long[] took;

  /** For each order, which is the ceiling of each goal, the bound on the worst other goal. */
  private final Map<List<Double>, Double> proved = new HashMap<>();

  private @Nullable Verified best;

  Leximin(CompiledProblem compiled, Run run, ProgressListener listener) {
    this.compiled = compiled;
    this.run = run;
    worst = new Incumbent(compiled, run, listener);
    worstOptimizer = Optimizer.of(run, worst);
    ranks = Math.max(1, compiled.problem().goals().size());
    held = new double[ranks];
    bounds = new double[ranks];
    took = new long[ranks];
    Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
  }

  /** If a rank ran out of its share of the time, a second pass gives it what the others left. */
  Outcome solve() {
    if (ranks == 1) {
      worstOptimizer.solve();
      best = worst.verified().orElse(null);
    } else if (pass(true) && run.nanosLeft() > 0) {
      // A worst goal that is better by less than the gap does not make up for a poor next one.
      Verified earlier = best;
      double[] earlierBounds = bounds.clone();
      pass(false);
      if (earlier != null && isClearlyBetter(earlier, requireNonNull(best))) {
        best = earlier;
        System.arraycopy(earlierBounds, 0, bounds, 0, ranks);
      }
    }
    return outcome();
  }

  /** Returns whether a turn was cut short. */
  private boolean pass(boolean isFirst) {
    boolean cutShort = false;
    for (int rank = 0; rank < ranks; rank++) {
      long began = run.nanos();
      long end = turnEnd(rank, isFirst);
      if (rank == 0) {
        optimiseWorst(end);
      } else {
        optimise(rank, end);
      }
      if (best == null) {
        return false;
      }
      held[rank] = cost(best, rank);
      took[rank] = run.nanos() - began;
      cutShort |= run.nanos() >= end;
    }
    return cutShort;
  }

  /** Of n ranks to go, the first gets 2 / (n + 1) of the time left: the worse, the more. */
  private long turnEnd(int rank, boolean isFirst) {
    long left = run.nanosLeft();
    long reserve = left / (ranks - rank + 1) * (ranks - rank - 1);
    if (!isFirst) {
      reserve = Math.min(reserve, RESERVE * Arrays.stream(took, rank + 1, ranks).sum());
    }
    return run.nanos() + Math.max(SHORTEST_TURN, left - reserve);
  }

  /** The other ranks have nothing to work on until there are forms. */
  private void optimiseWorst(long end) {
    run.endTurnAt(end);
    while (!worst.isSettled() && !run.isOver()) {
      worstOptimizer.solve();
      if (worst.verified().isPresent() || !run.isOver()) {
        break;
      }
      run.endTurnAt(turnEnd(0, true));
    }
    if (best == null || worst.cost() < cost(best, 0)) {
      best = worst.verified().orElse(null);
    }
  }

  /**
   * Takes the open orders by their bounds, and gives each half of the time that is left. Those that
   * ran out of it get another go after the rest.
   */
  private void optimise(int rank, long end) {
    Set<List<Double>> relaxed = new HashSet<>();
    Set<List<Double>> solved = new HashSet<>();
    Set<List<Double>> cutShort = new HashSet<>();
    run.endTurnAt(end);
    for (List<List<Double>> open = open(rank, solved);
        !open.isEmpty() && !run.isOver();
        open = open(rank, solved)) {
      List<Double> next =
          open.stream().filter(order -> !relaxed.contains(order)).findFirst().orElse(null);
      if (next != null && open.size() > 1) {
        relaxed.add(next);
        work(next, rank, Optimizer::relax);
      } else {
        next =
            Collections.min(
                open,
                Comparator.<List<Double>, Boolean>comparing(cutShort::contains)
                    .thenComparingDouble(this::bound));
        boolean isLast = open.size() == 1 || cutShort.contains(next);
        run.endTurnAt(isLast ? end : run.nanos() / 2 + end / 2);
        work(next, rank, Optimizer::solve);
        (run.isOver() ? cutShort : solved).add(next);
        run.endTurnAt(end);
      }
    }
    Orders orders = orders(rank);
    bounds[rank] =
        orders.isComplete()
            ? orders.list().stream().mapToDouble(this::bound).min().orElse(Double.NEGATIVE_INFINITY)
            : Double.NEGATIVE_INFINITY;
  }

  /** The orders under which a rank might still be better by more than the gap. */
  private List<List<Double>> open(int rank, Set<List<Double>> solved) {
    double cost = cost(requireNonNull(best), rank);
    return run.closes(cost, floor(rank))
        ? List.of()
        : orders(rank).list().stream()
            .filter(order -> !solved.contains(order) && !run.closes(cost, bound(order)))
            .toList();
  }

  private void work(List<Double> order, int rank, Consumer<Optimizer> task) {
    double cost = cost(requireNonNull(best), rank);
    double cutoff = cost + 2 * tie(cost);
    var incumbent =
        new Incumbent(compiled.holding(Doubles.toArray(order), cutoff), run, ProgressListener.NONE);
    incumbent.claim(bound(order));
    incumbent.offer(best);
    try {
      task.accept(Optimizer.of(run, incumbent));
    } catch (SolverException failure) {
      run.noteFailure(failure);
    }
    proved.put(
        order, incumbent.infeasibility().isEmpty() ? Math.min(cutoff, incumbent.bound()) : cutoff);
    if (incumbent.cost() < cost) {
      best = incumbent.verified().orElseThrow();
      worst.offer(best);
    }
  }

  /**
   * The ways to give the ranks before this one to goals, that of the best forms first. Those that
   * differ only among equal costs are one.
   */
  private Orders orders(int rank) {
    List<Integer> goals = byRank(requireNonNull(best));
    Set<List<Double>> orders = Set.of(Collections.nCopies(ranks, Double.POSITIVE_INFINITY));
    boolean isCut = false;
    for (int earlier = 0; earlier < rank; earlier++) {
      Set<List<Double>> longer = new LinkedHashSet<>();
      for (List<Double> order : orders) {
        boolean isDropped = bound(order) > held[earlier] + tie(held[earlier]);
        for (int k = 0; !isDropped && k < ranks && longer.size() <= MOST_ORDERS; k++) {
          if (order.get(goals.get(k)).isInfinite()) {
            List<Double> next = new ArrayList<>(order);
            next.set(goals.get(k), held[earlier]);
            longer.add(next);
          }
        }
      }
      orders = longer;
      isCut |= orders.size() > MOST_ORDERS;
    }
    return new Orders(List.copyOf(orders), !isCut);
  }

  private record Orders(List<List<Double>> list, boolean isComplete) {}

  private double bound(List<Double> order) {
    return run.trustsBackend()
        ? proved.getOrDefault(order, Double.NEGATIVE_INFINITY)
        : Double.NEGATIVE_INFINITY;
  }

  /** No goal costs less than its floor, so no rank costs less than that rank of the floors. */
  private double floor(int rank) {
    double[] floors = new double[ranks];
    Arrays.setAll(floors, goal -> CostBounds.floor(compiled, goal));
    Arrays.sort(floors);
    return floors[ranks - 1 - rank];
  }

  private static double tie(double cost) {
    return TIE * Math.max(1, Math.abs(cost));
  }

  private List<Integer> byRank(Verified forms) {
    List<Double> values = forms.audit().goals();
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparingDouble(goal -> -compiled.signed(values.get(goal))))
        .toList();
  }

  private double cost(Verified forms, int rank) {
    return rank == 0
        ? compiled.cost(forms.assembly(), forms.audit())
        : compiled.signed(forms.audit().goals().get(byRank(forms).get(rank)));
  }

  /** Whether one is the better at the first rank where the two differ by more than the gap. */
  private boolean isClearlyBetter(Verified one, Verified other) {
    for (int rank = 0; rank < ranks; rank++) {
      double mine = cost(one, rank);
      double theirs = cost(other, rank);
      if (!run.closes(Math.max(mine, theirs), Math.min(mine, theirs))) {
        return mine < theirs;
      }
    }
    return false;
  }

  /** Throws the backend's failure if the run has nothing to show. */
  private Outcome outcome() {
    boolean infeasible = !worst.infeasibility().isEmpty();
    if (best == null && !infeasible && run.failure().isPresent()) {
      throw run.failure().get();
    }
    double[] costs = new double[ranks];
    boolean keptHeld = true;
    for (int rank = 0; rank < ranks; rank++) {
      costs[rank] = best == null ? Double.POSITIVE_INFINITY : cost(best, rank);
      keptHeld &= rank == 0 || costs[rank - 1] <= held[rank - 1] + Tolerance.at(held[rank - 1]);
      if (keptHeld && Incumbent.contradicts(costs[rank], bounds[rank])) {
        run.distrustBackend();
      }
    }
    boolean optimal = worst.closes(costs[0], worst.bound());
    bounds[0] = Math.min(costs[0], worst.bound());
    for (int rank = 1; rank < ranks; rank++) {
      double bound = run.trustsBackend() ? Math.max(floor(rank), bounds[rank]) : floor(rank);
      bounds[rank] = Math.min(costs[rank], bound);
      optimal &= run.closes(costs[rank], bound);
    }
    return new Outcome(
        Optional.ofNullable(best == null ? null : best.forms()),
        Optional.ofNullable(best == null ? null : best.audit()),
        optimal,
        worst.infeasibility(),
        worst.objective(costs[0]),
        infeasible ? OptionalDouble.empty() : worst.objective(bounds[0]),
        goalBounds(),
        Outcome.groups(compiled, best == null ? List.of() : best.audit().goals(), goalBounds()),
        run.solver.id(),
        run.threads,
        run.elapsed(),
        run.cancellation.isCancelled() && !optimal && !infeasible,
        List.copyOf(run.warnings),
        Optional.ofNullable(
            best != null || infeasible || worst.closest().isEmpty()
                ? null
                : compiled.forms(worst.closest().get())));
  }

  private List<Double> goalBounds() {
    List<Integer> goals = best == null ? List.of() : byRank(best);
    List<Double> byGoal = new ArrayList<>();
    for (int goal = 0; goal < goals.size(); goal++) {
      byGoal.add(bounds[goals.indexOf(goal)]);
    }
    return byGoal;
  }
}
