package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import dev.ata.problem.OverlapLimits;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Demand;
import dev.ata.problem.supply.Supply;
import dev.ata.spec.BankSpec;
import dev.ata.spec.Range;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlapsTest {
  private static final String GROUPS =
      "forms: [{name: a, count: 2}, {name: b, count: 2}, {name: c}]";

  private SmallBank bank;

  @BeforeEach
  void writeBank(@TempDir Path directory) {
    bank = new SmallBank(directory);
  }

  private Problem bind(String forms, String entries) {
    return bank.bind(
        forms, "length: 2", "usage: {max: 2}", "overlap:\n- " + entries.replace(";", "\n- "));
  }

  private static List<String> limits(Problem problem, int form) {
    var overlaps =
        problem.requirements().stream()
            .filter(Requirement.Overlap.class::isInstance)
            .map(Requirement.Overlap.class::cast)
            .toList();
    var limits = new OverlapLimits(overlaps, form, problem.formCount());
    return IntStream.range(0, problem.formCount())
        .filter(other -> other != form)
        .mapToObj(other -> limits.min(other) + ".." + limits.max(other))
        .toList();
  }

  @Test
  void anEntryOverridesTheSidesThatItGivesAtAnyNumberOfForms() {
    Problem problem =
        bind(GROUPS, "{min: 1, max: 2};{between: [a, a], max: 5};{between: [b, a], min: 0}");
    assertThat(limits(problem, 0)).containsExactly("1..5", "0..2", "0..2", "1..2");
    assertThat(limits(problem, 2)).containsExactly("0..2", "0..2", "1..2", "1..2");
    assertThat(limits(problem.withFormCount(6), 0))
        .containsExactly("1..5", "1..5", "0..2", "0..2", "1..2");
    assertThat(bank.warnings()).noneMatch(warning -> warning.contains("overlap"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    {between: [a, d], max: 1}                               | 6 | between names "d", which is no form or group
    {between: [a-1, a-1], max: 1}                           | 6 | a form makes no pair with itself
    {between: [a, b, c], max: 1}                            | 6 | between has 3 names
    {max: 1};{min: 1}                                       | 7 | two entries without "between"
    {max: 0};{between: [a, c], min: 1}                      | 7 | for forms a-1 and c. The max comes from
    {between: [a, c], max: 0};{min: 1}                      | 6 | Give min as well
    {between: [a, b], max: 0};{between: [b-2, a-1], min: 1} | 7 | "overlap between a and b" on line 6 has that pair
    """)
  void refusesAtTheLine(String entries, int line, String message) {
    assertThatThrownBy(() -> bind(GROUPS, entries))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spec.yaml:" + line)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfWhatIsProbablyNotMeant() {
    bind(GROUPS, "{between: [a, b], max: 1};{between: [b, a], max: 2};{between: [c, c], max: 1}");
    assertThat(bank.warnings())
        .filteredOn(warning -> warning.contains("overlap"))
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("spec.yaml:7", "Both entries hold"),
            warning -> assertThat(warning).contains("spec.yaml:8", "only one form"));
    bank.bind("forms: 3", "overlap:", "- {max: 0}", "- {between: [1, 2], min: 1, max: 1}");
    assertThat(bank.warnings())
        .anySatisfy(
            warning -> assertThat(warning).contains("spec.yaml:5", "Raise the max of usage"));
  }

  @Test
  void aFormCannotShareMoreThanItHas() {
    assertThat(
            Supply.shortages(
                bind("forms: 3", "{between: [1, 2], min: 1};{between: [2, 3], min: 1}")))
        .isEmpty();
    assertThat(
            Supply.shortages(
                bind("forms: 3", "{between: [1, 2], min: 1};{between: [2, 3], min: 2}")))
        .map(Demand::sentence)
        .containsExactly(
            "overlap asks form 2 for 3 shared items over all its pairs; its length and usage allow 2.");
  }

  @Test
  void otherNumbersOfFormsKeepTheNamedPairs(@TempDir Path directory) throws IOException {
    Path items = Files.writeString(directory.resolve("items.csv"), "ID\na\nb\nc\nd\ne\nf\ng\n");
    Spec spec =
        Spec.builder(BankSpec.of(items, "ID"))
            .forms(3)
            .length(2)
            .usage(Usage.of(Range.atMost(2)))
            .overlap(Range.atMost(0))
            .overlapBetween("2", "3", Range.exactly(1))
            .build();
    assertThat(Supply.shortages(Problems.load(spec, warning -> {}).withFormCount(4))).isEmpty();
    assertThat(Supply.shortages(Problems.load(spec, warning -> {}).withFormCount(5))).hasSize(1);
    assertThatThrownBy(() -> spec.withFormCount(2)).hasMessageContaining("between names \"3\"");
  }
}
