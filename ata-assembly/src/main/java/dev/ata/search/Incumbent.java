package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Forms;
import dev.ata.problem.Ordering;
import dev.ata.problem.Problem;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.solver.Gap;
import dev.ata.solver.SolverException;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a run has established: the best forms, which get in only through the verifier, and the best
 * bound, which is struck out if forms turn up that beat it. All in costs, where lower is better.
 *
 * <p>{@link #announce} may be called from any thread, the rest from one at a time.
 */
final class Incumbent {
  /** A bound may pass a cost by this share of it before it counts as false. */
  private static final double ROUNDING = 1e-6;

  final CompiledProblem compiled;

  private final Problem problem;
  private final Run run;
  private final Consumer<Standing> listener;
  private final Set<String> warnings = new LinkedHashSet<>();

  private @Nullable Candidate best;
  private @Nullable Forms forms;
  private @Nullable Audit audit;
  private double ownBound = Double.NEGATIVE_INFINITY;
  private double claimedBound = Double.NEGATIVE_INFINITY;
  private boolean claimsBelieved = true;
  private List<String> infeasibility = List.of();
  private @Nullable SolverException failure;
  private int failures;
  private int @Nullable [][] closest;

  private double announcedCost = Double.POSITIVE_INFINITY;
  private double announcedBound = Double.NEGATIVE_INFINITY;

  Incumbent(CompiledProblem compiled, Run run, Consumer<Standing> listener) {
    this.compiled = compiled;
    this.run = run;
    this.listener = listener;
    problem = compiled.problem();
  }

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** Infinite without forms. */
  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  double bound() {
    return Math.max(ownBound, claimedBound);
  }

  /** The highest cost that is within the gap of the bound. */
  double goal() {
    if (!compiled.hasCost()) {
      return 0;
    }
    double bound = bound();
    double share = run.settings.relGap();
    double relative = bound <= 0 ? bound / (1 + share) : bound / Math.max(1e-9, 1 - share);
    double goal = Math.max(bound + run.settings.absGap(), relative);
    return Double.isFinite(goal) ? goal + (goal - bound < 1e-9 ? 1e-10 : -1e-10) : goal;
  }

  boolean closes(double cost, double bound) {
    return Double.isFinite(cost)
        && (!compiled.hasCost()
            || Gap.closed(
                cost, Math.min(cost, bound), run.settings.absGap(), run.settings.relGap()));
  }

  /** Whether there is nothing left to do. */
  boolean isSettled() {
    return !infeasibility.isEmpty() || closes(cost(), bound());
  }

  /** Verifies an assembly, keeps it if it is valid and the best, and returns the verdict. */
  Audit offer(int[][] assembly) {
    Forms arranged = Ordering.arrange(problem, compiled.forms(assembly));
    Audit verdict = Verifier.auditOrdered(problem, arranged);
    double cost = compiled.signed(verdict.objective().orElse(0));
    if (verdict.isValid() && cost < cost()) {
      best = new Candidate(assembly, cost);
      forms = arranged;
      audit = verdict;
      crossCheck();
      announce(cost, bound());
    }
    return verdict;
  }

  /** Records a bound that follows from arithmetic. */
  void know(double bound) {
    ownBound = Math.max(ownBound, bound);
    announce(cost(), bound());
  }

  /** Records a bound from the backend. */
  void claim(double bound) {
    if (claimsBelieved && bound > claimedBound) {
      claimedBound = bound;
      crossCheck();
      announce(cost(), bound());
    }
  }

  /** Records that there are no valid forms, unless there are. */
  void claimInfeasible(List<String> reasons) {
    if (claimsBelieved) {
      infeasibility = List.copyOf(reasons);
      crossCheck();
    }
  }

  /** Records that the backend failed on one task. The run goes on without that result. */
  void noteFailure(SolverException cause) {
    failure = cause;
    if (failures++ == 0) {
      warnings.add(cause.getMessage() + " The run went on without that result.");
    }
  }

  /** Whether the backend has failed so often that asking it again is a waste of time. */
  boolean backendIsBroken() {
    return failures >= 8;
  }

  /** Keeps an assembly that is not valid, to show if no valid one turns up. */
  void noteClosest(int[][] assembly) {
    closest = assembly;
  }

  void warn(List<String> messages) {
    warnings.addAll(messages);
  }

  private void crossCheck() {
    double cost = cost();
    if (best != null
        && (!infeasibility.isEmpty()
            || claimedBound > cost + ROUNDING * Math.max(1, Math.abs(cost)))) {
      warnings.add(
          "Backend "
              + run.solver.id()
              + " claimed a proof that verified forms contradict, so none of its bounds is used."
              + " Try another backend.");
      claimsBelieved = false;
      claimedBound = Double.NEGATIVE_INFINITY;
      infeasibility = List.of();
      synchronized (this) {
        announcedBound = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** Tells the listener of a cost or a bound, if it is news. Neither is recorded. */
  synchronized void announce(double cost, double bound) {
    if (cost < announcedCost || bound > announcedBound) {
      announcedCost = Math.min(announcedCost, cost);
      announcedBound = Math.max(announcedBound, bound);
      listener.accept(
          new Standing(
              run.elapsed(),
              Double.isFinite(announcedCost),
              objective(announcedCost),
              objective(Math.min(announcedCost, announcedBound))));
    }
  }

  /** Throws the backend's failure if the run has nothing to show. */
  Outcome outcome() {
    if (failure != null && best == null && infeasibility.isEmpty()) {
      throw failure;
    }
    Status status;
    if (best != null) {
      status = closes(cost(), bound()) ? Status.OPTIMAL : Status.FEASIBLE;
    } else {
      status = infeasibility.isEmpty() ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    return new Outcome(
        status,
        Optional.ofNullable(forms),
        Optional.ofNullable(audit),
        objective(cost()),
        status == Status.INFEASIBLE ? OptionalDouble.empty() : objective(Math.min(cost(), bound())),
        run.solver.id(),
        run.threads,
        run.elapsed(),
        run.cancellation.isCancelled() && !isSettled(),
        infeasibility,
        List.copyOf(warnings),
        Optional.ofNullable(status == Status.UNKNOWN ? closest : null).map(compiled::forms));
  }

  private OptionalDouble objective(double cost) {
    return compiled.hasCost() && Double.isFinite(cost)
        ? OptionalDouble.of(compiled.signed(cost))
        : OptionalDouble.empty();
  }
}
