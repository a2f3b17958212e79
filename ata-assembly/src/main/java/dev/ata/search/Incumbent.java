package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Forms;
import dev.ata.problem.order.Ordering;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What is established of one compiled problem: the best forms, which get in only through the
 * verifier, and the best bound, which is struck out if forms turn up that beat it. All in costs,
 * where lower is better.
 *
 * <p>{@link #announce} may be called from any thread, the rest from one at a time.
 */
final class Incumbent {
  /**
   * A bound may pass a cost by this share of it, a solver's tolerance, before it counts as false.
   */
  private static final double BOUND_TOLERANCE = 1e-6;

  /** Valid forms in their final order. */
  @SuppressWarnings("ArrayRecordComponent")
  record Verified(int[][] assembly, Forms forms, Audit audit) {}

  final CompiledProblem compiled;

  private final Run run;
  private final ProgressListener listener;

  private @Nullable Verified best;
  private double cost = Double.POSITIVE_INFINITY;
  private double ownBound = Double.NEGATIVE_INFINITY;
  private double claimedBound = Double.NEGATIVE_INFINITY;
  private List<String> infeasibility = List.of();
  private int @Nullable [][] closest;

  private double announcedCost = Double.POSITIVE_INFINITY;
  private double announcedBound = Double.NEGATIVE_INFINITY;

  Incumbent(CompiledProblem compiled, Run run, ProgressListener listener) {
    this.compiled = compiled;
    this.run = run;
    this.listener = listener;
  }

  static boolean contradicts(double cost, double bound) {
    return bound > cost + BOUND_TOLERANCE * Math.max(1, Math.abs(cost));
  }

  Optional<Verified> verified() {
    return Optional.ofNullable(best);
  }

  Optional<Candidate> best() {
    return best == null ? Optional.empty() : Optional.of(new Candidate(best.assembly(), cost));
  }

  /** Infinite without forms. */
  double cost() {
    return cost;
  }

  double bound() {
    return run.trustsBackend() ? Math.max(ownBound, claimedBound) : ownBound;
  }

  /** How it was proved that there are no forms; empty if it was not. */
  List<String> infeasibility() {
    return infeasibility;
  }

  /** An assembly that is not valid, to show if no valid one turns up. */
  Optional<int[][]> closest() {
    return Optional.ofNullable(closest);
  }

  /** The cost at which there is nothing left to do. */
  double goal() {
    return compiled.hasCost() ? run.goal(bound()) : 0;
  }

  /** The cutoff counts as a cost, since forms that meet it are known elsewhere. */
  boolean closes(double someCost, double bound) {
    double known = Math.min(someCost, compiled.cutoff());
    return Double.isFinite(known) && (!compiled.hasCost() || run.closes(known, bound));
  }

  /** Whether there is nothing left to do. */
  boolean isSettled() {
    return !infeasibility.isEmpty() || closes(cost, bound());
  }

  /** Verifies an assembly, keeps it if it is valid and the best, and returns the verdict. */
  Audit offer(int[][] assembly) {
    Verified forms = verify(assembly);
    offer(forms);
    return forms.audit();
  }

  /** Puts an assembly in order and audits it. It need not be valid. */
  Verified verify(int[][] assembly) {
    Forms arranged =
        Ordering.arrange(compiled.problem(), compiled.forms(assembly), run.settings.seed());
    return new Verified(assembly, arranged, Verifier.auditOrdered(compiled.problem(), arranged));
  }

  void offer(Verified forms) {
    double offered = compiled.cost(forms.assembly(), forms.audit());
    if (offered < cost) {
      best = forms;
      cost = offered;
      crossCheck();
      announce(cost, bound());
    }
  }

  /** Records a bound that follows from arithmetic. */
  void know(double bound) {
    ownBound = Math.max(ownBound, bound);
    announce(cost, bound());
  }

  /** Records a bound from the backend. */
  void claim(double bound) {
    if (run.trustsBackend() && bound > claimedBound) {
      claimedBound = bound;
      crossCheck();
      announce(cost, bound());
    }
  }

  /** Records that there are no valid forms, unless there are. */
  void claimInfeasible(List<String> reasons) {
    if (run.trustsBackend()) {
      infeasibility = List.copyOf(reasons);
      crossCheck();
    }
  }

  void noteClosest(int[][] assembly) {
    closest = assembly;
  }

  private void crossCheck() {
    if (best != null
        && compiled.meetsCeilingsExactly(best.audit())
        && (!infeasibility.isEmpty() || contradicts(cost, claimedBound))) {
      run.distrustBackend();
      claimedBound = Double.NEGATIVE_INFINITY;
      infeasibility = List.of();
      synchronized (this) {
        announcedBound = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** Tells the listener of a cost or a bound, if it is news. Neither is recorded. */
  synchronized void announce(double newCost, double newBound) {
    if (newCost < announcedCost || newBound > announcedBound) {
      announcedCost = Math.min(announcedCost, newCost);
      announcedBound = Math.max(announcedBound, newBound);
      listener.improved(
          run.elapsed(),
          Double.isFinite(announcedCost),
          objective(announcedCost),
          objective(Math.min(announcedCost, announcedBound)));
    }
  }

  /** A cost as the user sees it. */
  OptionalDouble objective(double someCost) {
    return compiled.hasCost() && Double.isFinite(someCost)
        ? OptionalDouble.of(compiled.signed(someCost))
        : OptionalDouble.empty();
  }
}
