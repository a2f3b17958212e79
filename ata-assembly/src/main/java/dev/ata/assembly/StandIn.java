package dev.ata.assembly;

import java.util.List;
import java.util.OptionalDouble;

/** Unused items that can take the place of an item, or of its whole set. Immutable. */
public final class StandIn {
  private final List<String> replaced;
  private final List<String> items;
  private final OptionalDouble objective;

  StandIn(List<String> replaced, List<String> items, OptionalDouble objective) {
    this.replaced = List.copyOf(replaced);
    this.items = List.copyOf(items);
    this.objective = objective;
  }

  /** The ids that leave the form, in the bank's order: the item, and any that must go with it. */
  public List<String> replaced() {
    return replaced;
  }

  /** The ids that come in, in the bank's order: one for one, and several for several. */
  public List<String> items() {
    return items;
  }

  /** The run's objective after this swap alone; empty if the specification has none. */
  public OptionalDouble objective() {
    return objective;
  }

  @Override
  public String toString() {
    return items + " for " + replaced;
  }
}
