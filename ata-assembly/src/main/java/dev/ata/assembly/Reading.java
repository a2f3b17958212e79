package dev.ata.assembly;

import dev.ata.verify.Audit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A value taken on the forms, with the bounds that apply to it. Immutable. */
public final class Reading {
  private final Scope scope;
  private final Audit.Reading reading;

  Reading(Scope scope, Audit.Reading reading) {
    this.scope = scope;
    this.reading = reading;
  }

  /** The name of the set of forms that the value is taken on; see {@link Scope#name}. */
  public String scope() {
    return scope.name();
  }

  /** The names of the forms that the value is taken on. */
  public List<String> forms() {
    return scope.forms();
  }

  /** The form's name; empty if the value is taken over forms together. */
  public Optional<String> form() {
    return scope.form();
  }

  /**
   * The measure of a rule or objective; empty if it has none, as a mean of no items. For usage and
   * overlap it is the one furthest outside its bounds, else the largest. For the other keys it is
   * the form's number of enemy pairs, of sets of a wrong size, of anchors, or of matches of a
   * together rule.
   */
  public OptionalDouble value() {
    return Audits.finite(reading.value());
  }

  /** In the value's unit, with any percentage worked out; empty if there is none. */
  public OptionalDouble min() {
    return Audits.finite(reading.min());
  }

  /** In the value's unit, with any percentage worked out; empty if there is none. */
  public OptionalDouble max() {
    return Audits.finite(reading.max());
  }

  /** Whether the rule is met here. It says nothing of an entry of the objective. */
  public boolean holds() {
    return reading.holds();
  }
}
