package dev.ata.adaptive;

import dev.ata.assembly.Assembly;
import dev.ata.bank.items.Bank;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Gives an adaptive test to many examinees, as {@code ata simulate} does. Immutable.
 *
 * <pre>{@code
 * SimulationResult result = Simulation.of(assembly).withExaminees(5000).run();
 * double rmse = result.overall().rmse().orElseThrow();
 * }</pre>
 *
 * <p>The seed and the threads are those of the specification's solver settings. Unless there are
 * fallbacks, the tests do not depend on the threads. A simulation and its changed copies compile
 * the test and settle the prices only once.
 */
public final class Simulation {
  /** The most examinees of one run. */
  public static final int MOST_EXAMINEES = 100_000_000;

  private static final int USUAL_EXAMINEES = 1000;

  /** As far as a scoring's abilities may go. */
  private static final double LARGEST_THETA = 1e6;

  /** Hears of a run, on the thread that called it. An exception ends the run. */
  public interface Listener {
    /** Takes the share of the work on the exposure prices that is done. */
    default void settlingPrices(double share) {}

    /** Takes, before the first examinee, each of the result's warnings that is known by then. */
    default void warning(String message) {}

    /** Takes each finished test, in the examinees' order. The run itself keeps only a summary. */
    default void finished(SimulatedTest test) {}
  }

  /** Compiles the test when it is first needed. */
  private static final class Compilation {
    private @Nullable AdaptiveTest test;

    synchronized AdaptiveTest get(Assembly assembly, Cancellation cancellation, Listener listener) {
      if (test == null) {
        test = AdaptiveTest.of(assembly, cancellation, listener::settlingPrices);
      }
      return test;
    }
  }

  private final Assembly assembly;
  private final Compilation compilation;
  private final Examinees examinees;
  private final Optional<SourceFile> responses;
  private final List<String> warnings;

  private Simulation(
      Assembly assembly,
      Compilation compilation,
      Examinees examinees,
      Optional<SourceFile> responses,
      List<String> warnings) {
    this.assembly = assembly;
    this.compilation = compilation;
    this.examinees = examinees;
    this.responses = responses;
    this.warnings = List.copyOf(warnings);
  }

  /** A thousand examinees from the scoring's population, named 1, 2, and so on. */
  public static Simulation of(Assembly assembly) {
    return new Simulation(
        assembly,
        new Compilation(),
        new Examinees.Drawn(USUAL_EXAMINEES, OptionalDouble.empty()),
        Optional.empty(),
        List.of());
  }

  /**
   * Replays a table with the columns {@code examinee}, {@code item} and {@code score}, in any
   * format that a bank may have.
   *
   * @throws InputException if it cannot be read, or has an unknown item, a score out of range or
   *     two rows for one answer
   */
  public static Simulation replaying(Assembly assembly, Path table) {
    InputFile file = InputFile.read(table);
    List<String> noted = new ArrayList<>();
    var answers = new ResponseTable(file, (Bank) assembly.bank(), noted::add);
    return new Simulation(assembly, new Compilation(), answers, Optional.of(file), noted);
  }

  /**
   * Draws this many examinees. More of them leave the first ones as they were.
   *
   * @throws InputException if the number is out of range, or this is a replay
   */
  public Simulation withExaminees(int count) {
    if (count < 1 || count > MOST_EXAMINEES) {
      throw new InputException(
          Location.NONE, "there are " + count + " examinees. Give 1 to " + MOST_EXAMINEES + ".");
    }
    return drawing(count, theta());
  }

  /**
   * Gives every examinee this ability.
   *
   * @throws InputException if it is beyond a million, or this is a replay
   */
  public Simulation withTheta(double theta) {
    if (Double.isNaN(theta) || Math.abs(theta) > LARGEST_THETA) {
      throw new InputException(
          Location.NONE,
          "theta is "
              + Numbers.format(theta)
              + ". Give an ability on the scale of the item parameters.");
    }
    return drawing(examinees.count(), OptionalDouble.of(theta));
  }

  private Simulation drawing(int count, OptionalDouble theta) {
    if (responses.isPresent()) {
      throw new InputException(
          Location.NONE,
          "a replay has the examinees of its table, so it takes neither their number nor a theta.");
    }
    return new Simulation(
        assembly, compilation, new Examinees.Drawn(count, theta), responses, warnings);
  }

  /** The specification and its bank, as they were given. */
  public Assembly assembly() {
    return assembly;
  }

  /** The examinees' names, in order. */
  public List<String> examinees() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return examinees.name(Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return examinees.count();
      }
    };
  }

  /** The ability of every examinee, if they have one and the same. */
  public OptionalDouble theta() {
    return examinees instanceof Examinees.Drawn drawn ? drawn.theta() : OptionalDouble.empty();
  }

  /** The table of a replay. */
  public Optional<SourceFile> responses() {
    return responses;
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Gives every examinee the test, and has the verifier check each.
   *
   * @throws InputException as {@link AdaptiveTest#of(Assembly)} does, or if a replay lacks an
   *     answer that it needs
   * @throws NoValidTestException before the first examinee, if there is no valid test
   */
  public SimulationResult run() {
    return run(new Cancellation(), new Listener() {});
  }

  /**
   * As {@link #run()}. A cancelled run returns the examinees that were finished.
   *
   * @throws CancellationException if none was
   */
  public SimulationResult run(Cancellation cancellation, Listener listener) {
    long start = System.nanoTime();
    AdaptiveTest test = compilation.get(assembly, cancellation, listener);
    Duration preparation = Duration.ofNanos(System.nanoTime() - start);
    test.warnings().forEach(listener::warning);
    warnings.forEach(listener::warning);
    int threads =
        Math.min(
            examinees.count(),
            assembly.spec().solver().threads().orElse(Runtime.getRuntime().availableProcessors()));
    var tally = new Tally(test.pool);
    new Sittings(test, examinees, cancellation)
        .run(
            threads,
            taken -> {
              tally.add(taken);
              listener.finished(taken);
            });
    if (tally.overall.count == 0) {
      throw new CancellationException("No examinee was finished.");
    }
    return new SimulationResult(
        this,
        test,
        tally,
        new SimulationResult.Timing(
            threads,
            preparation,
            Duration.ofNanos(System.nanoTime() - start),
            tally.times.mean(),
            tally.times.quantile(0.5),
            tally.times.quantile(0.99),
            tally.times.largest()));
  }
}
