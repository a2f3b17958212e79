package dev.ata.problem.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.binding.SmallBank;
import dev.ata.spec.BankSpec;
import dev.ata.spec.Spec;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
          order: {by: {column: B, descending: true}} | 76842153
          order: {max_run: {TOPIC: 1}} | 13524678
          """)
  void sortsByTheKeysAndKeepsSetsInOnePiece(String line, String order, @TempDir Path directory) {
    Problem problem = new SmallBank(directory).bind(line);

    assertThat(Ordering.arrange(problem, SmallBank.forms("84726153"), 0))
        .isEqualTo(SmallBank.forms(order));
  }

  @Test
  void decimalCommasGoBySizeBesideText(@TempDir Path directory) throws IOException {
    Path bank =
        Files.writeString(
            directory.resolve("bank.csv"), "ID;B\ni1;new\ni2;0,5\ni3;-0,5\ni4;0,25\ni5;-1,5\n");
    Spec spec = Spec.builder(BankSpec.of(bank, "ID")).orderBy(List.of("B"), Location.NONE).build();

    assertThat(Ordering.arrange(Problems.load(spec, warning -> {}), SmallBank.forms("12345"), 0))
        .isEqualTo(SmallBank.forms("53421"));
  }

  @Test
  void aSeedNamesItsShuffleWhichKeepsToTheKeys(@TempDir Path directory) {
    Problem problem = new SmallBank(directory).bind("order: {by: TOPIC, shuffle: true}");
    Forms form = SmallBank.forms("12345678");
    Set<Forms> seen = new HashSet<>();
    for (long seed = 0; seed < 200; seed++) {
      Forms shuffled = Ordering.arrange(problem, form, seed);
      seen.add(shuffled);
      assertThat(Ordering.arrange(problem, SmallBank.forms("87654321"), seed)).isEqualTo(shuffled);
      assertThat(faults(problem, shuffled)).isEmpty();
    }
    // Three pieces tie in topic 1, and two in topic 2.
    assertThat(seen).hasSize(6 * 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    forms: 1                     | 4 0 678 1 | 124678  | 426781
    forms: 1                     | 4 53 1    | 14      | 41
    forms: 1                     | 678 4 1   | 12345   | 23541
    order: {by: TOPIC}           | 2 1 0     | 124     | 214
    order: {by: B}               | 1 2 4     | 1235    | 3512
    order: {max_run: {TOPIC: 1}} | 1 0 4     | 124     | 142
    """)
  void itemsThatStayKeepTheirPositions(
      String line, String before, String items, String after, @TempDir Path directory) {
    int[][] earlier = {SmallBank.forms(before.replace(" ", "")).items(0)};

    assertThat(
            Ordering.arrangeLike(
                new SmallBank(directory).bind(line), SmallBank.forms(items), earlier, 0))
        .isEqualTo(SmallBank.forms(after));
  }

  @Test
  void faultsNameTheFormThePositionsAndTheItems(@TempDir Path directory) {
    Problem problem =
        new SmallBank(directory)
            .bind(
                "forms: 2",
                "anchors: ID == \"i4\"",
                "order: {by: {column: TIME, descending: true}, max_run: {TOPIC: 1}, anchors: same}");

    assertThat(faults(problem, SmallBank.forms("124", "453")))
        .containsExactly(
            "form 1 has item i1 at position 1 before item i2 at position 2, against the order by TIME descending.",
            "form 1 has 2 items in a row with TOPIC \"1\", above the max of 1: items i1, i2 at positions 1 to 2.",
            "form 2 has anchor item i4 at position 1, and form 1 has it at position 3.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    order: {}                                     | order needs one of by, shuffle
    order: {shuffle: yes}                         | It must be true or false
    order: {by: [{column: B, decending: true}]}   | Did you mean "descending"
    order: {max_run: 3}                           | as in max_run: {KEY: 3}
    order: {max_run: {TOPIC: 0}}                  | Give 1 or more
    order: {max_run: {TAGS: 2}}                   | TAGS holds lists
    order: {max_run: {TOPIK: 2}}                  | TOPIC
    order: {anchors: first}                       | It must be same
    """)
  void refusesWhatMakesNoSense(String line, String words, @TempDir Path directory) {
    assertThatThrownBy(() -> new SmallBank(directory).bind(line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spec.yaml:2", words);
  }

  private static List<String> faults(Problem problem, Forms forms) {
    return Verifier.auditOrdered(problem, forms)
        .checks()
        .get(problem.requirements().size() - 1)
        .faults();
  }
}
