package dev.ata.bench.solving;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Form;
import dev.ata.assembly.Result;
import dev.ata.bench.cases.Case;
import dev.ata.bench.results.Answer;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Gap;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One solve in a fresh JVM, from a problem in memory to verified forms. JMH keeps the time, and the
 * answer goes to a file.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the fixtures.
public class SolveBenchmark {
  @Param("examples/licensure/three-points.yaml")
  public String spec;

  @Param("")
  public String bank;

  @Param("")
  public String absGap;

  @Param("")
  public String backend;

  @Param("auto")
  public String strategy;

  @Param("1")
  public long seed;

  @Param("60")
  public double timeLimit;

  @Param("")
  public String answerFile;

  private final List<Answer.Point> trace = new ArrayList<>();
  private Assembly assembly;
  private Result result;

  /** Reads the inputs, untimed. */
  @Setup
  public void load() {
    Assembly read =
        new Case(
                spec,
                "",
                Path.of(spec),
                bank.isEmpty() ? null : Path.of(bank),
                absGap.isEmpty() ? null : Double.valueOf(absGap))
            .read();
    SolverSettings settings =
        read.spec()
            .solver()
            .withStrategy(Strategy.valueOf(strategy.toUpperCase(Locale.ROOT)))
            .withSeed(seed)
            .withTimeLimit(Duration.ofNanos((long) Math.ceil(timeLimit * 1e9)));
    assembly = read.withSolver(backend.isEmpty() ? settings : settings.withBackend(backend));
    var watchdog = new Timer(true);
    watchdog.schedule(
        new TimerTask() {
          @Override
          public void run() {
            System.err.println("The solve ran far past its time limit, and was stopped.");
            Runtime.getRuntime().halt(1);
          }
        },
        Stopwatch.patience(timeLimit).toMillis());
  }

  /** The timed part, which includes loading the backend if the strategy needs it. */
  @Benchmark
  public Result solve() {
    result =
        assembly.assemble(
            new Cancellation(), now -> note(now.elapsed(), now.objective(), now.bound()));
    return result;
  }

  /** Verifies the forms once more, and writes the answer. */
  @TearDown
  public void record() throws IOException {
    if (result == null || answerFile.isEmpty()) {
      return;
    }
    note(result.elapsed(), result.objective(), result.bound());
    Boolean verified =
        result.hasForms()
            ? assembly
                .check(result.forms().stream().collect(Collectors.toMap(Form::name, Form::items)))
                .isValid()
            : null;
    new ObjectMapper()
        .writeValue(
            Path.of(answerFile).toFile(),
            new Answer(
                result.status().toString(),
                finite(result.objective()),
                finite(result.bound()),
                finite(result.absGap()),
                verified,
                trace,
                "",
                null,
                result.groups().stream()
                    .map(
                        group ->
                            new Answer.Group(
                                group.name(), finite(group.objective()), finite(group.bound())))
                    .toList()));
  }

  private synchronized void note(Duration elapsed, OptionalDouble objective, OptionalDouble bound) {
    if (objective.isPresent() && bound.isPresent()) {
      double gap = Gap.absolute(objective.getAsDouble(), bound.getAsDouble());
      if (Double.isFinite(gap)) {
        trace.add(new Answer.Point(elapsed.toNanos() / 1e9, gap));
      }
    }
  }

  private static @Nullable Double finite(OptionalDouble value) {
    return value.isPresent() && Double.isFinite(value.getAsDouble()) ? value.getAsDouble() : null;
  }
}
