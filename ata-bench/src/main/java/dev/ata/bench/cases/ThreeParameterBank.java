package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Writes synthetic banks with the columns and distributions of
 * examples/three-parameter/generate.py.
 */
final class ThreeParameterBank {
  private static final List<String> DOMAINS =
      List.of("algebra", "data", "geometry", "measurement", "number");
  private static final int[] DOMAIN_WEIGHTS = {25, 15, 20, 15, 25};
  private static final int[] LEVEL_WEIGHTS = {3, 5, 2};
  private static final int ITEMS_PER_ENEMY_PAIR = 33;

  private ThreeParameterBank() {}

  /** Items on their own, of which about 6% have an enemy. */
  static void writeDiscrete(int size, long seed, Path file) throws IOException {
    write(size, new Draws(seed), false, file);
  }

  /** Items in passages of six to twelve, without enemies. The last passage may be shorter. */
  static void writePassages(int size, long seed, Path file) throws IOException {
    write(size, new Draws(seed), true, file);
  }

  /** Only the id, slope and difficulty of items on their own, which makes them 2PL items. */
  static void writeWithoutGuessing(int size, long seed, Path file) throws IOException {
    writeDiscrete(size, seed, file);
    Files.write(
        file,
        Files.readAllLines(file).stream()
            .map(line -> line.split(",", -1))
            .map(cells -> String.join(",", cells[0], cells[5], cells[6]))
            .toList());
  }

  private static void write(int size, Draws draws, boolean passages, Path file) throws IOException {
    List<String> enemies = draws.enemies(size, passages ? 0 : size / ITEMS_PER_ENEMY_PAIR);
    var text = new StringBuilder("ID,PASSAGE,DOMAIN,LEVEL,KEY,A,B,C,P,SECONDS,COST,ENEMIES\n");
    int item = 0;
    while (item < size) {
      int end = Math.min(size, item + (passages ? 6 + draws.below(7) : 1));
      String passage = passages ? "P" + item : "";
      double centre = draws.normal(0, 0.7);
      for (; item < end; item++) {
        text.append(
                String.join(
                    ",", Draws.id(item), passage, attributes(draws, centre), enemies.get(item)))
            .append('\n');
      }
    }
    Files.writeString(file, text);
  }

  private static String attributes(Draws draws, double centre) {
    double slope = draws.logNormal(0, 0.3);
    double difficulty = draws.normal(centre, 0.8);
    double guessing = draws.beta(5, 22);
    double logit = slope * difficulty / Math.sqrt(1 + slope * slope / 2.9);
    return String.format(
        Locale.ROOT,
        "%s,%d,%c,%.4f,%.4f,%.4f,%.3f,%.1f,%d",
        DOMAINS.get(draws.pick(DOMAIN_WEIGHTS)),
        draws.pick(LEVEL_WEIGHTS) + 1,
        'A' + draws.below(4),
        slope,
        difficulty,
        guessing,
        guessing + (1 - guessing) / (1 + StrictMath.exp(logit)),
        draws.logNormal(4.1 + 0.1 * difficulty, 0.3),
        Math.round(4 + 12 * slope + 12 * draws.uniform()));
  }
}
