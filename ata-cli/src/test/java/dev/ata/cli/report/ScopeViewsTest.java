package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Samples;
import dev.ata.assembly.Status;
import dev.ata.report.Report;
import dev.ata.spec.BankSpec;
import dev.ata.spec.BankTable;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every view names the forms that a value is taken on. The bank is synthetic. */
class ScopeViewsTest {
  private static final String BANK = "ID,P\na,1\nb,2\nc,4\nd,8\ne,16\n";
  private static final String SPEC =
      """
      bank: {file: bank.csv, id: ID}
      length: 1
      forms:
        - {name: easy, count: 2, rules: [{name: pair, sum: P, across: forms, max: 5}]}
        - {name: hard, count: 2, rules: [{name: pair, sum: P, across: forms, max: 13}]}
      rules: [{name: total, sum: P, across: forms, max: 20}]
      """;

  @TempDir Path folder;
  private Report report;

  @BeforeEach
  void write() throws IOException {
    Assembly assembly = Page.Inputs.of(folder, BANK, SPEC).assembly();
    report =
        Report.of(
            Samples.found(
                assembly,
                Status.OPTIMAL,
                Double.NaN,
                Double.NaN,
                new int[][] {{0}, {1}, {2}, {3}}));
    report.writeTo(folder.resolve("out"), Assertions::fail);
  }

  @Test
  void theTerminalHasALineForEachScope() {
    assertThat(report.text().replaceAll(" +", " ").lines())
        .contains("total (all forms) <= 20 15", "pair (easy) <= 5 3", "pair (hard) <= 13 12");
  }

  @Test
  void theResultFileListsTheFormsOfAScope() throws IOException {
    JsonNode rules =
        new ObjectMapper().readTree(folder.resolve("out/result.json").toFile()).get("rules");
    assertThat(rules.findParents("scope"))
        .map(JsonNode::toString)
        .map(text -> text.replace("\"", ""))
        .contains(
            "{form:easy-1,scope:easy-1,value:1,min:1,max:1,holds:true}",
            "{form:null,scope:hard,forms:[hard-1,hard-2],value:12,min:null,max:13,holds:true}");
  }

  @Test
  void theWorkbookNamesAScopeThatIsNotAllForms() throws IOException {
    try (var book = new ReadableWorkbook(folder.resolve("out/forms.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read())
          .map(row -> row.getCellText(0) + "=" + row.getCellText(5))
          .contains("total=15", "pair (easy)=3", "pair (hard)=12");
    }
  }

  @Test
  void thePageHasARowForEachScope() throws IOException {
    Page page = Page.of(report);
    assertThat(page.row("rules-1", "total"))
        .containsExactly("≤ 20", "all together: 15 (5)", "✓ met");
    assertThat(page.row("rules-1", "pair hard"))
        .containsExactly("≤ 13", "all together: 12 (1)", "✓ met");
  }

  @Test
  void aSpecificationWithoutFilesHasEveryOutput() throws IOException {
    var items = BankTable.of("items", List.of("ID"), List.of(List.of("a"), List.of("b")));
    Assembly assembly = Assembly.of(Spec.builder(BankSpec.of(items, "ID")).length(1).build());
    var written =
        Report.of(Samples.found(assembly, Status.OPTIMAL, Double.NaN, Double.NaN, new int[] {1}))
            .writeTo(folder.resolve("memory"), Assertions::fail);

    assertThat(written.files())
        .map(file -> file.getFileName().toString())
        .containsExactly("forms.csv", "forms.xlsx", "report.html", "result.json");
    assertThat(Page.of(Report.of(assembly.check(Map.of("1", List.of("a"))))).text())
        .contains("These forms were checked against the item data");
  }
}
