package dev.ata.assembly;

import java.util.OptionalDouble;

/** What a run found and proved for one named group of forms. Immutable. */
public final class GroupResult {
  private final String name;
  private final OptionalDouble objective;
  private final OptionalDouble bound;

  GroupResult(String name, OptionalDouble objective, OptionalDouble bound) {
    this.name = name;
    this.objective = objective;
    this.bound = bound;
  }

  /** The name that the specification gives the group. */
  public String name() {
    return name;
  }

  /** Empty without forms, or if the group has no objective. */
  public OptionalDouble objective() {
    return objective;
  }

  /** The group can do no better while the worse groups are held; empty if nothing was proved. */
  public OptionalDouble bound() {
    return bound;
  }
}
