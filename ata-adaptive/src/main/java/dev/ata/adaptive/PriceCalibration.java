package dev.ata.adaptive;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.solver.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Settles the exposure prices by stochastic approximation: batches of simulated examinees take the
 * test, and after each the price of an item moves with its rate. The result depends on the seed,
 * and not on the number of threads.
 */
final class PriceCalibration {
  /** Small batches with whole steps find the prices' size. */
  private static final int FIRST_BATCHES = 30;

  private static final int FIRST_SIZE = 32;

  /** Larger ones with half steps average the noise away. */
  private static final int LATER_BATCHES = 30;

  private static final int LATER_SIZE = 64;

  /**
   * The prices are the mean of those after this many of the later batches (Polyak and Ruppert's
   * averaging).
   */
  private static final int AVERAGED_FROM = 4;

  static final int EXAMINEES = FIRST_BATCHES * FIRST_SIZE + LATER_BATCHES * LATER_SIZE;

  /** A price grows by at most this share in one batch. */
  private static final double STEP = 0.3;

  /**
   * Prices move in proportion to themselves plus this share of an item's worth, so that they can
   * leave 0.
   */
  private static final double FLOOR = 0.2;

  /**
   * Where the rules force one of a few items, their prices would grow for ever. They stop at this
   * many items' worth.
   */
  private static final double CEILING = 30;

  /**
   * The aim lies this many standard errors of the later batches' rate under the limit, so that
   * hardly any item passes it.
   */
  private static final double MARGIN = 2.5;

  /**
   * A form on a target gets this share of its work. Which items it may have matters more here than
   * how near it comes.
   */
  private static final double TARGET_SHARE = 0.1;

  private final AdaptiveTest unpriced;
  private final ItemPool pool;
  private final BitSet forced;
  private final double aim;
  private final double unit;
  private final double[] prices;

  /** Each item's mean rate in the batches whose prices are averaged. */
  private final double[] settledRates;

  /** {@code unit} is what a usual item of a test is worth. */
  PriceCalibration(AdaptiveTest unpriced, BitSet forced, double unit) {
    this.unpriced = unpriced;
    this.forced = forced;
    this.unit = unit;
    pool = unpriced.pool;
    double limit = pool.settings.maxExposure().orElseThrow();
    aim =
        Math.max(
            limit / 2,
            limit - MARGIN * Math.sqrt(limit * (1 - limit) / (LATER_BATCHES * LATER_SIZE)));
    prices = new double[pool.bank.size()];
    settledRates = new double[prices.length];
  }

  /**
   * Throws a {@link CancellationException} if it is cancelled. {@code progress} takes the share
   * that is done.
   */
  Prices run(int threads, Cancellation cancellation, DoubleConsumer progress) {
    Deadline deadline =
        Deadline.of(pool.settings.deadline())
            .byWorkAlone()
            .times(pool.hasTarget() ? TARGET_SHARE : 1);
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      int done = 0;
      double[] mean = new double[prices.length];
      for (int batch = 0; batch < FIRST_BATCHES + LATER_BATCHES; batch++) {
        int size = batch < FIRST_BATCHES ? FIRST_SIZE : LATER_SIZE;
        AdaptiveTest test =
            unpriced.with(
                new ShadowAssembler(
                    pool, new Prices(prices, unit), ShadowSolver.builtIn(), deadline));
        List<CompletableFuture<int[]>> tests = new ArrayList<>();
        for (int examinee = done; examinee < done + size; examinee++) {
          long seed = Draws.bits(pool.spec.solver().seed(), Draws.Purpose.CALIBRATION, examinee);
          tests.add(
              CompletableFuture.supplyAsync(
                  () -> cancellation.isCancelled() ? new int[0] : take(test, seed), workers));
        }
        double[] rates = new double[prices.length];
        for (CompletableFuture<int[]> taken : tests) {
          for (int item : taken.join()) {
            rates[item] += 1.0 / size;
          }
        }
        if (cancellation.isCancelled()) {
          throw new CancellationException("The exposure prices were not settled.");
        }
        int later = Math.max(0, batch + 1 - FIRST_BATCHES);
        update(rates, later == 0 ? STEP : STEP / 2);
        for (int item = 0; later > AVERAGED_FROM && item < prices.length; item++) {
          mean[item] += (prices[item] - mean[item]) / (later - AVERAGED_FROM);
          settledRates[item] += rates[item] / (LATER_BATCHES - AVERAGED_FROM);
        }
        done += size;
        progress.accept((double) done / EXAMINEES);
      }
      return new Prices(mean, unit);
    } finally {
      workers.shutdownNow();
    }
  }

  /** After {@link #run}: names the items that no price has brought near the limit. */
  Optional<String> warning() {
    double limit = pool.settings.maxExposure().orElseThrow();
    double tolerated =
        limit + MARGIN * Math.sqrt(limit * (1 - limit) / (LATER_BATCHES * LATER_SIZE));
    List<Integer> over =
        IntStream.range(0, prices.length)
            .filter(item -> !forced.get(item) && settledRates[item] > tolerated)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -settledRates[item]))
            .toList();
    if (over.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        pool.settings
            .location()
            .prefix(
                "adaptive: the limit of "
                    + Numbers.format(limit)
                    + " on exposure is not kept. In a trial, "
                    + Numbers.counted(over.size(), "item")
                    + " passed it, with rates of up to "
                    + Numbers.format(Math.rint(100 * settledRates[over.get(0)]) / 100)
                    + ": "
                    + Suggestions.list(over.stream().map(pool.bank::id).toList())
                    + ". Tests still meet every rule. Add items like these, loosen the rules that need them, or raise the limit."));
  }

  private int[] take(AdaptiveTest test, long seed) {
    double theta =
        pool.scoring.mean() + pool.scoring.sd() * Draws.normal(seed, Draws.Purpose.ABILITY);
    Session session = test.start(seed);
    while (!session.isOver()) {
      session = session.answer(Draws.score(seed, session.next, pool.response(session.next), theta));
    }
    return session.items;
  }

  private void update(double[] rates, double step) {
    for (int item = forced.nextClearBit(0);
        item < prices.length;
        item = forced.nextClearBit(item + 1)) {
      double excess = Math.min(2, rates[item] / aim - 1);
      prices[item] =
          Math.max(
              0,
              Math.min(
                  CEILING * unit, prices[item] + step * excess * (prices[item] + FLOOR * unit)));
    }
  }
}
