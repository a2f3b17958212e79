package dev.ata.assembly;

import dev.ata.spec.Measure;
import java.util.OptionalDouble;

/** What a rule or an entry of the objective measures, resolved against the bank. Immutable. */
public final class MeasureDefinition {
  private final String label;
  private final Measure.Kind kind;
  private final OptionalDouble theta;
  private final boolean coversBank;

  MeasureDefinition(String label, Measure.Kind kind, OptionalDouble theta, boolean coversBank) {
    this.label = label;
    this.kind = kind;
    this.theta = theta;
    this.coversBank = coversBank;
  }

  /** The measure in words, such as {@code mean CTT_DIFF}. */
  public String label() {
    return label;
  }

  /** What is taken from each item. */
  public Measure.Kind kind() {
    return kind;
  }

  /** The ability of information or a score. */
  public OptionalDouble theta() {
    return theta;
  }

  /** Whether it looks at every item of the bank, and so at the whole of any form. */
  public boolean coversBank() {
    return coversBank;
  }

  @Override
  public String toString() {
    return label;
  }
}
