package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.solver.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that {@code ata capacity} writes, and {@code ata check} on them. */
class CapacityTest {
  @TempDir Path folder;

  /** A synthetic bank of 40 sets of four items, and 240 single items. */
  private Path spec(String rest) throws IOException {
    var random = new Random(1);
    var bank = new StringBuilder("ID,CASE,AREA,KEY,B,FOE\n");
    for (int item = 0; item < 400; item++) {
      bank.append(
              String.join(
                  ",",
                  "" + item,
                  item < 160 ? "s" + item / 4 : "",
                  "a" + random.nextInt(3),
                  "k" + random.nextInt(3),
                  Double.toString(random.nextInt(400) / 100.0 - 2),
                  item > 200 && item % 5 == 0 ? "" + (item - 1) : ""))
          .append('\n');
    }
    Files.writeString(folder.resolve("bank.csv"), bank);
    return Files.writeString(
        folder.resolve("spec.yaml"),
        "bank: {file: bank.csv, id: ID, set: CASE, enemies: FOE, irt: {model: rasch, b: B}}\n"
            + rest.replace("; ", "\n")
            + "\n");
  }

  private Invocation capacity(Path spec, int maxForms) {
    Invocation run = ata("capacity", spec, "--out", folder.resolve("out"), "--max-forms", maxForms);
    assertThat(run.exit()).as("%s", run).isZero();
    return run;
  }

  private Path forms() {
    return folder.resolve("out/forms.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length: 12; overlap: {max: 4}; rules: [{information: 0, min: 2.4, max: 2.5}, {count: all, per: AREA, min: 25%}]",
        "length: {min: 10, max: 14}; overlap: {max: 4}; sets: {min: 2, max: 3}; rules: [{count: CASE is not missing, min: 4}, {mean: B, min: 0, max: 0.1}]",
        "length: 12; overlap: {max: 4}; anchors: ID in [300, 301]; order: {max_run: {KEY: 2}, anchors: same, shuffle: true}",
        "length: 8; overlap: {max: 3}; rules: [{include: ID == 300}, {exclude: B > 1.8}, {together: 'ID in [310, 311]'}]",
        "length: 8; overlap: {max: 3}; forms: [{name: easy, count: 2, rules: [{mean: B, max: -0.5}]}, {name: long, length: 10}]",
        "length: 5; overlap: {max: 1}"
      })
  void goesPastTheJointSearchUnderEveryKindOfRule(String design) throws IOException {
    Path spec = spec("usage: [{max: 150}, {where: ID == 300, max: 5000}]; " + design);
    assertThat(capacity(spec, 1050).out()).contains("Reached: 1050 forms", "Exposure:", "Overlap:");
    Invocation check = ata("check", spec, forms(), "--any-count");
    assertThat(check.out()).as("%s", check).startsWith("Valid: no rule is broken on 1050 forms");
  }

  @Test
  void moreFormsThanCanBeAssembledAreWrittenSummedUpAndChecked() throws IOException {
    Path spec = spec("length: 4; usage: {max: 100000}; overlap: {max: 2}");
    capacity(spec, 10_500);

    List<String> rows = new ArrayList<>(Files.readAllLines(forms()));
    assertThat(rows).hasSize(42_001).startsWith("form,position,item");
    double shared =
        rows.stream()
            .skip(1)
            .collect(
                Collectors.groupingBy(
                    row -> row.substring(row.lastIndexOf(',')), Collectors.counting()))
            .values()
            .stream()
            .mapToDouble(uses -> uses * (uses - 1.0))
            .sum();
    JsonNode result = Fixtures.result(folder.resolve("out"));
    assertThat(result.get("reached").intValue()).isEqualTo(10_500);
    assertThat(result.at("/overlap/max").intValue()).isEqualTo(2);
    assertThat(result.at("/overlap/mean").doubleValue()).isEqualTo(shared / 10_500 / 10_499);
    assertThat(Files.size(folder.resolve("out/result.json"))).isLessThan(5_000);
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("carries at least 10,500 forms", "Pairs in a sample");
    assertThat(ata("check", spec, forms()).out())
        .startsWith("Valid: no rule is broken on 10500 forms");

    rows.addAll(rows.subList(1, 5).stream().map(row -> "10501" + row.substring(1)).toList());
    Invocation copied = ata("check", spec, Files.write(folder.resolve("copied.csv"), rows));
    assertThat(copied.exit()).isEqualTo(1);
    assertThat(copied.out()).contains("forms 1, 10501 share 4 items");
  }

  @Test
  void aStatedNumberOfFormsHoldsUnlessItIsWaived() throws IOException {
    Path spec = spec("forms: 2; length: 4");
    capacity(spec, 5);

    assertThat(ata("check", spec, forms()).err())
        .contains("the specification's forms are 1, 2", "--any-count");
    assertThat(ata("check", spec, forms(), "--any-count").exit()).isZero();
    Path gap = Files.writeString(folder.resolve("gap.csv"), "form,item\n1,300\n3,301\n");
    assertThat(ata("check", spec("length: 1"), gap).err())
        .contains("gap.csv:3", "the table's 2 forms must be named 1, 2");
  }

  @Test
  void aCancelledRunKeepsTheFirstFormsOfALongerOne() throws IOException {
    Assembly assembly = Assembly.read(spec("length: 8; usage: {max: 5000}; overlap: {max: 3}"));
    var cancellation = new Cancellation();

    Capacity stopped =
        assembly.capacity(
            5_000,
            cancellation,
            count -> {
              if (count == 1_200) {
                cancellation.cancel();
              }
            });
    Capacity whole = assembly.capacity(1_500, new Cancellation(), count -> {});

    assertThat(stopped.wasCutShort()).isTrue();
    assertThat(whole.wasCutShort()).isFalse();
    assertThat(stopped.forms()).isEqualTo(whole.forms().subList(0, 1_200));
  }

  @Test
  void usageBoundsTheLargeNumbersToo() throws IOException {
    assertThat(capacity(spec("length: 4; usage: {max: 12}"), 5_000).out())
        .contains("Upper bound: 1200 forms, proved");
  }

  @Test
  void aRuleAcrossFormsLeavesOnlyTheJointSearch() throws IOException {
    Path spec = spec("length: 4; rules: [{name: hard, count: B > 1, across: forms, max: 9}]");

    assertThat(capacity(spec, 6).out())
        .contains("Reached: 6 forms", "because \"hard\" is taken across forms");
    assertThat(ata("check", spec, forms()).exit()).isZero();
  }

  @Test
  void panelsAreWrittenWhole() throws IOException {
    Path spec =
        spec(
            "modules: [{name: a, length: 2}, {name: b, length: 3}]; paths: [{name: ab, modules: [a, b]}]");

    assertThat(capacity(spec, 3).out()).contains("Reached: 3 panels", "report.html");
    assertThat(ata("check", spec, forms(), "--any-count").out()).contains("Valid", "3 panels");
  }
}
