package dev.ata.adaptive;

import dev.ata.bank.irt.ItemResponse;

/**
 * Random numbers that depend on a seed and an index alone, and so on neither threads nor the order
 * of asking.
 */
final class Draws {
  /** Keeps the streams of one seed apart. */
  enum Purpose {
    EXAMINEE(1),
    ABILITY(2),
    ANSWER(3),
    PRICE(4),
    CALIBRATION(5),
    TIE(6);

    private final long number;

    Purpose(long number) {
      this.number = number;
    }
  }

  private Draws() {}

  static long bits(long seed, Purpose purpose, long index) {
    return mix(mix(mix(seed) + purpose.number) + index);
  }

  /** Strictly between 0 and 1. */
  static double uniform(long seed, Purpose purpose, long index) {
    return ((bits(seed, purpose, index) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Standard normal, by Box and Muller's method. */
  static double normal(long seed, Purpose purpose) {
    return StrictMath.sqrt(-2 * StrictMath.log(uniform(seed, purpose, 0)))
        * StrictMath.cos(2 * Math.PI * uniform(seed, purpose, 1));
  }

  /** The seed of an examinee's session. */
  static long ofExaminee(long seed, String examinee) {
    long bits = bits(seed, Purpose.EXAMINEE, examinee.length());
    for (int at = 0; at < examinee.length(); at++) {
      bits = mix(bits + examinee.charAt(at));
    }
    return bits;
  }

  /** The score on an item of an examinee with this seed and ability. */
  static int score(long seed, int item, ItemResponse response, double theta) {
    double[] probabilities = new double[response.maxScore() + 1];
    response.probabilities(theta, probabilities);
    double left = uniform(seed, Purpose.ANSWER, item);
    int score = 0;
    while (score < response.maxScore() && left > probabilities[score]) {
      left -= probabilities[score++];
    }
    return score;
  }

  /** One step of SplitMix64. */
  private static long mix(long state) {
    long mixed = state + 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
