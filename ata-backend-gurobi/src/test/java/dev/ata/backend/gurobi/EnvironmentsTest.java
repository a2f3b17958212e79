package dev.ata.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Throwables;
import com.gurobi.gurobi.GRB;
import dev.ata.model.LinearProgram;
import dev.ata.model.Model;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Lease;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Termination;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When environments start and are released, and what they are told. None is Gurobi's own. */
class EnvironmentsTest {
  private static final String SECRET = "synthetic-secret";

  private final List<ScriptedEnvironment> made = new CopyOnWriteArrayList<>();
  private final Model model = Model.named("small");
  private volatile Consumer<ScriptedSession> whileSolving = session -> {};
  private Runnable whileStarting = () -> {};
  private final Solver solver = Solver.of(new Engine(this::environment));

  EnvironmentsTest() {
    model.maximize(model.binary("pick"));
  }

  private Environment environment() {
    var environment =
        new ScriptedEnvironment(
            () -> {
              var session = new ScriptedSession();
              session.statuses.add(GRB.Status.INTERRUPTED);
              session.whileSolving = () -> whileSolving.accept(session);
              return session;
            });
    environment.whileStarting = whileStarting;
    made.add(environment);
    return environment;
  }

  private CompletableFuture<Solution> solveOnANewThread(Solver leased) {
    LinearProgram program = model.build();
    return CompletableFuture.supplyAsync(
        () -> leased.solve(program, Options.defaults()), task -> new Thread(task).start());
  }

  @Test
  void aRunKeepsOneForEachSolveAtOnceThoughItsThreadsChange() {
    var together = new Phaser(3);
    whileSolving = session -> together.arriveAndAwaitAdvance();
    try (Lease lease = solver.lease(Map.of())) {
      lease.solver().prepare();
      for (int round = 0; round < 5; round++) {
        Stream.generate(() -> solveOnANewThread(lease.solver()))
            .limit(3)
            .toList()
            .forEach(CompletableFuture::join);
      }
      assertThat(made).hasSize(3).noneMatch(ScriptedEnvironment::isReleased);
    }
    assertThat(made).allMatch(ScriptedEnvironment::isReleased);
  }

  @Test
  void nothingIsKeptOutsideALease() {
    solver.prepare();
    solver.solve(model, Options.defaults());
    assertThat(made).hasSize(2).allMatch(ScriptedEnvironment::isReleased);
  }

  @Test
  void oneIsKeptAfterACancellationAndReleasedAfterAFailure() {
    try (Lease lease = solver.lease(Map.of())) {
      var cancellation = new Cancellation();
      whileSolving = session -> cancellation.cancel();
      assertThat(
              lease
                  .solver()
                  .solve(model, Options.defaults().withCancellation(cancellation))
                  .limit())
          .contains(Limit.CANCELLED);
      whileSolving =
          session -> {
            throw new OutOfMemoryError();
          };
      assertThatThrownBy(() -> lease.solver().solve(model, Options.defaults()))
          .isInstanceOf(OutOfMemoryError.class);
      assertThat(made).hasSize(1).allMatch(ScriptedEnvironment::isReleased);
    }
  }

  @Test
  void aSolveThatOutlastsItsLeaseReleasesItsOwn() {
    Lease lease = solver.lease(Map.of());
    whileSolving =
        session -> {
          lease.close();
          assertThat(made).noneMatch(ScriptedEnvironment::isReleased);
        };
    lease.solver().solve(model, Options.defaults());
    assertThat(made).hasSize(1).allMatch(ScriptedEnvironment::isReleased);
  }

  @Test
  void exitStopsSolvesAndReleasesAll() throws InterruptedException {
    Solver idle = solver.lease(Map.of()).solver();
    idle.prepare();
    var begun = new CountDownLatch(1);
    whileSolving =
        session -> {
          begun.countDown();
          while (!session.terminated) {
            Thread.onSpinWait();
          }
        };
    CompletableFuture<Solution> busy = solveOnANewThread(solver.lease(Map.of()).solver());
    begun.await();

    EnvironmentPool.exit();

    assertThat(busy.join().termination()).isEqualTo(Termination.LIMIT);
    assertThat(made).hasSize(2).allMatch(ScriptedEnvironment::isReleased);
    Reference.reachabilityFence(idle);
  }

  @Test
  void startUpOptionsComeBeforeTheStartAndNotToTheModel() {
    whileSolving =
        session ->
            assertThat(session.parameters)
                .containsEntry("MIPFocus", 1)
                .doesNotContainKeys("TokenServer", "TSPort", "MemLimit");
    var options =
        Map.of("token_server", "stand-in", "TSPort", "7", "MemLimit", "0.5", "MIPFocus", "1");

    assertThat(solver.solve(model, Options.defaults().withNativeOptions(options)).warnings())
        .isEmpty();
    assertThat(made.get(0).events)
        .containsExactly(
            "OutputFlag=0", "MemLimit=0.5", "TSPort=7", "TokenServer=stand-in", "start", "close");
  }

  @Test
  void aStartUpOptionThatComesTooLateIsNamed() {
    try (Lease lease = solver.lease(Map.of())) {
      assertThat(
              lease
                  .solver()
                  .solve(model, Options.defaults().withNativeOptions(Map.of("WLSSecret", SECRET)))
                  .warnings())
          .containsExactly(
              "WLSSecret: gurobi takes it only when a run starts. Give it to the lease.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LicenseID", "WLSSecrett", "Record"})
  void aBadStartUpOptionStopsTheRunBeforeItStarts(String name) {
    var options = Map.of(name, name.equals("Record") ? "1" : SECRET, "WLSAccessID", SECRET + "-id");
    assertThatThrownBy(() -> solver.solve(model, Options.defaults().withNativeOptions(options)))
        .hasMessageContaining("cannot start with the option " + name)
        .hasMessageNotContaining(SECRET);
    assertThat(made.get(0).events).doesNotContain("start").endsWith("close");
  }

  @ParameterizedTest
  @CsvSource({
    "ServerPassword,%s",
    "CloudSecretKey,%s",
    "CloudAccessID,%s",
    "CSAPISecret,%s",
    "CSAPIAccessID,%s",
    "CSAuthToken,%s",
    "wls_secret,%s",
    "WLSAccessID,%s",
    "WLSToken,%s",
    "WorkerPassword,%s",
    "WLSProxy,me:%s@stand-in"
  })
  void noSecretIsRepeated(String name, String form) {
    List<String> said = new ArrayList<>();
    Options options =
        Options.defaults()
            .withNativeOptions(Map.of(name, form.replace("%s", SECRET)))
            .withLog(said::add);
    whileSolving = session -> session.listener.message("Using " + SECRET + "\n");
    said.addAll(solver.solve(model, options).warnings());
    whileStarting =
        () -> {
          throw Failures.of(GRB.Error.NO_LICENSE, new Exception("Refused " + SECRET));
        };
    said.add(Throwables.getStackTraceAsString(catchThrowable(() -> solver.solve(model, options))));

    assertThat(String.join("\n", said)).contains("Using ***", "Refused ***").doesNotContain(SECRET);
    assertThat(made).allMatch(ScriptedEnvironment::isReleased);
  }
}
