package dev.ata.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.input.Location;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.binding.SmallBank;
import dev.ata.spec.BankSpec;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          forms: 1                   | 12354678
          order: {by: [B]}           | 35167824
          order: {by: SEQ}           | 53267814
          order: {by: [TOPIC, SEQ]}  | 27861354
          order: {by: [GAPS]}        | 13567842
          """)
  void sortsByTheKeysAndKeepsSetsInOnePiece(String line, String order, @TempDir Path directory) {
    Problem problem = new SmallBank(directory).bind(line);

    assertThat(Ordering.arrange(problem, SmallBank.forms("84726153")))
        .isEqualTo(SmallBank.forms(order));
  }

  @Test
  void decimalCommasGoBySizeBesideText(@TempDir Path directory) throws IOException {
    Path bank =
        Files.writeString(
            directory.resolve("bank.csv"), "ID;B\ni1;new\ni2;0,5\ni3;-0,5\ni4;0,25\ni5;-1,5\n");
    Spec spec = Spec.builder(BankSpec.of(bank, "ID")).orderBy(List.of("B"), Location.NONE).build();

    assertThat(Ordering.arrange(Problems.load(spec, warning -> {}), SmallBank.forms("12345")))
        .isEqualTo(SmallBank.forms("53421"));
  }
}
