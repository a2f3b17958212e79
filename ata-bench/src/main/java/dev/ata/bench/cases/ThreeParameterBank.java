package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Writes the synthetic bank of the multistage case: 3PL items in five areas, of which about 6% have
 * an enemy.
 */
final class ThreeParameterBank {
  private static final int[] AREAS = {25, 25, 20, 15, 15};
  private static final int[] SKILLS = {30, 50, 20};
  private static final int ITEMS_PER_ENEMY_PAIR = 33;

  private ThreeParameterBank() {}

  /** The same size and seed always give the same file. */
  static void write(int size, long seed, Path file) throws IOException {
    var draws = new Draws(seed);
    List<String> rows =
        new ArrayList<>(List.of("ITEM,AREA,SKILL,SLOPE,DIFFICULTY,GUESSING,DURATION,ENEMY"));
    Map<Integer, StringJoiner> enemies = new HashMap<>();
    for (int pair = 0; pair < size / ITEMS_PER_ENEMY_PAIR; pair++) {
      int item = draws.below(size);
      enemies
          .computeIfAbsent(item, unused -> new StringJoiner(";"))
          .add(id(draws.other(item, size)));
    }
    for (int item = 0; item < size; item++) {
      double difficulty = draws.normal(0, 1.06);
      rows.add(
          String.format(
              Locale.ROOT,
              "%s,%d,%d,%.4f,%.4f,%.4f,%.1f,%s",
              id(item),
              draws.pick(AREAS) + 1,
              draws.pick(SKILLS) + 1,
              StrictMath.exp(draws.normal(0, 0.3)),
              difficulty,
              draws.beta(5, 22),
              StrictMath.exp(draws.normal(4.1 + 0.1 * difficulty, 0.3)),
              Objects.toString(enemies.get(item), "")));
    }
    Files.writeString(file, String.join("\n", rows) + "\n");
  }

  private static String id(int item) {
    return "Q" + (item + 1);
  }
}
