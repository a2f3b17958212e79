package dev.ata.assembly;

import dev.ata.search.Outcome;
import java.util.OptionalDouble;

/** What a run found and proved for one named group of forms. Immutable. */
public final class GroupResult {
  private final Outcome.Group group;

  GroupResult(Outcome.Group group) {
    this.group = group;
  }

  /** The name that the specification gives the group. */
  public String name() {
    return group.name();
  }

  /** Empty without forms, or if the group has no objective. */
  public OptionalDouble objective() {
    return group.objective();
  }

  /** The group can do no better while the worse groups are held; empty if nothing was proved. */
  public OptionalDouble bound() {
    return group.bound();
  }
}
