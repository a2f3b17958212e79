package dev.ata.adaptive;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.assembly.Assembly;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.spec.Strategy;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds every step on tiny random specifications against all subsets and orders of the bank, as the
 * verifier judges them.
 */
class ShadowEnumerationTest {
  private static final int CASES = Integer.getInteger("ata.cases", 60);
  private static final int FIRST = Integer.getInteger("ata.firstSeed", 1);
  private static final int SIZE = 9;

  @TempDir Path directory;

  @Test
  void everyShadowTestIsTheBestThatCanFollow() throws IOException {
    List<String> faults = new ArrayList<>();
    int feasible = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      var design = new RandomDesign(seed, SIZE, 2 + seed % 3, seed % 4 == 0);
      Assembly assembly;
      try {
        assembly = Assembly.read(design.write(directory));
      } catch (InputException contradictory) {
        continue;
      }
      var oracle = new Oracle(new ItemPool(assembly.singleTest()));
      if (oracle.valid.isEmpty()) {
        continue;
      }
      feasible++;
      try {
        check(assembly, oracle, seed);
      } catch (AssertionError | RuntimeException fault) {
        faults.add("seed " + seed + ": " + fault + "\n" + design);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(feasible).isGreaterThanOrEqualTo(CASES / 3);
  }

  private static void check(Assembly assembly, Oracle oracle, int seed) {
    AdaptiveTest test = AdaptiveTest.of(assembly);
    ItemPool pool = test.pool;
    assertThat(test.forcedItems())
        .as("forced")
        .isEqualTo(
            Arrays.stream(
                    items(oracle.valid.keySet().stream().reduce(-1, (one, other) -> one & other)))
                .mapToObj(pool.bank::id)
                .toList());
    var random = new SplittableRandom(seed);
    var some =
        new Prices(random.doubles(SIZE).map(price -> Math.max(0, price - 0.3)).toArray(), 0.5);
    for (int examinee = 0; examinee < (seed % 5 == 0 ? 5 : 4); examinee++) {
      Prices prices = examinee % 2 == 0 ? Prices.NONE : some;
      ShadowSolver solver =
          ShadowAssembler.solver(
              pool.spec.solver().withStrategy(examinee == 4 ? Strategy.DIRECT : Strategy.AUTO));
      AdaptiveTest engine =
          test.with(
              new ShadowAssembler(
                  pool,
                  prices,
                  solver,
                  new Deadline(pool.hasTarget() ? 0.1 : 20, false).times(examinee == 4 ? 5 : 1)));
      Session session = engine.start(examinee);
      oracle.checkBest(session, 0, false, prices);
      while (!session.isOver()) {
        Session before = session;
        session =
            engine.resume(
                before.answer(random.nextInt(pool.response(before.next).maxScore() + 1)).save());
        if (!pool.settings.isLinear()) {
          oracle.checkStep(before, session, engine.stoppingRule, prices);
        }
      }
      assertThat(pool.audit(session.items).isValid())
          .as("validity of %s", session.answered())
          .isTrue();
      assertThat(session.fallbacks()).as("fallbacks of examinee %d", examinee).isZero();
    }
  }

  private static int[] items(int mask) {
    return IntStream.range(0, SIZE).filter(item -> (mask >> item & 1) == 1).toArray();
  }

  private static int mask(int[] items) {
    return Arrays.stream(items).map(item -> 1 << item).sum();
  }

  /** Tests are bit masks. */
  private static final class Oracle {
    /** The objective of each valid test, as a maximisation. */
    final Map<Integer, Double> valid = new HashMap<>();

    private final ItemPool pool;

    Oracle(ItemPool pool) {
      this.pool = pool;
      for (int mask = 1; mask < 1 << SIZE; mask++) {
        Audit audit = Verifier.audit(pool.problem, new Forms(new int[][] {items(mask)}));
        if (audit.isValid() && canFollow(new int[0], mask)) {
          valid.put(mask, (pool.problem.maximizes() ? 1 : -1) * audit.objective().orElse(0));
        }
      }
    }

    void checkStep(Session before, Session after, StoppingRule rule, Prices prices) {
      boolean mayStop = rule.isMet(pool.estimate(after.items, after.scores));
      if (mayStop && pool.audit(after.items).isValid()) {
        assertThat(after.isOver()).as("stops").isTrue();
      } else if (mayStop
          || pool.settings.refreshesAt(after.items.length + 1)
          || rule.isMet(pool.estimate(before.items, before.scores))) {
        // A set is closed once a shadow test has no more of it.
        int set = pool.bank.setOf(before.next);
        int others = set < 0 ? 0 : mask(pool.bank.setItems(set)) & ~mask(after.items);
        checkBest(after, (others & mask(before.shadow)) == 0 ? others : 0, mayStop, prices);
      } else {
        assertThat(mask(after.shadow)).as("kept").isEqualTo(mask(before.shadow));
      }
    }

    void checkBest(Session session, int barred, boolean isShortest, Prices prices) {
      int shadow = mask(session.shadow);
      int given = mask(session.items);
      assertThat(valid).as("valid tests").containsKey(shadow);
      assertThat(
              (shadow & barred) == 0
                  && (shadow & given) == given
                  && canFollow(session.items, shadow))
          .as("%s can follow %s", session.shadowTest(), session.answered())
          .isTrue();
      double value = value(session, shadow, prices);
      for (int other : valid.keySet()) {
        int longer = isShortest ? Integer.bitCount(other) - session.shadow.length : 0;
        boolean isBetter =
            longer < 0
                || (longer == 0
                    && value(session, other, prices) > value + 2e-6 * Math.max(1, Math.abs(value)));
        boolean hasDearItem =
            pool.hasTarget()
                && Arrays.stream(items(other & ~shadow))
                    .anyMatch(item -> prices.isDear(session.seed, item));
        assertThat(
                isBetter
                    && !hasDearItem
                    && (other & given) == given
                    && (other & barred) == 0
                    && canFollow(session.items, other))
            .as(
                "%s beats %s after %s",
                Arrays.toString(items(other)), session.shadowTest(), session.answered())
            .isFalse();
      }
    }

    private double value(Session session, int mask, Prices prices) {
      double value = requireNonNull(valid.get(mask));
      for (int item : items(mask)) {
        if (pool.problem.goals().isEmpty()) {
          value +=
              pool.response(item).information(session.theta())
                  + (pool.minLength < pool.maxLength ? prices.highest() : 0);
        }
        value -= pool.hasTarget() ? 0 : prices.of(session.seed, item);
      }
      return value;
    }

    private boolean canFollow(int[] begun, int mask) {
      int left = mask & ~mask(begun);
      if (left == 0) {
        return pool.audit(begun).isValid();
      }
      for (int item : items(left)) {
        int[] longer = Arrays.copyOf(begun, begun.length + 1);
        longer[begun.length] = item;
        if (canFollow(longer, mask)) {
          return true;
        }
      }
      return false;
    }
  }
}
