package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.CostBounds;
import dev.ata.formulation.Criterion;
import dev.ata.formulation.Formulation;
import dev.ata.formulation.SoftRow;
import dev.ata.formulation.Term;
import dev.ata.model.LinearProgram;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.order.Ordering;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.ProgressListener;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.search.sifting.Sifting;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Termination;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds each stage of the product against the oracle, on one case. */
final class Trial {
  private static final double GAP = 1e-6;
  private static final Options EXACT =
      Options.defaults().withAbsGap(GAP).withRelGap(GAP).withTimeLimit(Duration.ofSeconds(20));

  private final TinyCase tiny;
  private final Oracle oracle;
  private final Problem problem;
  private final CompiledProblem compiled;
  private final Draw draw;

  Trial(TinyCase tiny, Problem problem) {
    this.tiny = tiny;
    this.problem = problem;
    oracle = tiny.oracle;
    compiled = CompiledProblem.of(problem);
    draw = new Draw(tiny.seed, new SplittableRandom(tiny.seed));
  }

  void assemble(Solver solver, Strategy strategy) {
    SolverSettings settings =
        SolverSettings.defaults()
            .withStrategy(strategy)
            .withAbsGap(GAP)
            .withRelGap(GAP)
            .withSeed(tiny.seed)
            .withThreads(1 + (int) (tiny.seed % 2))
            .withTimeLimit(EXACT.timeLimit().orElseThrow());
    Outcome outcome =
        Assembler.assemble(compiled, settings, solver, new Cancellation(), ProgressListener.NONE);
    assertThat(outcome.warnings())
        .as("warnings")
        .noneMatch(warning -> warning.contains("contradict"));
    if (!tiny.isFeasible()) {
      assertThat(outcome.isInfeasible()).as("infeasible").isTrue();
      return;
    }
    assertThat(outcome.forms()).as("forms of %s", outcome).isPresent();
    Forms forms = outcome.forms().orElseThrow();
    int[] masks = masks(forms);
    checkObjective(outcome.objective(), masks);
    assertThat(
            tiny.spec.order.allows(
                IntStream.range(0, masks.length).mapToObj(forms::items).toArray(int[][]::new)))
        .as("order of %s", forms)
        .isTrue();
    for (int form = 0; tiny.spec.order.isPlain() && form < masks.length; form++) {
      assertThat(forms.items(form)).as("order").isEqualTo(oracle.ordered(masks[form]));
    }
    outcome.bound().ifPresent(this::checkBound);
    if (!outcome.isOptimal()
        && solver.id().equals("cpsat")
        && (hasLargeCosts() || hasSlightMean())) {
      return;
    }
    assertThat(outcome.isOptimal())
        .as("optimal at %s, bound %s, %s", outcome.objective(), outcome.bound(), outcome.groups())
        .isTrue();
    checkOptimal(masks);
    double[] ranking = oracle.ranking(masks);
    assertThat(tiny.betterThan(ranking, 2 * GAP, 2 * GAP).map(Arrays::toString))
        .as("costs of the groups that beat %s", Arrays.toString(ranking))
        .isEmpty();
    checkGroups(outcome.groups(), masks);
  }

  /** The grid of cpsat is then too coarse to close a gap, and it says so. */
  private boolean hasLargeCosts() {
    Stream<Term> means =
        compiled.criteria().stream()
            .flatMap(criterion -> criterion.parts().stream())
            .map(Criterion.Part::term)
            .filter(term -> !term.isLinear());
    return Stream.concat(means, compiled.softRows().stream().map(SoftRow::term))
        .anyMatch(term -> term.numerator().largest() > 1e5);
  }

  /** So it is for a mean of a small weight, where other goals set the range of the level. */
  private boolean hasSlightMean() {
    return problem.goals().size() > 1
        && compiled.criteria().stream()
            .flatMap(criterion -> criterion.parts().stream())
            .anyMatch(part -> !part.term().isLinear() && Math.abs(part.weight()) == 0.01);
  }

  /** Audits valid assemblies, their neighbours, and random ones. */
  void verify() {
    for (int round = 0; round < 60; round++) {
      int[] masks =
          tiny.isFeasible() && round % 4 != 0
              ? draw.among(tiny.valid).clone()
              : IntStream.range(0, problem.formCount())
                  .map(form -> draw.between(0, tiny.spec.bank.everything()))
                  .toArray();
      for (int flips = draw.between(0, 2); flips > 0; flips--) {
        masks[draw.between(0, masks.length - 1)] ^= draw.among(tiny.spec.bank.items).items();
      }
      Forms forms = new Forms(Arrays.stream(masks).mapToObj(oracle::ordered).toArray(int[][]::new));
      Audit audit = Verifier.auditOrdered(problem, Ordering.arrange(problem, forms, round));
      assertThat(audit.isValid())
          .as("validity of %s", forms)
          .isEqualTo(oracle.cost(masks) < Oracle.INVALID);
      if (audit.isValid()) {
        checkObjective(audit.objective(), masks);
      }
    }
  }

  void pool(Solver solver, boolean integral) {
    if (tiny.isFeasible() && (integral || solver.supports(Feature.CONTINUOUS_VARIABLES))) {
      Solution solution = solver.solve(Formulation.pooled(compiled, integral).program(), EXACT);
      assertThat(solution.termination())
          .as("termination")
          .isNotIn(
              Termination.INFEASIBLE, Termination.INFEASIBLE_OR_UNBOUNDED, Termination.UNBOUNDED);
      solution
          .bound()
          .ifPresent(
              bound -> {
                checkBound(bound);
                checkBound(compiled.signed(CostBounds.raise(compiled, compiled.signed(bound))));
              });
    }
  }

  /** Sifts the pooled LP a column or two at a time. */
  void sift(Solver solver) {
    if (!solver.supports(Feature.REDUCED_COSTS)) {
      return;
    }
    LinearProgram program = Formulation.pooled(compiled, false).program();
    Solution sifted = Sifting.solve(solver, program, EXACT, 1 + (int) (tiny.seed % 2));
    Solution whole = solver.solve(program, EXACT);
    assertThat(sifted.hasValues())
        .as("values in %s and %s", sifted, whole)
        .isEqualTo(whole.hasValues());
    if (sifted.hasValues()) {
      double bound = whole.bound().orElseThrow();
      assertThat(sifted.bound().orElseThrow())
          .as("bound")
          .isCloseTo(bound, within(10 * rounding(bound)));
    }
    if (tiny.isFeasible()) {
      checkBound(sifted.bound().orElseThrow());
    }
  }

  /** Solves a part with everything open, and one with a random few decisions open. */
  void solveParts(Solver solver) {
    // The model of a part may have solutions without an order.
    if (!tiny.isFeasible() || tiny.spec.order.restrictsForms()) {
      return;
    }
    int[][] start =
        Arrays.stream(draw.among(tiny.valid))
            .mapToObj(
                mask ->
                    Arrays.stream(oracle.ordered(mask))
                        .map(compiled.units()::ofItem)
                        .distinct()
                        .sorted()
                        .toArray())
            .toArray(int[][]::new);
    long all = (1L << compiled.units().count()) - 1;
    checkOptimal(
        solvePart(
            solver, start, Collections.nCopies(start.length, BitSet.valueOf(new long[] {all}))));
    List<BitSet> some =
        Arrays.stream(start)
            .map(
                form -> BitSet.valueOf(new long[] {draw.oneIn(3) ? 0 : draw.between(0, (int) all)}))
            .toList();
    assertThat(oracle.cost(solvePart(solver, start, some)))
        .as("cost with %s open", some)
        .isFinite();
  }

  /** Returns how many assemblies the search found. */
  int anneal() {
    List<Annealer.Candidate> finds = new ArrayList<>();
    new Annealer(new SearchSpace(compiled), new SplitMix64(tiny.seed, 0))
        .run(
            new Annealer.Monitor() {
              private int visits;

              @Override
              public boolean shouldStop(long work) {
                return work > 100_000 || visits++ > 100_000;
              }

              @Override
              public void found(Annealer.Candidate find) {
                finds.add(find);
              }
            });
    for (Annealer.Candidate find : finds) {
      Forms forms = compiled.forms(find.assembly());
      double cost = oracle.cost(masks(forms));
      assertThat(cost)
          .as("cost of %s", forms)
          .isFinite()
          .isCloseTo(find.cost(), within(10 * rounding(cost)));
    }
    return finds.size();
  }

  private int[] solvePart(Solver solver, int[][] start, List<BitSet> open) {
    Formulation part = Formulation.part(compiled, start, open);
    Solution solution = solver.solve(part.program(), EXACT);
    assertThat(solution.hasValues()).as("values in %s", solution).isTrue();
    return masks(compiled.forms(part.assembly(solution.values())));
  }

  private void checkObjective(OptionalDouble objective, int[] masks) {
    double cost = oracle.cost(masks);
    assertThat(cost).as("cost of the masks %s", Arrays.toString(masks)).isFinite();
    assertThat(objective.isPresent() || !oracle.hasObjective()).as("has an objective").isTrue();
    assertThat(oracle.costOf(objective.orElse(0)))
        .as("objective")
        .isCloseTo(cost, within(rounding(cost)));
  }

  /** Each named group of an optimal run has its value, and a bound within the gap of it. */
  private void checkGroups(List<Outcome.Group> groups, int[] masks) {
    assertThat(groups)
        .as("groups")
        .hasSize(tiny.spec.grouped ? tiny.spec.groupsAndPaths().size() : 0);
    for (int index = 0; index < groups.size(); index++) {
      Outcome.Group group = groups.get(index);
      OptionalDouble expected = oracle.groupCost(index, masks);
      int path = index - tiny.spec.groups.size();
      assertThat(group.name()).isEqualTo(path < 0 ? "g" + index : "p" + path);
      assertThat(List.of(group.objective().isPresent(), group.bound().isPresent()))
          .as("has an objective and a bound: %s", group)
          .containsOnly(expected.isPresent());
      if (expected.isPresent()) {
        double cost = expected.getAsDouble();
        assertThat(oracle.costOf(group.objective().orElseThrow()))
            .as("objective of %s", group)
            .isCloseTo(cost, within(rounding(cost)));
        assertThat(oracle.costOf(group.bound().orElseThrow()))
            .as("bound of %s", group)
            .isBetween(
                cost - GAP * Math.max(1, Math.abs(cost)) - rounding(cost), cost + rounding(cost));
      }
    }
  }

  private void checkOptimal(int[] masks) {
    assertThat(oracle.cost(masks))
        .as("cost of the optimum")
        .isCloseTo(tiny.optimum, within(2 * solverTolerance()));
  }

  private void checkBound(double bound) {
    assertThat(oracle.costOf(bound))
        .as("bound")
        .isLessThanOrEqualTo(tiny.optimum + solverTolerance());
  }

  private double solverTolerance() {
    return 1e-6 * Math.max(1, Math.abs(tiny.optimum));
  }

  private static double rounding(double cost) {
    return 1e-7 * Math.max(1, Math.abs(cost));
  }

  private static int[] masks(Forms forms) {
    return IntStream.range(0, forms.count())
        .map(form -> Arrays.stream(forms.items(form)).map(item -> 1 << item).sum())
        .toArray();
  }
}
