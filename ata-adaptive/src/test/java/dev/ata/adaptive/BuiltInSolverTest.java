package dev.ata.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.adaptive.shadow.Deadline;
import dev.ata.adaptive.shadow.ShadowSolver;
import dev.ata.assembly.Assembly;
import dev.ata.input.InputException;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the built-in solver against a backend, on random specifications that are too large to
 * enumerate.
 */
class BuiltInSolverTest {
  private static final int CASES = Integer.getInteger("ata.cases", 8);
  private static final int FIRST = Integer.getInteger("ata.firstSeed", 1);

  @TempDir Path directory;

  /** The gap is far below the default, and a few designs are too hard for it. */
  private final Set<Integer> unproved = new TreeSet<>();

  @Test
  void itProvesTestsThatNoBackendBeats() throws IOException {
    List<String> faults = new ArrayList<>();
    int compared = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      var design = new RandomDesign(seed, 100 + seed % 5 * 50, 12 + seed % 3 * 6, seed % 4 == 0);

      try {
        compared += check(AdaptiveTest.of(Assembly.read(design.write(directory))), seed);
      } catch (InputException | NoValidTestException contradictory) {
        continue;
      } catch (AssertionError | RuntimeException fault) {
        faults.add("seed " + seed + ": " + fault + "\n" + design);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(unproved).as("seeds with fallbacks").hasSizeLessThanOrEqualTo(CASES / 10);
    assertThat(compared).isGreaterThanOrEqualTo(CASES / 2);
  }

  /**
   * One examinee answers by the model, and one gets everything wrong, which takes some estimates to
   * the end of the range.
   */
  private int check(AdaptiveTest compiled, int seed) {
    ItemPool pool = compiled.pool;
    AdaptiveTest test =
        compiled.with(
            new ShadowAssembler(pool, Prices.NONE, ShadowSolver.builtIn(), new Deadline(1, false)));
    var backend =
        new ShadowAssembler(
            pool,
            Prices.NONE,
            ShadowAssembler.solver(pool.spec.solver().withStrategy(Strategy.DIRECT)),
            new Deadline(0.3, true));
    int compared = 0;
    for (int examinee = 0; examinee < (pool.settings.isLinear() ? 1 : 2); examinee++) {
      Session session = test.start(examinee);
      while (!session.isOver()) {
        if (session.items.length == (pool.settings.isLinear() ? 0 : 1 + examinee * (seed % 9))) {
          Shadow own =
              test.assembler.assemble(0, session.items, session.shadow, session.theta(), false);
          Shadow other = backend.assemble(0, session.items, session.shadow, session.theta(), false);
          double best = value(session, other, pool);
          if (own.isProved()) {
            assertThat(value(session, own, pool))
                .isGreaterThan(best - 3e-7 * Math.max(1, Math.abs(best)));
            compared += other.isProved() ? 1 : 0;
          }
        }
        session =
            session.answer(
                examinee == 0
                    ? Draws.score(seed, session.next, pool.response(session.next), 0.5)
                    : 0);
        if (session.fallbacks() > 0) {
          unproved.add(seed);
          return compared;
        }
      }
      assertThat(pool.audit(session.items).isValid()).as("valid").isTrue();
    }
    return compared;
  }

  private static double value(Session session, Shadow shadow, ItemPool pool) {
    return pool.value(session.items, shadow.items())
        + (pool.problem.goals().isEmpty() ? pool.information(shadow.items(), session.theta()) : 0);
  }
}
