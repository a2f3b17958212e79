package dev.ata.assembly;

import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Demand;
import java.util.List;

/**
 * One bound of one rule, held against the bank under length, usage and exclusions alone. Immutable.
 */
public final class Balance {
  private final Demand demand;

  Balance(Demand demand) {
    this.demand = demand;
  }

  /** The name of the rule. */
  public String rule() {
    return demand.rule().name();
  }

  /**
   * The names of the {@link Scope}s that the rule holds on, which tell rules of one name apart;
   * empty for overlap.
   */
  public List<String> scopes() {
    return demand.rule() instanceof Requirement.Bounded rule
        ? rule.scopes().stream().map(dev.ata.problem.Scope::name).toList()
        : List.of();
  }

  /** Whether this is about the rule's min, and not its max. */
  public boolean isMinimum() {
    return demand.isMinimum();
  }

  /** What demand and supply are counted in. */
  public Unit unit() {
    return Unit.valueOf(demand.unit().name());
  }

  /** What is asked: for a count, a total over the forms; otherwise the bound itself. */
  public double demand() {
    return demand.amount();
  }

  /** The most that the bank can give; for the max of a measure that is no count, the least. */
  public double supply() {
    return demand.supply();
  }

  /**
   * 1 if the demand takes all that the bank can give, and 0 if it takes nothing. May be infinite.
   */
  public double tightness() {
    return demand.tightness();
  }

  /** Whether the rule may be missed, at a cost. */
  public boolean isSoft() {
    return demand.rule().isSoft();
  }

  /** Whether the bank cannot meet it. For a hard rule, that proves infeasibility. */
  public boolean isShort() {
    return demand.isShort();
  }

  /** The arithmetic in words, which may change. */
  public String message() {
    return demand.sentence();
  }

  @Override
  public String toString() {
    return message();
  }

  /**
   * What demand and supply are counted in.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Unit {
    /** Places on all forms together, for the items or sets that the rule matches. */
    MATCHES,
    /** Places on all forms together, for the items that a capped count does not match. */
    OTHER_ITEMS,
    /** Items that must be placed, against the places that a cap leaves for them. */
    PLACES,
    /** The measure's own unit, on an average form or across the forms. */
    VALUE,
    /** Items shared, added up over all pairs of forms; for a min, over those of one form. */
    SHARED_ITEMS
  }
}
