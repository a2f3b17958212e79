package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes synthetic banks with the columns and distributions of examples/licensure/generate.py. */
final class SyntheticBank {
  private static final int[] BP1 = {10, 46, 9, 7, 9, 9, 10};
  private static final int[] BP2 = {10, 6, 11, 12, 6, 11, 10, 12, 11, 11};
  private static final int[] STAGE_WEIGHTS = {17, 58, 25};
  private static final List<String> STAGES = List.of("child", "adult", "geriatric");
  private static final int[] CASE_SIZES = {2, 2, 3, 4};
  private static final int FIRST_ID = 100_001;

  private final Draws draws;

  private SyntheticBank(long seed) {
    draws = new Draws(seed);
  }

  /** The same size and seed always give the same file. */
  static void write(int size, long seed, Path file) throws IOException {
    List<Item> items = new SyntheticBank(seed).items(size);
    try (var out = Files.newBufferedWriter(file)) {
      out.write(
          "ITEM_ID,CASE_ID,BP1,BP2,TOPIC,LIFE_STAGE,RASCH_DIFF,CTT_DIFF,CTT_DISC,DURATION,ENEMY_ITEM_ID\n");
      for (Item item : items) {
        String enemies = String.join(", ", item.enemies());
        out.write(
            String.join(
                ",",
                item.id(),
                item.set(),
                item.attributes(),
                item.enemies().size() > 1 ? '"' + enemies + '"' : enemies));
        out.write('\n');
      }
    }
  }

  private record Item(String id, String set, String attributes, Set<String> enemies) {}

  private List<Item> items(int size) {
    List<Item> items = new ArrayList<>(size);
    int cases = 0;
    while (items.size() < size) {
      int members = draws.uniform() < 0.04 ? CASE_SIZES[draws.below(CASE_SIZES.length)] : 1;
      members = Math.min(members, size - items.size());
      String set = members > 1 ? Integer.toString(5000 + ++cases) : "";
      int bp2 = draws.pick(BP2) + 1;
      String stage = STAGES.get(draws.pick(STAGE_WEIGHTS));
      for (int member = 0; member < members; member++) {
        items.add(
            new Item(
                Integer.toString(FIRST_ID + items.size()),
                set,
                attributes(bp2, stage),
                new LinkedHashSet<>()));
      }
    }
    for (int pair = 0; pair < size / 25; pair++) {
      int first = draws.below(size);
      Item one = items.get(first);
      Item other = items.get(draws.other(first, size));
      if (one.set().isEmpty() || !one.set().equals(other.set())) {
        one.enemies().add(other.id());
        other.enemies().add(one.id());
      }
    }
    return items;
  }

  private String attributes(int bp2, String stage) {
    double difficulty = draws.normal(0, 1);
    return String.format(
        Locale.ROOT,
        "%d,%d,T%02d%c,%s,%.4f,%.3f,%.3f,%.1f",
        draws.pick(BP1) + 1,
        bp2,
        bp2,
        'A' + draws.below(10),
        stage,
        difficulty,
        1 / (1 + StrictMath.exp(difficulty - 1.05 + draws.normal(0, 0.25))),
        Math.max(-0.05, draws.normal(0.16, 0.07)),
        draws.logNormal(4.15 + 0.08 * difficulty, 0.3));
  }
}
