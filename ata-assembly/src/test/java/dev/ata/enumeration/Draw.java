package dev.ata.enumeration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Seeded choices, with a record of the features that they led to. */
final class Draw {
  final Set<String> drawn = new TreeSet<>();
  final Set<String> offered = new TreeSet<>();
  private final SplittableRandom random;
  private final long seed;

  Draw(long seed, SplittableRandom random) {
    this.seed = seed;
    this.random = random;
  }

  /** Further choices that leave those of this one as they are. */
  Draw aside() {
    return new Draw(seed, new SplittableRandom(~seed));
  }

  /** Other choices for the same seed, which leave these as they are. */
  Draw fork(int stream) {
    return new Draw(seed, new SplittableRandom(1000 * seed + stream));
  }

  int between(int min, int max) {
    return random.nextInt(min, max + 1);
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** Whether to use a feature, which happens one time in {@code count}. */
  boolean uses(String feature, int count) {
    offered.add(feature);
    boolean used = oneIn(count);
    if (used) {
      drawn.add(feature);
    }
    return used;
  }

  /** Whether to use a feature, by the seed alone, so that the other seeds keep their cases. */
  boolean usesBySeed(String feature, int modulus, Integer... remainders) {
    offered.add(feature);
    boolean used = List.of(remainders).contains(Math.floorMod(seed, modulus));
    if (used) {
      drawn.add(feature);
    }
    return used;
  }

  /** One of the variants of a feature. */
  String variant(String feature, String... variants) {
    Arrays.stream(variants).forEach(variant -> offered.add(feature + " " + variant));
    String chosen = among(List.of(variants));
    drawn.add(feature + " " + chosen);
    return chosen;
  }

  <T> T among(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  /** A whole number in the range, times ten to the power of {@code exponent}. */
  String decimal(int min, int max, int exponent) {
    return BigDecimal.valueOf(between(min, max), -exponent).toPlainString();
  }

  static String rounded(double value, int digits) {
    return Math.abs(value) < 1e-12
        ? "0"
        : new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
