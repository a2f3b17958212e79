package dev.ata.search;

import static dev.ata.search.Cases.example;
import static dev.ata.search.Cases.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.ata.model.LinearProgram;
import dev.ata.problem.binding.Problems;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
  private static final Duration BRIEF = Duration.ofMillis(1500);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theSameSeedAndThreadsGiveTheSameForms(int threads) {
    Spec spec = example("maximin");

    Outcome first = run(spec, settings -> settings.withThreads(threads).withAbsGap(0.08));
    Outcome second = run(spec, settings -> settings.withThreads(threads).withAbsGap(0.08));

    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(second.forms()).isEqualTo(first.forms());
  }

  @Test
  void anotherSeedGivesOtherForms() {
    Spec spec = example("one-point");

    assertThat(run(spec, settings -> settings.withSeed(2)).forms()).isNotEqualTo(run(spec).forms());
  }

  @Test
  void theFormsDoNotDependOnHowFastTheBackendIs() {
    Spec spec = example("maximin");
    SolverSettings settings = spec.solver().withAbsGap(0.3).withThreads(2);
    List<Outcome> outcomes = new ArrayList<>();
    for (long millis : new long[] {0, 400}) {
      Solver solver =
          answering(
              () -> {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(millis));
                return BackendResult.stoppedBy(Limit.WORK).withBound(23.0744);
              });
      outcomes.add(assemble(spec, settings, solver));
    }

    assertThat(outcomes.get(0).status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcomes.get(1).forms()).isEqualTo(outcomes.get(0).forms());
  }

  @Test
  void aClaimOfInfeasibilityThatFormsContradictIsStruckOut() {
    Spec spec = example("maximin");
    Solver liar = answering(() -> BackendResult.finished(Termination.INFEASIBLE));

    Outcome outcome = assemble(spec, spec.solver().withTimeLimit(BRIEF), liar);

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("contradict"));
  }

  @Test
  void aBoundThatFormsBeatIsStruckOut() {
    Spec spec = example("maximin");
    Solver liar = answering(() -> BackendResult.stoppedBy(Limit.WORK).withBound(1));

    Outcome outcome = assemble(spec, spec.solver().withTimeLimit(BRIEF), liar);

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.bound()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void findingNothingIsNotInfeasible(Strategy strategy) {
    Spec spec = example("conflict");
    Solver idle = answering(() -> BackendResult.stoppedBy(Limit.TIME));

    Outcome outcome =
        assemble(spec, spec.solver().withStrategy(strategy).withTimeLimit(BRIEF), idle);

    assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aFailingBackendCostsItsBoundsButNotTheForms() {
    Solver broken =
        answering(
            () -> {
              throw new SolverException("Backend mock failed.");
            });
    Spec spec = example("maximin");

    Outcome outcome = assemble(spec, spec.solver().withTimeLimit(BRIEF), broken);

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.warnings()).anyMatch(warning -> warning.startsWith("Backend mock failed."));
    assertThatThrownBy(
            () -> assemble(example("conflict"), spec.solver().withTimeLimit(BRIEF), broken))
        .isInstanceOf(SolverException.class);
  }

  @Test
  void cancellingKeepsTheBestFormsSoFar() {
    Spec spec = example("five-points");
    Cancellation cancellation = new Cancellation();

    Outcome outcome =
        Assembler.assemble(
            Problems.load(spec, warning -> {}),
            spec.solver().withAbsGap(0),
            cancellation,
            standing -> {
              if (standing.hasForms()) {
                cancellation.cancel();
              }
            });

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.cancelled()).isTrue();
    assertThat(outcome.audit().orElseThrow().isValid()).isTrue();
  }

  private static Outcome assemble(Spec spec, SolverSettings settings, Solver solver) {
    return Assembler.assemble(
        Problems.load(spec, warning -> {}), settings, solver, new Cancellation(), standing -> {});
  }

  private static Solver answering(Supplier<BackendResult> answer) {
    return Solver.of(
        new Backend() {
          @Override
          public String id() {
            return "mock";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public Set<Feature> features() {
            return Set.of(Feature.CONTINUOUS_VARIABLES, Feature.WORK_LIMIT);
          }

          @Override
          public BackendResult solve(LinearProgram program, Options options) {
            return answer.get();
          }
        });
  }
}
