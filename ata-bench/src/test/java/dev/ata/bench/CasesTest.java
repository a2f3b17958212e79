package dev.ata.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.assembly.Assembly;
import dev.ata.bench.cases.Case;
import dev.ata.bench.cases.Cases;
import dev.ata.bench.results.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesTest {
  private static final Path ROOT = Path.of(System.getProperty("ata.root"));
  @TempDir Path folder;

  private String bank(long seed, int size) throws IOException {
    return Files.readString(new Cases(ROOT, folder, seed, size).named("three-points").bank());
  }

  @Test
  void aSeedGivesOneBankOfTheExactSize() throws IOException {
    assertThat(bank(7, 300)).isEqualTo(bank(7, 300)).isNotEqualTo(bank(8, 300)).hasLineCount(301);
    assertThat(bank(7, 1))
        .hasLineCount(2)
        .startsWith(Files.readAllLines(ROOT.resolve("examples/licensure/bank.csv")).get(0));
  }

  @Test
  void theBankHasTheShapeOfTheExample() throws IOException {
    List<String[]> rows = bank(1, 10_000).lines().skip(1).map(line -> line.split(",", 11)).toList();
    assertThat(rows.stream().filter(row -> !row[1].isEmpty()).count()).isBetween(850L, 1200L);
    assertThat(rows.stream().filter(row -> !row[10].isEmpty()).count()).isBetween(700L, 800L);
    assertThat(rows.stream().filter(row -> row[2].equals("2")).count()).isBetween(4400L, 4800L);
    assertThat(rows.stream().map(row -> row[4]).distinct()).hasSize(100);
    assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[7])).average().orElseThrow())
        .isBetween(0.69, 0.72);
  }

  @Test
  void aFreshBankLoadsUnderItsSpecification() throws IOException {
    Case fresh = new Cases(ROOT, folder, 7L, null).named("three-points");
    Assembly assembly = fresh.read();
    assertThat(assembly.check(Map.of()).rules().get(0).readings()).hasSize(5);
    assertThat(assembly.warnings()).isEmpty();
    assertThat(fresh.variant()).isEqualTo("bank 7");
  }

  @Test
  void everyDesignLoadsOnItsUsualBankAndOnAFreshOneOfTheSameSize() throws IOException {
    for (String name : Cases.expand(List.of("gaps", "multistage", "many-forms"))) {
      Assembly usual = new Cases(ROOT, folder, null, null).named(name).read();
      Case fresh = new Cases(ROOT, folder, 7L, null).named(name);
      assertThat(usual.warnings()).as(name).isEmpty();
      assertThat(fresh.bank()).as(name).isRegularFile();
      assertThat(fresh.read().bank().size()).as(name).isEqualTo(usual.bank().size());
    }
  }

  @Test
  void freshPassagesHaveTheColumnsAndSizesOfTheExample() throws IOException {
    List<String> lines =
        Files.readAllLines(new Cases(ROOT, folder, 7L, null).named("part-passages").bank());
    assertThat(lines.get(0))
        .isEqualTo(
            Files.readAllLines(ROOT.resolve("examples/three-parameter/passages.csv")).get(0));
    List<List<String>> passages =
        List.copyOf(
            Series.group(lines.subList(1, lines.size()), line -> line.split(",", -1)[1]).values());
    assertThat(passages.subList(0, passages.size() - 1).stream().map(List::size).distinct())
        .containsExactlyInAnyOrder(6, 7, 8, 9, 10, 11, 12);
  }

  @Test
  void theTightCaseIsThreePointsAtASmallerGap() throws IOException {
    var cases = new Cases(ROOT, folder, null, null);
    Case tight = cases.named("three-points-tight");
    assertThat(tight.spec()).isEqualTo(cases.named("three-points").spec());
    assertThat(tight.read().spec().solver().absGap()).isEqualTo(0.001);
  }

  @Test
  void anUnknownCaseListsTheKnown() {
    assertThatThrownBy(() -> new Cases(ROOT, folder, null, null).named("tree"))
        .hasMessageContaining("three-points");
  }
}
