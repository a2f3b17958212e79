package dev.ata.problem;

/** The one allowance for floating-point error when a measure is held against a bound. */
public final class Tolerance {
  /** Numbers of about 1 that are closer than this differ only in how their sums were rounded. */
  public static final double ROUNDING = 1e-12;

  private Tolerance() {}

  /** How far a measure may pass {@code bound} and still meet it. */
  public static double at(double bound) {
    return 1e-9 * Math.max(1, Math.abs(bound));
  }
}
