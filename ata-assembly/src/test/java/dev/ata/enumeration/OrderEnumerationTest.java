package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.order.Ordering;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Solvers;
import dev.ata.spec.Strategy;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the search for an order, and its audit, against trying every permutation. */
class OrderEnumerationTest {
  private static final int CASES = Integer.getInteger("ata.cases", 100);

  @TempDir Path directory;

  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void anOrderIsFoundExactlyIfThereIsOne() throws IOException {
    // Anchors seldom disagree, so it goes on until they have.
    for (long seed = 1;
        seed < 5L * CASES || (!counts.containsKey("anchors disagree") && seed < 10_000);
        seed += 5) {
      TinyCase tiny = TinyCase.of(seed);
      Problem problem = tiny.isFeasible() ? tiny.load(directory) : null;
      for (int round = 0; problem != null && round < 20; round++) {
        int anchors = round % 5 == 0 ? 0 : tiny.spec.anchors;
        check(
            tiny,
            problem,
            IntStream.range(0, problem.formCount())
                .map(form -> anchors | tiny.draw.between(1, tiny.spec.bank.everything()))
                .toArray());
      }
    }
    assertThat(counts).containsKeys("ordered", "no order", "anchors disagree", "kept");
  }

  /** Two columns or fixed anchors are beyond the model's rows, and may take no-good cuts. */
  @Test
  void bothStrategiesFindTheBestFormsThatHaveAnOrder() throws IOException {
    for (long seed = 1; seed < 5L * CASES; seed += 5) {
      TinyCase tiny = TinyCase.of(seed);
      String order = tiny.spec.order.yaml();
      if (order.contains("same") || order.matches(".*max_run: \\{[^}]*,.*")) {
        try {
          var trial = new Trial(tiny, tiny.load(directory));
          for (Strategy strategy : Strategy.values()) {
            assertThatCode(() -> trial.assemble(Solvers.preferred(), strategy))
                .as("%s on %s", strategy, tiny)
                .doesNotThrowAnyException();
          }
        } catch (InputException contradictory) {
          assertThat(tiny.isFeasible()).as("%s", tiny).isFalse();
        }
      }
    }
  }

  private void check(TinyCase tiny, Problem problem, int[] masks) {
    TinyOrder order = tiny.spec.order;
    int[][] sorted = Arrays.stream(masks).mapToObj(order::sorted).toArray(int[][]::new);
    var forms = new Forms(sorted);
    int[][] random = Arrays.stream(sorted).map(int[]::clone).toArray(int[][]::new);
    Arrays.stream(random).forEach(new SplitMix64(tiny.seed, masks[0])::shuffle);
    Optional<Ordering.Failure> failure = Ordering.failure(problem, forms);
    assertThat(failure.isEmpty())
        .as("an order of %s in %s", forms, tiny)
        .isEqualTo(order.exists(masks));
    assertThat(failure.map(Ordering.Failure::isProved).orElse(true))
        .as("proved for %s in %s", forms, tiny)
        .isTrue();
    counts.merge(
        failure.map(found -> found.isJoint() ? "anchors disagree" : "no order").orElse("ordered"),
        1,
        Integer::sum);
    for (Forms arranged :
        List.of(
            Ordering.arrange(problem, forms, masks[0]),
            Ordering.arrangeLike(problem, forms, random, 1))) {
      int[][] items =
          IntStream.range(0, masks.length).mapToObj(arranged::items).toArray(int[][]::new);
      assertThat(
              Arrays.stream(items)
                  .mapToInt(form -> Arrays.stream(form).map(item -> 1 << item).sum()))
          .containsExactly(Arrays.stream(masks).boxed().toArray(Integer[]::new));
      assertThat(order.allows(items)).as("%s in %s", arranged, tiny).isEqualTo(failure.isEmpty());
      assertThat(passes(problem, arranged))
          .as("audit of %s in %s", arranged, tiny)
          .isEqualTo(failure.isEmpty());
    }
    boolean isRight = order.allows(random);
    assertThat(passes(problem, new Forms(random)))
        .as("audit of %s in %s", new Forms(random), tiny)
        .isEqualTo(isRight);
    if (isRight) {
      counts.merge("kept", 1, Integer::sum);
      assertThat(Ordering.arrangeLike(problem, forms, random, 2))
          .as("%s", tiny)
          .isEqualTo(new Forms(random));
    }
  }

  private static boolean passes(Problem problem, Forms forms) {
    return Verifier.auditOrdered(problem, forms).checks().stream()
        .noneMatch(
            check ->
                check.requirement() instanceof Requirement.Order
                    ? check.isBroken()
                    : check.faults().stream()
                        .anyMatch(fault -> fault.contains("other items between")));
  }
}
