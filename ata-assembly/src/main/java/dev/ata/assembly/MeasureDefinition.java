package dev.ata.assembly;

import dev.ata.problem.Coefficients;
import dev.ata.spec.Measure;
import java.util.OptionalDouble;

/** What a rule or an entry of the objective measures, resolved against the bank. Immutable. */
public final class MeasureDefinition {
  private final Coefficients measure;
  private final int bankSize;

  MeasureDefinition(Coefficients measure, int bankSize) {
    this.measure = measure;
    this.bankSize = bankSize;
  }

  /** The measure in words, such as {@code mean CTT_DIFF}. */
  public String label() {
    return measure.label();
  }

  /** What is taken from each item. */
  public Measure.Kind kind() {
    return measure.kind();
  }

  /** The ability of information or a score. */
  public OptionalDouble theta() {
    return Audits.finite(measure.theta());
  }

  /** Whether it looks at every item of the bank, and so at the whole of any form. */
  public boolean coversBank() {
    return measure.isOfAllItems(bankSize);
  }

  @Override
  public String toString() {
    return label();
  }
}
