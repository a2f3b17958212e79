package dev.ata.bench.cases;

import java.util.Arrays;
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
