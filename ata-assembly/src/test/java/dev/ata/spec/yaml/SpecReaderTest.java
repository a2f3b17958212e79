package dev.ata.spec.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Rule;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.Strategy;
import dev.ata.spec.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecReaderTest {
  private static final String BANK = "bank: {file: bank.csv, id: ID}\n";
  private static final String EVERY_KEY =
      """
      version: 1
      bank:
        files: [items.csv, more/statistics.csv]
        sheet: 2024
        id: NO
        set: CASE
        set_file: cases.csv
        enemies: ENEMY
        fill: {CODE: 007}
        lists: TAGS
        irt: {model: 3pl, model_column: M, a: A, b: B, c: C, d: D, steps: [S1, S2], scale: 1.7}
      forms:
        - {name: 007, count: 2, length: {min: 3, max: 5}}
        - name: hard
          rules: [&pace {name: pace, mean: TIME, within: 5 %}]
          objective: {combine: sum, target: {score: 1, value: 3, weight: 2}}
      length: 4
      usage: [{max: 2}, {where: NEW == 1, min: 1}]
      anchors: LINK == 1
      overlap: {max: 1}
      sets: {min: 2, max: MOST}
      order: {by: [TOPIC]}
      rules:
        - {<<: *pace, within: 1}
        - {count: all, where: A > 1, level: set, per: KIND, across: forms, equals: 12%, soft: 0.5}
        - exclude: STATUS in ["old", "draft"]
      objective:
        target:
          - {information: -0.5, value: 21.45}
      solver:
        backend: scip
        strategy: direct
        time_limit: 1.5
        abs_gap: 1e-2
        rel_gap: 1%
        threads: 2
        seed: -7
        options: {scip: {presolving/maxrounds: 0}}
      """;

  @Test
  void readsEveryKeyAndKeepsScalarsAsText(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("spec.yaml");
    Files.writeString(file, "\uFEFF" + EVERY_KEY.replace("\n", "\r\n"));

    Spec spec = SpecReader.read(InputFile.read(file));

    assertThat(spec.bank().itemTables())
        .map(table -> table.file().orElseThrow())
        .containsExactly(directory.resolve("items.csv"), directory.resolve("more/statistics.csv"));
    assertThat(spec.bank().setAttributes().orElseThrow().file())
        .hasValue(directory.resolve("cases.csv"));
    assertThat(spec.bank().idColumn()).isEqualTo("NO");
    assertThat(spec.bank().fills()).isEqualTo(Map.of("CODE", "007"));
    assertThat(spec.bank().irtSpec().orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(
            IrtSpec.model("3pl")
                .modelColumn("M")
                .a("A")
                .b("B")
                .c("C")
                .d("D")
                .steps(List.of("S1", "S2"))
                .scale(1.7));
    assertThat(spec.bank().locations().get("irt.b").line()).isEqualTo(11);
    assertThat(spec.formNames()).containsExactly("007-1", "007-2", "hard");
    assertThat(spec.groups().get(1).objective().orElseThrow().isSummed()).isTrue();
    assertThat(spec.usage())
        .extracting(Usage::name)
        .containsExactly("usage", "usage where NEW == 1");
    assertThat(spec.sets().maxColumn()).hasValue("MOST");
    assertThat(spec.rules())
        .extracting(Rule::toString)
        .containsExactly(
            "mean TIME, within 1",
            "count all where A > 1 (sets) per KIND across forms, equals 12%, soft 0.5",
            "exclude STATUS in [\"old\", \"draft\"]");
    assertThat(spec.rules().get(1).location().line()).isEqualTo(25);
    SolverSettings solver = spec.solver();
    assertThat(solver.backend()).hasValue("scip");
    assertThat(solver.strategy()).isEqualTo(Strategy.DIRECT);
    assertThat(solver.timeLimit()).isEqualTo(Duration.ofMillis(1500));
    assertThat(List.of(solver.absGap(), solver.relGap())).containsOnly(0.01);
    assertThat(solver.threads()).hasValue(2);
    assertThat(solver.seed()).isEqualTo(-7);
    assertThat(solver.options("scip")).isEqualTo(Map.of("presolving/maxrounds", "0"));
    assertThat(solver.options("cpsat")).isEmpty();
  }

  @Test
  void readsAcrossAsAllFormsOrAsNames() {
    Spec spec =
        read(
            BANK
                + """
        forms: [{name: forms}, {name: 007, count: 2}]
        rules:
          - {count: all, max: 9, across: forms}
          - {count: all, max: 9, across: [forms]}
          - {count: all, max: 9, across: 007}
          - {count: all, max: 9, across: [007-2, forms]}
        objective:
          maximize: [{sum: A}, {sum: A, across: forms}, {sum: A, across: [007], weight: 2}]
        """);

    assertThat(spec.rules()).allMatch(Rule::isAcrossForms);
    assertThat(spec.rules())
        .map(Rule::acrossNames)
        .containsExactly(List.of(), List.of("forms"), List.of("007"), List.of("007-2", "forms"));
    assertThat(spec.rules().get(3).name()).isEqualTo("count all across [007-2, forms], max 9");
    assertThat(spec.objective().orElseThrow().entries())
        .map(entry -> entry.isAcrossForms() + " " + entry.acrossNames())
        .containsExactly("false []", "true []", "true [007]");
  }

  @Test
  void flagsReplaceOnlyTheirOwnPart() {
    Spec spec = read(EVERY_KEY);

    Spec changed = spec.withBankFile(Path.of("new.csv")).withSolver(spec.solver().withSeed(3));

    assertThat(changed.bank().itemTables())
        .map(table -> table.file().orElseThrow())
        .containsExactly(Path.of("new.csv"));
    assertThat(changed.bank().irtSpec().orElseThrow())
        .isEqualTo(spec.bank().irtSpec().orElseThrow());
    assertThat(changed.rules()).isEqualTo(spec.rules());
    assertThat(changed.solver().seed()).isEqualTo(3);
    assertThat(changed.solver().threads()).hasValue(2);
    assertThat(spec.solver().seed()).isEqualTo(-7);
  }

  /** A semicolon stands for a line break; the text starts on line 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          lenght: 3                                     | 2 | Did you mean "length"?
          rules:;- count: all;  mni: 1                  | 4 | Did you mean "min"?
          objective: {maximise: [sum: A]}               | 2 | Did you mean "maximize"?
          forms: 2;forms: 3                             | 3 | given twice; the first is on line 2
          future: 1;version: 2                          | 3 | reads version 1
          forms: 0                                      | 2 | Give 1 to 10000
          forms: 2.5                                    | 2 | whole number
          forms: 99999999999                            | 2 | at most
          forms: []                                     | 2 | one or more groups
          forms: [count: 2]                             | 2 | has no "name"
          forms:;- name: a;- name: a                    | 4 | two groups are named "a"
          forms:;- {name: a, count: 2};- name: a-1      | 4 | two forms are named "a-1"
          length: 0                                     | 2 | at least one item
          length: {min: 5, max: 4}                      | 2 | length: min 5 is above max 4
          length:                                       | 2 | has no value
          usage: 2                                      | 2 | usage: {max: 2}
          usage:;- max: 1;- max: 2                      | 4 | two entries without
          overlap: {}                                   | 2 | neither min nor max
          sets: {min: 3, max: 2}                        | 2 | min 3 is above max 2
          rules:;- {name: r, count: all, min: 9%, max: 8%} | 3 | rule "r": min 9% is above max 8%
          rules:;- {count: all}                         | 3 | needs one of min, max, equals, within
          rules:;- {count: all, min: 1, equals: 2}      | 3 | only one of them
          rules:;- {count: all, sum: A, min: 1}         | 3 | has count and sum
          rules:;- {mean: A, min: 70%}                  | 3 | cannot bound a mean
          rules:;- {mean: A, min: 0,7}                  | 3 | write decimals with a point
          rules:;- {mean: A, min:7}                     | 3 | space after the colon
          rules:;- {mean: A, min: high}                 | 3 | min is "high". It must be a number
          rules:;- {mean: A, within: -1}                | 3 | Give 0 or more
          rules:;- {count: all, max: -1}                | 3 | cannot be negative
          rules:;- {information: 0, level: set, min: 1} | 3 | belong to items
          rules:;- {count: all, min: 1, soft: 0}        | 3 | above 0
          rules:;- {count: all, min: 1, across: all}    | 3 | "all", which is no form or group
          forms: 2;rules:;- {count: all, min: 1, across: [1, 3]} | 4 | The forms are 1 to 2
          forms: [name: easy];rules:;- {count: all, min: 1, across: eazy} | 4 | Did you mean "easy"?
          forms:;- name: a;  rules:;  - {count: all, min: 1, across: [forms]} | 5 | The groups are a
          forms: [name: a];objective:;  maximize:;  - sum: A;  - {sum: B, across: [hard]} | 6 | no form or group
          forms:;- name: a;  objective:;    maximize: {sum: B, across: [hard]} | 5 | no form or group
          forms: {name: a, count: 2};rules: {sum: A, min: 1, across: [a-2, a]} | 3 | "a-2", and its group "a" too
          forms: [{name: a, count: 2}, {name: a-1, count: 2}];rules: {sum: A, min: 1, across: a-1} | 3 | both a group and a form
          rules:;- {count: all, min: 1, across: []}     | 3 | names no form
          rules:;- {count: all, min: 1, across: [1, 1]} | 3 | "1" twice
          rules:;- {count: all, min: 1, across: }       | 3 | across has no value
          rules:;- {include: A == 1, across: [1]}       | 3 | Write the rule as a count
          objective:;  balance:;  - {sum: A, across: forms} | 4 | compares single forms
          objective:;  combine: sum;  minimize:;  - sum: A;  - {sum: B, across: [1]} | 6 | the same "across"
          rules:;- {together: A == 1, soft: 1}          | 3 | cannot be soft
          rules:;- {include: A == 1, across: forms}     | 3 | Write the rule as a count
          rules:;- {exclude: A == 1, max: 1}            | 3 | takes only a condition
          rules:;- exclude: [a, b]                      | 3 | ID in
          rules:;- exclude: ! (A == 1)                  | 3 | write "not"
          rules:;- {name: r, exclude: all};- {name: r, include: all} | 4 | the other is on line 3
          objective:;  target:;  - sum: A               | 4 | Add "value"
          objective:;  maximize:;  - {sum: A, value: 1} | 4 | only a target takes
          objective: {target: {sum: A, value: 1, weight: -1}} | 2 | negative weight
          objective: {minimize: []}                     | 2 | has no measure
          objective: {minimize: [sum: A], balance: [sum: A]} | 2 | only one of them
          objective: {minimize: [sum: A]};forms:;- name: a;- {name: b, objective: {balance: [sum: A]}} | 5 | One run has one aim
          solver: {strategy: fast}                      | 2 | auto or direct
          solver:;  time_limit: 0                       | 3 | above 0
          solver: {abs_gap: -1}                         | 2 | 0 or more
          solver: {options: {presolve: 0}}              | 2 | keyed by backend
          rules:;- {count: A in [1, 2], min: 1}         | 3 | single quotes
          rules:;- {count: A == "x, y", min: 1}         | 3 | single quotes
          rules:;- count: `A B` == 1                    | 3 | single quotes
          rules:;- {count: all, min: 1;- {count: all}   | 3 | Close the bracket
          anchors: "A == 1;forms: 2                     | 2 | Close the quote
          solver:;\tseed: 1                             | 3 | not tabs
          rules: *common                                | 2 | repeats nothing
          rules: &self [*self]                          | 2 | repeats nothing
          ---;forms: 2                                  | 3 | second YAML document
          """)
  void refusesWithTheLineAndTheFix(String lines, int line, String message) {
    assertThatThrownBy(() -> read(BANK + lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("spec.yaml:" + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void refusesAFileThatIsNoSpecification() {
    assertThatThrownBy(() -> read("# nothing yet\n")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read("ID,B\n1,0.5\n")).hasMessageContaining("keys with values");
    assertThatThrownBy(() -> read("forms: 2")).hasMessageContaining("has no \"bank\"");
  }

  @Test
  void refusesAliasBombsAndDeepNesting() {
    var bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 60; level++) {
      String below = "*a" + (level - 1);
      bomb.append("a" + level + ": &a" + level + " [" + below + ", " + below + "]\n");
    }

    assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("Use fewer aliases");
    assertThatThrownBy(() -> read("rules: " + "[".repeat(100_000))).hasMessageContaining("nested");
  }

  @Test
  void damagedTextIsReadOrRefusedButNeverCrashes() {
    var random = new Random(1);
    String marks = "{}[]:,-?&*!|>'\"%@`#\\ \n\t0x.e~<\1";
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      var text = new StringBuilder(EVERY_KEY);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int start = random.nextInt(text.length());
        char mark = marks.charAt(random.nextInt(marks.length()));
        text.replace(start, start + random.nextInt(6), String.valueOf(mark));
      }
      try {
        read(text.toString());
      } catch (InputException e) {
        assertThat(e.location().file()).isEqualTo("spec.yaml");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private static Spec read(String text) {
    return SpecReader.read(InputFile.of("spec.yaml", text));
  }
}
