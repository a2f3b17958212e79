package dev.ata.adaptive;

import dev.ata.solver.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Runs the examinees' sessions on several threads, and hands on their tests in order. For one run.
 */
final class Sittings {
  /** Bounds the tests that wait behind a slow one, and so the memory. */
  private static final int AHEAD_PER_THREAD = 16;

  private final AdaptiveTest test;
  private final Examinees examinees;
  private final Cancellation cancellation;
  private volatile boolean hasEnded;

  Sittings(AdaptiveTest test, Examinees examinees, Cancellation cancellation) {
    this.test = test;
    this.examinees = examinees;
    this.cancellation = cancellation;
  }

  /** Of several failures, it throws that of the earliest examinee. */
  void run(int threads, Consumer<SimulatedTest> finished) {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    Queue<CompletableFuture<Optional<SimulatedTest>>> pending = new ArrayDeque<>();
    try {
      int started = 0;
      do {
        while (started < examinees.count() && pending.size() < threads * AHEAD_PER_THREAD) {
          int examinee = started++;
          pending.add(CompletableFuture.supplyAsync(() -> take(examinee), workers));
        }
        pending.remove().join().ifPresent(finished);
        started = cancellation.isCancelled() ? examinees.count() : started;
      } while (!pending.isEmpty());
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw failure;
    } finally {
      hasEnded = true;
      workers.shutdown();
    }
  }

  private boolean isStopped() {
    return hasEnded || cancellation.isCancelled();
  }

  /** Empty if the run stops first. */
  private Optional<SimulatedTest> take(int examinee) {
    if (isStopped()) {
      return Optional.empty();
    }
    ItemPool pool = test.pool;
    String name = examinees.name(examinee);
    long seed = test.seedOf(name);
    double ability = examinees.ability(seed, pool.scoring);
    List<SimulatedTest.Step> steps = new ArrayList<>();
    long[] nanos = new long[pool.maxLength];
    long start = System.nanoTime();
    Session session = test.start(seed);
    nanos[0] = System.nanoTime() - start;
    while (!session.isOver() && !isStopped()) {
      int item = session.next;
      int score = examinees.score(examinee, seed, ability, item, pool.response(item));
      start = System.nanoTime();
      session = session.answer(score);
      // The last answer chooses no item, so its time goes to the last one.
      nanos[steps.size() + (session.isOver() ? 0 : 1)] += System.nanoTime() - start;
      steps.add(
          new SimulatedTest.Step(
              pool.bank.id(item), score, session.theta(), session.standardError()));
    }
    return session.isOver()
        ? Optional.of(
            new SimulatedTest(
                name,
                ability,
                steps,
                session,
                Arrays.copyOf(nanos, steps.size()),
                pool.audit(session.items)))
        : Optional.empty();
  }
}
