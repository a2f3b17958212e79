package dev.ata.evaluation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import dev.ata.assembly.RoutingRule;
import dev.ata.assembly.ScoreTable;
import dev.ata.assembly.TestEvaluation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the exact figures of a panel of mixed models to seeded examinees who follow its tables. */
class SimulationTest {
  private static final int EXAMINEES = 60_000;
  private static final double CUT = 0.4;

  @TempDir Path folder;

  private final Random random = new Random(7);
  private final Map<String, List<Item>> modules = new HashMap<>();

  /** Answers by the models' definitions, with none of the product's code. */
  private record Item(String model, double a, double b) {
    int answer(double theta, Random random) {
      double draw = random.nextDouble();
      if (model.equals("4pl")) {
        return draw < 0.2 + 0.7 / (1 + Math.exp(a * (b - theta))) ? 1 : 0;
      }
      if (model.equals("grm")) {
        return (draw < 1 / (1 + Math.exp(a * (b - 0.5 - theta))) ? 1 : 0)
            + (draw < 1 / (1 + Math.exp(a * (b + 0.5 - theta))) ? 1 : 0);
      }
      double one = Math.exp(a * (theta - b + 0.5));
      double two = Math.exp(2 * a * (theta - b));
      draw *= 1 + one + two;
      return draw < 1 ? 0 : draw < 1 + one ? 1 : 2;
    }

    String parameters() {
      return model
          + ","
          + a
          + ","
          + (model.equals("4pl") ? b + ",0.2,0.9,," : ",,," + (b - 0.5) + "," + (b + 0.5));
    }
  }

  private record Sitting(int path, double estimate, boolean passes) {}

  @ParameterizedTest
  @ValueSource(strings = {"shares", "information"})
  void agrees(String method) throws IOException {
    TestEvaluation panel =
        Panels.evaluate(
                folder,
                bank(),
                "model_column: model, a: a, b: b, c: c, d: d, steps: [s1, s2]",
                Panels.design("R E H X Y", "R-E R-H-X R-H-Y")
                    + "routing: {by: "
                    + method
                    + "}\nscoring: {population: {mean: 0.3, sd: 1.2}, cuts: ["
                    + CUT
                    + "]}")
            .tests()
            .get(0);
    double[] shares = new double[3];
    double passing = 0;
    double accurate = 0;
    double consistent = 0;
    double halfSquares = 0;
    double[] estimates = new double[EXAMINEES];
    double[] atOne = new double[EXAMINEES];
    for (int examinee = 0; examinee < EXAMINEES; examinee++) {
      double theta = 0.3 + 1.2 * random.nextGaussian();
      Sitting first = sit(panel, theta);
      Sitting second = sit(panel, theta);
      shares[first.path()]++;
      passing += first.passes() ? 1 : 0;
      accurate += first.passes() == (theta >= CUT) ? 1 : 0;
      consistent += first.passes() == second.passes() ? 1 : 0;
      halfSquares += Math.pow(first.estimate() - second.estimate(), 2) / 2;
      estimates[examinee] = first.estimate();
      atOne[examinee] = sit(panel, 1).estimate();
    }

    Offset<Double> noise = within(0.007);
    for (int path = 0; path < shares.length; path++) {
      assertThat(panel.scoreTables().get(path).share())
          .isGreaterThan(0.05)
          .isCloseTo(shares[path] / EXAMINEES, noise);
    }
    TestEvaluation.Classification atCut = panel.classifications().get(0);
    assertThat(atCut.passRate()).isCloseTo(passing / EXAMINEES, noise);
    assertThat(atCut.accuracy()).isCloseTo(accurate / EXAMINEES, noise);
    assertThat(atCut.consistency()).isCloseTo(consistent / EXAMINEES, noise);
    assertThat(panel.marginalReliability())
        .isCloseTo(1 - halfSquares / EXAMINEES / Stats.of(estimates).populationVariance(), noise);
    assertThat(panel.at(1).bias()).isCloseTo(Stats.meanOf(atOne) - 1, noise);
    assertThat(panel.at(1).sem()).isCloseTo(Stats.of(atOne).populationStandardDeviation(), noise);
  }

  private String bank() {
    var bank = new StringBuilder("item,form,model,a,b,c,d,s1,s2\n");
    for (String module : List.of("R", "E", "H", "X", "Y")) {
      double centre = Map.of("E", -1.0, "H", 1.0, "X", 0.2, "Y", 2.0).getOrDefault(module, 0.0);
      for (int index = 0; index < 6; index++) {
        var item =
            new Item(
                List.of("4pl", "grm", "gpcm").get(index % 3),
                1 + random.nextDouble(),
                centre + random.nextGaussian() / 3);
        modules.computeIfAbsent(module, unused -> new ArrayList<>()).add(item);
        bank.append(module + index + "," + module + "," + item.parameters() + "\n");
      }
    }
    return bank.toString();
  }

  private Sitting sit(TestEvaluation panel, double theta) {
    List<String> route = new ArrayList<>(List.of("R"));
    int score = answer("R", theta);
    for (RoutingRule rule : panel.routing()) {
      if (rule.route().equals(route) && score >= rule.minScore() && score <= rule.maxScore()) {
        route.add(rule.next());
        score += answer(rule.next(), theta);
      }
    }
    int path = 0;
    while (!panel.scoreTables().get(path).modules().equals(route)) {
      path++;
    }
    ScoreTable table = panel.scoreTables().get(path);
    return new Sitting(path, table.theta(score), table.theta(score) >= CUT);
  }

  private int answer(String module, double theta) {
    int score = 0;
    for (Item item : requireNonNull(modules.get(module))) {
      score += item.answer(theta, random);
    }
    return score;
  }
}
