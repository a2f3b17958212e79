package dev.ata.search;

import static dev.ata.search.Cases.example;
import static dev.ata.search.Cases.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import dev.ata.spec.Group;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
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

    Result first = run(spec, settings -> settings.withThreads(threads).withAbsGap(0.08));
    Result second = run(spec, settings -> settings.withThreads(threads).withAbsGap(0.08));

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
    List<Result> results = new ArrayList<>();
    for (long millis : new long[] {0, 400}) {
      Solver solver =
          answering(
              () -> {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(millis));
                return BackendResult.stoppedBy(Limit.WORK).withBound(23.0744);
              });
      results.add(assemble(spec, settings, solver));
    }

    assertThat(results.get(0).status()).isEqualTo(Status.OPTIMAL);
    assertThat(results.get(1).forms()).isEqualTo(results.get(0).forms());
  }

  @Test
  void aClaimOfInfeasibilityThatFormsContradictIsStruckOut() {
    Spec spec = example("maximin");
    Solver liar = answering(() -> BackendResult.finished(Termination.INFEASIBLE));

    Result result = assemble(spec, spec.solver().withTimeLimit(BRIEF), liar);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("contradict"));
  }

  @Test
  void aBoundThatFormsBeatIsStruckOut() {
    Spec spec = example("maximin");
    Solver liar = answering(() -> BackendResult.stoppedBy(Limit.WORK).withBound(1));

    Result result = assemble(spec, spec.solver().withTimeLimit(BRIEF), liar);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void findingNothingIsNotInfeasible(Strategy strategy) {
    Spec spec = example("conflict");
    Solver idle = answering(() -> BackendResult.stoppedBy(Limit.TIME));

    Result result = assemble(spec, spec.solver().withStrategy(strategy).withTimeLimit(BRIEF), idle);

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aFailingBackendCostsItsBoundsButNotTheForms() {
    Solver broken =
        answering(
            () -> {
              throw new SolverException("Backend mock failed.");
            });
    Spec spec = example("maximin");

    Result result = assemble(spec, spec.solver().withTimeLimit(BRIEF), broken);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Backend mock failed."));
    assertThatThrownBy(
            () -> assemble(example("conflict"), spec.solver().withTimeLimit(BRIEF), broken))
        .isInstanceOf(SolverException.class);
  }

  /** The backend proves nothing, so the worse group's turn never ends by itself. */
  @Test
  void aGroupWhoseGapStaysOpenLeavesTimeForTheNext() {
    Spec spec =
        Spec.builder(example("satisfy").bank())
            .length(20)
            .group(Group.named("far").withObjective(Objective.maximize(Measure.information(-5))))
            .group(Group.named("near").withObjective(Objective.maximize(Measure.information(0))))
            .build();
    Solver idle = answering(() -> BackendResult.stoppedBy(Limit.WORK));

    Result result = assemble(spec, spec.solver().withTimeLimit(BRIEF), idle);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    // A Rasch item gives at most a quarter, and a random one of this bank about a fifth.
    assertThat(result.groups().get(1).objective().orElseThrow()).isBetween(4.95, 5.0);
    assertThat(result.groups().get(1).bound()).isEmpty();
  }

  @Test
  void cancellingKeepsTheBestFormsSoFar() {
    Spec spec = example("five-points");
    Cancellation cancellation = new Cancellation();

    Result result =
        Assembly.of(spec.withSolver(spec.solver().withAbsGap(0)))
            .assemble(
                cancellation,
                standing -> {
                  if (standing.hasForms()) {
                    cancellation.cancel();
                  }
                });

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.wasCancelled()).isTrue();
    assertThat(result.audit().orElseThrow().isValid()).isTrue();
  }

  private static Result assemble(Spec spec, SolverSettings settings, Solver solver) {
    return Assembly.of(spec.withSolver(settings))
        .assemble(solver, new Cancellation(), standing -> {});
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
