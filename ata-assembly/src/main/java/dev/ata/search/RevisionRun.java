package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Distance;
import dev.ata.problem.Forms;
import dev.ata.search.Incumbent.Verified;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import dev.ata.verify.Audit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds the valid forms that are nearest to earlier ones. Each goal is held at a
 * <em>threshold</em>: the looser of its earlier value and its bound with the gap, plus a tolerance.
 *
 * <p>A cheap bound is tried first. Only if no forms turn up under it is the problem assembled
 * afresh, for a better bound, a proof of infeasibility, or the best objective that can be had.
 */
public final class RevisionRun {
  /** Changes are whole numbers, so any gap below 1 closes. */
  private static final double CHANGES_GAP = 0.9;

  private final CompiledProblem compiled;
  private final Run run;
  private final Distance distance;
  private final ProgressListener objectiveListener;
  private final ProgressListener changesListener;

  /** For each goal: its earlier cost with the tolerance, and the bound on it. */
  private final double[] earlierCosts;

  private final double[] bounds;
  private double worstBound = Double.NEGATIVE_INFINITY;
  private double tolerance;

  /**
   * Whether the cheap bounds can stand. Those of several goals ignore that the goals compete, so
   * they stand only if forms reach them all, or could not have fewer changes under any threshold.
   */
  private boolean isDecided;

  /**
   * A problem with soft rules must have a goal.
   *
   * @param changesListener hears of changes and their bound, in place of the objective
   */
  public RevisionRun(
      CompiledProblem compiled,
      Forms earlier,
      SolverSettings settings,
      Solver solver,
      Cancellation cancellation,
      ProgressListener objectiveListener,
      ProgressListener changesListener) {
    this.compiled = compiled;
    this.objectiveListener = objectiveListener;
    this.changesListener = changesListener;
    Assembler.requireUsable(solver);
    run = new Run(settings, solver, cancellation);
    distance = new Distance(compiled.units(), earlier);
    earlierCosts = new double[compiled.problem().goals().size()];
    bounds = new double[earlierCosts.length];
    for (int goal = 0; goal < bounds.length; goal++) {
      bounds[goal] = CostBounds.floor(compiled, goal);
      worstBound = Math.max(worstBound, bounds[goal]);
    }
  }

  /** Takes the earlier value of each goal, NaN for none, and what the objective may be worse by. */
  public RevisionOutcome solve(List<Double> earlierValues, double allowance) {
    tolerance = allowance;
    for (int goal = 0; goal < bounds.length; goal++) {
      double value = earlierValues.get(goal);
      earlierCosts[goal] = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : compiled.signed(value);
    }
    Optional<Incumbent> near =
        Shortfalls.of(compiled).isEmpty() ? underCheapBound() : Optional.empty();
    if (near.isPresent() && isDecided) {
      return outcome(near.get());
    }
    List<int[][]> known = new ArrayList<>();
    near.flatMap(Incumbent::verified).ifPresent(forms -> known.add(forms.assembly()));
    Outcome fresh = assemble(known.isEmpty());
    if (fresh.forms().isEmpty() && known.isEmpty()) {
      return new RevisionOutcome(fresh.after(run.elapsed()), 0, false);
    }
    run.warnings.addAll(fresh.warnings());
    double[] thresholds =
        fresh.forms().isEmpty() ? thresholds() : thresholdsAfter(fresh, known.isEmpty());
    fresh.forms().ifPresent(forms -> known.add(unitsOf(forms)));
    Run counting = counting();
    Incumbent incumbent = incumbent(counting, thresholds);
    known.forEach(incumbent::offer);
    minimise(counting, incumbent);
    return outcome(incumbent);
  }

  /**
   * The nearest forms under the thresholds that arithmetic or the pooled LP gives, if any turn up
   * soon.
   */
  private Optional<Incumbent> underCheapBound() {
    boolean isAuto = run.settings.strategy() == Strategy.AUTO;
    if (bounds.length == 1
        && isAuto
        && (Double.isInfinite(worstBound) || earlierCosts[0] > run.goal(worstBound))) {
      var relaxed = new Incumbent(compiled, run, objectiveListener);
      run.endTurnAt(run.nanos() + run.nanosLeft() / 2);
      new Auto(run, relaxed).relax();
      if (!relaxed.infeasibility().isEmpty()) {
        return Optional.empty();
      }
      worstBound = Math.max(worstBound, relaxed.bound());
      bounds[0] = worstBound;
    }
    double[] thresholds = thresholds();
    if (Arrays.stream(thresholds).anyMatch(Double::isInfinite)) {
      return Optional.empty();
    }
    Run counting = counting();
    Incumbent incumbent = incumbent(counting, thresholds);
    int[][] earlier =
        IntStream.range(0, compiled.formCount())
            .mapToObj(distance::earlierUnits)
            .toArray(int[][]::new);
    if (distance.of(earlier) == 0) {
      incumbent.offer(earlier);
    }
    if (isAuto && !incumbent.isSettled()) {
      var search = new FewestChanges(counting, incumbent);
      counting.endTurnAt(counting.nanosLeft() / 2);
      search.open();
      counting.endTurnAt(Long.MAX_VALUE);

      isDecided =
          incumbent.verified().isPresent()
              && (bounds.length <= 1
                  || incumbent.cost() <= search.bounds.ofLengths()
                  || closesGap(incumbent.verified().get().audit()));
      if (isDecided) {
        minimise(counting, search);
      }
    } else if (!incumbent.isSettled()) {
      // A backend finds forms near the earlier ones far sooner than it finds any afresh.
      Run brief = counting(run.nanosLeft() / 2);
      incumbent = incumbent(brief, thresholds);
      minimise(brief, incumbent);
      isDecided =
          incumbent.isSettled()
              && incumbent.verified().isPresent()
              && closesGap(incumbent.verified().get().audit());
    } else {
      isDecided = true;
    }
    return incumbent.verified().isPresent() ? Optional.of(incumbent) : Optional.empty();
  }

  /** Gets half of the time that is left and, while there are no forms at all, the rest. */
  private Outcome assemble(boolean needsForms) {
    Outcome outcome = assemble(run.settings, run.nanosLeft() / 2);
    boolean goesOn =
        needsForms && outcome.forms().isEmpty() && !outcome.isInfeasible() && run.nanosLeft() > 0;
    return goesOn
        ? assemble(run.settings.withSeed(run.settings.seed() ^ 1), run.nanosLeft())
        : outcome;
  }

  private Outcome assemble(SolverSettings settings, long nanos) {
    return Assembler.assemble(
        compiled, limited(settings, nanos), run.solver, run.cancellation, objectiveListener);
  }

  private static SolverSettings limited(SolverSettings settings, long nanos) {
    return settings.withTimeLimit(Duration.ofNanos(Math.max(1, nanos)));
  }

  private double[] thresholds() {
    double[] thresholds = new double[bounds.length];
    for (int goal = 0; goal < bounds.length; goal++) {
      double within = run.goal(bounds[goal]);
      if (Double.isFinite(within)) {
        // Forms may pass a threshold by a hair, and should still close the gap.
        within = Math.max(bounds[goal], within - 2 * CompiledProblem.slackAt(within));
      }
      thresholds[goal] = Math.max(earlierCosts[goal], within) + tolerance;
    }
    return thresholds;
  }

  /** Takes the bounds of a fresh assembly. If its forms are the only ones known, they must pass. */
  private double[] thresholdsAfter(Outcome fresh, boolean isOnlyForms) {
    if (fresh.bound().isPresent()) {
      worstBound = Math.max(worstBound, compiled.signed(fresh.bound().getAsDouble()));
    }
    Arrays.setAll(bounds, goal -> Math.max(bounds[goal], fresh.goalBounds().get(goal)));
    double[] thresholds = thresholds();
    for (int goal = 0; isOnlyForms && goal < bounds.length; goal++) {
      thresholds[goal] = Math.max(thresholds[goal], cost(fresh.audit().orElseThrow(), goal));
    }
    return thresholds;
  }

  private int[][] unitsOf(Forms forms) {
    return IntStream.range(0, forms.count())
        .mapToObj(
            form ->
                Arrays.stream(forms.items(form)).map(compiled.units()::ofItem).distinct().toArray())
        .toArray(int[][]::new);
  }

  /** The rest of the run, with changes as its cost. */
  private Run counting() {
    return counting(run.nanosLeft());
  }

  private Run counting(long nanos) {
    return new Run(
        limited(run.settings, nanos).withAbsGap(CHANGES_GAP).withRelGap(0),
        run.solver,
        run.cancellation,
        run.warnings);
  }

  private Incumbent incumbent(Run counting, double[] thresholds) {
    var incumbent =
        new Incumbent(
            compiled.holding(thresholds, Double.POSITIVE_INFINITY).minimising(distance),
            counting,
            (elapsed, hasForms, changes, bound) ->
                changesListener.improved(run.elapsed(), hasForms, count(changes), count(bound)));
    incumbent.know(0);
    return incumbent;
  }

  private OptionalDouble count(OptionalDouble signed) {
    return signed.isEmpty()
        ? signed
        : OptionalDouble.of(CostBounds.wholeNumber(compiled.signed(signed.getAsDouble())));
  }

  private void minimise(Run counting, Incumbent incumbent) {
    if (!incumbent.isSettled() && !counting.isOver()) {
      minimise(counting, Optimizer.of(counting, incumbent));
    }
  }

  /** There are forms already, which a failure of the backend must not lose. */
  private static void minimise(Run counting, Optimizer optimizer) {
    try {
      optimizer.solve();
    } catch (SolverException failure) {
      counting.noteFailure(failure);
    }
  }

  private double cost(Audit audit, int goal) {
    return compiled.signed(audit.goals().get(goal));
  }

  private boolean closesGap(Audit audit) {
    return IntStream.range(0, bounds.length)
        .allMatch(goal -> run.closes(cost(audit, goal), bounds[goal]));
  }

  /**
   * Puts back each earlier unit that can simply be added, since a change that removes one is not
   * counted.
   */
  private Verified restored(Incumbent incumbent) {
    Verified forms = incumbent.verified().orElseThrow();
    for (int form = 0; form < compiled.formCount(); form++) {
      for (int unit : distance.earlierUnits(form)) {
        int[] members = forms.assembly()[form];
        boolean fits =
            forms.forms().length(form) + compiled.units().size(unit)
                <= compiled.lengths().max(form);
        if (fits
            && distance.added(form, unit) == 0
            && Arrays.stream(members).noneMatch(member -> member == unit)) {
          int[][] longer = forms.assembly().clone();
          longer[form] = Arrays.copyOf(members, members.length + 1);
          longer[form][members.length] = unit;
          Verified tried = incumbent.verify(longer);
          forms =
              incumbent.compiled.cost(longer, tried.audit()) <= incumbent.cost() ? tried : forms;
        }
      }
    }
    return forms;
  }

  private RevisionOutcome outcome(Incumbent incumbent) {
    Verified forms = restored(incumbent);
    Audit audit = forms.audit();
    double[] thresholds = thresholds();
    boolean keepsObjective = true;
    List<Double> goalBounds = new ArrayList<>();
    for (int goal = 0; goal < bounds.length; goal++) {
      double cost = cost(audit, goal);
      keepsObjective &= cost <= thresholds[goal] + 8 * CompiledProblem.slackAt(cost);
      goalBounds.add(Math.min(cost, bounds[goal]));
    }
    OptionalDouble objective = audit.objective();
    double bound =
        objective.isEmpty()
            ? Double.NEGATIVE_INFINITY
            : Math.min(worstBound, compiled.signed(objective.getAsDouble()));
    int changesBound = (int) Math.min(incumbent.cost(), CostBounds.wholeNumber(incumbent.bound()));
    boolean isOptimal = changesBound == incumbent.cost() && closesGap(audit);
    var outcome =
        new Outcome(
            Optional.of(forms.forms()),
            Optional.of(audit),
            isOptimal,
            List.of(),
            objective,
            Double.isFinite(bound)
                ? OptionalDouble.of(compiled.signed(bound))
                : OptionalDouble.empty(),
            goalBounds,
            Outcome.groups(compiled, audit.goals(), goalBounds),
            run.solver.id(),
            run.threads,
            run.elapsed(),
            run.cancellation.isCancelled() && !isOptimal,
            List.copyOf(run.warnings),
            Optional.empty());
    return new RevisionOutcome(outcome, changesBound, keepsObjective);
  }
}
