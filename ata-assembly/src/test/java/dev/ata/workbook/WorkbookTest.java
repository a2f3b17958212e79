package dev.ata.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String HEADER = "<row><c t='s'><v>0</v></c></row>";

  @TempDir Path folder;

  private Table read(String sheet, String xml) throws IOException {
    Path path = Workbooks.write(folder.resolve("bank.dat"), "Items", xml);
    return TableReader.read(InputFile.read(path), sheet, "id", warning -> {});
  }

  @Test
  void readsEachKindOfCell() throws IOException {
    Map<String, String> texts =
        Map.of(
            "<c><v>1.00001E5</v></c>", "100001",
            "<c s='1'><v>7</v></c>", "0007",
            "<c s='2'><v>45292</v></c>", "2024-01-01",
            "<c><f>1+1</f><v>2.0</v></c>", "2",
            "<c t=\"d\"><v>2024-01-31</v></c>", "2024-01-31",
            "<c><f t=\"shared\" si=\"0\"/><v>3</v></c>", "3",
            "<c t='b'><v>1</v></c>", "TRUE",
            "<c t='e'><v>#REF!</v></c>", "#REF!",
            "<c t='inlineStr'><is><t> 007 </t></is></c>", "007");
    for (Map.Entry<String, String> cell : texts.entrySet()) {
      Table table =
          read(
              "items",
              "<sheetData>" + HEADER + "<row r='900000'>" + cell.getKey() + "</row></sheetData>");
      assertThat(table.columns().get(0).text(0)).isEqualTo(cell.getValue());
      assertThat(table.location(0).toString()).endsWith("[Items]:900000");
    }
  }

  @Test
  void refusesWithTheCause() {
    assertThatThrownBy(() -> read("Other", "<s/>")).hasMessageContaining("The sheets are Items");
    assertThatThrownBy(() -> read(null, " ".repeat(40 << 20))).hasMessageContaining("unpacks");
    assertThatThrownBy(() -> read(null, "<sheetData><row><c><f>1</f></c></row></sheetData>"))
        .hasMessageContaining("no stored result");
    assertThatThrownBy(
            () ->
                read(
                    null, "<!DOCTYPE s [<!ENTITY e 'x'>]><sheetData>" + HEADER + "&e;</sheetData>"))
        .hasMessageContaining("cannot read this workbook");
  }

  @Test
  void damageGivesOnlyInputErrors() throws IOException {
    var random = new Random(1);
    String symbols = "<>/'=-019AZcvrs ";
    for (int i = 0; i < 300; i++) {
      char[] xml =
          ("<sheetData>" + HEADER + "<row r='2'><c r='A2' s='2'><v>12</v></c></row></sheetData>")
              .toCharArray();
      xml[random.nextInt(xml.length)] = symbols.charAt(random.nextInt(symbols.length()));
      try {
        assertThat(read(null, new String(xml)).columns()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("bank.dat");
      }
    }
  }

  @Test
  void tellsAnEmptyResultFromNone() throws IOException {
    String xml = "<sheetData>" + HEADER + "<row><c t='%s'><f>A9</f><v></v></c></row></sheetData>";
    assertThat(read(null, xml.replace("%s", "str")).rowCount()).isZero();
    assertThatThrownBy(() -> read(null, xml.replace("%s", "n")))
        .hasMessageContainingAll("[Items]:2", "no stored result");
  }

  @Test
  void choosesAmongSheets() throws IOException {
    InputFile file =
        InputFile.read(
            Workbooks.write(
                folder.resolve("bank.xlsx"),
                "Hidden",
                Workbooks.sheet("id\nhidden"),
                "Empty",
                Workbooks.sheet(""),
                "Notes",
                Workbooks.sheet("note\nfirst"),
                "Items",
                Workbooks.sheet("id\nwanted")));
    List<String> warnings = new ArrayList<>();
    assertThat(firstCell(TableReader.read(file, "Hidden", "id", warnings::add)))
        .isEqualTo("hidden");
    assertThat(warnings).isEmpty();
    assertThat(firstCell(TableReader.read(file, "id", warnings::add))).isEqualTo("wanted");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("sheet \"Items\"", "Notes", "bank.sheet");
    assertThat(firstCell(TableReader.read(file, "code", warnings::add))).isEqualTo("first");
    assertThatThrownBy(() -> TableReader.read(file, "Itmes", "id", warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no sheet \"Itmes\"", "Notes", "Items");
  }

  @Test
  void refusesACellWhoseTextIsLost() {
    for (String cell :
        List.of(
            "<c t='s'><v>1</v></c>",
            "<c t='s'><v>2000000000</v></c>",
            "<c t='inlineStr'><v>misplaced</v></c>")) {
      assertThatThrownBy(
              () -> read(null, "<sheetData>" + HEADER + "<row>" + cell + "</row></sheetData>"))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("[Items]:2", "is damaged", "Export it again");
    }
  }

  @Test
  void refusesAWorkbookWhoseSharedStringsAreLost() throws IOException {
    for (String list : List.of("<sst count='0'/>", "<x:sst xmlns:x='x'>\n</x:sst>\n", "")) {
      Path path =
          Workbooks.write(
              folder.resolve("bank.xlsx"), "Items", "<sheetData>" + HEADER + "</sheetData>");
      try (FileSystem zip = FileSystems.newFileSystem(path)) {
        if (list.isEmpty()) {
          Files.delete(zip.getPath("xl/text.xml"));
        } else {
          Files.writeString(zip.getPath("xl/text.xml"), list);
        }
      }
      assertThatThrownBy(() -> TableReader.read(InputFile.read(path), null, warning -> {}))
          .hasMessageContainingAll("[Items]:1", "is damaged");
    }
  }

  @Test
  void readsEmptyTextAsBlank() throws IOException {
    String cells =
        "<c t='s'/><c t='s'><v/></c><c t='inlineStr'/><c t=\"inlineStr\" s=\"1\"> </c>"
            + "<c t='inlineStr'><is/></c>";
    assertThat(
            read(null, "<sheetData>" + HEADER + "<row>" + cells + "</row></sheetData>").rowCount())
        .isZero();
  }

  @Test
  void warnsOfCellsMergedOverRowsOfData() throws IOException {
    String merges =
        "</sheetData><mergeCells><mergeCell ref='C1:C2'/><mergeCell ref='C3:D3'/>"
            + "<mergeCell ref='B2:B3'/></mergeCells>";
    String sheet = Workbooks.sheet("id,case\nQ1,S1\nQ2,");
    InputFile file =
        InputFile.read(
            Workbooks.write(
                folder.resolve("bank.xlsx"),
                "Plain",
                sheet,
                "Merged",
                sheet.replace("</sheetData>", merges)));
    List<String> warnings = new ArrayList<>();
    TableReader.read(file, "Plain", "id", warnings::add);
    assertThat(warnings).isEmpty();
    TableReader.read(file, "Merged", "id", warnings::add);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("[Merged]:2: the cells B2:B3 are merged");
  }

  @Test
  void refusesOpenDocument() throws IOException {
    Path path =
        Workbooks.zip(
            folder.resolve("bank.ods"),
            Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet"));
    assertThatThrownBy(() -> TableReader.read(InputFile.read(path), null, warning -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("an .ods", "Save it as xlsx");
  }

  private static String firstCell(Table table) {
    return table.columns().get(0).text(0);
  }
}
