package dev.ata.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.problem.Forms;
import dev.ata.problem.Requirement;
import dev.ata.problem.binding.Problems;
import dev.ata.spec.BankSpec;
import dev.ata.spec.Range;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlapJoinTest {
  private final Random random = new Random(1);

  @Test
  void listsEachPairThatSharesTooMuchOnce() {
    int pairs = 0;
    for (int round = 0; round < 60; round++) {
      int allowed = random.nextInt(8);
      int items = round % 3 == 0 ? 3000 : 20 + random.nextInt(100);
      int[][] forms = draw(120, items, 16);
      List<List<Integer>> expected = new ArrayList<>();
      for (int form = 0; form < forms.length; form++) {
        for (int other = form + 1; other < forms.length; other++) {
          int shared = shared(forms[form], forms[other]);
          if (shared > allowed) {
            expected.add(List.of(form, other, shared));
          }
        }
      }
      List<List<Integer>> found = new ArrayList<>();
      new OverlapJoin(
              new Placement(items, forms),
              forms.length,
              items,
              allowed,
              1 + random.nextInt(Math.min(5, allowed + 1)))
          .forEach((form, other, shared) -> found.add(List.of(form, other, shared)));
      found.sort(
          Comparator.<List<Integer>, Integer>comparing(pair -> pair.get(0))
              .thenComparing(pair -> pair.get(1)));
      assertThat(found).as("round %d", round).isEqualTo(expected);
      pairs += expected.size();
    }
    assertThat(pairs).isGreaterThan(1000);
  }

  /** Item 0 is an anchor, and item 1 is on every form too. */
  @Test
  void theVerifierHasTheLargestOverlapAndEveryFaultOfManyForms(@TempDir Path folder)
      throws IOException {
    Path bank =
        Files.writeString(
            folder.resolve("bank.csv"),
            IntStream.range(0, 2000)
                .mapToObj(item -> item + ",x\n")
                .collect(Collectors.joining("", "ID,AREA\n", "")));
    int[][] forms = draw(1200, 1998, 10);
    Arrays.setAll(
        forms,
        form ->
            IntStream.concat(IntStream.of(0, 1), Arrays.stream(forms[form]).map(item -> item + 2))
                .toArray());
    int[] pairs = new int[13];
    for (int form = 0; form < forms.length; form++) {
      for (int other = 0; other < form; other++) {
        pairs[shared(forms[form], forms[other]) - 1]++;
      }
    }
    int largest =
        IntStream.range(0, pairs.length).filter(shared -> pairs[shared] > 0).max().orElseThrow();
    for (int max : new int[] {3, 5, largest - 1, largest, 50}) {
      Spec spec =
          Spec.builder(BankSpec.of(bank, "ID"))
              .forms(forms.length)
              .anchors("ID == 0")
              .overlap(Range.atMost(max))
              .build();
      Audit.Check check =
          Verifier.audit(Problems.load(spec, warning -> {}), new Forms(forms)).checks().stream()
              .filter(each -> each.requirement() instanceof Requirement.Overlap)
              .findFirst()
              .orElseThrow();
      assertThat(check.readings().get(0).value()).isEqualTo(largest);
      assertThat(check.faults())
          .as("max %d", max)
          .hasSize(Arrays.stream(pairs).skip(max + 1L).sum());
    }
  }

  /** One form in ten begins as an earlier one does. */
  private int[][] draw(int count, int items, int longest) {
    int[][] forms = new int[count][];
    for (int form = 0; form < count; form++) {
      int[] model = form > 0 && random.nextInt(10) == 0 ? forms[random.nextInt(form)] : new int[0];
      forms[form] =
          IntStream.concat(
                  Arrays.stream(model).limit(random.nextInt(longest)), random.ints(0, items))
              .distinct()
              .limit(1 + random.nextInt(longest))
              .toArray();
    }
    return forms;
  }

  private static int shared(int[] one, int[] other) {
    int shared = 0;
    for (int item : one) {
      for (int each : other) {
        shared += item == each ? 1 : 0;
      }
    }
    return shared;
  }
}
