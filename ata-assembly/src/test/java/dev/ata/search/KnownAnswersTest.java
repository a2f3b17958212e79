package dev.ata.search;

import static dev.ata.search.Cases.example;
import static dev.ata.search.Cases.reference;
import static dev.ata.search.Cases.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.assembly.GroupResult;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.Group;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownAnswersTest {
  @ParameterizedTest
  @ValueSource(strings = {"satisfy", "one-point", "one-point-bands", "three-points", "five-points"})
  void reachesTheLicensureTargets(String name) {
    Result result = run(example(name));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.forms().size()).isEqualTo(5);
    assertThat(result.audit().orElseThrow().isValid()).isTrue();
    assertThat(result.objective().orElse(0)).isLessThanOrEqualTo(0.01);
  }

  @Test
  void meetsABlueprintOfExactCounts() {
    Spec spec =
        Spec.builder(example("satisfy").bank())
            .forms(6)
            .length(70)
            .rule(Measure.countAll().equalTo(10).per("BP1"))
            .rule(Measure.countAll().equalTo(7).per("BP2"))
            .rule(Measure.countAll().atMost(1).per("TOPIC"))
            .build();

    assertThat(run(spec).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void provesTheMaximinGap() {
    Result result = run(example("maximin"));

    assertThat(result.objective().orElseThrow()).isBetween(23.0534, 23.0744);
    assertThat(result.bound().orElseThrow()).isBetween(23.06, 23.0745);
  }

  @ParameterizedTest
  @ValueSource(strings = {"short-of-items", "conflict"})
  void provesInfeasibility(String name) {
    Result result = run(example(name));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.forms()).isEmpty();
    assertThat(result.reasons()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "eatata/diao, 0.5942, 0.61",
    "eatata/vera, 0.5, 0.5",
    "eatata/lsa, 0, 0",
    "testdesign/science-parallel, 7.8517, 8.0274"
  })
  void solvesTheReferenceCases(String name, double least, double most) {
    Result result = run(reference(name));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isBetween(least, most);
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void optimisesTheBetterGroupToo(Strategy strategy) {
    Result result =
        run(
            reference("designs/two-levels"),
            settings -> settings.withStrategy(strategy).withAbsGap(1e-6).withRelGap(0));

    assertGroups(result, 12.4952, 32.2031);
  }

  /**
   * The easy form reaches 9 with item a and either b or c. Only with c does it leave the hard form
   * its best two items that remain, b and d.
   */
  @ParameterizedTest
  @EnumSource(Strategy.class)
  void breaksTheWorstGroupsTieInFavourOfTheNext(Strategy strategy) {
    List<List<String>> rows =
        Stream.of("a,5,90", "b,4,50", "c,4,10", "d,1,30", "e,2,20", "f,0,15")
            .map(row -> List.of(row.split(",")))
            .toList();
    Spec spec =
        Spec.builder(
                BankSpec.of(BankTable.of("synthetic", List.of("ID", "LOW", "HIGH"), rows), "ID"))
            .group(Group.named("easy").withObjective(Objective.maximize(Measure.sum("LOW"))))
            .group(Group.named("hard").withObjective(Objective.maximize(Measure.sum("HIGH"))))
            .length(2)
            .build();

    assertGroups(run(spec, settings -> settings.withStrategy(strategy)), 9, 80);
  }

  private static void assertGroups(Result result, double easy, double hard) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(easy, within(1e-4));
    assertThat(result.groups()).map(GroupResult::name).containsExactly("easy", "hard");
    assertThat(result.groups().get(0).objective().orElseThrow()).isCloseTo(easy, within(1e-4));
    assertThat(result.groups().get(1).objective().orElseThrow()).isCloseTo(hard, within(1e-4));
  }

  @Test
  void cpsatClaimsNoBoundAboveKnownForms() {
    Result result =
        run(
            reference("eatata/diao"),
            settings ->
                settings
                    .withStrategy(Strategy.DIRECT)
                    .withBackend("cpsat")
                    .withTimeLimit(Duration.ofSeconds(2)));

    assertThat(result.bound().orElse(0)).isLessThanOrEqualTo(0.600);
  }
}
