package dev.ata.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.ata.bench.cases.Case;
import dev.ata.bench.report.Report;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Figures;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Journal;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.solving.ForkedSolve;
import dev.ata.bench.solving.Stopwatch;
import dev.ata.bench.solving.WholeProcess;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.RunnerException;

/** Makes the runs of a plan, and brings the report up to date after each. */
final class Campaign {
  private final Plan plan;
  private final Invocation invocation;
  private final Consumer<String> warnings;
  private final Journal journal;

  private boolean failed;

  Campaign(Plan plan, Invocation invocation, Consumer<String> warnings) {
    this.plan = plan;
    this.invocation = invocation;
    this.warnings = warnings;
    journal = new Journal(plan.out);
  }

  /** Returns the exit code: 1 if a run failed. */
  int run() throws IOException, InterruptedException, RunnerException {

    if (!plan.reportOnly) {
      solve(plan.problems(warnings));
      if (plan.building) {
        Building.measure(plan.quick, journal, invocation);
      }
    }
    System.out.println(report(warnings).text() + "\nReport: " + plan.out.resolve("report.html"));
    return failed ? 1 : 0;
  }

  private void solve(List<Case> problems) throws IOException, InterruptedException {
    List<String> backends = plan.backends();
    boolean isWhole = plan.wholeProcess || plan.usesForms();
    Stopwatch stopwatch =
        isWhole ? new WholeProcess(plan.launcher(), invocation) : new ForkedSolve(invocation);
    String mode = isWhole ? Cell.WHOLE_PROCESS : Cell.SOLVE;
    long total = (long) plan.seeds() * problems.size() * plan.strategies().size() * backends.size();
    long done = 0;
    // Seeds go outermost, so that a slow spell of the machine falls on all contenders alike.
    for (int seed = 1; seed <= plan.seeds(); seed++) {
      for (Case problem : problems) {
        for (Strategy strategy : plan.strategies()) {
          for (String backend : backends) {
            var cell =
                new Cell(
                    mode, problem.name(), problem.variant(), strategy.toString(), backend, seed);
            System.err.print(++done + "/" + total + "  " + cell.label() + ": ");
            measure(stopwatch, problem, cell);
          }
        }
      }
    }
  }

  private void measure(Stopwatch stopwatch, Case problem, Cell cell)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(plan.out.toAbsolutePath(), "run-");
    Measurement run = stopwatch.measure(problem, cell, plan.timeLimit(), scratch);
    boolean passed = keep(run, scratch);
    if (Boolean.TRUE.equals(run.answer().verified()) && stopwatch instanceof WholeProcess process) {
      if (plan.revise) {
        System.err.print("  revised: ");
        passed &= keep(process.revise(problem, cell, plan.timeLimit(), scratch), scratch);
      }
      if (plan.evaluate) {
        System.err.print("  evaluated: ");
        passed &= keep(process.evaluate(problem, cell, plan.timeLimit(), scratch), scratch);
      }
    }
    if (passed) {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Records a run, and returns whether it did not fail. */
  private boolean keep(Measurement run, Path scratch) throws IOException, InterruptedException {
    if (run.answer().failed()) {
      // Ctrl-C kills the run too. Let it end this process before that is recorded as a failure.
      Thread.sleep(1_000);
    }
    journal.add(run);
    report(warning -> {});
    if (run.answer().failed()) {
      failed = true;
      System.err.println("failed. " + run.answer().note() + " See " + scratch);
    } else {
      System.err.println(
          run.answer().status() + ", " + run.time() + ", gap " + Figures.of(run.answer().gap(), 3));
    }
    return !run.answer().failed();
  }

  private Report report(Consumer<String> faults) throws IOException {
    var report = new Report(journal.runs(faults), journal.building(faults));
    report.write(plan.out);
    return report;
  }
}
