package dev.ata.cli.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsTable;
import dev.ata.assembly.Samples;
import dev.ata.assembly.Status;
import dev.ata.input.InputException;
import dev.ata.report.OutputFile;
import dev.ata.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Workbooks of synthetic banks, read back by fastexcel's reader and as {@code check} reads them.
 */
class FormsWorkbookTest {
  private static final String BANK = "ID,P\na,0.25\nb,0.5\nc,0.75\nd,1\n";

  @TempDir Path folder;
  private Assembly assembly;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void idsAndCodesAreTextAndQuantitiesAreNumbers() throws IOException {
    load(
        """
        ID,CASE,FOE,CODE,SECTION,UNIT,P,A,SECONDS,SERIAL,form
        007,1,12,007,1.10,2.10,0.50,1.10,60.50,12345678901234567,x
        7,1,,12,2.3,2.11,0.7,1.2,NA,1,form
        12,,,,1.1,2.12,,1.35,70.25,2,
        """,
        ", set: CASE, enemies: FOE, irt: {model: 2pl, a: A, b: A}",
        "rules: [{name: spread, count: all, per: UNIT, max: 1}]");
    write(new int[] {0, 1, 2});
    assertThat(rows("1").get(0)).startsWith("position", "item", "CASE").endsWith("bank_form");
    assertThat(rows("1").subList(1, 4))
        .containsExactly(
            List.of(
                1.0,
                "007",
                "1",
                "12",
                "007",
                "1.10",
                "2.10",
                .5,
                1.1,
                60.5,
                "12345678901234567",
                "x"),
            List.of(2.0, "7", "1", "", "12", "2.3", "2.11", .7, 1.2, "", "1", "form"),
            List.of(3.0, "12", "", "", "", "1.1", "2.12", "", 1.35, 70.25, "2"));
    assertThat(check().items(0)).containsExactly(0, 1, 2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void decimalCommasAreNumbersEvenBesideAWord() throws IOException {
    load("ID;P\na;0,25\nb;-1,5\nc;pending\n", "", "");
    write(new int[] {0, 1, 2});
    assertThat(rows("1")).map(row -> row.get(2)).containsExactly("P", .25, -1.5, "pending");
  }

  @Test
  void theSummaryHasEachRuleOnEachFormWithItsBounds() throws IOException {
    load(
        BANK,
        "",
        """
        forms: [{name: short, length: 1}, {name: long, length: 2}]
        rules: [{name: "=easy", mean: P, max: 0.5, soft: 2}]
        objective: {target: [{mean: P, value: 0.5}]}
        """);
    write(new int[] {0}, new int[] {1, 2});
    List<List<Object>> rows = rows("Summary");
    assertThat(rows.get(0).get(1)).asString().startsWith("Feasible");
    assertThat(rows)
        .contains(
            List.of("objective", .5),
            List.of("bound", .125),
            List.of("gap", .375),
            List.of("penalty", .25),
            List.of("name", "kind", "min", "max", "holds", "all forms", "short", "long"))
        .map(row -> row.subList(Math.min(1, row.size()), row.size()))
        .contains(
            List.of("objective: target", .5, .5, "", "", .25, .625),
            List.of("soft rule", "", .5, "NO", "", .25, .625),
            List.of("rule", 1.0, 1.0, "yes", "", 1.0),
            List.of("rule", 2.0, 2.0, "yes", "", "", 2.0));
    assertThat(rows).anyMatch(row -> row.contains("=easy"));
  }

  @Test
  void awkwardIdsStayTextAndRoundTrip() throws IOException {
    List<String> ids =
        List.of(
            "=SUM(A1)",
            "'=SUM(A1)",
            "<script>&",
            "_x0041_",
            "A",
            "_x0041_x0042_",
            "a\u0001b",
            "_x0041\u0001b",
            "_x005F_",
            "a\uFFFFb",
            "😀",
            "1E5",
            "item");
    load("ID\n" + String.join("\n", ids) + "\n", "", "");
    int[] all = IntStream.range(0, ids.size()).toArray();
    write(all);
    assertThat(rows("1"))
        .map(row -> row.get(1))
        .contains("=SUM(A1)", "<script>&", "_x005F_x0041_", "a_x0001_b", "😀", "1E5");
    assertThat(parts().values()).noneMatch(part -> part.contains("<f>"));
    assertThat(check().items(0)).containsExactly(all);
  }

  @Test
  void textBeyondTheLimitIsCutBetweenCharacters() throws IOException {
    String full = "x".repeat(32_767);
    load("ID,STEM\na," + full + "\nb,x" + "😀".repeat(20_000) + "\n", "", "");
    write(new int[] {0, 1});
    assertThat(rows("1").get(1).get(2)).isEqualTo(full);
    assertThat(rows("1").get(2).get(2)).isEqualTo("x" + "😀".repeat(16_379) + "… [cut]");
  }

  @Test
  void sheetNamesAreLegalAndDistinct() throws IOException {
    String stem = "n".repeat(31);
    List<String> names =
        List.of(
            "summary", "History", "a/b", "a-b", "É", "é", "'q'", stem + "1", stem + "2", "_x0041_");
    load(
        numberedBank(names.size()),
        "",
        names.stream()
            .map(name -> "{name: \"" + name + "\"}")
            .collect(Collectors.joining(", ", "forms: [", "]")));
    writeOneItemEach(names.size());
    try (var book = new ReadableWorkbook(file().toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly(
              "Summary",
              "summary (1)",
              "History (2)",
              "a-b (3)",
              "a-b",
              "É",
              "é (6)",
              "-q-",
              stem,
              "n".repeat(27) + " (9)",
              "-x0041_");
    }
    assertOneItemEach(names.size());
  }

  @Test
  void aThousandFormsRoundTrip() throws IOException {
    load(numberedBank(1000), "", "forms: 1000\nlength: 1");
    writeOneItemEach(1000);
    assertOneItemEach(1000);
  }

  @Test
  void headersAreBoldAndFrozenAndOnlyTheTimeOfCreationVaries() throws IOException {
    load(BANK, "", "");
    write(new int[] {0, 1});
    Map<String, String> first = parts();
    assertThat(first.get("xl/worksheets/sheet2.xml"))
        .contains("state=\"frozen\"", "ySplit=\"1\"", "<c r=\"A1\" s=\"1\"");
    assertThat(first.get("xl/styles.xml")).contains("<b/>");
    write(new int[] {0, 1});
    Map<String, String> second = parts();
    first.remove("docProps/core.xml");
    second.remove("docProps/core.xml");
    assertThat(second).containsExactlyEntriesOf(first);
  }

  @Test
  void aSheetOfItemsThatIsNoFormIsRefused() throws IOException {
    load(BANK, "", "forms: 3");
    writeOneItemEach(3);
    load(BANK, "", "forms: 2");
    assertThatThrownBy(this::check)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("forms.xlsx[3]: this sheet lists items");
  }

  @Test
  void sheetsMadeByHandAreMatchedByName() throws IOException {
    load(BANK, "", "forms: 3");
    byHand("notes\nask the committee", "3\nID\nd\nc", "1\nitem,position\na,2\nb,1");
    FormsTable forms = check();
    assertThat(forms.items(0)).containsExactly(1, 0);
    assertThat(forms.items(1)).isEmpty();
    assertThat(forms.items(2)).containsExactly(3, 2);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("[notes]", "not read");
    assertThat(warnings.get(1)).contains("form 2 is missing");
  }

  @Test
  void oneTableOfAllFormsIsReadWhateverItsSheetIsCalled() throws IOException {
    load(BANK, "", "forms: 2");
    for (String name : List.of("1", "Sheet1", "Summary")) {
      byHand(name + "\nform,item\n1,a\n2,b");
      assertOneItemEach(2);
    }
  }

  @Test
  void faultsNameTheSheetAndTheRow() throws IOException {
    load(BANK, "", "forms: 2");
    byHand("1\nitem\na", "2\nitem\nb\nzebra");
    assertThatThrownBy(this::check).hasMessageContaining("[2]:3: the bank has no item");
    byHand("1\nform,item\n1,a", "2\nform,item\n1,b");
    assertThatThrownBy(this::check).hasMessageContainingAll("[2]:2", "on the sheet of form 2");
  }

  private void load(String bank, String bankKeys, String rest) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), bank);
    String yaml = "bank: {file: bank.csv, id: ID" + bankKeys + "}\n" + rest + "\n";
    assembly = Assembly.read(Files.writeString(folder.resolve("spec.yaml"), yaml));
  }

  private static String numberedBank(int size) {
    return IntStream.range(0, size)
        .mapToObj(item -> "0" + item)
        .collect(Collectors.joining("\n", "ID\n", "\n"));
  }

  private void writeOneItemEach(int count) throws IOException {
    write(IntStream.range(0, count).mapToObj(item -> new int[] {item}).toArray(int[][]::new));
  }

  private void assertOneItemEach(int count) {
    FormsTable forms = check();
    for (int form = 0; form < count; form++) {
      assertThat(forms.items(form)).containsExactly(form);
    }
    assertThat(warnings).isEmpty();
  }

  private void write(int[]... items) throws IOException {
    double objective = Samples.audit(assembly, items).objective().orElse(Double.NaN);
    Report report = Report.of(Samples.found(assembly, Status.FEASIBLE, objective, .125, items));
    try (OutputStream stream = Files.newOutputStream(file())) {
      for (OutputFile file : report.files()) {
        if (file.name().equals("forms.xlsx")) {
          file.content().writeTo(stream);
        }
      }
    }
  }

  /** Takes for each sheet its name and then its rows, one to a line. */
  private void byHand(String... sheets) throws IOException {
    try (OutputStream stream = Files.newOutputStream(file());
        var book = new Workbook(stream, "test", null)) {
      for (String text : sheets) {
        List<String> lines = text.lines().toList();
        Worksheet sheet = book.newWorksheet(lines.get(0));
        for (int row = 1; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row - 1, column, cells[column]);
          }
        }
      }
    }
  }

  private Path file() {
    return folder.resolve("forms.xlsx");
  }

  private FormsTable check() {
    return assembly.check(file(), warnings::add).table();
  }

  /** A number is a double, text is a string, and a cell that is not there is the empty string. */
  private List<List<Object>> rows(String sheet) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    try (var book = new ReadableWorkbook(file().toFile())) {
      for (Row row : book.findSheet(sheet).orElseThrow().read()) {
        List<Object> cells = new ArrayList<>();
        for (Cell cell : row) {
          Object value = cell == null ? "" : cell.getValue();
          cells.add(value instanceof BigDecimal number ? (Object) number.doubleValue() : value);
        }
        rows.add(cells);
      }
    }
    return rows;
  }

  private Map<String, String> parts() throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (var zip = new ZipFile(file().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }
}
