package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import dev.ata.spec.Adaptive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key {@code adaptive}, and the one form that it applies to. */
class SingleTestTest {
  private static final String BANK = "bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}\n";

  @TempDir Path folder;

  @BeforeEach
  void writeBank() throws IOException {
    Files.writeString(
        folder.resolve("bank.csv"), "ID,B,K,GAP\na,-1,1,0\nb,0,1,\nc,1,2,0\nd,2,2,0\ne,3,3,0\n");
  }

  private Assembly read(String yaml) throws IOException {
    return Assembly.read(
        Files.writeString(
            folder.resolve("spec.yaml"), (yaml.startsWith("bank") ? "" : BANK) + yaml));
  }

  private static boolean allows(Assembly test, String... ids) {
    return test.check(Map.of("1", List.of(ids))).isValid();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "adaptive:", "adaptive: {}", "adaptive: {refresh: item}"})
  void hasDefaults(String line) throws IOException {
    Adaptive adaptive = read("length: 2\n" + line).singleTest().spec().adaptive().orElseThrow();
    assertThat(adaptive.start()).isZero();
    assertThat(adaptive.estimator()).isEqualTo(Adaptive.Estimator.EAP);
    assertThat(adaptive.refreshesAt(2)).isTrue();
    assertThat(adaptive.isLinear()).isFalse();
    assertThat(List.of(adaptive.maxExposure(), adaptive.stopError(), adaptive.stopConfidence()))
        .allMatch(OptionalDouble::isEmpty);
    assertThat(adaptive.deadline()).isEqualTo(Duration.ofSeconds(1));
  }

  @Test
  void readsEveryKey() throws IOException {
    Adaptive adaptive =
        read("length: {min: 2, max: 5}\nscoring: {cuts: [0]}\nadaptive: {start: -1, estimator: WLE, refresh: [5, 3], exposure: {max: 25%}, stop: {se: 0.3, confidence: 0.9}, deadline: 0.25}")
            .singleTest()
            .spec()
            .adaptive()
            .orElseThrow();
    assertThat(adaptive.start()).isEqualTo(-1);
    assertThat(adaptive.estimator()).isEqualTo(Adaptive.Estimator.WLE);
    assertThat(IntStream.rangeClosed(1, 5).filter(adaptive::refreshesAt)).containsExactly(1, 3, 5);
    assertThat(adaptive.maxExposure()).hasValue(0.25);
    assertThat(adaptive.stopError()).hasValue(0.3);
    assertThat(adaptive.stopConfidence()).hasValue(0.9);
    assertThat(adaptive.deadline()).isEqualTo(Duration.ofMillis(250));
    assertThat(adaptive.location().line()).isEqualTo(4);
  }

  /** A semicolon ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length: 2;adaptive:;  stop: {se: 0.3} | 4 | a min below its max",
        "length: {max: 3};adaptive:;  stop: {se: 0.3} | 4 | a min below its max",
        "length: {min: 1, max: 3};adaptive:;  stop: {confidence: 0.9} | 4 | no pass mark",
        "length: {min: 1, max: 3};adaptive:;  stop:;    confidence: 0.5 | 5 | above 0.5",
        "length: {min: 1, max: 3};adaptive:;  refresh: never;  stop: {se: 1} | 5 | whole linear form",
        "length: {min: 1};adaptive: {} | 3 | needs an end",
        "length: 2;adaptive:;  refresh: [3] | 4 | at most 2 items",
        "length: 2;adaptive:;  refresh: [0] | 4 | first item is at 1",
        "length: 2;adaptive:;  refresh: 2 | 4 | a list of positions",
        "length: 2;adaptive:;  start: 5 | 4 | outside scoring.range",
        "length: 2;adaptive:;  exposure: {max: 25} | 4 | at most 1",
        "length: 2;adaptive:;  deadline: 0 | 4 | above 0",
        "length: 2;adaptive:;modules: [{name: m}];paths: [{name: p, modules: [m]}] | 3 | in modules",
        "length: 2;modules: [{name: m}];paths: [{name: p, modules: [m]}] | 4 | in modules",
        "bank: {file: bank.csv, id: ID};length: 2;adaptive: | 3 | needs item response parameters",
        "bank: {file: bank.csv, id: ID, irt: {model: rasch, b: GAP}};length: 2 | 3 | the adaptive test needs",
        "length: 2;rules: [{sum: K, within: 1}] | 3 | Give min and max"
      })
  void refusesAtTheLine(String yaml, int line, String words) {
    assertThatThrownBy(() -> read(yaml.replace(';', '\n')).singleTest())
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.location().line()).isEqualTo(line));
  }

  @Test
  void keepsOnlyWhatHoldsOnOneForm() throws IOException {
    Assembly all =
        read(
            """
    length: 2
    forms: [{name: x, count: 2, length: 3, rules: [{name: own, exclude: K == 1}]}]
    usage: [{min: 1, max: 2}, {where: K == 3, min: 0, max: 0}]
    overlap: {max: 1}
    order: {by: {column: B, descending: true}, anchors: same}
    rules: [{count: K == 2, max: 1}, {name: joint, count: K == 1, across: forms, min: 4}]
    objective: {maximize: [{information: 0}]}
    """);
    Files.delete(folder.resolve("bank.csv"));
    Assembly test = all.singleTest();
    assertThat(test.spec().objective()).isEmpty();
    assertThat(test.spec().order().hasSameAnchorPositions()).isFalse();
    assertThat(allows(test, "c", "a")).isTrue();
    assertThat(List.of(allows(test, "a", "c"), allows(test, "d", "c"), allows(test, "e", "a")))
        .containsOnly(false);
    assertThat(test.warnings())
        .containsAll(all.warnings())
        .filteredOn(warning -> warning.contains("leaves it out"))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("joint"),
            warning -> assertThat(warning).contains("own"));
  }

  @Test
  void keepsTheItemsThatAreExceptedFromABaseUsageOfZero() throws IOException {
    Assembly test =
        read("length: 2\nforms: 3\nusage: [{max: 0}, {where: K == 1, min: 2, max: 3}]")
            .singleTest();
    assertThat(allows(test, "a", "b")).isTrue();
    assertThat(allows(test, "a", "c")).isFalse();
  }

  @Test
  void keepsTheObjectiveOfALinearTest() throws IOException {
    Assembly test =
        read("length: 2\nforms: 2\nadaptive: {refresh: never}\nobjective: {maximize: [{sum: K}, {sum: B, across: forms}]}")
            .singleTest();
    assertThat(test.check(Map.of("1", List.of("a", "e"))).objective()).hasValue(4);
    assertThat(test.warnings()).singleElement().asString().contains("sum B is taken across forms");
  }
}
