package dev.ata.assembly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A value taken on the forms, with the bounds that apply to it. Immutable. */
public final class Reading {
  private final Scope scope;
  private final OptionalDouble value;
  private final OptionalDouble min;
  private final OptionalDouble max;
  private final boolean holds;

  Reading(
      Scope scope, OptionalDouble value, OptionalDouble min, OptionalDouble max, boolean holds) {
    this.scope = scope;
    this.value = value;
    this.min = min;
    this.max = max;
    this.holds = holds;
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
    return value;
  }

  /** In the value's unit, with any percentage worked out; empty if there is none. */
  public OptionalDouble min() {
    return min;
  }

  /** In the value's unit, with any percentage worked out; empty if there is none. */
  public OptionalDouble max() {
    return max;
  }

  /** Whether the rule is met here. It says nothing of an entry of the objective. */
  public boolean holds() {
    return holds;
  }
}
