package dev.ata.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.problem.Forms;
import dev.ata.problem.RandomProblems;
import dev.ata.problem.supply.Supply;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds tests that share a form against trying every assembly with the verifier. */
class JointScopesTest {
  private static final int SEEDS = Integer.getInteger("ata.cases", 40);
  private static final int ITEMS = 6;

  @Test
  void bothStrategiesFindTheBestOfAllAssemblies() {
    int feasible = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      CompiledProblem compiled = CompiledProblem.of(RandomProblems.of(seed, ITEMS, 1, 1));
      double[] best = best(compiled);
      feasible += best == null ? 0 : 1;
      for (Strategy strategy : Strategy.values()) {
        SolverSettings settings =
            SolverSettings.defaults().withStrategy(strategy).withAbsGap(1e-7).withRelGap(0);

        Outcome outcome =
            Assembler.assemble(
                compiled, settings, Solvers.preferred(), new Cancellation(), ProgressListener.NONE);

        String label = "seed " + seed + ", " + strategy;
        assertThat(outcome.warnings()).as(label).isEmpty();
        assertThat(best == null ? outcome.isInfeasible() : outcome.isOptimal()).as(label).isTrue();
        if (best != null) {
          assertThat(Supply.shortages(compiled.problem())).as(label).isEmpty();
          assertThat(worstFirst(compiled, outcome.audit().orElseThrow()))
              .as(label)
              .containsExactly(best, within(1e-5));
        }
      }
    }
    assertThat(feasible).isGreaterThan(SEEDS / 2);
  }

  /** Any valid forms give a solution of the pooled model, also where pools are split. */
  @Test
  void thePooledBoundHoldsForParallelCopies() {
    int checked = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      CompiledProblem compiled = CompiledProblem.of(RandomProblems.of(seed, 30, 3, 2));
      var search = new Annealer(new SearchSpace(compiled), new SplitMix64(seed, 0));
      search.run(work -> work > 200_000);
      if (search.best().isPresent()) {
        checked++;
        Solution pooled =
            Solvers.preferred()
                .solve(Formulation.pooled(compiled, false).program(), Options.defaults());
        assertThat(compiled.signed(pooled.bound().orElseThrow()))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(search.best().get().cost() + 1e-6);
        assertThat(compiled.pools().count()).isBetween(3, 6);
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 2);
  }

  private static double[] best(CompiledProblem compiled) {
    List<int[]> forms =
        IntStream.range(1, 1 << ITEMS)
            .filter(mask -> Integer.bitCount(mask) <= 2)
            .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray())
            .toList();
    return Lists.cartesianProduct(forms, forms, forms).stream()
        .map(each -> Verifier.audit(compiled.problem(), new Forms(each.toArray(int[][]::new))))
        .filter(Audit::isValid)
        .map(audit -> worstFirst(compiled, audit))
        .min(Arrays::compare)
        .orElse(null);
  }

  /** Rounded, so that sums that differ only by rounding tie. */
  private static double[] worstFirst(CompiledProblem compiled, Audit audit) {
    return audit.goals().stream()
        .map(value -> Math.rint(compiled.signed(value) * 1e8) / 1e8 + 0.0)
        .sorted(Comparator.reverseOrder())
        .mapToDouble(cost -> cost)
        .toArray();
  }
}
