package dev.ata.bank.irt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.bank.irt.AbilityEstimator.Estimate;
import dev.ata.bank.irt.AbilityEstimator.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AbilityEstimatorTest {
  private static final Path CASES =
      Path.of(System.getProperty("ata.root", "."), "../shared/cases/adaptive");

  private static AbilityEstimator estimator(Method method, List<ItemResponse> items) {
    return new AbilityEstimator(method, items::get, items.size(), 0, 1, -4, 4);
  }

  private static Estimate estimate(AbilityEstimator estimator, int... scores) {
    return estimator.estimate(IntStream.range(0, scores.length).toArray(), scores);
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(CASES.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void reproducesTheEstimatesOfCatR() throws IOException {
    assumeTrue(Files.isDirectory(CASES));
    Map<String, List<ItemResponse>> tests = new HashMap<>();
    for (String[] row : rows("estimator_items.csv")) {
      ResponseModel model = ResponseModel.named(row[2]).orElseThrow();
      double[] p =
          Arrays.stream(row)
              .skip(3)
              .filter(cell -> !cell.isEmpty())
              .mapToDouble(Double::parseDouble)
              .toArray();
      tests
          .computeIfAbsent(row[0], unused -> new ArrayList<>())
          .add(
              model.isPolytomous()
                  ? ItemResponse.polytomous(model, p[0], Arrays.copyOfRange(p, 1, p.length), 1)
                  : ItemResponse.dichotomous(model, p[0], p[1], p[2], p[3], 1));
    }
    assertThat(rows("estimator_reference.csv"))
        .hasSize(108)
        .allSatisfy(
            row -> {
              Method method = Method.valueOf(row[3]);
              Estimate found =
                  estimate(
                      estimator(method, Objects.requireNonNull(tests.get(row[0]))),
                      Arrays.stream(row[2].split(" ", -1)).mapToInt(Integer::parseInt).toArray());
              double tolerance = method == Method.EAP ? 0.002 : 1e-5;
              assertThat(found.theta()).isCloseTo(Double.parseDouble(row[4]), within(tolerance));
              assertThat(found.se()).isCloseTo(Double.parseDouble(row[5]), within(tolerance));
            });
  }

  private static ItemResponse randomItem(Random random) {
    double a = 0.5 + 2 * random.nextDouble();
    double[] steps = random.doubles(1 + random.nextInt(3), -3, 3).toArray();
    return switch (random.nextInt(8)) {
      case 0 -> ItemResponse.polytomous(ResponseModel.GENERALIZED_PARTIAL_CREDIT, a / 2, steps, 1);
      case 1 ->
          ItemResponse.polytomous(
              ResponseModel.GRADED_RESPONSE, a, Arrays.stream(steps).sorted().toArray(), 1);
      case 2 -> ItemResponse.dichotomous(ResponseModel.TWO_PL, a, steps[0], 0, 1, 1);
      case 3, 4 -> ItemResponse.dichotomous(ResponseModel.THREE_PL, a, steps[0], 0.2, 1, 1.7);
      default -> ItemResponse.dichotomous(ResponseModel.FOUR_PL, a, steps[0], 0.2, 0.9, 1.7);
    };
  }

  private static double probability(ItemResponse item, double theta, int score) {
    double[] all = new double[item.maxScore() + 1];
    item.probabilities(theta, all);
    return all[score];
  }

  /** Warm's J over twice the information, from differences of the probabilities. */
  private static double weightSlope(List<ItemResponse> items, double theta) {
    double h = 1e-3;
    double j = 0;
    double information = 0;
    for (ItemResponse item : items) {
      information += item.information(theta);
      for (int score = 0; score <= item.maxScore(); score++) {
        double below = probability(item, theta - h, score);
        double at = probability(item, theta, score);
        double above = probability(item, theta + h, score);
        j += (above - below) / (2 * h) * (above - 2 * at + below) / (h * h) / at;
      }
    }
    return j / (2 * information);
  }

  private static double logLikelihood(List<ItemResponse> items, int[] scores, double theta) {
    return IntStream.range(0, scores.length)
        .mapToDouble(k -> Math.log(probability(items.get(k), theta, scores[k])))
        .sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "ML", "WLE"})
  void findsTheHighestPeakOfAFineGrid(Method method) {
    var random = new Random(1);
    int multimodal = 0;
    for (int round = 0; round < 150; round++) {
      List<ItemResponse> items =
          Stream.generate(() -> randomItem(random)).limit(1 + random.nextInt(6)).toList();
      int[] scores = items.stream().mapToInt(item -> random.nextInt(item.maxScore() + 1)).toArray();
      double[] heights = new double[759];
      double weight = 0;
      int best = 0;
      int peaks = 0;
      for (int point = 0; point < heights.length; point++) {
        double theta = -3.25 + point * 0.01;
        weight += method == Method.WLE ? 0.01 * weightSlope(items, theta - 0.005) : 0;
        heights[point] =
            logLikelihood(items, scores, theta)
                + weight
                - (method == Method.MAP ? Math.pow((theta - 0.5) / 2, 2) / 2 : 0);
        best = heights[point] > heights[best] ? point : best;
        peaks +=
            point > 1 && heights[point - 1] > Math.max(heights[point - 2], heights[point]) ? 1 : 0;
      }
      multimodal += peaks > 1 ? 1 : 0;
      Estimate found =
          estimate(
              new AbilityEstimator(method, items::get, items.size(), 0.5, 2, -3.25, 4.33), scores);
      assertThat(found.theta()).as("round %d", round).isCloseTo(-3.25 + best * 0.01, within(0.01));
    }
    assertThat(multimodal).isPositive();
  }

  @Test
  void sumsThePosteriorOfALongTestWithoutUnderflow() {
    var random = new Random(2);
    List<ItemResponse> items = Stream.generate(() -> randomItem(random)).limit(2000).toList();
    int[] scores = items.stream().mapToInt(item -> random.nextInt(item.maxScore() + 1)).toArray();
    Estimate found =
        estimate(new AbilityEstimator(Method.EAP, items::get, items.size(), 0.5, 2, -4, 4), scores);
    double offset = logLikelihood(items, scores, found.theta());
    assertThat(Math.exp(offset)).isZero();
    double[] moments = new double[3];
    for (int point = -40; point <= 40; point++) {
      double theta = point / 10.0;
      double weight =
          Math.exp(
              logLikelihood(items, scores, theta) - offset - Math.pow((theta - 0.5) / 2, 2) / 2);
      for (int power = 0; power < 3; power++) {
        moments[power] += weight * Math.pow(theta, power);
      }
    }
    double mean = moments[1] / moments[0];
    assertThat(found.theta()).isCloseTo(mean, within(1e-9));
    assertThat(found.se())
        .isCloseTo(Math.sqrt(moments[2] / moments[0] - mean * mean), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void staysFiniteWhereTheItemsTellNothing(Method method) {
    for (ItemResponse item :
        List.of(
            ItemResponse.dichotomous(ResponseModel.TWO_PL, 500, 0, 0, 1, 1),
            ItemResponse.dichotomous(ResponseModel.THREE_PL, 2, 900, 0.2, 1, 1),
            ItemResponse.polytomous(ResponseModel.GRADED_RESPONSE, 1, new double[] {0, 0}, 1),
            ItemResponse.polytomous(
                ResponseModel.GENERALIZED_PARTIAL_CREDIT, 300, new double[] {-1, 1}, 1))) {
      for (int score = 0; score <= item.maxScore(); score++) {
        Estimate found = estimate(estimator(method, List.of(item)), score);
        assertThat(found.theta()).isBetween(-4.0, 4.0);
        assertThat(found.se()).isFinite().isPositive();
      }
    }
    Estimate prior = estimate(estimator(method, List.of()));
    assertThat(prior.theta()).isCloseTo(0, within(1e-12));
    assertThat(prior.se()).isCloseTo(1, within(1e-3));
  }

  @Test
  void givesPerfectPatternsTheBoundAndRefusesImpossibleScores() {
    for (double slope : new double[] {1, 500}) {
      AbilityEstimator ml =
          estimator(
              Method.ML,
              List.of(ItemResponse.dichotomous(ResponseModel.THREE_PL, slope, 0, 0.2, 1, 1)));
      assertThat(estimate(ml, 0).theta()).isEqualTo(-4);
      assertThat(estimate(ml, 1).theta()).isEqualTo(4);
      assertThatThrownBy(() -> estimate(ml, 2)).hasMessageContaining("from 0 to 1, not 2");
    }
  }
}
