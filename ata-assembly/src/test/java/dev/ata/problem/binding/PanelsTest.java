package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import dev.ata.problem.ModuleLengths;
import dev.ata.problem.Problem;
import dev.ata.problem.supply.Demand;
import dev.ata.problem.supply.Supply;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules, paths and panels, from the specification to the problem. */
class PanelsTest {
  private static final String MODULES = "modules: [{name: a}, {name: b}, {name: c}]";

  @TempDir Path directory;

  /** A semicolon stands for a line break; the text starts on line 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      modules: [{name: a}];paths:;- {name: p, modules: [a]};- {name: q, modules: [a, x]} | 5 | path "q" names "x", which is no module
      modules:;- name: a;- name: b;paths: [{name: p, modules: a}] | 4 | module "b" is on no path
      modules: [{name: a}];paths:;- {name: p, modules: [a, a]} | 4 | has module "a" twice
      modules: [{name: a}];paths:;- {name: p, modules: []} | 4 | has no modules
      modules: [{name: a}];paths:;- {name: p} | 4 | has no "modules"
      length: 2;modules: [{name: a}] | 3 | Add a path
      length: 2;paths: [{name: p, modules: a}] | 3 | Add the modules
      length: 2;panels: 2 | 3 | use "forms" in place of "panels"
      forms: 2;panels: 2 | 3 | use "forms" in place of "panels"
      modules: [{name: a}];paths: [{name: p, modules: a}];panels: 0 | 4 | Give 1 to 10000
      modules: [{name: a}, {name: b}];paths: [{name: p, modules: [a, b]}];panels: 5001 | 2 | more than 10000
      forms: 2;modules: [{name: a}];paths: [{name: p, modules: a}] | 3 | both "forms" and "modules"
      modules: [{name: a, count: 2}];paths: [{name: p, modules: a}] | 2 | "count"
      modules:;- name: a;- name: a;paths: [{name: p, modules: a}] | 4 | two modules are named "a"
      modules: [{name: a}];paths:;- {name: p, modules: a};- {name: p, modules: a} | 5 | two paths are named "p"
      modules: [{name: a}];paths:;- {name: a, modules: a} | 4 | has the name of a module
      panels: 2;modules: [{name: a}];paths:;- {name: a-1, modules: a} | 5 | has the name of a module
      modules: [{name: a}];paths: [{name: p, modules: a}];rules: [{count: all, min: 1, across: [zzz]}] | 4 | no module or path
      modules: [{name: a}];paths: [{name: p, modules: a}];overlap: {between: [a, p], max: 1} | 4 | no module. The modules are a
      modules: [{name: a}];paths: [{name: p, modules: a}];order: {anchors: same} | 4 | does not apply to paths
      objective: {minimize: [sum: TIME]};paths: [{name: p, modules: a}];modules:;- {name: a, objective: {maximize: [sum: B]}} | 2 | One run has one aim
      length: 5;modules: [{name: a, length: 2}, {name: b, length: 2}];paths:;- {name: p, modules: [a, b]} | 5 | top-level length of 5, while module "a" has 2
      modules: [{name: a, length: 2}];paths:;- {name: p, modules: a, length: {min: 3}} | 4 | its length of at least 3, while module "a" has 2
      length: 1;modules: [{name: a}, {name: b}];paths:;- {name: p, modules: [a, b]} | 5 | each has at least one item
      modules: [{name: a}, {name: b}];paths:;- {name: p, modules: [a, b], length: 3};- {name: q, modules: [b, a], length: 4} | 5 | its length of 4, while path "p" has 3
      """)
  void refusesAtTheLine(String text, int line, String message) {
    assertThatThrownBy(() -> bind(text.split(";", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spec.yaml:" + line + ":")
        .hasMessageContaining(message);
  }

  @Test
  void namesOnlyThePathsThatContradictEachOther() {
    assertThatThrownBy(
            () ->
                bind(
                    "length: 40",
                    "panels: 2",
                    MODULES,
                    "paths:",
                    "- {name: ab, modules: [a, b]}",
                    "- {name: loose, modules: [a, b, c], length: {min: 4}}",
                    "- {name: bc, modules: [b, c]}",
                    "- {name: ac, modules: [a, c], length: 41}"))
        .hasMessageContaining("spec.yaml:9:")
        .hasMessageContaining("\"ab\" has 40")
        .hasMessageContaining("\"bc\" has 40")
        .hasMessageNotContaining("loose");
  }

  @Test
  void findsLengthsExactlyIfThereAreAny() {
    var random = new SplittableRandom(1);
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      int[][] limits = new int[4][];
      var paths = new StringJoiner(", ", "paths: [", "]");
      for (int path = 0; path < limits.length; path++) {
        int modules = path == 0 ? 7 : random.nextInt(1, 8);
        int min = Integer.bitCount(modules) * 2 + random.nextInt(-1, 3);
        limits[path] = new int[] {modules, min, min + random.nextInt(3) / 2};
        paths.add(
            "{name: p"
                + path
                + ", modules: "
                + IntStream.range(0, 3)
                    .filter(k -> (modules >> k & 1) == 1)
                    .mapToObj(k -> "abc".substring(k, k + 1))
                    .toList()
                + ", length: {min: "
                + min
                + ", max: "
                + limits[path][2]
                + "}}");
      }
      if (IntStream.range(0, 512)
          .anyMatch(code -> addUp(limits, 1 + code % 8, 1 + code / 8 % 8, 1 + code / 64))) {
        assertThat(addUp(limits, ModuleLengths.of(bind(MODULES, paths.toString())).orElseThrow()))
            .as("%s", paths)
            .isTrue();
      } else {
        refused++;
        assertThatThrownBy(() -> bind(MODULES, paths.toString()))
            .as("%s", paths)
            .hasMessageContaining("cannot add up");
      }
    }
    assertThat(refused).isBetween(20, 130);
  }

  @Test
  void theSearchStartsFromEvenLengthsWithRoomForAModulesCounts() {
    String paths = "paths: [{name: p, modules: [a, b]}, {name: q, modules: [a, c]}]";
    assertThat(ModuleLengths.of(bind("length: 4", MODULES, paths)).orElseThrow())
        .containsExactly(2, 2, 2);
    assertThat(
            ModuleLengths.of(
                    bind(
                        "length: 4",
                        MODULES.replace("a}", "a, rules: [{count: all, per: TOPIC, min: 1}]}"),
                        paths))
                .orElseThrow())
        .containsExactly(3, 1, 1);
  }

  @Test
  void aModuleOnTwoPathsIsFilledOnlyOnce() {
    String paths = "paths: [{name: p, modules: [a, b]}, {name: q, modules: [a, c]}]";
    String modules = "modules: [{name: a, length: 2}, {name: b}, {name: c}]";
    assertThat(Supply.shortages(bind("length: 5", modules, paths))).isEmpty();
    assertThat(Supply.shortages(bind("length: 6", modules, paths)))
        .map(Demand::sentence)
        .containsExactly(
            "length needs 6 × 2 = 12 items; the bank has 8, enough for 10 when each counts on every path through its module.");
  }

  private static boolean addUp(int[][] limits, int... lengths) {
    return Arrays.stream(limits)
        .allMatch(
            path -> {
              int total = IntStream.range(0, 3).map(k -> (path[0] >> k & 1) * lengths[k]).sum();
              return path[1] <= total && total <= path[2];
            });
  }

  private Problem bind(String... lines) {
    return new SmallBank(directory).bind(lines);
  }
}
