package dev.ata.search.annealing;

/** Random numbers (SplitMix64) that are the same on every JDK, so that a seed names its forms. */
public final class SplitMix64 {
  private static final double[] EXPONENTIALS = new double[1024];

  static {
    for (int k = 0; k < EXPONENTIALS.length; k++) {
      EXPONENTIALS[k] = -StrictMath.log((k + 0.5) / EXPONENTIALS.length);
    }
  }

  private long state;

  /** One of many independent streams for a seed. */
  public SplitMix64(long seed, int stream) {
    state = seed;
    state = bits() + stream;
    state = bits();
  }

  long bits() {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  /** From 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (((bits() >>> 32) * bound) >>> 32);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  /** Exponentially distributed, with mean 1. */
  double exponential() {
    return EXPONENTIALS[(int) (bits() >>> 54)];
  }

  /** A step to either side of up to about {@code range}, every order of magnitude as likely. */
  int step(int range) {
    long bits = bits();
    int magnitudes = 32 - Integer.numberOfLeadingZeros(range);
    int magnitude = (int) (((bits & 0xffff) * magnitudes) >>> 16);
    int distance = 1 + ((int) (bits >>> 16) & ((2 << magnitude) - 1));
    return bits < 0 ? -distance : distance;
  }

  /** Puts the values in random order. */
  public void shuffle(int[] values) {
    for (int k = values.length - 1; k > 0; k--) {
      int other = below(k + 1);
      int value = values[k];
      values[k] = values[other];
      values[other] = value;
    }
  }
}
