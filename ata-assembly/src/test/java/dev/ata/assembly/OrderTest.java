package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Order;
import dev.ata.spec.Rule;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order through the API, on a synthetic bank with answer keys. */
class OrderTest {
  @TempDir Path directory;

  /** One item in five is in a set of three. The first set and every 30th item may be anchors. */
  private static Spec.Builder spec(int size) {
    var random = new SplittableRandom(size);
    List<List<String>> rows = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      rows.add(
          List.of(
              "i" + item,
              item % 15 >= 12 ? "S" + item / 15 : "",
              "ABCD".substring(random.nextInt(4)).substring(0, 1),
              Integer.toString(random.nextInt(3)),
              Integer.toString(random.nextInt(100_000)),
              item % 30 == 0 || (item >= 12 && item < 15) ? "1" : "0"));
    }
    return Spec.builder(
        BankSpec.of(
                BankTable.of("rows", List.of("ID", "CASE", "KEY", "PART", "P", "LINK"), rows), "ID")
            .set("CASE"));
  }

  private static Map<String, List<String>> byName(Result result) {
    return result.forms().stream().collect(Collectors.toMap(Form::name, Form::items));
  }

  @ParameterizedTest
  @CsvSource({"PART, AUTO", "PART, DIRECT", "P, AUTO", "P, DIRECT"})
  void formsAreChosenSoThatTheyHaveAnOrder(String key, Strategy strategy) {
    Assembly assembly =
        Assembly.of(
            spec(150)
                .forms(3)
                .length(30)
                .order(Order.ofBank().byDescending(key).withMaxRun("KEY", 1))
                .solver(SolverSettings.defaults().withStrategy(strategy))
                .build());

    Result result = assembly.assemble();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(assembly.check(byName(result)).isValid()).isTrue();
  }

  @Test
  void theSeedOfTheRunShufflesAndARevisionKeepsThePositions() {
    Assembly assembly =
        Assembly.of(
            spec(300)
                .forms(4)
                .length(50)
                .anchors("LINK == 1")
                .order(Order.ofBank().shuffled().withMaxRun("KEY", 2).withSameAnchorPositions())
                .build());
    Map<String, List<String>> forms = byName(assembly.assemble());
    assertThat(byName(assembly.assemble())).isEqualTo(forms);
    assertThat(forms.values().stream().map(form -> form.indexOf("i30")).distinct()).hasSize(1);
    assertThat(
            LongStream.of(5, 6, 7)
                .map(
                    seed ->
                        assembly
                            .withSolver(SolverSettings.defaults().withSeed(seed))
                            .assemble()
                            .forms()
                            .get(0)
                            .items()
                            .indexOf("i30"))
                .distinct()
                .count())
        .isGreaterThan(1);

    List<String> before = forms.get("2");
    String dropped =
        before.stream()
            .filter(
                id ->
                    Integer.parseInt(id.substring(1)) % 15 == 7
                        || Integer.parseInt(id.substring(1)) % 15 == 4)
            .findFirst()
            .orElseThrow();
    Map<String, List<String>> revised =
        byName(assembly.revise(Revision.of(forms).dropping(List.of(dropped))));

    assertThat(revised.get("1")).isEqualTo(forms.get("1"));
    assertThat(
            IntStream.range(0, 50)
                .filter(k -> !revised.get("2").get(k).equals(before.get(k)))
                .count())
        .isBetween(1L, 3L);
  }

  /**
   * Counting allows all of these. No three of the first four items alternate in both columns; and
   * the anchor is in the middle between two Bs, but at an end beside an A. Only the last item,
   * which is worth nothing, makes forms.
   */
  @ParameterizedTest
  @CsvSource({"1, Ap Ay Bp By Cz, 2", "2, Ap Aq Br Bs Bt Cz, 2"})
  void formsThatOnlyASearchRulesOutAreCutOff(int forms, String items, double best) {
    List<List<String>> rows =
        Arrays.stream(items.split(" "))
            .map(id -> List.of(id, id.substring(0, 1), id.substring(1)))
            .toList();
    Order order =
        Order.ofBank().withMaxRun("KEY", 1).withMaxRun("TOPIC", 1).withSameAnchorPositions();
    for (Strategy strategy : Strategy.values()) {
      Spec.Builder spec =
          Spec.builder(BankSpec.of(BankTable.of("rows", List.of("ID", "KEY", "TOPIC"), rows), "ID"))
              .forms(forms)
              .length(3)
              .anchors("ID == \"Ap\"")
              .order(order)
              .objective(Objective.maximize(Measure.count("KEY != \"C\"")))
              .solver(SolverSettings.defaults().withStrategy(strategy));

      Result result = Assembly.of(spec.build()).assemble();
      Result without = Assembly.of(spec.rule(Rule.exclude("KEY == \"C\"")).build()).assemble();

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).hasValue(best);
      assertThat(without.status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  void theConflictNamesTheOrder() {
    Spec spec =
        spec(150)
            .length(20)
            .rule(Measure.count("KEY == \"A\"").atLeast(15).named("many A"))
            .order(Order.ofBank().withMaxRun("KEY", 2))
            .build();

    assertThat(Assembly.of(spec).diagnose().orElseThrow().conflict())
        .containsExactly("length", "many A", "order");
  }

  @Test
  void withoutPositionsTheOrderIsNotAudited() throws IOException {
    Assembly assembly = Assembly.of(spec(10).orderBy("ID").build());

    FormsAudit unordered =
        assembly.check(Files.writeString(directory.resolve("a.csv"), "item\ni2\ni1\n"));
    FormsAudit ordered =
        assembly.check(
            Files.writeString(directory.resolve("b.csv"), "item,position\ni2,1\ni1,2\n"));

    assertThat(unordered.isValid()).isTrue();
    assertThat(unordered.rules()).noneMatch(rule -> rule.name().equals("order"));
    assertThat(unordered.warnings())
        .singleElement()
        .asString()
        .contains("the order was not checked");
    assertThat(ordered.rules())
        .filteredOn(RuleAudit::isBroken)
        .extracting(RuleAudit::name)
        .containsExactly("order");
  }
}
