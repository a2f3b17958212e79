package dev.ata.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.yaml.SpecReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases a slash stands for a line end. */
class FormsFileTest {
  private static final String BANK = "ID,B\n001,-0.5\n002,+1\n003,2\n004,3\n";
  private static final Forms FORMS = new Forms(new int[][] {{1, 0}, {2, 3}});

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void plainTextIsWrittenAsItIs() throws IOException {
    assertThat(write(problem(BANK)))
        .isEqualTo("form,position,item,B\n1,1,002,+1\n1,2,001,-0.5\n2,1,003,2\n2,2,004,3\n");
  }

  @Test
  void formulasAreDisarmedAndTheirIdsComeBack() throws IOException {
    Problem problem = problem("ID,@N\n=A1,-1+1\n'=A1,\"a,\"\"b\"\"\nc\"\n-x,é\n+5,a;b\n");

    String text = write(problem);

    assertThat(text)
        .isEqualTo(
            "\uFEFFform,position,item,'@N\n1,1,''=A1,\"a,\"\"b\"\"\nc\"\n1,2,'=A1,'-1+1\n"
                + "2,1,'-x,é\n2,2,+5,\"a;b\"\n");
    assertThat(read(text, problem).forms()).isEqualTo(FORMS);
    assertThat(warnings).isEmpty();
  }

  @Test
  void bankColumnsNamedLikeOursAreKeptApart() throws IOException {
    Problem problem =
        problem("Form,ID,item,bank_item,position\nA,a,b,,9\nA,b,c,,9\nA,c,d,,9\nA,d,a,,9\n");

    String text = write(problem);

    assertThat(text)
        .startsWith(
            "form,position,item,bank_Form,bank_bank_item,bank_item,bank_position\n1,1,b,A,c,,9\n");
    assertThat(read(text, problem).forms()).isEqualTo(FORMS);
    assertThat(read("form,item,ID/1,c,b/1,b,a/2,d,c/2,a,d", problem).forms()).isEqualTo(FORMS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form,position,item/2,20,004/1,10,001/2,3,003/1,9,002",
        "form,item,ID/1,002,2/1,001,/2,003,003/2,004,004",
        "ID,Form/002,1/003,2/001,1/004,2",
        "\uFEFFform;position;item;B\r/1;1;002;0,5\r/1;2;001;1,5\r/2;1;003;2\r/2;2;004;3\r/;;;\r/",
        "Spring forms//form,item/01, 002/1.0,001/2,003/2,004",
      })
  void formsFromElsewhereReadLikeOurOwn(String text) throws IOException {
    FormsFile file = read(text, problem(BANK));

    assertThat(file.forms()).isEqualTo(FORMS);
    assertThat(file.hasPositions()).isEqualTo(text.contains("position"));
  }

  @Test
  void lostZerosAreRestoredWithOneWarning() throws IOException {
    assertThat(read("form;item/1;2/1;1/2;3/2;4", problem(BANK)).forms()).isEqualTo(FORMS);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("forms.csv:2: \"2\" is taken for item \"002\"");
  }

  @Test
  void lostZerosAreRefusedWhereTwoItemsFit() throws IOException {
    Problem problem = problem(BANK + "04,1\n3,1\n");

    assertThatThrownBy(() -> read("form,item/1,4", problem)).hasMessageContaining("004, 04");
    assertThatThrownBy(() -> read("form,item/1,1/2,3", problem))
        .hasMessageContainingAll("forms.csv:3: ", "\"003\"");
  }

  @Test
  void aRepeatedItemAndAMissingFormAreKeptForTheVerifier() throws IOException {
    assertThat(read("form,item/1,001/1,001", problem(BANK)).forms())
        .isEqualTo(new Forms(new int[][] {{0, 0}, {}}));
    assertThat(warnings)
        .containsExactly(
            "forms.csv:3: item \"001\" is already on form 1, at line 2.",
            "forms.csv: form 2 is missing: no row is on it.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          form,item/1,001/1,009               | 3 | no item "009"
          form,item/1,001/1,                  | 3 | blank
          form,item/1,001/3,002               | 3 | forms are 1, 2
          form,item/1,001/,002                | 3 | blank
          form,item,ID/1,1,001/1,2,004        | 3 | two items
          form,question/1,001                 | 1 | "item" or "ID"
          test,item/1,001                     | 1 | Add a column "form"
          form,position,item/1,first,001      | 2 | Give a number
          form,position,item/1,1,001/1,1,002  | 3 | also on line 2
          """)
  void nonsenseIsRefusedAtItsLine(String text, int line, String clue) throws IOException {
    Problem problem = problem(BANK);

    assertThatThrownBy(() -> read(text, problem))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("forms.csv:" + line + ": ")
        .hasMessageContaining(clue);
  }

  @Test
  void earlierFormsMayHoldItemsThatHaveLeftTheBank() throws IOException {
    EarlierForms earlier = readEarlier("form,position,item/1,2,1/1,1,'=x/1,3,y/2,1,y/2,2,004");

    assertThat(earlier.items()).isDeepEqualTo(new int[][] {{-1, 0, -1}, {-1, 3}});
    assertThat(earlier.ids()).containsExactly(List.of("=x", "001", "y"), List.of("y", "004"));
    assertThat(earlier.hasPositions()).isTrue();
    assertThat(warnings)
        .hasSize(2)
        .endsWith("forms.csv: 2 items are no longer in the bank: =x, y.");
  }

  @Test
  void earlierFormsOfAnotherBankOrWithDamagedIdsAreRefused() {
    assertThatThrownBy(() -> readEarlier("form,item/1,x/2,y"))
        .hasMessageContaining("no item here is in the bank");
    assertThatThrownBy(() -> readEarlier("form,item/1,001/2,")).hasMessageContaining("blank");
    assertThatThrownBy(() -> readEarlier("form,item/1,001/2,1.2E+15"))
        .hasMessageContaining("rounded");
  }

  private EarlierForms readEarlier(String text) throws IOException {
    return FormsFile.readEarlier(
        InputFile.of("forms.csv", text.replace('/', '\n')), problem(BANK), warnings::add);
  }

  private Problem problem(String bank) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), bank);
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"), "bank: {file: bank.csv, id: ID}\nforms: 2\nlength: 2\n");
    return Problems.load(SpecReader.read(InputFile.read(spec)), warning -> {});
  }

  private FormsFile read(String text, Problem problem) {
    return FormsFile.read(
        InputFile.of("forms.csv", text.replace('/', '\n')), problem, warnings::add);
  }

  private static String write(Problem problem) throws IOException {
    var bytes = new ByteArrayOutputStream();
    FormsFile.write(problem, FORMS, bytes);
    return bytes.toString(UTF_8);
  }
}
