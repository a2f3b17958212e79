package dev.ata.search;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.ata.problem.Tolerance;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.LocalSearch;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.SolverException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Searches and at most one job, side by side, with a result that does not depend on which thread is
 * faster.
 *
 * <p>Each search has a budget of work. Of those that reach the goal, the one that needed the least
 * work wins, and the job is dropped. Otherwise everything is taken in, in a fixed order. The job
 * ends a round early only by proving that no search can reach the goal.
 */
final class Round {
  private final Run run;
  private final Incumbent incumbent;
  private final List<? extends LocalSearch> searches;
  private final long budget;
  private final Cancellation stop = new Cancellation();
  private final AtomicLong winningWork = new AtomicLong(Long.MAX_VALUE);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final long[] workToGoal;
  private volatile boolean decidedByJob;
  private volatile JobResult report = JobResult.NOTHING;
  private volatile @Nullable SolverException jobFailure;

  Round(Run run, Incumbent incumbent, List<? extends LocalSearch> searches, long budget) {
    this.run = run;
    this.incumbent = incumbent;
    this.searches = searches;
    this.budget = budget;
    workToGoal = new long[searches.size()];
    Arrays.fill(workToGoal, Long.MAX_VALUE);
  }

  /** Runs the round, enters its results in the incumbent, and returns the job's report. */
  JobResult execute(@Nullable Job job) {
    List<Runnable> tasks = new ArrayList<>();
    if (job != null) {
      tasks.add(() -> work(job));
    }
    for (int index = 0; index < searches.size(); index++) {
      int position = index;
      tasks.add(() -> search(position));
    }
    Cancellation.Registration link = run.cancellation.onCancel(stop::cancel);
    try (link) {
      runAll(tasks);
    }
    for (int position = 0; position < searches.size(); position++) {
      if (workToGoal[position] == winningWork.get() && workToGoal[position] < Long.MAX_VALUE) {
        take(searches.get(position).best().orElse(null));
        if (incumbent.isSettled()) {
          return JobResult.NOTHING;
        }
      }
    }
    if (jobFailure != null) {
      run.noteFailure(jobFailure);
    }
    run.warnings.addAll(report.warnings());
    take(report.candidate());
    if (report.infeasibility() != null) {
      incumbent.claimInfeasible(List.of(report.infeasibility()));
    }
    incumbent.claim(report.bound());
    // How far the searches got before the job stopped them is a matter of timing.
    if (!decidedByJob || !incumbent.isSettled() || report.infeasibility() != null) {
      for (LocalSearch search : searches) {
        take(search.best().orElse(null));
      }
    }
    return report;
  }

  private void take(@Nullable Candidate candidate) {
    if (candidate != null && candidate.cost() < incumbent.cost() - Tolerance.ROUNDING) {
      incumbent.offer(candidate.assembly());
    }
  }

  private void work(Job job) {
    Options options = run.options().withCancellation(stop);
    if (run.solver.supports(Feature.THREADS)) {
      options = options.withThreads(Math.max(1, run.threads - searches.size()));
    }
    run.solver.prepare();
    JobResult result;
    try {
      result = job.task().apply(options);
    } catch (SolverException e) {
      jobFailure = e;
      return;
    }
    Candidate candidate = result.candidate();
    double cost =
        Math.min(incumbent.cost(), candidate == null ? Double.POSITIVE_INFINITY : candidate.cost());
    report = result;
    decidedByJob =
        result.infeasibility() != null
            || (result.bound() > incumbent.goal() && incumbent.closes(cost, result.bound()));
  }

  private void search(int position) {
    LocalSearch annealer = searches.get(position);
    if (annealer.isDone()) {
      return; // By its own account only: the incumbent would be settled otherwise.
    }
    long work =
        annealer.run(
            new Annealer.Monitor() {
              @Override
              public boolean shouldStop(long done) {
                return done >= budget
                    || done > winningWork.get()
                    || decidedByJob
                    || failure.get() != null
                    || run.isOver();
              }

              @Override
              public void found(Candidate candidate) {
                incumbent.announce(candidate.cost(), Double.NEGATIVE_INFINITY);
              }
            });
    if (annealer.isDone()) {
      workToGoal[position] = work;
      winningWork.accumulateAndGet(work, Math::min);
      stop.cancel();
    }
  }

  /** The last task, or with one thread all of them, runs on the caller's thread. */
  private void runAll(List<Runnable> tasks) {
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < tasks.size(); index++) {
      Runnable task = tasks.get(index);
      if (run.threads == 1 || index == tasks.size() - 1) {
        guard(task);
      } else {
        threads.add(new Thread(() -> guard(task), "ata-search-" + index));
        threads.get(index).start();
      }
    }
    threads.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  private void guard(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      stop.cancel();
    }
  }
}
