package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Writes a synthetic bank of uncalibrated items: three categories, a time that is longer for open
 * formats, and a few enemies.
 */
final class PilotBank {
  private static final int[] DIFFICULTY_WEIGHTS = {12, 23, 30, 23, 12};
  private static final int[] FORMAT_WEIGHTS = {45, 30, 25};
  private static final int[] SKILL_WEIGHTS = {40, 35, 25};
  private static final int ITEMS_PER_ENEMY_PAIR = 12;

  private PilotBank() {}

  static void write(int size, long seed, Path file) throws IOException {
    var draws = new Draws(seed);
    List<String> enemies = draws.enemies(size, size / ITEMS_PER_ENEMY_PAIR);
    var text = new StringBuilder("ID,DIFFICULTY,FORMAT,SKILL,SECONDS,ENEMIES\n");
    for (int item = 0; item < size; item++) {
      int format = draws.pick(FORMAT_WEIGHTS);
      text.append(
              String.format(
                  Locale.ROOT,
                  "%s,%d,%d,%d,%.9f,%s",
                  Draws.id(item),
                  draws.pick(DIFFICULTY_WEIGHTS) + 1,
                  format + 1,
                  draws.pick(SKILL_WEIGHTS) + 1,
                  draws.logNormal(3.5 + 0.3 * format, 0.2),
                  enemies.get(item)))
          .append('\n');
    }
    Files.writeString(file, text);
  }
}
