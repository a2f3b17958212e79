package dev.ata.assembly;

import dev.ata.spec.Aim;
import java.util.List;
import java.util.OptionalDouble;

/** How forms stand on one entry of the objective. Immutable. */
public final class EntryAudit {
  private final MeasureDefinition measure;
  private final Aim aim;
  private final OptionalDouble target;
  private final boolean isSummed;
  private final double weight;
  private final List<Reading> readings;

  EntryAudit(
      MeasureDefinition measure,
      Aim aim,
      OptionalDouble target,
      double weight,
      boolean isSummed,
      List<Reading> readings) {
    this.measure = measure;
    this.aim = aim;
    this.target = target;
    this.isSummed = isSummed;
    this.weight = weight;
    this.readings = List.copyOf(readings);
  }

  /** The measure in words. */
  public String name() {
    return measure.label();
  }

  /** What is measured. */
  public MeasureDefinition measure() {
    return measure;
  }

  /** What is done with the measure. All entries have the same aim. */
  public Aim aim() {
    return aim;
  }

  /** The value to come close to; present under {@link Aim#TARGET} only. */
  public OptionalDouble target() {
    return target;
  }

  /** Whether it is added to the other entries of its objective, in place of standing alone. */
  public boolean isSummed() {
    return isSummed;
  }

  /** What the measure, or its distance from the target, is multiplied by. */
  public double weight() {
    return weight;
  }

  /** The measure on each scope, unweighted. Both bounds are the target, if there is one. */
  public List<Reading> readings() {
    return readings;
  }
}
