package dev.ata.bank.irt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ItemResponseTest {
  private static ItemResponse example(ResponseModel model) {
    return switch (model) {
      case RASCH, ONE_PL -> ItemResponse.dichotomous(model, 1, -0.3, 0, 1, 1);
      case TWO_PL -> ItemResponse.dichotomous(model, 1.2, -0.3, 0, 1, 1);
      case THREE_PL -> ItemResponse.dichotomous(model, 0.6, -0.3, 0.2, 1, 2);
      case FOUR_PL -> ItemResponse.dichotomous(model, 1.2, -0.3, 0.2, 0.9, 1);
      case PARTIAL_CREDIT -> ItemResponse.polytomous(model, 1, new double[] {-1, 0.2, 0.9}, 1);
      default -> ItemResponse.polytomous(model, 0.6, new double[] {-1, 0.2, 0.9}, 2);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "RASCH,0.213910,0.689974",
    "TWO_PL,0.288312,0.723122",
    "THREE_PL,0.214243,0.778497",
    "PARTIAL_CREDIT,0.780105,1.844321",
    "GENERALIZED_PARTIAL_CREDIT,1.029382,1.872709",
    "GRADED_RESPONSE,0.438221,1.829441"
  })
  void matchesKnownValues(ResponseModel model, double information, double score) {
    assertThat(example(model).information(0.5)).isCloseTo(information, within(1e-6));
    assertThat(example(model).score(0.5)).isCloseTo(score, within(1e-6));
  }

  @Test
  void fourParameterInformationFollowsFromTheCurve() {
    ItemResponse item = example(ResponseModel.FOUR_PL);
    for (double theta = -4; theta <= 4; theta += 0.5) {
      double slope = (item.score(theta + 1e-5) - item.score(theta - 1e-5)) / 2e-5;
      double right = item.score(theta);
      assertThat(item.information(theta))
          .isCloseTo(slope * slope / (right * (1 - right)), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(ResponseModel.class)
  void isStableAtExtremeAbilities(ResponseModel model) {
    ItemResponse item = example(model);
    for (double theta : new double[] {60, 800, 1e6, Double.MAX_VALUE}) {
      assertThat(item.information(theta)).isBetween(0.0, 1e-20);
      assertThat(item.information(-theta)).isBetween(0.0, 1e-20);
      assertThat(item.score(theta)).isBetween(item.maxScore() - 0.11, (double) item.maxScore());
      assertThat(item.score(-theta)).isBetween(0.0, 0.21);
    }
    assertThat(item.information(60)).isPositive();
    assertThat(item.information(-60)).isPositive();
  }
}
