package dev.ata.assembly;

import java.util.List;

/** How forms stand against one rule. Length, usage and the like count as rules. Immutable. */
public final class RuleAudit {
  private final RuleDefinition definition;
  private final List<Reading> readings;
  private final List<String> faults;

  RuleAudit(RuleDefinition definition, List<Reading> readings, List<String> faults) {
    this.definition = definition;
    this.readings = List.copyOf(readings);
    this.faults = List.copyOf(faults);
  }

  /** The name used in every message. Rules of different groups may share one. */
  public String name() {
    return definition.name();
  }

  /** What the rule asks. */
  public RuleDefinition definition() {
    return definition;
  }

  /** Whether the rule may be missed, at a cost. */
  public boolean isSoft() {
    return definition.softWeight().isPresent();
  }

  /** Whether it is hard and not met, which makes the forms invalid. */
  public boolean isBroken() {
    return !isSoft() && !holds();
  }

  /** One for each scope that it applies to. */
  public List<Reading> readings() {
    return readings;
  }

  /** Sentences on how it is missed, naming forms and items. Their wording may change. */
  public List<String> faults() {
    return faults;
  }

  /** Whether it is met everywhere. */
  public boolean holds() {
    return faults.isEmpty();
  }
}
