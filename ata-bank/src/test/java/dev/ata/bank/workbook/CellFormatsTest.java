package dev.ata.bank.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.bank.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormatsTest {
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path folder;

  /** Reads the one cell of a workbook. The format is a built-in id or a code. */
  private String read(String format, String type, String content, boolean from1904)
      throws IOException {
    boolean builtIn = format.matches("[1-9]\\d*");
    String id = builtIn ? format : "164";
    String custom = builtIn ? "" : "<numFmt numFmtId='164' formatCode='" + format + "'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"
                .formatted(TYPES),
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr date1904='%s'/><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>"
                .formatted(from1904),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts>%s</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs><dxfs><dxf/><dxf><numFmt numFmtId='%<s' formatCode='yyyy'/></dxf></dxfs></styleSheet>"
                .formatted(custom, id),
            "xl/worksheets/sheet1.xml",
            "<worksheet><sheetData><row r='1'><c r='A1' s='1' t='%s'>%s</c></row></sheetData></worksheet>"
                .formatted(type, content));
    Path file = folder.resolve("bank.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    List<String> read = new ArrayList<>();
    Workbook.open(InputFile.read(file)).read("S", (line, cells) -> read.addAll(cells));
    return read.get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "18",
        "19",
        "20",
        "21",
        "32",
        "33",
        "34",
        "45",
        "46",
        "47",
        "55",
        "75",
        "79",
        "[s]",
        "[mm]:ss",
        "[H]:MM",
        "[m]",
        "m:ss.00",
        "ss",
        "[$-F400]h:mm:ss\\ AM/PM",
        "h\"h\"mm\"m\"",
        "[Red]mm:ss;@",
        "d\\ hh:mm:ss"
      })
  void readsTimesAsSeconds(String format) throws IOException {
    for (boolean from1904 : new boolean[] {false, true}) {
      assertThat(read(format, "n", "<v>1.04166666666667E-3</v>", from1904)).isEqualTo("90");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14",
        "15",
        "22",
        "27",
        "31",
        "34",
        "36",
        "55",
        "57",
        "58",
        "71",
        "81",
        "mm",
        "d",
        "mmm\\ h",
        "m/d\\ h:mm",
        "[$-411]ggge",
        "[Magenta]yyyy"
      })
  void readsDates(String format) throws IOException {
    assertThat(read(format, "n", "<v>45322</v>", false)).isEqualTo("2024-01-31");
    assertThat(read(format, "n", "<v>43860</v>", true)).isEqualTo("2024-01-31");
  }

  @ParameterizedTest
  @CsvSource({
    "46, n, 1.5, 129600",
    "46, n, -0.5, -43200",
    "47, n, 0.00104745370370370, 90.5",
    "20, n, 45322.5, 2024-01-31T12:00",
    "0.0, n, 90.5, 90.5",
    "0.0\"s\", n, 90.5, 90.5",
    "0.0s, n, 90.5, 90.5",
    "0.00E+00, n, 2, 2",
    "[Red]0, n, 2, 2",
    "0000, n, 7, 0007",
    "2, n, 7, 7",
    "14, d, 2024-01-31, 2024-01-31",
    "14, d, 2024-01-31T00:00:00.000Z, 2024-01-31",
    "22, d, 2024-01-31T11:59:59.9999, 2024-01-31T12:00",
    "45, d, 00:01:30.500, 90.5",
    "45, d, 1899-12-30T00:01:30, 90",
    "45, d, 1899-12-31T00:01:30, 90",
    "46, d, 1900-01-01T12:00:00, 129600",
    "46, d, PT1M30S, 90",
    "14, d, soon, soon",
    "14, str, 2024-01-31T00:00:00, 2024-01-31T00:00:00"
  })
  void readsAValueByItsTypeAndFormat(String format, String type, String value, String text)
      throws IOException {
    assertThat(read(format, type, "<v>" + value + "</v>", false)).isEqualTo(text);
  }

  @Test
  void readsTheIsoResultOfAFormula() throws IOException {
    assertThat(read("14", "d", "<f>TODAY()</f><v>2024-01-31T00:00:00</v>", true))
        .isEqualTo("2024-01-31");
  }

  @Test
  void dropsPhoneticRuns() throws IOException {
    String runs = "<rPh sb='0' eb='1'><t>キ</t></rPh><rPh sb='1' eb='2'> <t>カ</t> </rPh>";
    for (String text : List.of("<t>幾何</t>", "<r><t>幾</t></r><r><t>何</t></r>")) {
      assertThat(read("1", "inlineStr", "<is>" + text + runs + "</is>", false)).isEqualTo("幾何");
    }
  }
}
