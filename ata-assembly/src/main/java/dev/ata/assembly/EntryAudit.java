package dev.ata.assembly;

import dev.ata.spec.Aim;
import dev.ata.verify.Audit;
import java.util.List;
import java.util.OptionalDouble;

/** How forms stand on one entry of the objective. Immutable. */
public final class EntryAudit {
  private final Audit.EntryValues values;
  private final MeasureDefinition measure;
  private final List<Reading> readings;

  EntryAudit(Audit.EntryValues values, MeasureDefinition measure, List<Reading> readings) {
    this.values = values;
    this.measure = measure;
    this.readings = readings;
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
    return values.goal().aim();
  }

  /** The value to come close to; present under {@link Aim#TARGET} only. */
  public OptionalDouble target() {
    return aim() == Aim.TARGET ? Audits.finite(values.entry().value()) : OptionalDouble.empty();
  }

  /** Whether it is added to the other entries of its objective, in place of standing alone. */
  public boolean isSummed() {
    return values.goal().summed();
  }

  /** What the measure, or its distance from the target, is multiplied by. */
  public double weight() {
    return values.entry().weight();
  }

  /** The measure on each scope, unweighted. Both bounds are the target, if there is one. */
  public List<Reading> readings() {
    return readings;
  }
}
