package dev.ata.adaptive;

import static java.util.Objects.requireNonNull;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowModel;
import dev.ata.adaptive.shadow.ShadowProblem;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.assembly.Assembly;
import dev.ata.bank.irt.AbilityEstimator;
import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.items.Bank;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.formulation.Units;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.order.Ordering;
import dev.ata.spec.Adaptive;
import dev.ata.spec.Aim;
import dev.ata.spec.Scoring;
import dev.ata.spec.Spec;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The specification of one test, compiled once: what all sessions share but the exposure prices.
 * Immutable.
 */
final class ItemPool {
  final Spec spec;
  final Adaptive settings;
  final Scoring scoring;
  final Problem problem;
  final CompiledProblem compiled;
  final Bank bank;
  final Units units;
  final int minLength;
  final int maxLength;

  /** With the soft rules and the objective of a linear form. */
  final ShadowModel model;

  /** With the hard rules alone. */
  final ShadowModel hardModel;

  final Requirement.Order order;

  /** Tells this bank from most others. */
  final int hashOfIds;

  private final @Nullable ItemResponse[] responses;
  private final AbilityEstimator estimator;

  /** Of an {@link Assembly#singleTest}. */
  ItemPool(Assembly single) {
    spec = single.spec();
    settings = spec.adaptive().orElseThrow();
    scoring = spec.scoring().orElse(Scoring.defaults());
    bank = (Bank) single.bank();
    problem = Problems.bind(spec, bank, warning -> {});
    order = problem.order();
    hashOfIds = IntStream.range(0, bank.size()).mapToObj(bank::id).toList().hashCode();
    responses = new ItemResponse[bank.size()];
    Arrays.setAll(responses, bank::response);
    compiled = CompiledProblem.of(problem);
    units = compiled.units();
    minLength = compiled.lengths().min(0);
    maxLength = compiled.lengths().max(0);

    Formulation.requireWholeFits(compiled, "Give Java more with -Xmx.");
    model = new ShadowModel(compiled);
    hardModel = problem.hasObjective() ? new ShadowModel(compiled.with(problem.hard())) : model;
    estimator =
        new AbilityEstimator(
            AbilityEstimator.Method.valueOf(settings.estimator().name()),
            this::response,
            bank.size(),
            scoring.mean(),
            scoring.sd(),
            scoring.lowest(),
            scoring.highest());
  }

  /** Whether the objective is one that local search is better at than any bound. */
  boolean hasTarget() {
    return !problem.goals().isEmpty()
        && List.of(Aim.TARGET, Aim.BALANCE).contains(problem.goals().get(0).aim());
  }

  /** Of an item that a test may have. */
  ItemResponse response(int item) {
    return requireNonNull(responses[item]);
  }

  AbilityEstimator.Estimate estimate(int[] items, int[] scores) {
    return items.length == 0
        ? new AbilityEstimator.Estimate(settings.start(), scoring.sd())
        : estimator.estimate(items, scores);
  }

  double information(int[] items, double theta) {
    double sum = 0;
    for (int item : items) {
      sum += response(item).information(theta);
    }
    return sum;
  }

  /** Ascending. */
  int[] unitsOf(int[] items) {
    int[] found = new int[items.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = units.ofItem(items[k]);
    }
    Arrays.sort(found);
    int count = 0;
    for (int unit : found) {
      if (count == 0 || found[count - 1] != unit) {
        found[count++] = unit;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The verifier's account of a test, with its items in the order in which they were given. */
  Audit audit(int[] items) {
    return Verifier.auditOrdered(problem, new Forms(new int[][] {items}));
  }

  /** Whether the items given so far are a whole test. */
  boolean isComplete(int[] given) {
    return given.length >= minLength && audit(given).isValid();
  }

  /**
   * The objective of {@link #model}, as a maximisation, for a test that goes on from some items;
   * negative infinity unless it is valid.
   */
  double value(int[] given, int[] items) {
    Audit audit = Verifier.audit(problem, new Forms(new int[][] {items}));
    if (!audit.isValid() || !canFollow(given, items)) {
      return Double.NEGATIVE_INFINITY;
    }
    return problem.maximizes() ? audit.objective().orElse(0) : -audit.objective().orElse(0);
  }

  /** The same for a test that is known to be valid. */
  double valueOfValid(int[] items) {
    return problem.hasObjective() ? value(new int[0], items) : 0;
  }

  /** Whether a test's other items can follow those given without a run that is too long. */
  boolean canFollow(int[] given, int[] items) {

    if (order.runLimits().isEmpty()) {
      return true;
    }
    int[] ranks = new int[bank.size()];
    for (int item : items) {
      ranks[item] = given.length + order.rank(item);
    }
    for (int position = 0; position < given.length; position++) {
      ranks[given[position]] = position;
    }
    var begun =
        new Requirement.Order(
            order.name(), order.sortedBy(), ranks, order.runLimits(), order.anchors(), false);
    return Ordering.failure(problem.with(List.of(begun), List.of()), new Forms(new int[][] {items}))
        .isEmpty();
  }

  /**
   * Finds a valid test with few of some items, whatever its objective.
   *
   * @return its items, and whether no test has fewer of them
   */
  Shadow avoiding(IntPredicate unwanted, int[] validTest, ShadowSolver solver, Deadline deadline) {
    var avoiding =
        new ShadowProblem(
            hardModel,
            chosen ->
                value(new int[0], units.items(chosen)) > Double.NEGATIVE_INFINITY
                    ? 0
                    : Double.NEGATIVE_INFINITY);
    // Ties would stall the simplex method. All that breaks them is worth less than half an item.
    double jitter = 0.4 / maxLength;
    for (int item = 0; item < bank.size(); item++) {
      avoiding.addValue(
          units.ofItem(item),
          jitter * Draws.uniform(0, Draws.Purpose.TIE, item) - (unwanted.test(item) ? 1 : 0));
    }
    avoiding.allowGap(0.5, 0);
    avoiding.startFrom(unitsOf(validTest), 0, jitter);
    boolean isProved = solver.solve(avoiding, deadline);
    return new Shadow(units.items(avoiding.best()), isProved);
  }
}
