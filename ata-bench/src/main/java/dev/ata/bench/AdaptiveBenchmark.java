package dev.ata.bench;

import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.Simulation;
import dev.ata.adaptive.SimulationResult;
import dev.ata.assembly.Assembly;
import dev.ata.bench.cases.Case;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.ResultTable;
import dev.ata.report.SimulationFolder;
import dev.ata.report.SimulationReport;
import dev.ata.solver.Cancellation;
import dev.ata.solver.SolverException;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Measures adaptive tests in this process, on one thread: the time per item, and the memory as the
 * examinees grow.
 */
final class AdaptiveBenchmark {
  private static final List<String> COLUMNS =
      List.of(
          "case",
          "strategy",
          "examinees",
          "mean_ms",
          "median_ms",
          "p99_ms",
          "times_auto",
          "fallbacks",
          "peak_mb");

  /** A backend takes so much longer that it gets one examinee for this many under auto. */
  private static final int DIRECT_DIVISOR = 40;

  private static final int MEMORY_SAMPLES = 10;

  private final Plan plan;
  private final ResultTable table;
  private boolean failed;

  AdaptiveBenchmark(Plan plan) {
    this.plan = plan;
    table = new ResultTable(plan.out.resolve("adaptive.csv"), COLUMNS);
  }

  /** Returns the exit code: 1 if a test broke a rule or a run failed. */
  int run(List<Case> cases, Invocation invocation, Consumer<String> warnings) throws IOException {
    List<Assembly> assemblies = cases.stream().map(Case::read).toList();
    List<String> backends =
        plan.strategies().contains(Strategy.DIRECT) ? plan.backends() : List.of();
    for (int index = 0; index < cases.size(); index++) {
      String name = cases.get(index).name();
      Assembly assembly = assemblies.get(index);
      Simulation auto = simulation(assembly, assembly.spec().solver().withStrategy(Strategy.AUTO));
      SimulationResult base = timed(auto, plan.examinees());
      addTimes(name, "auto", base, base);
      for (String backend : backends) {
        try {
          Simulation direct =
              simulation(
                  assembly,
                  assembly.spec().solver().withStrategy(Strategy.DIRECT).withBackend(backend));
          addTimes(
              name,
              "direct " + backend,
              timed(direct, Math.max(1, plan.examinees() / DIRECT_DIVISOR)),
              base);
        } catch (SolverException e) {
          failed = true;
          warnings.accept(name + " on " + backend + ": " + e.getMessage());
        }
      }
      if (index == 0) {
        memory(name, auto.withExaminees(plan.examinees()), warnings);
        memory(name, auto.withExaminees(10 * plan.examinees()), warnings);
      }
    }
    System.out.println(table.text(invocation));
    return failed ? 1 : 0;
  }

  private Simulation simulation(Assembly assembly, SolverSettings settings) {
    return Simulation.of(
        assembly.withSolver(
            settings
                .withThreads(1)
                .withTimeLimit(Duration.ofMillis((long) Math.ceil(1000 * plan.timeLimit())))));
  }

  /** A first run of a quarter of the size warms up the JVM and loads the backend. */
  private static SimulationResult timed(Simulation simulation, int examinees) {
    simulation.withExaminees(Math.max(1, examinees / 4)).run();
    return simulation.withExaminees(examinees).run();
  }

  /**
   * The most heap that is live after a full collection, at ten points of a run that writes its
   * files.
   */
  private void memory(String name, Simulation simulation, Consumer<String> warnings)
      throws IOException {
    int spacing = Math.max(1, simulation.examinees().size() / MEMORY_SAMPLES);
    try (var folder = SimulationFolder.open(plan.out.resolve("simulation"), simulation, warnings)) {
      var sampler =
          new Simulation.Listener() {
            int finished;
            long peak;

            @Override
            public void finished(SimulatedTest test) {
              folder.add(test);
              if (++finished % spacing == 0) {
                ManagementFactory.getMemoryMXBean().gc();
                peak = Math.max(peak, liveBytes());
              }
            }
          };
      SimulationResult result = simulation.run(new Cancellation(), sampler);
      folder.publish(SimulationReport.of(result));
      add(name, "auto, memory", result, Collections.nCopies(4, ""), sampler.peak / 1e6);
    }
  }

  /** As the last collection left the heap, since the worker allocates on. */
  private static long liveBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  private void addTimes(
      String name, String strategy, SimulationResult result, SimulationResult base)
      throws IOException {
    SimulationResult.Timing timing = result.timing();
    double ratio = (double) timing.mean().toNanos() / base.timing().mean().toNanos();
    add(
        name,
        strategy,
        result,
        List.of(timing.mean(), timing.median(), timing.percentile99(), ratio),
        Double.NaN);
  }

  private void add(
      String name, String strategy, SimulationResult result, List<?> times, double peak)
      throws IOException {
    List<Object> row = new ArrayList<>(List.of(name, strategy, result.examinees()));
    row.addAll(times);
    row.addAll(List.of(result.fallbacks(), peak));
    table.add(row);
    if (result.brokenCount() > 0) {
      failed = true;
      System.err.println("  " + result.brokenCount() + " of these tests broke a rule.");
    }
  }
}
