package dev.ata.adaptive;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.RunListener;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.ProgressListener;
import dev.ata.solver.Cancellation;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * The engine of an adaptive or on-the-fly test. It is compiled once, is immutable, and serves any
 * number of threads.
 *
 * <pre>{@code
 * AdaptiveTest test = AdaptiveTest.of(Assembly.read(Path.of("spec.yaml")));
 * Session session = test.start("candidate 17");
 * while (!session.isOver()) {
 *   String item = session.nextItem().orElseThrow();
 *   session = session.answer(item, ask(item));
 * }
 * }</pre>
 */
public final class AdaptiveTest {
  /** For each search before the first examinee. It is far more than a usual one takes. */
  private static final Deadline PREPARATION = new Deadline(5, false);

  final ItemPool pool;
  final ShadowAssembler assembler;
  final StoppingRule stoppingRule;

  private final Assembly assembly;

  /** A valid test, from which every session starts. */
  private final int[] first;

  private final BitSet forced;

  private final List<String> warnings;

  private AdaptiveTest(
      Assembly assembly,
      ItemPool pool,
      int[] first,
      BitSet forced,
      ShadowAssembler assembler,
      List<String> warnings) {
    this.assembly = assembly;
    this.pool = pool;
    this.first = first;
    this.forced = forced;
    this.assembler = assembler;
    this.warnings = List.copyOf(warnings);
    stoppingRule = new StoppingRule(pool.settings, pool.scoring);
  }

  /**
   * Compiles a specification that has the key {@code adaptive}, finds a valid test, and settles any
   * exposure prices.
   *
   * @throws InputException if it has no such key, or a rule has no meaning for one test
   * @throws NoValidTestException if no test was found within the time limit
   * @throws dev.ata.solver.SolverException if the backend is unknown or unavailable
   */
  public static AdaptiveTest of(Assembly assembly) {
    return of(assembly, new Cancellation(), share -> {});
  }

  /**
   * As {@link #of(Assembly)}.
   *
   * @param progress takes the share of the work on the exposure prices that is done
   * @throws CancellationException if it is cancelled
   */
  public static AdaptiveTest of(
      Assembly assembly, Cancellation cancellation, DoubleConsumer progress) {
    if (assembly.spec().adaptive().isEmpty()) {
      throw new InputException(
          assembly.specFile().map(file -> new Location(file.name(), 0)).orElse(Location.NONE),
          "the specification has no key \"adaptive\". Add it, as in adaptive: {estimator: eap}.");
    }
    Assembly single = assembly.singleTest();
    var pool = new ItemPool(single);

    SolverSettings settings = single.spec().solver();
    ShadowSolver solver = ShadowAssembler.solver(settings);
    Deadline deadline = Deadline.of(pool.settings.deadline());
    int[] valid =
        validTest(single.withSolver(settings.withStrategy(Strategy.AUTO)), pool, cancellation);
    int[] first =
        pool.hasTarget()
            ? valid
            : new ShadowAssembler(pool, Prices.NONE, ShadowSolver.builtIn(), PREPARATION)
                .assemble(0, new int[0], valid, pool.settings.start(), false)
                .items();
    var test =
        new AdaptiveTest(
            single,
            pool,
            first,
            forced(pool, first, cancellation),
            new ShadowAssembler(pool, Prices.NONE, solver, deadline),
            single.warnings());
    if (pool.settings.maxExposure().orElse(1) == 1) {
      return test;
    }
    double worth =
        pool.hasTarget()
            ? 1
            : Math.abs(
                    pool.problem.goals().isEmpty()
                        ? pool.information(first, pool.settings.start())
                        : pool.valueOfValid(first))
                / first.length;
    int threads = settings.threads().orElse(Runtime.getRuntime().availableProcessors());
    var calibration = new PriceCalibration(test, test.forced, worth > 0 ? worth : 1);
    Prices prices = calibration.run(threads, cancellation, progress);
    List<String> warnings = new ArrayList<>(single.warnings());
    calibration.warning().ifPresent(warnings::add);
    return new AdaptiveTest(
        single,
        pool,
        first,
        test.forced,
        new ShadowAssembler(pool, prices, solver, deadline),
        warnings);
  }

  /** The same for any number of threads, since a session's course depends on it. */
  private static int[] validTest(Assembly single, ItemPool pool, Cancellation cancellation) {
    SolverSettings settings = single.spec().solver().withThreads(1);
    Outcome outcome =
        Assembler.assemble(
            pool.compiled.with(pool.problem.hard()),
            settings,
            ShadowAssembler.backend(settings),
            cancellation,
            ProgressListener.NONE);
    Optional<int[]> found = outcome.forms().map(forms -> forms.items(0));
    if (found.isEmpty() && !cancellation.isCancelled()) {
      Duration limit = outcome.isInfeasible() ? settings.timeLimit() : Duration.ofSeconds(1);
      Result result =
          single
              .withSolver(settings.withTimeLimit(limit))
              .assembleAndExplain(cancellation, new RunListener() {});
      if (!result.hasForms()) {
        throw new NoValidTestException(result);
      }
      found = result.audit().map(audit -> audit.table().items(0));
    }
    return Arrays.stream(
            found.orElseThrow(() -> new CancellationException("No valid test was found.")))
        .sorted()
        .toArray();
  }

  /** Each round finds the test with the fewest suspects, until there is none that lacks one. */
  private static BitSet forced(ItemPool pool, int[] valid, Cancellation cancellation) {
    var suspects = new BitSet();
    Arrays.stream(valid).forEach(suspects::set);
    Shadow other = new Shadow(valid, true);
    for (int before = -1; suspects.cardinality() != before; ) {
      if (cancellation.isCancelled()) {
        throw new CancellationException("The test was not compiled.");
      }
      before = suspects.cardinality();
      other = pool.avoiding(suspects::get, other.items(), ShadowSolver.builtIn(), PREPARATION);
      var has = new BitSet();
      Arrays.stream(other.items()).forEach(has::set);
      suspects.and(has);
    }
    return other.isProved() ? suspects : new BitSet();
  }

  AdaptiveTest with(ShadowAssembler other) {
    return new AdaptiveTest(assembly, pool, first, forced, other, warnings);
  }

  /** The warnings of {@link #assembly}, and one if the pool cannot keep the limit on exposure. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The specification as that of one test, with its bank and its warnings. See {@link
   * Assembly#singleTest}.
   */
  public Assembly assembly() {
    return assembly;
  }

  /**
   * The ids of the items that the rules force into every test, in the bank's order. They have no
   * price.
   */
  public List<String> forcedItems() {
    return forced.stream().mapToObj(pool.bank::id).toList();
  }

  /**
   * Begins a test. Its seed comes from the examinee's name and the specification's seed, as in a
   * simulation. One name always meets the same prices or linear form, so give each sitting its own.
   */
  public Session start(String examinee) {
    return start(seedOf(examinee));
  }

  long seedOf(String examinee) {
    return Draws.ofExaminee(pool.spec.solver().seed(), examinee);
  }

  Session start(long seed) {
    return Session.start(this, seed, first);
  }

  /**
   * Goes on with a session that an engine of the same release, specification and bank has saved.
   *
   * @throws InputException if the bytes cannot be such a session
   */
  public Session resume(byte[] saved) {
    return SavedSessions.read(this, saved);
  }
}
