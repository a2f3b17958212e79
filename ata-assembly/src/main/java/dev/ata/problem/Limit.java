package dev.ata.problem;

import dev.ata.spec.Amount;
import java.util.List;

/**
 * One side of a rule: a number, or a share of the form's length (0.12 for 12%).
 *
 * @param amount infinite when the rule has no such side
 */
public record Limit(double amount, boolean isShare) {
  public static final Limit NO_MIN = of(Double.NEGATIVE_INFINITY);
  public static final Limit NO_MAX = of(Double.POSITIVE_INFINITY);

  public static Limit of(double amount) {
    return new Limit(amount, false);
  }

  public static Limit share(double fraction) {
    return new Limit(fraction, true);
  }

  /** The lower and the upper side of a distance from a value. A percentage is of that value. */
  public static List<Limit> around(double value, Amount distance) {
    double reach =
        distance.isPercent() ? Math.abs(value) * distance.value() / 100 : distance.value();
    return List.of(of(value - reach), of(value + reach));
  }

  public boolean isPresent() {
    return Double.isFinite(amount);
  }

  /** The limit, in the measure's own unit, where there are {@code length} items. */
  public double at(int length) {
    return isShare ? amount * length : amount;
  }
}
