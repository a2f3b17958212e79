package dev.ata.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Writes a synthetic Rasch bank. About half of its items are in units of two to four, and two in
 * five are in families of enemies.
 */
final class UnitBank {
  /** For one to four items. */
  private static final int[] SIZE_WEIGHTS = {70, 23, 5, 2};

  private static final int[] STRAND_WEIGHTS = {38, 26, 18, 18};
  private static final int[] FORMAT_WEIGHTS = {56, 30, 14};
  private static final int ITEMS_PER_FAMILY = 8;

  private UnitBank() {}

  static void write(int size, long seed, Path file) throws IOException {
    var draws = new Draws(seed);
    var text = new StringBuilder("ID,UNIT,FAMILY,STRAND,FORMAT,B,P\n");
    int item = 0;
    while (item < size) {
      int first = item;
      int end = Math.min(size, first + 1 + draws.pick(SIZE_WEIGHTS));
      int strand = draws.pick(STRAND_WEIGHTS) + 1;
      double centre = draws.normal(0, 0.9);
      for (; item < end; item++) {
        double difficulty = draws.normal(centre, 1.05);
        // Only a unit's first item joins a family, so that no unit holds two enemies.
        String family =
            item == first && draws.uniform() < 0.55
                ? "F" + draws.below(1 + size / ITEMS_PER_FAMILY)
                : "";
        text.append(
                String.format(
                    Locale.ROOT,
                    "%s,%s,%s,%d,%d,%.3f,%.3f",
                    Draws.id(item),
                    end - first > 1 ? "U" + first : "",
                    family,
                    strand,
                    draws.pick(FORMAT_WEIGHTS) + 1,
                    difficulty,
                    1 / (1 + StrictMath.exp(0.85 * difficulty))))
            .append('\n');
      }
    }
    Files.writeString(file, text);
  }
}
