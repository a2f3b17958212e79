package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.RunListener;
import dev.ata.assembly.Samples;
import dev.ata.assembly.Status;
import dev.ata.report.Report;
import dev.ata.report.TextReport;
import dev.ata.solver.Cancellation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every view shows modules and paths. The bank is synthetic. */
class PanelViewsTest {
  private static final String BANK = "ID,P,B\na,1,0\nb,2,0.1\nc,4,-1\nd,8,-1.1\ne,16,1\nf,32,1.1\n";
  private static final String BOOKLETS =
      """
      bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}
      panels: 2
      modules: [{name: R, length: 1}, {name: E, length: 1}, {name: "<H>", length: 1}]
      paths:
        - {name: easy, modules: [R, E]}
        - {name: "<hard>", modules: [R, "<H>"]}
      rules: [{name: total, sum: P, max: 34}]
      objective: {maximize: [{sum: P}]}
      """;
  private static final String ROUTED = BOOKLETS + "routing: {cuts: {R: [0]}}\n";
  private static final int[][] VALID = {{0}, {1}, {2}, {3}, {4}, {5}};

  @TempDir Path folder;

  private Assembly read(String spec) throws IOException {
    return Page.Inputs.of(folder, BANK, spec).assembly();
  }

  private Report found(String spec) throws IOException {
    return Report.of(Samples.found(read(spec), Status.OPTIMAL, Double.NaN, Double.NaN, VALID));
  }

  private static List<String> lines(String text) {
    return text.replaceAll(" +", " ").lines().toList();
  }

  @Test
  void theTerminalHasATableForThePathsAndOneForTheModules() throws IOException {
    String text = found(BOOKLETS).text();
    assertThat(lines(text))
        .containsSubsequence(
            "rule on paths wanted easy-1 easy-2 <hard>-1 <hard>-2",
            "total <= 34 5 10 17 34",
            "rule on modules wanted R-1 R-2 E-1 E-2 <H>-1 <H>-2",
            "length 1 1 1 1 1 1 1",
            "usage (all modules) <= 1 1");
    assertThat(text).contains("2 verified panels of 3 modules and 2 paths").doesNotContain(">= 1");
  }

  @Test
  void anImpliedLengthIsShownWhereAPathHasAnItemTwice() throws IOException {
    String text =
        Report.of(Samples.audit(read(BOOKLETS), new int[][] {{0}, {1}, {0}, {3}, {4}, {5}})).text();
    assertThat(text).contains("path easy-1 has item a more than once.");
    assertThat(lines(text)).contains("length >= 1 *2 2 2 2 BROKEN");
  }

  @Test
  void theFilesHaveEachPath() throws IOException {
    found(BOOKLETS).writeTo(folder.resolve("out"), Assertions::fail);
    JsonNode result = new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
    assertThat(result.get("panels").asInt()).isEqualTo(2);
    assertThat(result.get("paths").get(3).toString().replace("\"", ""))
        .isEqualTo("{name:<hard>,panel:2,scope:<hard>-2,forms:[R-2,<H>-2]}");
    try (var book = new ReadableWorkbook(folder.resolve("out/forms.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read())
          .map(row -> row.getCellText(0) + "=" + row.getCellText(14))
          .contains("name=<hard>-1", "modules of the path=R-1, <H>-1", "total=17")
          .containsOnlyOnce("length=");
    }
  }

  @Test
  void theInventoryNamesWhatARuleHoldsOn() throws IOException {
    Assembly assembly = read(BOOKLETS.replace(", irt: {model: rasch, b: B}", ""));
    assertThat(lines(TextReport.of(assembly, assembly.inventory())))
        .anyMatch(line -> line.startsWith("each path total max"))
        .filteredOn(line -> line.contains(" length "))
        .containsExactly("each module length min matches 6 6 100%");
  }

  @Test
  void aConflictNamesTheModulesAtOnce() throws IOException {
    Result result =
        read(BOOKLETS.replace("sum: P, max: 34", "count: all, min: 3") + "usage: {max: 6}\n")
            .assembleAndExplain(new Cancellation(), new RunListener() {});
    assertThat(Report.of(result).text())
        .contains("; 1 items on each module\n", "total: count all is at least 3 on each path\n");
  }

  @Test
  void bookletsHaveATableOfTheirBlocks() throws IOException {
    Page page = Page.of(found(BOOKLETS));
    assertThat(page.row("booklets-1", "<hard>")).containsExactly("1", "", "2", "2");
    assertThat(page.text()).contains("Any two blocks meet in 0 to 1 booklet.");
    assertThat(page.row("path-rules-1", "total"))
        .containsExactly("≤ 34", "5 (29)", "10 (24)", "17 (17)", "34 (0)", "✓ met");
    assertThat(page.html()).doesNotContain("<hard>", "<H>", "class=\"diagram\"");
  }

  @Test
  void aPanelHasItsSharesAndItsRoutingPoints() throws IOException {
    Page page = Page.of(found(ROUTED));
    // One item of difficulty 0 splits a standard normal population evenly.
    assertThat(page.row("panels-1", "easy")).startsWith("R → E", "2", "50.0%");
    assertThat(page.text()).contains("Routing at θ = 0.00.");
    assertThat(Page.all("(<figure class=\"diagram\">.*?</figure>)", page.html()))
        .hasSize(2)
        .first()
        .asString()
        .contains("&lt;hard&gt;-1", "1 item, 50.0%");
    assertThat(page.html()).contains("Routing point").doesNotContain("<hard>", "<H>", "NaN");
  }

  @Test
  void aPathThatNoScoreReachesIsMarked() throws IOException {
    assertThat(Page.of(found(ROUTED.replace("[0]", "[9]"))).row("panels-1", "<hard>"))
        .endsWith("✗ not reached");
  }

  @Test
  void aPanelWithAnEmptyModuleIsDrawnWithoutShares() throws IOException {
    Assembly assembly = read(ROUTED);
    Page page =
        Page.of(Report.of(Samples.audit(assembly, new int[][] {{0}, {}, {2}, {3}, {4}, {5}})));
    assertThat(page.row("panels-1", "easy")).containsExactly("R → E", "1 to 2", "50.0%", "–");
    assertThat(page.html()).doesNotContain("NaN");
    assertThat(Page.of(Report.of(assembly.check(Map.of()))).text())
        .contains("The routing cannot be worked out");
  }
}
