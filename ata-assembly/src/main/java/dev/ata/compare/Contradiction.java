package dev.ata.compare;

import java.util.Locale;

/** A trial's claim that is shown to be false. Immutable. */
public final class Contradiction {
  private final Kind kind;
  private final Trial claimant;
  private final Trial counterexample;
  private final String message;

  Contradiction(Kind kind, Trial claimant, Trial counterexample, String message) {
    this.kind = kind;
    this.claimant = claimant;
    this.counterexample = counterexample;
    this.message = message;
  }

  /** What was claimed. */
  public Kind kind() {
    return kind;
  }

  /** The trial that claimed it. */
  public Trial claimant() {
    return claimant;
  }

  /** The trial whose solution refutes it; the claimant, if its own answer is invalid. */
  public Trial counterexample() {
    return counterexample;
  }

  /** Both sides in words, which may change. */
  public String message() {
    return message;
  }

  /** The kinds of claim. Later releases may add constants, so give a switch a default. */
  public enum Kind {
    /** That an answer is a solution. */
    INVALID,
    /** That there is no solution. */
    FEASIBILITY,
    /** That no solution is better than a bound, or that there is no bound. */
    BOUND;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
