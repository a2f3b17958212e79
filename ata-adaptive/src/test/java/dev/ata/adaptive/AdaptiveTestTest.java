package dev.ata.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Status;
import dev.ata.input.InputException;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine as its users meet it, on a synthetic bank. */
class AdaptiveTestTest {
  private static final String RULES =
      """
    length: 6
    rules:
      - {count: all, per: TOPIC, min: 1}
      - {name: time, sum: TIME, max: 330}
    """;
  private static final String PLAIN = RULES + "adaptive: {}\n";

  @TempDir Path directory;

  private Assembly assembly(String prefix, int size, String keys) throws IOException {
    var random = new SplittableRandom(1);
    var bank = new StringBuilder("ID,A,B,TOPIC,TIME\n");
    for (int item = 0; item < size; item++) {
      bank.append(
          prefix
              + item
              + ","
              + random.nextDouble(0.6, 2)
              + ","
              + random.nextDouble(-2, 2)
              + ",T"
              + item % 3
              + ","
              + random.nextInt(30, 90)
              + "\n");
    }
    Files.writeString(directory.resolve("bank.csv"), bank);
    return Assembly.read(
        Files.writeString(
            directory.resolve("spec.yaml"),
            "bank: {file: bank.csv, id: ID, irt: {model: 2pl, a: A, b: B}}\n" + keys));
  }

  private AdaptiveTest engine(int size, String keys) throws IOException {
    return AdaptiveTest.of(assembly("I", size, keys));
  }

  /** Takes a whole test, which must be valid. */
  private static Session take(AdaptiveTest test, int examinee) {
    Session session = test.start("examinee " + examinee);
    double theta = Draws.normal(session.seed, Draws.Purpose.ABILITY);
    while (!session.isOver()) {
      session =
          session.answer(
              Draws.score(session.seed, session.next, test.pool.response(session.next), theta));
    }
    assertThat(test.pool.audit(session.items).isValid()).isTrue();
    return session;
  }

  @Test
  void sessionsAreValuesAndThreadsShareTheEngine() throws IOException {
    AdaptiveTest test = engine(60, PLAIN);
    Session first = test.start("a");
    byte[] saved = first.save();
    String item = first.nextItem().orElseThrow();
    byte[] right = first.answer(item, 1).save();
    assertThat(first.answer(item, 0).theta()).isLessThan(first.answer(item, 1).theta());
    assertThat(first.save()).isEqualTo(saved);
    assertThat(test.resume(saved).answer(item, 1).save()).isEqualTo(right);
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(examinee -> take(test, examinee).answered())
                .toList())
        .isEqualTo(
            IntStream.range(0, 200).mapToObj(examinee -> take(test, examinee).answered()).toList());
  }

  @Test
  void damagedBytesAndThoseOfAnotherBankAreRefused() throws IOException {
    AdaptiveTest test = engine(60, PLAIN);
    byte[] saved = test.start("a").answer(1).answer(0).save();
    for (int at = 0; at < saved.length; at++) {
      byte[] changed = saved.clone();
      changed[at] ^= 1;
      for (byte[] damaged :
          List.of(changed, Arrays.copyOf(saved, at), Arrays.copyOf(saved, saved.length + at + 1))) {
        assertThatThrownBy(() -> test.resume(damaged)).isInstanceOf(InputException.class);
      }
    }
    for (AdaptiveTest other :
        List.of(
            AdaptiveTest.of(assembly("J", 60, PLAIN)),
            engine(60, PLAIN.replace("length: 6", "length: 5")))) {
      assertThatThrownBy(() -> other.resume(saved))
          .hasMessageContaining("no saved session of this test");
    }
  }

  @Test
  void aWrongItemOrScoreIsRefused() throws IOException {
    AdaptiveTest test = engine(60, PLAIN);
    Session session = test.start("a").answer(1);
    String next = session.nextItem().orElseThrow();
    assertThatThrownBy(() -> session.answer("X", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("was not given", next);
    assertThatThrownBy(() -> session.answer(session.answered().get(0), 1))
        .hasMessageContaining("has its answer already");
    assertThatThrownBy(() -> session.answer(next, 2)).hasMessageContaining("Give 0 to 1.");
    assertThatThrownBy(() -> session.answer(next, -1)).hasMessageContaining("Give 0 to 1.");
    assertThatThrownBy(() -> take(test, 0).answer("X", 0))
        .hasMessageContaining("The test is over.");
  }

  @Test
  void aTinyDeadlineGivesCountedFallbacksThatRepeat() throws IOException {
    AdaptiveTest test =
        engine(60, RULES + "  - {include: ID == \"I7\"}\nadaptive: {deadline: 0.000001}\n");
    assertThat(take(test, 1).fallbacks()).isPositive();
    assertThat(take(test, 1).save()).isEqualTo(take(test, 1).save());
    assertThat(test.forcedItems()).containsExactly("I7");
  }

  @Test
  void theClockEndsOnlyLongSearchesOfAnExamineeWhoWaits() throws InterruptedException {
    var deadline = Deadline.of(Duration.ofMillis(60));
    LongPredicate watched = deadline.start(1000);
    LongPredicate unwatched = deadline.byWorkAlone().start(1000);
    Thread.sleep(70);
    assertThat(List.of(watched.test(40), watched.test(55), unwatched.test(55), unwatched.test(61)))
        .containsExactly(false, true, false, true);
    assertThat(Deadline.of(Duration.ofSeconds(Long.MAX_VALUE)).start(1e8).test(1_000_000_000))
        .isFalse();
  }

  @Test
  void aBackendThatFailsOrNeverReturnsGivesCountedFallbacks() throws IOException {
    AdaptiveTest test = engine(60, PLAIN);
    assertThat(
            take(
                    on(
                        test,
                        () -> {
                          throw new IllegalStateException("broken");
                        }),
                    0)
                .fallbacks())
        .isEqualTo(6);
    var release = new CompletableFuture<String>();
    try {
      assertThat(take(on(test, release::join), 0).fallbacks()).isEqualTo(6);
    } finally {
      release.complete("done");
    }
  }

  private static AdaptiveTest on(AdaptiveTest test, Runnable solving) {
    var backend =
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
            return Set.of(Feature.CONTINUOUS_VARIABLES);
          }

          @Override
          public BackendResult solve(LinearProgram program, Options options) {
            solving.run();
            return BackendResult.stoppedBy(Limit.TIME);
          }
        };
    return test.with(
        new ShadowAssembler(
            test.pool,
            Prices.NONE,
            ShadowSolver.direct(Solver.of(backend), Options.defaults()),
            new Deadline(0.02, true)));
  }

  @Test
  void aSpecificationWithoutATestIsDiagnosed() {
    assertThatThrownBy(() -> engine(60, PLAIN.replace("330", "100")))
        .isInstanceOfSatisfying(
            NoValidTestException.class,
            none -> {
              assertThat(none.result().status()).isEqualTo(Status.INFEASIBLE);
              assertThat(none.result().diagnosis()).isPresent();
            });
  }

  @Test
  void pricesKeepTheLimitAndAreTheSameOnAnyThreads() throws IOException {
    String keys = RULES + "adaptive: {exposure: {max: 0.3}}\n";
    AdaptiveTest one = engine(60, keys + "solver: {threads: 1}");
    AdaptiveTest three = engine(60, keys + "solver: {threads: 3}");
    int[] counts = new int[60];
    for (int examinee = 0; examinee < 1000; examinee++) {
      Session session = take(one, examinee);
      Arrays.stream(session.items).forEach(item -> counts[item]++);
      if (examinee < 100) {
        assertThat(take(three, examinee).save()).isEqualTo(session.save());
      }
    }
    assertThat(Arrays.stream(counts).max().orElseThrow()).isBetween(250, 330);
    assertThat(one.warnings()).isEmpty();
  }

  @Test
  void aLimitThatThePoolCannotKeepGetsAWarning() throws IOException {
    AdaptiveTest test =
        engine(
            60,
            "length: 3\nrules: [{count: 'ID in [\"I1\", \"I2\"]', min: 1}]\nadaptive: {exposure: {max: 0.3}}");
    assertThat(test.warnings())
        .singleElement()
        .asString()
        .contains("spec.yaml:4", "limit of 0.3", "2 items", "I1", "I2");
    AdaptiveTest small = engine(8, "length: 4\nadaptive: {exposure: {max: 0.3}}");
    assertThat(small.warnings()).singleElement().asString().contains("is not kept");
    assertThat(take(small, 0).fallbacks()).isZero();
  }

  @Test
  void settlingThePricesCanBeCancelled() throws IOException {
    Assembly assembly = assembly("I", 60, RULES + "adaptive: {exposure: {max: 0.3}}");
    var cancellation = new Cancellation();
    // Once while it runs, and once before it begins.
    for (int round = 0; round < 2; round++) {
      assertThatThrownBy(
              () -> AdaptiveTest.of(assembly, cancellation, share -> cancellation.cancel()))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void formsOnATargetAreFreshAndRepeat() throws IOException {
    AdaptiveTest test =
        engine(
            60,
            RULES
                + "objective: {target: [{information: -1, value: 1.5}, {information: 1, value: 1.5}]}\nadaptive: {refresh: never, deadline: 0.04}");
    List<Session> sessions =
        IntStream.range(0, 5).mapToObj(examinee -> take(test, examinee)).toList();
    assertThat(sessions)
        .allMatch(
            session -> session.fallbacks() == 0 && test.pool.valueOfValid(session.items) > -0.05);
    assertThat(sessions.stream().map(Session::answered).distinct()).hasSizeGreaterThan(3);
    assertThat(take(test, 0).save()).isEqualTo(sessions.get(0).save());
  }
}
