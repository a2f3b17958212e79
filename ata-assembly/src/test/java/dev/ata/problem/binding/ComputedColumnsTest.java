package dev.ata.problem.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Problem;
import dev.ata.spec.BankSpec;
import dev.ata.spec.CalibrationSpec;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code bank.columns} on a small synthetic bank. The first expression is on line 5. */
class ComputedColumnsTest {
  private static final String BANK =
      "ID,P,PTBIS,N,p-value,TOPIC,CASE\nx,0.5,0.4,2,1,a,S\ny,0.9,,2,2,b,S\nz,0.2,0.25,0,3,c,T\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3                 | 7
          (1 + 2) * 3               | 9
          8 - 3 - 2                 | 3
          8 / 4 / 2                 | 1
          2 ^ 3 ^ 2                 | 512
          -N ^ 2                    | -4
          (-N) ^ 3                  | -8
          N^-1*3                    | 1.5
          N--1+-2                   | 1
          1e-1+.2                   | 0.3
          0.3 - 0.1 - 0.2           | 0
          -(N - 2)                  | 0
          1 / 3                     | 0.333333333333
          2 ^ 45                    | 35184372088832
          exp(-100) * 0 + 1e-20     | 1E-20
          ABS(-n) * LN(exp(3))      | 6
          1 + `p-value`             | 2
          sqrt(P * (1 - P)) * PTBIS | 0.2
          """)
  void arithmeticHasTheUsualPrecedence(String expression, String value) throws IOException {
    Column column = column(load("X: " + expression, ""), "X");

    assertThat(column.text(0)).isEqualTo(value);
    assertThat(column.number(0)).isEqualTo(Double.parseDouble(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          X: X + 1      | X uses X
          X: Y;Y: 2 * X | X uses Y uses X
          X: PTBS       | Did you mean PTBIS?
          X: TOPIC + 1  | holds text
          X: log(P)     | abs, sqrt, exp and ln
          X: P ** 2     | with ^
          X: P * 0,5    | decimals with a point
          X: 2 P        | Write * to multiply
          X: (P + 1     | never closed
          X: P + 1)     | never opened
          X: P +        | found the end
          X: 1 + "P"    | backticks
          X: P > 1      | The operators are
          X:            | an expression
          topic: 1      | already has a column "TOPIC"
          """)
  void mistakesAreRefusedAtTheirLine(String columns, String clue) {
    assertThatThrownBy(() -> load(columns, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spec.yaml:5: ", clue);
  }

  @Test
  void limitsAndTwinsAreRefused() {
    for (String deep : List.of("(".repeat(9999), "-".repeat(9999), "2^".repeat(9999))) {
      assertThatThrownBy(() -> load("X: " + deep + "1", "")).hasMessageContaining("100 deep");
    }
    assertThatThrownBy(() -> load("X: " + "1+".repeat(9999) + "1", ""))
        .hasMessageContaining("more than 2000");
    assertThatThrownBy(() -> load("X: 1;x: 2", ""))
        .hasMessageContainingAll("spec.yaml:6: ", "already adds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P / N             | z | division by zero
          N ^ -1            | z | division by zero
          1 / (1 / N)       | z | division by zero
          sqrt(N - 1)       | z | square root of -1
          ln(N)             | z | logarithm of 0
          (N - 1) ^ 0.5     | z | fractional power of -1
          exp(999 / (N + 1))| z | overflow
          0 * PTBIS         | y | PTBIS is blank
          """)
  void anUndefinedCellNamesItsItemUnlessThatIsExcluded(String expression, String item, String cause)
      throws IOException {
    String columns = "X: " + expression + ";Y: X + 1";

    assertThatThrownBy(() -> load(columns, "rules: [{sum: Y, max: 9}]"))
        .hasMessageContainingAll("Y is undefined (" + cause, "for item " + item);
    assertThat(warnings.stream().anyMatch(warning -> warning.contains(cause)))
        .isEqualTo(item.equals("z"));
    assertThat(
            column(load(columns, "rules: [{sum: Y, max: 9}, {exclude: X is missing}]"), "Y")
                .isMissing(0))
        .isFalse();
  }

  @Test
  void fillsComeBeforeAndAfterAndSetsGetConstantColumns() throws IOException {
    Problem problem =
        load(
            "Z: Y + PTBIS;Y: 1 / N",
            "  fill: {PTBIS: 1, y: 7}\n  set: CASE\nrules: [{sum: Y, level: set, max: 9}]");

    assertThat(column(problem, "Z").partition().keySet()).containsExactly("0.9", "1.5", "7.25");
    assertThat(problem.bank().sets().columnNames()).contains("Y").doesNotContain("Z");
  }

  @Test
  void aFaultIsNoParameterLeftOut() throws IOException {
    Bank bank = load("S2: 4 / N + 0 * PTBIS", "  irt: {model: pcm, steps: [P, S2]}").bank();

    assertThat(bank.response(0).parameters()).containsEntry("b2", 2.0);
    assertThat(bank.response(1).parameters()).doesNotContainKey("b2");
    assertThat(bank.responseProblem(2, "it")).hasMessageContaining("division by zero");
    assertThat(load("A: 1 / N", "  irt: {model: 1pl, a: A, b: P}").bank().response(2)).isNull();
  }

  @Test
  void aCalibrationAloneGivesItsParameters() throws IOException {
    Path run =
        Files.writeString(
            folder.resolve("run-prm.txt"),
            "1\tx\t1\t1\t2\t2\t1.0\t2.0\n0\tGroup1\t1\t1\t0\t0.0\t1.0\n");

    Bank bank =
        Banks.read(BankSpec.of(CalibrationSpec.of(run)).column("X", "a * b"), warnings::add);

    assertThat(bank.column("X").orElseThrow().number(0)).isEqualTo(-1);
  }

  @Test
  void theClassicalStandardDeviationCanBeBounded() throws IOException {
    Path spec =
        write(
            "SD: sqrt(P * (1 - P)) * PTBIS",
            "rules: [{exclude: SD is missing}, {sum: SD, min: 0.09, max: 0.11}]");

    Result result = Assembly.read(spec).assemble();

    assertThat(result.forms().get(0).items()).containsExactly("z");
  }

  private static Column column(Problem problem, String name) {
    return problem.bank().items().require(name, Location.NONE);
  }

  private Problem load(String columns, String rest) throws IOException {
    return Problems.load(SpecReader.read(InputFile.read(write(columns, rest))), warnings::add);
  }

  private Path write(String columns, String rest) throws IOException {
    Files.writeString(folder.resolve("bank.csv"), BANK);
    return Files.writeString(
        folder.resolve("spec.yaml"),
        "bank:\n  file: bank.csv\n  id: ID\n  columns:\n    "
            + columns.replace(";", "\n    ")
            + "\n"
            + rest
            + "\n");
  }
}
