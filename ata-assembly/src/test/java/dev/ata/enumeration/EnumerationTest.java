package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.input.InputException;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the product against exhaustive enumeration on random tiny cases. The system properties
 * {@code ata.cases} and {@code ata.firstSeed} choose the seeds.
 */
class EnumerationTest {
  private static final int CASES = Integer.getInteger("ata.cases", 200);
  private static final long FIRST_SEED = Long.getLong("ata.firstSeed", 1);
  private static final int COVERING_CASES = 600;

  /**
   * A weighted mean that needs a finer grid in cpsat, a mean of tiny values, and a start that HiGHS
   * takes for optimal.
   */
  private static final long[] HARD_SEEDS = {10, 1519, 478};

  @TempDir Path directory;

  private final List<String> failures = new ArrayList<>();
  private int finds;

  @Test
  void theCasesDrawOnEveryFeatureAndAreOfBothKinds() {
    List<TinyCase> cases =
        LongStream.of(TinyCase.seeds(1, COVERING_CASES)).mapToObj(TinyCase::of).toList();
    Set<String> offered = new TreeSet<>();
    Set<String> drawn = new TreeSet<>();
    cases.forEach(tiny -> offered.addAll(tiny.draw.offered));
    cases.stream().filter(TinyCase::isFeasible).forEach(tiny -> drawn.addAll(tiny.draw.drawn));

    assertThat(drawn).containsAll(offered);
    assertThat(cases.stream().filter(tiny -> !tiny.isFeasible()).count())
        .isBetween(COVERING_CASES / 8L, COVERING_CASES / 2L);
    assertThat(cases.stream().filter(TinyCase::needsMoreThanTheWorstGroup).count())
        .isGreaterThan(COVERING_CASES / 15);
    assertThat(cases.stream().filter(TinyCase::hasTiedGroups).count())
        .isGreaterThan(COVERING_CASES / 15);
  }

  @Test
  void readingVerifyingAndLocalSearchAgreeWithEnumeration() throws IOException {
    int cases = Math.max(CASES, COVERING_CASES);
    for (long seed : TinyCase.seeds(FIRST_SEED, cases)) {
      TinyCase tiny = TinyCase.of(seed);
      load(tiny)
          .ifPresent(
              trial -> {
                attempt(tiny, "verifier", trial::verify);
                attempt(tiny, "annealer", () -> finds += trial.anneal());
              });
    }
    assertThat(failures).isEmpty();
    assertThat(finds).isGreaterThan(cases / 2);
  }

  @Test
  void everyBackendAndStrategyAgreesWithEnumeration() throws IOException {
    List<Solver> solvers =
        Solvers.all().stream().filter(solver -> solver.availability().isAvailable()).toList();
    assertThat(solvers).isNotEmpty();
    LongStream chosen = LongStream.of(TinyCase.seeds(FIRST_SEED, CASES));
    for (long seed : LongStream.concat(LongStream.of(HARD_SEEDS), chosen).distinct().toArray()) {
      TinyCase tiny = TinyCase.of(seed);
      Trial trial = load(tiny).orElse(null);
      boolean isHard = LongStream.of(HARD_SEEDS).anyMatch(hard -> hard == seed);
      for (int turn = 0; trial != null && turn < solvers.size(); turn++) {
        solve(tiny, trial, solvers.get(turn), isHard || seed % solvers.size() == turn);
      }
    }
    assertThat(failures).isEmpty();
  }

  /** Every case goes to every backend as a whole. They take turns at the rest. */
  private void solve(TinyCase tiny, Trial trial, Solver solver, boolean itsTurn) {
    attempt(tiny, solver.id() + " direct", () -> trial.assemble(solver, Strategy.DIRECT));
    if (!itsTurn) {
      return;
    }
    attempt(tiny, solver.id() + " auto", () -> trial.assemble(solver, Strategy.AUTO));
    attempt(tiny, solver.id() + " pooled LP", () -> trial.pool(solver, false));
    attempt(tiny, solver.id() + " sifted LP", () -> trial.sift(solver));
    attempt(tiny, solver.id() + " pooled MIP", () -> trial.pool(solver, true));
    attempt(tiny, solver.id() + " parts", () -> trial.solveParts(solver));
  }

  /** A specification that contradicts itself may be refused; one that can be met may not. */
  private Optional<Trial> load(TinyCase tiny) throws IOException {
    try {
      return Optional.of(new Trial(tiny, tiny.load(directory)));
    } catch (InputException refusal) {
      if (tiny.isFeasible()) {
        fail(tiny, "reader", refusal);
      }
      return Optional.empty();
    }
  }

  private void attempt(TinyCase tiny, String stage, Runnable check) {
    try {
      check.run();
    } catch (AssertionError | RuntimeException failure) {
      fail(tiny, stage, failure);
    }
  }

  private void fail(TinyCase tiny, String stage, Throwable failure) {
    String headline =
        "seed " + tiny.seed + ", " + stage + ": " + failure.toString().replaceAll("\\s+", " ");
    failures.add(headline);
    System.err.println("FAILED " + headline + "\n" + tiny);
  }
}
