package dev.ata.bench.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Seeded random numbers. The algorithms of Random and StrictMath are specified, so a seed gives the
 * same on every JVM.
 */
final class Draws {
  private final Random random;

  Draws(long seed) {
    random = new Random(seed);
  }

  double uniform() {
    return random.nextDouble();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** An index below the bound, other than the one given. */
  int other(int index, int bound) {
    return (index + 1 + below(bound - 1)) % bound;
  }

  double normal(double mean, double deviation) {
    return mean + deviation * random.nextGaussian();
  }

  double logNormal(double mean, double deviation) {
    return StrictMath.exp(normal(mean, deviation));
  }

  /**
   * For each item, a cell with the {@link #id}s of its enemies. A pair is named on one side only.
   */
  List<String> enemies(int size, int pairs) {
    List<String> cells = new ArrayList<>(Collections.nCopies(size, ""));
    for (int pair = 0; pair < pairs; pair++) {
      int item = below(size);
      String earlier = cells.get(item);
      cells.set(item, (earlier.isEmpty() ? "" : earlier + ";") + id(other(item, size)));
    }
    return cells;
  }

  static String id(int item) {
    return "I" + (item + 1);
  }

  /** For whole shapes, it is an order statistic of uniform numbers. */
  double beta(int alpha, int beta) {
    return DoubleStream.generate(this::uniform)
        .limit(alpha + beta - 1L)
        .sorted()
        .toArray()[alpha - 1];
  }

  /** An index, in proportion to its weight. */
  int pick(int[] weights) {
    int left = below(Arrays.stream(weights).sum());
    int index = 0;
    while (left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }
}
