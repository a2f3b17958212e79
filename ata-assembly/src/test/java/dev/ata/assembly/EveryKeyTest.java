package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.bank.text.InputFile;
import dev.ata.input.Location;
import dev.ata.spec.Amount;
import dev.ata.spec.BankSpec;
import dev.ata.spec.CalibrationSpec;
import dev.ata.spec.Group;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Range;
import dev.ata.spec.Rule;
import dev.ata.spec.SetSize;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import dev.ata.spec.Usage;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One specification with every key, on a synthetic bank, in YAML and in Java. */
class EveryKeyTest {
  private static final String YAML =
      """
      version: 1
      bank:
        files: [items.csv, pool.csv]
        sheet: items
        id: ID
        set: CASE
        set_file: cases.csv
        enemies: [ENEMY, RIVAL]
        fill: {TIME: 60}
        lists: [TAGS]
        irt: {model: 4pl, model_column: M, a: A, b: B, c: C, d: D, steps: [S1, S2], scale: 1.7}
      forms:
        - {name: easy, count: 2, length: {min: 3, max: 5}}
        - name: hard
          rules: [{name: pace, mean: TIME, within: 30%}]
          objective: {combine: sum, target: [{score: 1, value: 3, weight: 2}]}
      length: 4
      usage: [{max: 2}, {where: N == 7, min: 1}]
      anchors: N == 11
      overlap: {max: 2}
      sets: {min: 1, max: MOST}
      order: {by: [TIME]}
      rules:
        - {name: pace, mean: TIME, within: 15}
        - {count: all, level: set, per: KIND, across: forms, equals: 12%, soft: 0.5}
        - {sum: TIME, where: TAGS contains "a", min: 50, max: 400}
        - {count: N > 3, across: [easy-2, hard], max: 6}
        - {include: N == 11}
        - {exclude: N == 10}
        - {enemies: N < 2}
        - {together: 'N in [8, 9]'}
      objective:
        target:
          - {information: -0.5, value: 2}
          - {score: 0, across: forms, value: 4}
          - {mean: TIME, across: [easy-1, hard], value: 62, weight: 0.1}
      solver:
        backend: scip
        strategy: direct
        time_limit: 30
        abs_gap: 1e-6
        rel_gap: 1%
        threads: 1
        seed: 7
        options: {scip: {presolving/maxrounds: 0}}
      """;

  @TempDir Path folder;

  @Test
  void yamlAndJavaGiveTheSameModelAndResult() throws IOException {
    writeBank();
    Assembly yaml = Assembly.read(Files.writeString(folder.resolve("spec.yaml"), YAML));
    Assembly java = Assembly.of(inJava());

    assertThat(java.spec())
        .usingRecursiveComparison()
        .withEqualsForType((Path one, Path other) -> one.equals(other), Path.class)
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFieldsOfTypes(Location.class)
        .ignoringFields("bank.locations")
        .isEqualTo(yaml.spec());
    assertThat(java.model().toAlgebra()).isEqualTo(yaml.model().toAlgebra());
    Result expected = yaml.assemble();
    Result actual = java.assemble();
    assertThat(actual.status()).isEqualTo(Status.OPTIMAL);
    assertThat(actual.backend()).isEqualTo("scip");
    assertThat(actual.forms())
        .isEqualTo(expected.forms())
        .extracting(Form::name)
        .containsExactly("easy-1", "easy-2", "hard");
    assertThat(actual.audit().orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("assembly")
        .withEqualsForType(Double::equals, Double.class)
        .isEqualTo(expected.audit().orElseThrow());
  }

  @Test
  void soDoTheKeysThatStandInPlaceOfOthers() throws IOException {
    Path items = folder.resolve("items.csv");
    BankSpec bank = BankSpec.of(items);
    assertSameBank(
        "{file: items.csv, irt: {intercept: I, scale_column: D}}",
        bank.irt(IrtSpec.inferred().intercept("I").scaleColumn("D")));
    assertSameBank(
        "{file: items.csv, irt: {model: pcm, b: B, offsets: [O1, O2]}}",
        bank.irt(IrtSpec.model("pcm").b("B").offsets(List.of("O1", "O2"))));
    assertSameBank("{calibration: items.csv}", BankSpec.of(CalibrationSpec.of(items)));
    assertSameBank(
        "{file: items.csv, calibration: {file: i, format: winsteps, scale: 2, model: gpcm, steps_file: s}}",
        bank.calibration(
            CalibrationSpec.of(folder.resolve("i"))
                .format("winsteps")
                .scale(2)
                .model("gpcm")
                .stepsFile(folder.resolve("s"))));
  }

  @Test
  void soDoPanels() throws IOException {
    writeBank();
    Assembly yaml =
        Assembly.read(
            Files.writeString(
                folder.resolve("spec.yaml"),
                """
      bank: {file: items.csv, id: ID}
      panels: 2
      length: 3
      modules:
        - {name: a, length: 1, rules: [{count: N < 3, min: 1}], objective: {minimize: [{sum: N}]}}
        - {name: b}
        - {name: c}
      paths:
        - {name: p, modules: [a, b]}
        - {name: q, modules: [a, c], length: 2, rules: [{exclude: N == 3}], objective: {minimize: [{sum: N}]}}
      """));
    Objective least = Objective.minimize(Measure.sum("N"));
    Spec spec =
        Spec.builder(BankSpec.of(folder.resolve("items.csv"), "ID"))
            .panels(2)
            .length(3)
            .module(
                Group.named("a")
                    .withLength(1)
                    .withRules(Measure.count("N < 3").atLeast(1))
                    .withObjective(least))
            .module(Group.named("b"))
            .module(Group.named("c"))
            .path("p", "a", "b")
            .path(
                Group.named("q")
                    .withLength(2)
                    .withRules(Rule.exclude("N == 3"))
                    .withObjective(least),
                List.of("a", "c"))
            .build();
    Assembly java = Assembly.of(spec);

    assertThat(java.model().toAlgebra()).isEqualTo(yaml.model().toAlgebra());
    assertThat(java.formulate().variable("c-2", "i3")).isPresent();
    assertThat(java.assemble().forms())
        .map(form -> form.name() + " " + form.items().size())
        .containsExactly("a-1 1", "a-2 1", "b-1 2", "b-2 2", "c-1 1", "c-2 1");
    Capacity capacity = java.capacity();
    assertThat(List.of(capacity.reached(), capacity.upperBound().orElseThrow())).containsOnly(3);
    assertThat(Assembly.of(spec.withFormCount(12)).diagnose().orElseThrow().repairs())
        .map(Repair::message)
        .contains("Assemble 3 panels in place of 4.");
  }

  private void assertSameBank(String yaml, BankSpec expected) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.yaml"), "bank: " + yaml);
    assertThat(SpecReader.read(InputFile.read(file)).bank())
        .usingRecursiveComparison()
        .withEqualsForType((Path one, Path other) -> one.equals(other), Path.class)
        .ignoringFields("locations")
        .isEqualTo(expected);
  }

  private Spec inJava() {
    IrtSpec irt =
        IrtSpec.model("4pl")
            .modelColumn("M")
            .a("A")
            .b("B")
            .c("C")
            .d("D")
            .steps(List.of("S1", "S2"))
            .scale(1.7);
    BankSpec bank =
        BankSpec.of(folder.resolve("items.csv"), "ID")
            .join(folder.resolve("pool.csv"))
            .sheet("items")
            .set("CASE")
            .setFile(folder.resolve("cases.csv"))
            .enemies(List.of("ENEMY", "RIVAL"))
            .fill("TIME", "60")
            .lists("TAGS")
            .irt(irt);
    Group hard =
        Group.named("hard")
            .withRules(Measure.mean("TIME").within(Amount.percent(30)).named("pace"))
            .withObjective(Objective.target(Measure.score(1).withTarget(3).withWeight(2)).summed());
    SolverSettings solver =
        SolverSettings.defaults()
            .withBackend("scip")
            .withStrategy(Strategy.DIRECT)
            .withTimeLimit(Duration.ofSeconds(30))
            .withAbsGap(1e-6)
            .withRelGap(0.01)
            .withThreads(1)
            .withSeed(7)
            .withOptions("scip", Map.of("presolving/maxrounds", "0"));
    return Spec.builder(bank)
        .group(Group.named("easy").withCount(2).withLength(Range.between(3, 5)))
        .group(hard)
        .length(4)
        .usage(Usage.of(Range.atMost(2)))
        .usage(Usage.where("N == 7", Range.atLeast(1)))
        .anchors("N == 11")
        .overlap(Range.atMost(2))
        .sets(SetSize.whole().withMin(1).withMaxColumn("MOST"))
        .orderBy("TIME")
        .rule(Measure.mean("TIME").within(15).named("pace"))
        .rule(
            Measure.countAll()
                .atLevel(Level.SET)
                .equalTo(Amount.percent(12))
                .per("KIND")
                .acrossForms()
                .soft(0.5))
        .rule(Measure.sum("TIME").where("TAGS contains \"a\"").between(50, 400))
        .rule(Measure.count("N > 3").atMost(6).across("easy-2", "hard"))
        .rule(Rule.include("N == 11"))
        .rule(Rule.exclude("N == 10"))
        .rule(Rule.enemies("N < 2"))
        .rule(Rule.together("N in [8, 9]"))
        .objective(
            Objective.target(
                Measure.information(-0.5).withTarget(2),
                Measure.score(0).withTarget(4).acrossForms(),
                Measure.mean("TIME").withTarget(62).withWeight(0.1).across("easy-1", "hard")))
        .solver(solver)
        .build();
  }

  private void writeBank() throws IOException {
    List<String> items = new ArrayList<>(List.of("ID,N,CASE,ENEMY,TIME,TAGS"));
    List<String> pool = new ArrayList<>(List.of("ID,M,A,B,C,D,S1,S2"));
    for (int n = 0; n < 12; n++) {
      items.add(
          String.join(
              ",",
              "i" + n,
              "" + n,
              n < 4 ? "c" + n / 2 : "",
              n == 4 ? "i5" : "",
              n == 6 ? "" : "" + (50 + 2 * n),
              n % 2 == 0 ? "a;b" : "b"));
      pool.add(
          "i" + n + (n == 3 ? ",gpcm,0.9,,,,-0.5,0.5" : ",,1.2," + (n - 6) / 4.0 + ",0.1,0.95,,"));
    }
    Files.write(folder.resolve("items.csv"), items);
    Files.write(folder.resolve("pool.csv"), pool);
    Files.writeString(
        folder.resolve("cases.csv"), "CASE,KIND,MOST,RIVAL\nc0,lab,2,c1\nc1,image,1,\n");
  }
}
