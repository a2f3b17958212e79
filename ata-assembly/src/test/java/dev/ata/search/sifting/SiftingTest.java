package dev.ata.search.sifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.assembly.Assembly;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.model.Expression;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.problem.binding.Problems;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.ProgressListener;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.solver.Termination;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds sifting against the same backend on the whole program. */
class SiftingTest {
  private static final Options EXACT = Options.defaults().withAbsGap(0).withRelGap(0);

  @Test
  void everyBackendGivesWhatItGivesOnTheWholeProgram() {
    List<Solver> solvers =
        Solvers.all().stream()
            .filter(
                solver ->
                    solver.availability().isAvailable() && solver.supports(Feature.REDUCED_COSTS))
            .toList();
    assertThat(solvers).isNotEmpty();
    for (Solver solver : solvers) {
      Set<Termination> seen = EnumSet.noneOf(Termination.class);
      for (int seed = 0; seed < 16; seed++) {
        LinearProgram program = random(seed);
        var watched = new Watched(solver, 1);
        Solution whole = solver.solve(program, Options.defaults());
        Solution sifted = Sifting.solve(Solver.of(watched), program, EXACT, seed % 3 == 0 ? 4 : 32);
        String name = solver + ", seed " + seed;
        assertThat(sifted.termination()).as(name).isEqualTo(whole.termination());
        assertThat(watched.programs).as(name).doesNotContain(program);
        seen.add(whole.termination());
        if (whole.hasValues()) {
          checkOptimum(program, sifted, whole.objective().orElseThrow());
        }
      }
      assertThat(seen).containsExactlyInAnyOrder(Termination.OPTIMAL, Termination.INFEASIBLE);
    }
  }

  @Test
  void wrongDualsCostTimeAndNothingElse() {
    Solver solver = Solvers.preferred();
    for (int seed = 0; seed < 16; seed++) {
      LinearProgram program = random(seed);
      Solution whole = solver.solve(program, Options.defaults());
      Solution sifted =
          Sifting.solve(Solver.of(new Watched(solver, seed % 3 - 1.5)), program, EXACT, 32);
      assertThat(sifted.termination()).isEqualTo(whole.termination());
      assertThat(sifted.bound().orElse(0)).isCloseTo(whole.bound().orElse(0), within(1e-5));
    }
  }

  @Test
  void aStoppedRunClaimsOnlyATrueBound() {
    LinearProgram program = random(1);
    double optimum =
        Solvers.preferred().solve(program, Options.defaults()).objective().orElseThrow();
    var cancellation = new Cancellation();
    var watched = new Watched(Solvers.preferred(), 1);
    watched.afterSolve = cancellation::cancel;
    Solution stopped =
        Sifting.solve(Solver.of(watched), program, EXACT.withCancellation(cancellation), 4);
    assertThat(stopped.limit()).contains(Limit.CANCELLED);
    assertThat(program.sense().sign() * (stopped.bound().orElseThrow() - optimum)).isNegative();
  }

  @Test
  void aLargeBankIsAssembledOnAWorkingSetAndRepeats(@TempDir Path directory) throws IOException {
    var random = new SplittableRandom(1);
    var bank = new StringBuilder("id,b,time\n");
    for (int item = 0; item < 12_000; item++) {
      bank.append(item + "," + random.nextDouble(-3, 3) + "," + random.nextDouble(30, 90) + "\n");
    }
    Files.writeString(directory.resolve("bank.csv"), bank);
    Path spec =
        Files.writeString(
            directory.resolve("spec.yaml"),
            """
      bank: {file: bank.csv, id: id, irt: {model: rasch, b: b}}
      forms: 4
      length: 50
      usage: {max: 1}
      rules: [{mean: time, max: 40}]
      objective: {maximize: [{information: 0}]}
      """);
    var compiled =
        CompiledProblem.of(Problems.load(Assembly.readSpec(spec, warning -> {}), warning -> {}));
    var watched = new Watched(Solvers.preferred(), 1);
    SolverSettings settings = SolverSettings.defaults().withAbsGap(0.01).withThreads(2);
    List<Outcome> outcomes =
        Stream.generate(
                () ->
                    Assembler.assemble(
                        compiled,
                        settings,
                        Solver.of(watched),
                        new Cancellation(),
                        ProgressListener.NONE))
            .limit(2)
            .toList();

    assertThat(outcomes).allMatch(Outcome::isOptimal);
    assertThat(watched.programs).isNotEmpty().allMatch(program -> program.variableCount() < 6000);
    Solution whole =
        Solvers.preferred().solve(Formulation.pooled(compiled, false).program(), EXACT);
    assertThat(outcomes.get(0).bound().orElseThrow())
        .isCloseTo(whole.objective().orElseThrow(), within(1e-5));
    for (int form = 0; form < 4; form++) {
      assertThat(outcomes.get(1).forms().orElseThrow().items(form))
          .isEqualTo(outcomes.get(0).forms().orElseThrow().items(form));
    }
  }

  /** A column with a reduced cost is at the bound that the cost favours. */
  private static void checkOptimum(LinearProgram program, Solution sifted, double optimum) {
    assertThat(sifted.objective().orElseThrow()).isCloseTo(optimum, within(1e-5));
    assertThat(sifted.bound().orElseThrow()).isCloseTo(optimum, within(1e-5));
    double[] costs = sifted.reducedCosts().orElseThrow();
    double[] values = sifted.values();
    for (int column = 0; column < costs.length; column++) {
      double cost = program.sense().sign() * costs[column];
      double favoured = cost > 0 ? program.lowerBound(column) : program.upperBound(column);
      assertThat(cost * (values[column] - favoured)).isCloseTo(0, within(1e-5));
    }
  }

  /**
   * Long rows of every kind, short ones that link or exclude, and a level; now and then too much is
   * asked.
   */
  private static LinearProgram random(int seed) {
    var random = new SplittableRandom(seed);
    Model model = Model.named("random");
    Variable[] columns = new Variable[300];
    Expression.Builder length = Expression.builder();
    for (int column = 0; column < columns.length; column++) {
      columns[column] =
          model.continuous(
              "x", column % 100 == 99 ? random.nextDouble(-1, 0.5) : 0, 1 + random.nextInt(2));
      length.add(columns[column]);
    }
    model.add("length", length.build().eq(40));
    Variable level = model.continuous("level", -1000, 1000);
    for (int row = 0; row < 3; row++) {
      model.add("level", sum(columns, random, 1).geq(level));
      model.add("window", sum(columns, random, 1).times(100).between(2100, 2200));
      model.add("least", sum(columns, random, 10).geq(seed % 4 == 3 ? 16 : 4));
      model.add("most", sum(columns, random, 3).leq(5));
    }
    for (int row = 0; row < 30; row++) {
      model.add("link", columns[random.nextInt(90)].leq(columns[100 + random.nextInt(90)]));
      model.add(
          "exclude", columns[random.nextInt(90)].plus(columns[200 + random.nextInt(90)]).leq(1));
    }
    Expression cost = sum(columns, random, 2).minus(level).plus(7);
    if (seed % 2 == 0) {
      model.minimize(cost);
    } else {
      model.maximize(cost.times(-1));
    }
    return model.build();
  }

  private static Expression sum(Variable[] columns, SplittableRandom random, int oneIn) {
    Expression.Builder sum = Expression.builder();
    for (Variable column : columns) {
      sum.add(column, random.nextInt(oneIn) == 0 ? random.nextDouble() : 0);
    }
    return sum.build();
  }

  /** Notes what a solver is given, and multiplies its reduced costs. */
  private static final class Watched implements Backend {
    final List<LinearProgram> programs = new ArrayList<>();
    Runnable afterSolve = () -> {};
    private final Solver solver;
    private final double factor;

    Watched(Solver solver, double factor) {
      this.solver = solver;
      this.factor = factor;
    }

    @Override
    public String id() {
      return solver.id();
    }

    @Override
    public String version() {
      return solver.version();
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.CONTINUOUS_VARIABLES, Feature.REDUCED_COSTS);
    }

    @Override
    public BackendResult solve(LinearProgram program, Options options) {
      programs.add(program);
      Solution solution = solver.solve(program, options);
      afterSolve.run();
      BackendResult claim = Sifting.claim(solution);
      return solution
          .reducedCosts()
          .map(
              costs ->
                  claim.withReducedCosts(Arrays.stream(costs).map(cost -> factor * cost).toArray()))
          .orElse(claim);
    }
  }
}
