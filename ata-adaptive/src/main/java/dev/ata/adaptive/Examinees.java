package dev.ata.adaptive;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.spec.Scoring;
import java.util.OptionalDouble;

/** Who takes the tests of a simulation, and how each answers. Immutable. */
interface Examinees {
  int count();

  String name(int examinee);

  /** NaN if it is unknown. */
  double ability(long seed, Scoring scoring);

  int score(int examinee, long seed, double ability, int item, ItemResponse response);

  /**
   * Examinees 1, 2, ..., whose answers are drawn. Without a theta their abilities are drawn too.
   */
  record Drawn(int count, OptionalDouble theta) implements Examinees {
    @Override
    public String name(int examinee) {
      return Integer.toString(examinee + 1);
    }

    @Override
    public double ability(long seed, Scoring scoring) {
      return theta.orElse(
          scoring.mean() + scoring.sd() * Draws.normal(seed, Draws.Purpose.ABILITY));
    }

    @Override
    public int score(int examinee, long seed, double ability, int item, ItemResponse response) {
      return Draws.score(seed, item, response, ability);
    }
  }
}
