package dev.ata.spec;

import dev.ata.bank.text.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bound of a rule: a number, or a percentage. Immutable. */
public final class Amount {
  private final double value;
  private final boolean percent;

  private Amount(double value, boolean percent) {
    this.value = Checks.finite(value, "a bound") + 0.0;
    this.percent = percent;
  }

  /** A number in the measure's own unit. */
  public static Amount of(double value) {
    return new Amount(value, false);
  }

  /**
   * A percentage, 12 for 12%. As a bound it is a share of the form's length; as the distance of
   * {@link Measure#within(Amount)} it is a share of the bank's own value.
   */
  public static Amount percent(double value) {
    return new Amount(value, true);
  }

  /** The number as it is written: 12 for 12%. */
  public double value() {
    return value;
  }

  /** Whether the value is a percentage. */
  public boolean isPercent() {
    return percent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amount amount && value == amount.value && percent == amount.percent;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, percent);
  }

  @Override
  public String toString() {
    return Numbers.format(value) + (percent ? "%" : "");
  }
}
