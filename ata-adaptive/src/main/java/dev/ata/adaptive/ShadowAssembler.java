package dev.ata.adaptive;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowModel;
import dev.ata.adaptive.shadow.ShadowProblem;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement;
import dev.ata.problem.order.Ordering;
import dev.ata.search.Assembler;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.Level;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Assembles each shadow test, and each linear form. Immutable. */
final class ShadowAssembler {
  /**
   * The work of local search for each second of the deadline: about a tenth of what it can do, as
   * more gains little.
   */
  private static final double LOCAL_WORK_PER_SECOND = 1e6;

  /**
   * The share of the deadline for an exact search on a target, which succeeds at once or not at
   * all.
   */
  private static final double PROOF_SHARE = 0.02;

  private final ItemPool pool;
  private final Prices prices;
  private final ShadowSolver solver;
  private final Deadline deadline;
  private final SolverSettings settings;

  ShadowAssembler(ItemPool pool, Prices prices, ShadowSolver solver, Deadline deadline) {
    this.pool = pool;
    this.prices = prices;
    this.solver = solver;
    this.deadline = deadline;
    settings = pool.spec.solver();
  }

  /** The solver of a strategy. */
  static ShadowSolver solver(SolverSettings settings) {
    return settings.strategy() == Strategy.DIRECT ? direct(settings) : ShadowSolver.builtIn();
  }

  private static ShadowSolver direct(SolverSettings settings) {
    Solver chosen = backend(settings);
    // An adaptive test has no end, so the lease lasts until the test is dropped or the JVM exits.
    Solver backend = chosen.lease(settings.options(chosen.id())).solver();
    backend.prepare();
    Options options =
        Options.defaults()
            .withSeed(settings.seed())
            .withNativeOptions(settings.options(backend.id()));
    return ShadowSolver.direct(
        backend, backend.supports(Feature.THREADS) ? options.withThreads(1) : options);
  }

  static Solver backend(SolverSettings settings) {
    return settings.backend().map(Solvers::get).orElseGet(Solvers::preferred);
  }

  /**
   * The test with the most information, less the prices, that goes on from some items.
   *
   * @param last a valid one
   * @param isShortest whether only the shortest tests count
   */
  Shadow assemble(long seed, int[] given, int[] last, double theta, boolean isShortest) {
    var course = new Course(pool, given, last);
    Deadline each = isShortest ? deadline.times(0.5) : deadline;
    Shadow start = isShortest ? shortest(course, theta, each) : new Shadow(last, true);
    ShadowProblem problem =
        restricted(course, pool.model, chosen -> pool.value(given, pool.units.items(chosen)));
    // Where the length is free, a price must not be a reason to end the test.
    double bonus = pool.minLength < pool.maxLength ? prices.highest() : 0;
    boolean hasOwnObjective = !pool.problem.goals().isEmpty();
    for (int item = 0; item < pool.bank.size(); item++) {
      int unit = pool.units.ofItem(item);
      if (problem.allows(unit)) {
        problem.addValue(
            unit,
            (hasOwnObjective ? 0 : pool.response(item).information(theta) + bonus)
                - prices.of(seed, item));
      }
    }
    if (isShortest) {
      problem.limitLength(start.items().length);
    }
    double own = pool.valueOfValid(start.items());
    double size = Math.abs(hasOwnObjective ? own : pool.information(start.items(), theta));
    if (hasOwnObjective) {
      problem.allowGap(settings.absGap(), settings.relGap());
    } else {
      // The gap is a share of the information, whatever the prices add or take away.
      problem.allowGap(Math.max(settings.absGap(), settings.relGap() * size), 0);
    }
    problem.startFrom(pool.unitsOf(start.items()), own, size / start.items().length);
    boolean isProved = solver.solve(problem, each);
    return new Shadow(pool.units.items(problem.best()), isProved && start.isProved());
  }

  private ShadowProblem restricted(Course course, ShadowModel model, ShadowProblem.Judge judge) {
    var problem = new ShadowProblem(model, judge);
    course.forEachBarred(item -> problem.ban(pool.units.ofItem(item)));
    for (int item : course.given) {
      problem.require(pool.units.ofItem(item));
    }
    return problem;
  }

  /**
   * Each item costs 1. Information only breaks ties, and is worth less than half an item in all.
   */
  private Shadow shortest(Course course, double theta, Deadline limit) {
    if (course.shadow.length == Math.max(pool.minLength, course.given.length + 1)) {
      return new Shadow(course.shadow, true);
    }
    ShadowProblem problem =
        restricted(
            course,
            pool.hardModel,
            chosen ->
                pool.value(course.given, pool.units.items(chosen)) > Double.NEGATIVE_INFINITY
                    ? 0
                    : Double.NEGATIVE_INFINITY);
    double weight = 0.4 / pool.maxLength;
    for (int item = 0; item < pool.bank.size(); item++) {
      if (problem.allows(pool.units.ofItem(item))) {
        double information = pool.response(item).information(theta);
        problem.addValue(pool.units.ofItem(item), weight * information / (1 + information) - 1);
      }
    }
    problem.allowGap(0.5, 0);
    problem.startFrom(pool.unitsOf(course.shadow), 0, weight);
    boolean isProved = solver.solve(problem, limit);
    return new Shadow(pool.units.items(problem.best()), isProved);
  }

  /**
   * One examinee's linear form, in order. {@code valid} stands in if no better one is found in
   * time.
   */
  Shadow linearForm(long seed, int[] valid) {
    Shadow form =
        pool.hasTarget()
            ? onTarget(seed, valid)
            : assemble(seed, new int[0], valid, pool.settings.start(), false);
    return new Shadow(
        Ordering.arrange(pool.problem, new Forms(new int[][] {form.items()}), seed).items(0),
        form.isProved());
  }

  /**
   * A target leaves no room for a price. So the dear items are kept out, but for the few that a
   * valid test needs. Local search then does a fixed amount of work. Its form is seldom proved to
   * be the best, and is no fallback for that.
   */
  private Shadow onTarget(long seed, int[] valid) {
    IntPredicate isDear = item -> prices.isDear(seed, item);
    int[] fallback =
        prices.highest() == 0
            ? valid
            : pool.avoiding(isDear, valid, solver, deadline.times(0.25)).items();
    int[] barred =
        IntStream.range(0, pool.bank.size())
            .filter(item -> isDear.test(item) && Arrays.binarySearch(fallback, item) < 0)
            .toArray();
    int[] none = {};
    Optional<int[]> found =
        searchWithout(barred, seed)
            .filter(items -> pool.value(none, items) > Double.NEGATIVE_INFINITY);
    int[] start = found.orElse(fallback);
    var problem =
        new ShadowProblem(pool.model, chosen -> pool.value(none, pool.units.items(chosen)));
    for (int item : barred) {
      problem.ban(pool.units.ofItem(item));
    }
    double own = pool.valueOfValid(start);
    problem.allowGap(settings.absGap(), settings.relGap());
    problem.startFrom(pool.unitsOf(start), own, Math.abs(own));
    boolean isDirect = settings.strategy() == Strategy.DIRECT && deadline.watchesClock();
    boolean isProved =
        -own <= settings.absGap()
            || solver.solve(
                problem, deadline.times(isDirect || found.isEmpty() ? 0.5 : PROOF_SHARE));
    return new Shadow(
        pool.units.items(problem.best()), isProved || (found.isPresent() && !isDirect));
  }

  private Optional<int[]> searchWithout(int[] barred, long seed) {
    List<Requirement> requirements = new ArrayList<>(pool.problem.requirements());
    requirements.add(
        new Requirement.Bounded(
            "exposure",
            Requirement.Origin.EXCLUDE,
            pool.problem.layout().eachForm(),
            Coefficients.count("exposure", Level.ITEM, barred),
            Limit.NO_MIN,
            Limit.of(0),
            0));
    return Assembler.localSearch(
            pool.compiled.with(pool.problem.with(requirements, pool.problem.goals())),
            seed,
            settings.absGap(),
            deadline.start(LOCAL_WORK_PER_SECOND))
        .map(forms -> forms.items(0));
  }
}
