package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.compare.SelfTest;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Availability;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.solver.Termination;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackendsCommandTest {
  private static final Solver REAL = Solvers.get("scip");

  private Runnable stop = () -> {};

  private record Mock(
      String id,
      Set<Feature> features,
      Availability availability,
      Runnable load,
      BiFunction<LinearProgram, Options, BackendResult> answer)
      implements Backend {
    @Override
    public String version() {
      return "1";
    }

    @Override
    public void prepare() {
      load.run();
    }

    @Override
    public BackendResult solve(LinearProgram program, Options options) {
      return answer.apply(program, options);
    }
  }

  private static Solver answering(
      String id, BiFunction<LinearProgram, Options, BackendResult> answer) {
    return Solver.of(new Mock(id, Set.of(), Availability.available(), () -> {}, answer));
  }

  private static Solver loading(String id, Set<Feature> features, Runnable load) {
    return Solver.of(
        new Mock(
            id,
            features,
            Availability.available(),
            load,
            (program, options) -> BackendResult.stoppedBy(Limit.OTHER)));
  }

  private static BackendResult relay(LinearProgram program, Options options) {
    Solution solution = REAL.solve(program, options);
    BackendResult result =
        solution
            .limit()
            .map(BackendResult::stoppedBy)
            .orElseGet(() -> BackendResult.finished(solution.termination()));
    return solution.hasValues()
        ? result.withValues(solution.values()).withBound(solution.bound().orElse(0))
        : result;
  }

  private Invocation test(List<Solver> solvers, String... flags) {
    return Invocation.of(
        terminal ->
            new Ata(
                terminal, List.of(new BackendsCommand(terminal, action -> stop = action, solvers))),
        Stream.concat(Stream.of("backends", "--test"), Stream.of(flags)).toArray());
  }

  private static Solver absent() {
    return Solver.of(
        new Mock(
            "absent",
            Set.of(),
            Availability.unavailable(
                "There is no " + Path.of(System.getProperty("user.home"), "engine") + ".",
                "Install it."),
            () -> {},
            BackendsCommandTest::relay));
  }

  @Test
  void aSoundBackendPassesAndAnAbsentOneMattersOnlyIfNamedOrAlone() {
    Invocation run = test(List.of(REAL.isolated(), absent()));
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.out())
        .contains(
            Runtime.version().toString(),
            System.getProperty("os.name"),
            "locale",
            REAL.version(),
            "Install it.",
            "Passed: scip. Not tested: absent.")
        .doesNotContain(Path.of(System.getProperty("user.home"), "engine").toString());
    assertThat(test(List.of(absent())).exit()).isEqualTo(5);
    assertThat(test(List.of(REAL, absent()), "--backends", "absent").err())
        .contains("--backends names absent");
    assertThat(Invocation.ata("backends", "--backends", "scip").exit()).isEqualTo(2);
  }

  @Test
  void everyCheckAsksTheBackendAndAWrongAnswerExitsWithOne() {
    Solver crashing =
        answering(
            "crashing",
            (program, options) -> {
              throw new IllegalStateException("gone");
            });
    assertThat(SelfTest.run(crashing).checks().stream().skip(1))
        .allMatch(check -> check.status() == SelfTest.Status.FAILED);
    assertThat(test(List.of(crashing)).exit()).isEqualTo(5);
    Invocation run =
        test(
            List.of(
                crashing,
                answering(
                    "denying",
                    (program, options) -> BackendResult.finished(Termination.INFEASIBLE))));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("but the optimum is 23.0", "Failed: crashing. Wrong: denying.")
        .doesNotContain("denying, infeasible");
  }

  @Test
  void settingsCutAtTheDecimalPointAreFound() {
    Solver noGap =
        answering(
            "gap",
            (program, options) -> relay(program, options.withRelGap(Math.floor(options.relGap()))));
    REAL.prepare();
    assertThat(SelfTest.run(noGap, Duration.ofSeconds(2), new Cancellation()).checks())
        .filteredOn(check -> check.name().equals("gap"))
        .noneMatch(check -> check.status() == SelfTest.Status.PASSED);
    Solver noTime =
        answering(
            "time",
            (program, options) ->
                options.timeLimit().orElseThrow().toSeconds() < 2
                    ? BackendResult.stoppedBy(Limit.TIME)
                    : relay(program, options));
    assertThat(SelfTest.run(noTime).checks())
        .filteredOn(check -> check.status() != SelfTest.Status.PASSED)
        .map(SelfTest.Check::name)
        .containsExactly("limit");
  }

  @Test
  void aHangOrABrokenLibraryFailsAndALicenceMessageStaysOutOfTheTable() {
    var never = new Semaphore(0);
    Invocation run =
        test(
            List.of(
                loading("hanging", Set.of(), never::acquireUninterruptibly),
                loading(
                    "broken",
                    Set.of(),
                    () -> {
                      throw new UnsatisfiedLinkError("no library");
                    }),
                loading(
                    "paid",
                    Set.of(Feature.LICENSED),
                    () -> {
                      throw new SolverException("Account 12345 has expired.");
                    })),
            "--time-limit",
            "0.8");
    never.release();
    assertThat(run.exit()).isEqualTo(5);
    assertThat(run.out())
        .contains(
            "hanging, load: it did not finish",
            "no library",
            "Not tested: paid. Failed: hanging, broken.")
        .doesNotContain("12345");
    assertThat(run.err()).contains("12345");
  }

  @Test
  void anInterruptedTestIsNeitherPassedNorFailed() {
    Invocation run =
        test(
            List.of(
                answering(
                    "stopped",
                    (program, options) -> {
                      stop.run();
                      return BackendResult.stoppedBy(Limit.CANCELLED);
                    }),
                REAL));
    assertThat(run.exit()).as(run.toString()).isEqualTo(4);
    assertThat(run.out()).contains("Not tested: stopped, scip.");
  }
}
