package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.GroupResult;
import dev.ata.assembly.Result;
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
      rules:
        - {name: total, sum: P, across: forms, max: 20}
        - {name: path, sum: P, across: [easy-2, hard], max: 17}
      objective: {maximize: [{sum: P, across: [easy-2, hard-2]}]}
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
    JsonNode rules = resultFile("out").get("rules");
    assertThat(rules.findParents("scope"))
        .map(JsonNode::toString)
        .map(text -> text.replace("\"", ""))
        .contains(
            "{form:easy-1,scope:easy-1,value:1,min:1,max:1,holds:true}",
            "{form:null,scope:hard,forms:[hard-1,hard-2],value:12,min:null,max:13,holds:true}");
  }

  @Test
  void theWorkbookNamesAScopeThatIsNotAllForms() throws IOException {
    assertThat(summary("out", 5)).contains("total=15", "pair (easy)=3", "pair (hard)=12");
  }

  @Test
  void thePageHasARowForEachScope() throws IOException {
    Page page = Page.of(report);
    assertThat(page.row("rules-1", "total"))
        .containsExactly("≤ 20", "all together: 15 (5)", "✓ met");
    assertThat(page.row("rules-1", "pair hard"))
        .containsExactly("≤ 13", "together: 12 (1)", "✓ met");
  }

  @Test
  void theTerminalPutsAValueUnderAFormOfItsScope() {
    assertThat(headingAbove("pair (hard)", "12")).isEqualTo("hard-1");
    assertThat(headingAbove("path (easy-2 + hard)", "14")).isEqualTo("easy-2");
    assertThat(headingAbove("sum P (easy-2 + hard-2)", "10")).isEqualTo("easy-2");
  }

  /** The heading that ends where a row's last value does. */
  private String headingAbove(String name, String value) {
    String row = lineOf(name);
    assertThat(row).endsWith(" " + value);
    String header = lineOf("rule ").substring(0, row.length());
    return header.substring(header.lastIndexOf(' ') + 1);
  }

  private String lineOf(String start) {
    return report.text().lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
  }

  @Test
  void theFilesNameTheFormsThatARuleOrAnEntryIsTakenAcross() throws IOException {
    assertThat(resultFile("out").findParents("scope"))
        .map(node -> node.toString().replace("\"", ""))
        .contains(
            "{form:null,scope:easy-2 + hard,forms:[easy-2,hard-1,hard-2],value:14,min:null,max:17,holds:true}",
            "{form:null,scope:easy-2 + hard-2,forms:[easy-2,hard-2],value:10}");
    assertThat(summary("out", 5)).contains("path (easy-2 + hard)=14", "sum P (easy-2 + hard-2)=10");
    Page page = Page.of(report);
    assertThat(page.row("rules-1", "path easy-2, hard"))
        .containsExactly("≤ 17", "together: 14 (3)", "✓ met");
    assertThat(page.numbers("objective-1", "sum P easy-2 + hard-2")).containsExactly(1, 10, 10, 0);
  }

  @Test
  void everyViewHasTheObjectiveOfEachGroup() throws IOException {
    Result result =
        Assembly.read(Path.of(System.getProperty("ata.root"), "examples/designs/groups.yaml"))
            .assemble();
    Report grouped = Report.of(result);
    grouped.writeTo(folder.resolve("groups"), Assertions::fail);

    assertThat(result.groups()).map(GroupResult::name).containsExactly("easy", "medium", "hard");
    JsonNode listed = resultFile("groups").get("groups");
    for (int index = 0; index < result.groups().size(); index++) {
      GroupResult group = result.groups().get(index);
      double objective = group.objective().orElseThrow();
      assertThat(listed.get(index).get("name").asText()).isEqualTo(group.name());
      assertThat(listed.get(index).get("objective").asDouble()).isEqualTo(objective);
      assertThat(numberAfter(group.name() + ": objective ", grouped.text()))
          .isCloseTo(objective, within(1e-5));
      assertThat(numberAfter("Objective of " + group.name() + " ", Page.of(grouped).text()))
          .isCloseTo(objective, within(1e-5));
      assertThat(numberAfter("objective of " + group.name() + "=", summary("groups", 1).toString()))
          .isCloseTo(objective, within(1e-12));
    }
  }

  private static double numberAfter(String words, String text) {
    return Double.parseDouble(Page.all(words + "([0-9.E-]+)", text).get(0));
  }

  private JsonNode resultFile(String out) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(out).resolve("result.json").toFile());
  }

  /** For each row of the workbook's first sheet, its name and one of its cells. */
  private List<String> summary(String out, int column) throws IOException {
    try (var book = new ReadableWorkbook(folder.resolve(out).resolve("forms.xlsx").toFile())) {
      return book.getFirstSheet().read().stream()
          .map(row -> row.getCellText(0) + "=" + row.getCellText(column))
          .toList();
    }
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
