package dev.ata.compare;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.AssemblyModel;
import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Termination;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The synthetic problems of a {@link SelfTest}, each with the answer that it must give. */
final class KnownProblems {
  private static final double GAP = 1e-4;

  /**
   * An isolated engine is killed after a second, so one that takes this long did not stop itself.
   */
  private static final long LATE_MILLIS = 950;

  /**
   * Not whole seconds, which a setting read with a decimal comma would lose. A busy machine gets
   * the second try.
   */
  private static final long[] STOP_MILLIS = {350, 1750};

  private static final double OFFSET = 1000;

  /** Returns what is wrong with the backend's answer, or nothing. */
  interface Problem {
    Optional<String> fault(KnownProblems problems);
  }

  private final Solver solver;
  private final Duration limit;
  private final Cancellation cancellation;

  KnownProblems(Solver solver, Duration limit, Cancellation cancellation) {
    this.solver = solver;
    this.limit = limit;
    this.cancellation = cancellation;
  }

  /** By name, in the order in which they run. */
  static Map<String, Problem> all() {
    Map<String, Problem> all = new LinkedHashMap<>();
    all.put("mip", KnownProblems::knapsack);
    all.put("lp", KnownProblems::linear);
    all.put("infeasible", KnownProblems::oddCycle);
    all.put("decimals", KnownProblems::decimals);
    all.put("assembly", KnownProblems::assembly);
    all.put("gap", KnownProblems::gap);
    all.put("limit", problems -> problems.stops(Limit.TIME));
    all.put("cancel", problems -> problems.stops(Limit.CANCELLED));
    return all;
  }

  /** The first two fill it best. The relaxation is worth more than 25. */
  private Optional<String> knapsack() {
    Model model = Model.named("knapsack");
    List<Variable> taken = binaries(model, 4);
    model.add("weight", dot(taken, 4, 6, 3, 5).leq(11));
    model.maximize(dot(taken, 10, 13, 7, 8));
    return optimum(model, 23);
  }

  /** The rows meet at (1.4, 1.2). */
  private Optional<String> linear() {
    Model model = Model.named("linear");
    List<Variable> point = List.of(model.continuous("x", 0, 10), model.continuous("y", 0, 10));
    model.add("first", dot(point, 2, 1).leq(4));
    model.add("second", dot(point, 1, 3).leq(5));
    model.maximize(dot(point, 3, 2));
    return optimum(model, 6.6);
  }

  /** Only halves satisfy it. */
  private Optional<String> oddCycle() {
    Model model = Model.named("odd cycle");
    List<Variable> nodes = binaries(model, 3);
    for (int node = 0; node < 3; node++) {
      model.add("edge", nodes.get(node).plus(nodes.get((node + 1) % 3)).eq(1));
    }
    Solution solution = solve(model, options());
    return solution.termination() == Termination.INFEASIBLE
            || solution.termination() == Termination.INFEASIBLE_OR_UNBOUNDED
        ? Optional.empty()
        : Optional.of("the answer is " + solution + ", but there is no solution.");
  }

  /** The first and the third, with 0.025 of the last. No number survives a lost decimal point. */
  private Optional<String> decimals() {
    Model model = Model.named("decimals");
    List<Variable> bought = binaries(model, 3);
    bought.add(model.continuous("rest", 0, 0.5));
    model.add("cover", dot(bought, 0.45, 0.7, 0.85, 1).geq(1.325));
    model.minimize(dot(bought, 0.37, 0.52, 0.61, 1.25));
    return optimum(model, 1.01125);
  }

  /** The weaker of the best two forms has the items of difficulty 0.2 and -1.1. */
  private Optional<String> assembly() {
    BankTable items =
        BankTable.of(
            "items",
            List.of("ID", "TOPIC", "B"),
            List.of(
                List.of("a", "heart", 0.2),
                List.of("b", "heart", 0.9),
                List.of("c", "heart", 2.4),
                List.of("d", "lung", -0.3),
                List.of("e", "lung", -1.1),
                List.of("f", "lung", -2.5)));
    Spec spec =
        Spec.builder(BankSpec.of(items, "ID").irt(IrtSpec.model("rasch").b("B")))
            .forms(2)
            .length(2)
            .rule(Measure.countAll().equalTo(1).per("TOPIC"))
            .objective(Objective.maximize(Measure.information(0)))
            .build();
    AssemblyModel model = Assembly.of(spec).formulate();
    Solution solution = solve(Model.from(model.program()), options());
    Optional<String> fault = optimum(solution, information(0.2) + information(-1.1));
    return fault.isPresent() || model.forms(solution.values()).audit().isValid()
        ? fault
        : Optional.of("the forms break a rule.");
  }

  private static double information(double difficulty) {
    double correct = 1 / (1 + Math.exp(difficulty));
    return correct * (1 - correct);
  }

  /** Almost any solution is within this gap, so only an engine that lost it runs on. */
  private Optional<String> gap() {
    Solution solution = solve(marketSplit(), options().withRelGap(0.45));
    return solution.termination() == Termination.OPTIMAL
        ? Optional.empty()
        : Optional.of(
            "the answer is " + solution + ", but should be within a relative gap of 0.45.");
  }

  private Optional<String> stops(Limit cause) {
    Optional<String> fault = Optional.empty();
    for (long millis : STOP_MILLIS) {
      fault = stops(cause, millis);
      if (fault.isEmpty() || cancellation.isCancelled()) {
        break;
      }
    }
    return fault;
  }

  private Optional<String> stops(Limit cause, long millis) {
    LinearProgram program = marketSplit().build();
    solver.prepare();
    var stop = new Cancellation();
    if (cause == Limit.CANCELLED) {
      CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(stop::cancel);
    }
    Duration allowed = Duration.ofMillis(cause == Limit.TIME ? millis : millis + 2 * LATE_MILLIS);
    Cancellation.Registration link = cancellation.onCancel(stop::cancel);
    Solution solution;
    try (link) {
      solution = solver.solve(program, options().withTimeLimit(allowed).withCancellation(stop));
    }
    long took = solution.elapsed().toMillis();
    if (!solution.limit().equals(Optional.of(cause))
        || took < millis / 2
        || took > millis + LATE_MILLIS) {
      return Optional.of(
          "it was to stop after "
              + millis
              + " ms, and ended after "
              + took
              + " ms as "
              + solution
              + ".");
    }
    return solution.hasValues()
        ? Optional.empty()
        : Optional.of("it stopped without a solution, though every choice is one.");
  }

  /**
   * Every choice is a solution, and is charged its largest miss. The relaxation misses nothing, so
   * a proof takes any solver far longer than a test waits.
   */
  private static Model marketSplit() {
    Model model = Model.named("market split");
    List<Variable> chosen = binaries(model, 70);
    Variable worst = model.continuous("worst", 0, 10 * OFFSET);
    var random = new Random(1);
    for (int row = 0; row < 8; row++) {
      double[] shares = random.ints(chosen.size(), 0, 100).asDoubleStream().toArray();
      Expression miss = dot(chosen, shares).minus(Math.floor(Arrays.stream(shares).sum() / 2));
      model.add("above", miss.leq(worst));
      model.add("below", miss.times(-1).leq(worst));
    }
    model.minimize(worst.plus(OFFSET));
    return model;
  }

  private Optional<String> optimum(Model model, double known) {
    return optimum(solve(model, options()), known);
  }

  private static Optional<String> optimum(Solution solution, double known) {
    return solution.termination() == Termination.OPTIMAL
            && Math.abs(solution.objective().orElseThrow() - known) <= 2 * GAP
        ? Optional.empty()
        : Optional.of("the answer is " + solution + ", but the optimum is " + known + ".");
  }

  /** For a problem that takes a moment. */
  private Solution solve(Model model, Options options) {
    Solution solution = solver.solve(model, options);
    if (solution.elapsed().compareTo(limit) >= 0) {
      throw new TimedOut();
    }
    return solution;
  }

  private Options options() {
    return Options.defaults()
        .withTimeLimit(limit)
        .withAbsGap(GAP)
        .withRelGap(0)
        .withCancellation(cancellation);
  }

  private static List<Variable> binaries(Model model, int count) {
    List<Variable> variables = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      variables.add(model.binary("x" + index));
    }
    return variables;
  }

  private static Expression dot(List<Variable> variables, double... coefficients) {
    Expression.Builder sum = Expression.builder();
    for (int index = 0; index < coefficients.length; index++) {
      sum.add(variables.get(index), coefficients[index]);
    }
    return sum.build();
  }

  /** The backend used all of its time on a problem that takes a moment. */
  static final class TimedOut extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
