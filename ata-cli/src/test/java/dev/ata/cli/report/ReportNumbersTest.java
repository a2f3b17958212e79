package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.report.wording.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's figures against closed forms that share no code with it. */
class ReportNumbersTest {
  private static final double[] A = {1, 2, 0.5, 1.5, 0.8, 1.2};
  private static final double[] B = {0, 1, -1, 0.5, -0.5, 2};
  private static final double[] C = {0, 0.2, 0.1, 0.25, 0, 0.15};
  private static final int[][] FORMS = {{0, 1, 2}, {2, 3, 4}};
  private static final double[] ABILITIES = {-1, 0.3};
  private static final String BANK =
      """
      ID,A,B,C,P_VALUE,RPBIS,SECONDS,TOPIC,WORDS
      i0,1,0,0,0.5,0.1,30,1,10
      i1,2,1,0.2,0.6,0.3,60,1,20
      i2,0.5,-1,0.1,0.7,0.5,90,2,30
      i3,1.5,0.5,0.25,0.8,,20,2,40
      i4,0.8,-0.5,0,0.9,0.2,40,2,50
      i5,1.2,2,0.15,0.4,0.4,50,1,60
      """;
  private static final String SPEC =
      """
      bank: {file: bank.csv, id: ID, irt: {model: 3pl, a: A, b: B, c: C, scale: 1.7}}
      forms: 2
      length: 3
      usage: {max: 2}
      overlap: {max: 2}
      rules:
        - {name: time, sum: SECONDS, min: 140, max: 185}
        - {name: second topic, count: TOPIC == 2, min: 30%}
        - {name: long, count: WORDS > 45, max: 1}
        - {name: band, information: -1, min: 0.1, max: 2}
      objective: {target: [{information: 0.3, value: 1}]}
      """;

  @TempDir Path folder;

  private Page page() throws IOException {
    return Page.Inputs.of(folder, BANK, SPEC).checked(FORMS);
  }

  private static double probability(int item, double theta) {
    return C[item] + (1 - C[item]) / (1 + Math.exp(-1.7 * A[item] * (theta - B[item])));
  }

  /** Birnbaum's formula. */
  private static double information(int item, double theta) {
    double p = probability(item, theta);
    return Math.pow(1.7 * A[item] * (p - C[item]) / (1 - C[item]), 2) * (1 - p) / p;
  }

  private static double testInformation(int form, double theta) {
    return IntStream.of(FORMS[form]).mapToDouble(item -> information(item, theta)).sum();
  }

  private static double testScore(int form, double theta) {
    return IntStream.of(FORMS[form]).mapToDouble(item -> probability(item, theta)).sum();
  }

  @Test
  void curvesAndItemInformationFollowTheModel() throws IOException {
    Page page = page();
    for (int form = 0; form < 2; form++) {
      String row = "Form " + (form + 1);
      for (int k = 0; k < 2; k++) {
        double theta = ABILITIES[k];
        double total = testInformation(form, theta);
        double squares =
            IntStream.of(FORMS[form])
                .mapToDouble(item -> Math.pow(information(item, theta) - total / 3, 2))
                .sum();
        assertThat(page.numbers("information-1", row)[k]).isCloseTo(total, within(6e-5));
        assertThat(page.numbers("scores-1", row)[k])
            .isCloseTo(testScore(form, theta), within(6e-5));
        assertThat(page.numbers("error-1", row)[k]).isCloseTo(1 / Math.sqrt(total), within(6e-5));
        double[] items = page.numbers("item-information-1", row);
        assertThat(items[2 * k]).isCloseTo(total / 3, within(6e-4));
        assertThat(items[2 * k + 1]).isCloseTo(Math.sqrt(squares / 2), within(6e-4));
      }
    }
    assertThat(page.numbers("scores-1", "Largest difference")[0])
        .isCloseTo(Math.abs(testScore(0, -1) - testScore(1, -1)), within(6e-5));
    double widest =
        IntStream.rangeClosed(-300, 300)
            .mapToDouble(at -> Math.abs(testScore(0, at / 100.0) - testScore(1, at / 100.0)))
            .max()
            .orElseThrow();
    assertThat(page.numbers("findings", "Expected scores")[0]).isCloseTo(widest, within(2e-3));
    assertThat(page.row("provenance-1", "IRT scale")).containsExactly("D = 1.7");
  }

  @Test
  void drawnCurvesAndTheTargetSitWhereTheAxesSay() throws IOException {
    List<String> figures = Page.all("<figure>(.*?)</figure>", page().html());
    for (int figure = 0; figure < 2; figure++) {
      String svg = figures.get(figure);
      List<String> ticks = Page.all("class=\"end\"[^>]*>([^<]*)<", svg.replace('−', '-'));
      double low = Double.parseDouble(ticks.get(0));
      double high = Double.parseDouble(ticks.get(ticks.size() - 1));
      // The frame runs from the top left corner, by the bottom left, to the bottom right.
      double[] frame = points(Page.all("stroke=\"#6a727c\"[^>]* d=\"([^\"]*)\"", svg).get(0));
      double[] curve = points(Page.all("stroke-dasharray=\"none\" d=\"([^\"]*)\"", svg).get(0));
      double[] target = points(Page.all("(M\\d+ \\d+)m0-60l60 60", svg).get(0));
      double perUnit = (frame[1] - frame[3]) / (high - low);
      assertThat(curve.length).isGreaterThan(90);
      for (int at = 0; at < curve.length; at += 2) {
        double theta = -3 + 6 * (curve[at] - frame[0]) / (frame[4] - frame[0]);
        double mean = (testInformation(0, theta) + testInformation(1, theta)) / 2;
        assertThat(low + (curve[at + 1] - frame[3]) / perUnit)
            .isCloseTo(testInformation(0, theta) - figure * mean, within(0.005));
      }
      double mean = (testInformation(0, 0.3) + testInformation(1, 0.3)) / 2;
      assertThat(low + (target[1] - frame[3]) / perUnit)
          .isCloseTo(1 - figure * mean, within(0.005));
    }
  }

  private static double[] points(String path) {
    return Page.all("(\\d+)", path).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void statisticsAreThoseOfTheColumns() throws IOException {
    Page page = page();
    assertThat(page.row("statistics-1", "Mean (SD)"))
        .containsExactly("CTT difficultyP_VALUE", "CTT discriminationRPBIS", "IRT slopea");
    assertThat(page.row("statistics-1", "Form 1"))
        .containsExactly("0.6000 (0.1000)", "0.3000 (0.2000)", "1.167 (0.764)");
    assertThat(page.row("statistics-1", "Form 2").get(1)).isEqualTo("0.3500 (0.2121)");
    assertThat(page.row("statistics-2", "Mean (SD)"))
        .containsExactly("IRT difficultyb", "IRT guessingc", "SECONDS", "WORDS");
    assertThat(page.row("statistics-2", "Form 1"))
        .containsExactly("0.000 (1.000)", "0.1000 (0.1000)", "60.00 (30.00)", "20.00 (10.00)");
    assertThat(page.text()).contains("RPBIS leaves out 1 item without a number.");
  }

  @Test
  void slackOverlapAndUsageAreCounted() throws IOException {
    Page page = page();
    assertThat(page.row("rules-1", "time"))
        .containsExactly("140 to 185", "180 (5)", "150 (10)", "✓ met");
    assertThat(page.row("rules-1", "second topic"))
        .containsExactly("≥ 0.9 (≥ 30%)", "1 (0.1)", "3 (2.1)", "✓ met");
    assertThat(page.row("rules-1", "overlap")).containsExactly("≤ 2", "highest: 1 (1)", "✓ met");
    assertThat(page.row("overlap", "1")).containsExactly("–", "1");
    assertThat(page.row("usage", "0")).startsWith("1", "16.7%");
    assertThat(page.row("usage", "1")).startsWith("4", "66.7%");
    assertThat(page.row("usage", "2")).startsWith("1", "16.7%");
    assertThat(Page.all("<li>(.*?)</li>", page.html()))
        .containsExactly("i0", "i1", "i2 *", "i2 *", "i3", "i4");
  }

  @Test
  void eachPairIsHeldAgainstItsOwnLimits() throws IOException {
    String spec =
        "bank: {file: bank.csv, id: ID}\nforms: 3\nusage: {max: 2}\noverlap: [{max: 0}, {between: [1, 2], min: 1, max: 5}]\n";
    Page page =
        Page.Inputs.of(folder, "ID\na\nb\nc\nd\n", spec)
            .checked(new int[] {0, 1}, new int[] {0, 1, 2}, new int[] {2});
    assertThat(page.row("overlap", "2")).containsExactly("2 (1–5)", "–", "✗ 1 (= 0)");
    assertThat(page.row("rules-1", "overlap between 1 and 2"))
        .containsExactly("1 to 5", "highest: 2 (1)", "✓ met");
  }

  @Test
  void aNarrowMissDoesNotLookLikeItsBound() throws IOException {
    Page page =
        Page.Inputs.of(folder, BANK, SPEC.replace("max: 185", "max: 179.9999")).checked(FORMS);
    assertThat(page.row("rules-1", "time"))
        .containsExactly("140 to 179.9999", "✗ 180 (-0.0001)", "150 (10)", "✗ broken");
  }

  @Test
  void theSlackOfUsageCountsTheLeastUsedItem() throws IOException {
    Page page =
        Page.Inputs.of(
                folder, BANK, "bank: {file: bank.csv, id: ID}\nforms: 2\nusage: {min: 1, max: 5}")
            .checked(new int[] {0, 1, 2}, new int[] {2, 3, 4, 5});
    assertThat(page.row("rules-1", "usage")).containsExactly("1 to 5", "highest: 2 (0)", "✓ met");
  }

  @Test
  void formsAreComparedWithinTheirGroup() throws IOException {
    Page page =
        Page.Inputs.of(
                folder,
                BANK,
                SPEC.replace("forms: 2", "forms: [{name: main, count: 2}, {name: spare}]"))
            .checked(FORMS[0], FORMS[1], new int[] {1, 3, 5});
    assertThat(page.numbers("information-1", "Largest difference: main")[0])
        .isCloseTo(Math.abs(testInformation(0, -1) - testInformation(1, -1)), within(6e-5));
    assertThat(page.text()).contains("mean form of main").doesNotContain("mean form of spare");
  }

  @Test
  void partialCreditItemsAreScoredByTheirSteps() throws IOException {
    // With both steps at the ability, the scores 0, 1 and 2 are equally likely.
    Page page =
        Page.Inputs.of(
                folder,
                "ID,S1,S2\nx,0,0\ny,0,0\n",
                "bank: {file: bank.csv, id: ID, irt: {model: pcm, steps: [S1, S2]}}")
            .checked(new int[] {0, 1});
    assertThat(page.row("scores-1", "Form 1").get(2)).isEqualTo("2.0000");
    assertThat(page.row("information-1", "Form 1").get(2)).isEqualTo("1.3333");
  }

  @Test
  void numbersAreRoundedAsPeopleExpect() {
    assertThat(Decimals.fixed(-0.00004, 3)).isEqualTo("0.000");
    assertThat(Decimals.fixed(-9.9996, 3)).isEqualTo("−10.000");
    assertThat(Decimals.brief(99.99999)).isEqualTo("100");
    assertThat(Decimals.brief(1234567.8)).isEqualTo("1234568");
    assertThat(Decimals.brief(Double.NaN)).isEqualTo("–");
    assertThat(Decimals.roundedUp(0.0123401)).isEqualTo("0.01235");
  }
}
