package dev.ata.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlapIndexTest {
  @Test
  void findsTheSameFormsAsComparingWithEach() {
    var random = new Random(1);
    int conflicts = 0;
    for (int round = 0; round < 40; round++) {
      int limit = random.nextInt(8);
      int items = 20 + random.nextInt(100);
      var index = new OverlapIndex(items, limit);
      List<BitSet> forms = new ArrayList<>();
      for (int form = 0; form < (round < 3 ? 1100 : 150); form++) {
        if (form == 50) {
          int size = 1 + random.nextInt(Math.min(5, limit + 1));
          index.refile(size, size == 1 ? items : 1 + random.nextInt(3000));
        }
        var next = new BitSet();
        random.ints(1 + random.nextInt(16), 0, items).forEach(next::set);
        int[] expected =
            IntStream.range(0, form)
                .filter(other -> next.stream().filter(forms.get(other)::get).count() > limit)
                .toArray();
        assertThat(index.conflicts(next.stream().toArray()))
            .as("round %d, form %d", round, form)
            .isEqualTo(expected);
        conflicts += expected.length;
        forms.add(next);
        index.add(next.stream().toArray());
      }
    }
    assertThat(conflicts).isGreaterThan(1000);
  }
}
