package dev.ata.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.bank.text.InputFile;
import dev.ata.forms.FormsFile;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks as banks, set files and forms files. */
class WorkbookInputsTest {
  private static final String BANK =
      "ID,CASE,A,B,C\n007,01,,1,1\n008,01,1,,1\n009,02,1,1,\n010,02,1,1,1\n";

  @TempDir Path folder;

  private Assembly read(String yaml) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), BANK);
    return Assembly.read(Files.writeString(folder.resolve("spec.yaml"), yaml));
  }

  @Test
  void readsSetFileWithIdsAsNumbers() throws IOException {
    Workbooks.write(
        folder.resolve("sets.xlsx"), "Sets", Workbooks.sheet("CASE,WORDS\n2,300\n1,100"));
    Assembly assembly =
        read(
            """
            bank: {file: bank.csv, id: ID, set: CASE, set_file: sets.xlsx}
            length: 2
            rules: [{count: WORDS == 300, min: 2}]
            """);
    assertThat(assembly.warnings()).anyMatch(warning -> warning.contains("taken for the id"));
    assertThat(assembly.assemble().forms().get(0).items()).containsExactly("009", "010");
  }

  @Test
  void readsFormsSavedAgainWithIdsAsNumbers() throws IOException {
    Problem problem =
        Problems.load(
            read("bank: {file: bank.csv, id: ID}\nforms: 2\nlength: 2").spec(), warning -> {});
    var forms = new Forms(new int[][] {{0, 3}, {1, 2}});
    var csv = new ByteArrayOutputStream();
    FormsFile.write(problem, forms, csv);
    String saved =
        csv.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").replaceAll(",0+(?=\\d)", ",");
    assertThat(saved).contains("1,1,7");
    Path path = Workbooks.write(folder.resolve("forms.xlsx"), "forms", Workbooks.sheet(saved));
    assertThat(FormsFile.read(InputFile.read(path), problem, warning -> {}).forms())
        .usingRecursiveComparison()
        .isEqualTo(forms);
  }

  @Test
  void oneErrorNamesEveryNeededColumnWithBlanks() {
    String yaml =
        """
        bank: {file: bank.csv, id: ID}
        length: 2
        rules: [{sum: A, max: 2}, {mean: A, max: 2}, {sum: B, max: 2}]
        objective: {maximize: [{sum: C}]}
        """;
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bank.csv:2")
        .hasMessageEndingWith("also missing in B, C.");
  }

  @Test
  void veraNeedsItsBlanksFilled() throws IOException {
    Path cases = Path.of(System.getProperty("ata.root", ".."), "../shared/cases/eatata");
    assumeTrue(Files.isDirectory(cases), "the reference cases are absent");
    Files.copy(cases.resolve("vera.xlsx"), folder.resolve("vera.xlsx"));
    String yaml = Files.readString(cases.resolve("vera.yaml")).replace("vera.csv", "vera.xlsx");
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "vera.xlsx[", "short_answer is blank", "bank.fill", "diff_1", "diff_5");

    String fill =
        "  fill: {MC: 0, CMC: 0, short_answer: 0, open: 0,"
            + " diff_1: 0, diff_2: 0, diff_3: 0, diff_4: 0, diff_5: 0}\n";
    Result result = read(yaml.replace("bank:\n", "bank:\n" + fill)).assemble();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(0.5, within(1e-9));
  }
}
