package dev.ata.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.workbook.Workbooks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bank.history} on a small synthetic bank. A slash in a table here ends a line. */
class HistoryTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void formsKeepTheirNamesWhateverTheyAre() throws IOException {
    Problem problem =
        load(
            "form,item/\"Spring, A;1\",001/NA,002/'=B,'=x/NA,001/NA,001/NA,gone",
            "rules: [{count: all, per: LAST, max: 1}, {count: 'LAST contains \"Spring, A;1\"', max: 1}]");

    assertThat(values(problem))
        .containsExactly(List.of("NA", "Spring, A;1"), List.of("NA"), List.of(), List.of("=B"));
    assertThat(last(problem).partition()).containsOnlyKeys("=B", "NA", "Spring, A;1");
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("1 item is no longer in the bank, and passed over: gone.");
    assertThat(problem.bank().inputs()).last().asString().endsWith("earlier");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form,position,item/10,1,001/2,1,001/2,2,002",
        "Last year//ID;Form/1;10/1;2/2.0;2"
      })
  void tablesFromElsewhereReadLikeOurOwn(String table) throws IOException {
    assertThat(values(load(table, ""))).startsWith(List.of("2", "10"), List.of("2"), List.of());
  }

  @Test
  void aTableWithoutFormsIsOneForm() throws IOException {
    assertThat(values(load("item/002/=X", ""))).startsWith(List.of(), List.of("1"));
    assertThat(String.join("\n", warnings))
        .contains("taken as one form", "If \"=X\" is item \"=x\"");
  }

  @Test
  void aWorkbookHasASheetForEachFormOrOneTable() throws IOException {
    Path file = folder.resolve("earlier");
    Workbooks.write(
        file,
        "Summary",
        Workbooks.sheet("item,n\n003,1"),
        "A, one",
        Workbooks.sheet("position,item\n1,1\n2,=x"),
        "B",
        Workbooks.sheet("form,ID\nb,001"),
        "Notes",
        Workbooks.sheet("synthetic"));
    assertThat(values(load("")))
        .containsExactly(List.of("A, one", "B"), List.of(), List.of(), List.of("A, one"));

    String table = Workbooks.sheet("form,item\nC,002");
    Workbooks.write(file, "Bank", Workbooks.sheet("ID\n001\n002"), "Forms", table);
    assertThat(values(load(""))).startsWith(List.of(), List.of("C"));

    Workbooks.write(file, "2024", table, "2025", table);
    assertThatThrownBy(() -> load("")).hasMessageContaining("both tables of forms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          form,item/1,a/1,b    | no item here is in the bank
          form,item            | lists no items
          form,item/1,001/,002 | :3: the form is blank
          form,question/1,001  | "item" or "ID"
          """)
  void nonsenseIsRefused(String table, String clue) {
    assertThatThrownBy(() -> load(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(clue);
  }

  @Test
  void nextYearsFormsAreHistoryInTheirTurn() throws IOException {
    Problem problem = load("form,item/\"A, a\",001/B,001/B,002", "forms: 2\nlength: 2");
    var forms = new Forms(new int[][] {{0, 3}, {1, 2}});
    Path file = folder.resolve("earlier");
    try (OutputStream stream = Files.newOutputStream(file)) {
      FormsFile.write(problem, forms, stream);
    }

    assertThat(Files.readString(file))
        .startsWith("form,position,item,B,LAST\n1,1,001,0,\"A, a;B\"\n");
    assertThat(FormsFile.read(InputFile.read(file), problem, warnings::add).forms())
        .isEqualTo(forms);
    assertThat(values(load("")))
        .containsExactly(List.of("1"), List.of("2"), List.of("2"), List.of("1"));
    assertThat(warnings).isEmpty();
  }

  private static Column last(Problem problem) {
    return problem.bank().items().require("LAST", Location.NONE);
  }

  private static List<List<String>> values(Problem problem) {
    return IntStream.range(0, 4).mapToObj(last(problem)::values).toList();
  }

  private Problem load(String table, String rest) throws IOException {
    Files.writeString(folder.resolve("earlier"), table.replace('/', '\n'));
    return load(rest);
  }

  private Problem load(String rest) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), "ID,B\n001,0\n002,1\n003,2\n=x,3\n");
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "bank: {file: bank.csv, id: ID, history: {LAST: earlier}}\n" + rest);
    return Problems.load(SpecReader.read(InputFile.read(spec)), warnings::add);
  }
}
