package dev.ata.diagnosis;

import dev.ata.problem.supply.Balance;
import java.util.List;

/**
 * Supply against demand.
 *
 * @param balances those that are short first, then the tightest
 * @param information by group, then by ability; empty for a bank without IRT parameters
 */
public record Inventory(List<Balance> balances, List<Information> information) {
  /**
   * Bounds on the information that every form of a group can have at one ability. No target outside
   * them can be met. Near them it may not be, nor need targets at several abilities be together.
   *
   * @param group its name; empty if the specification has no groups
   * @param typical the information of a form drawn at random
   * @param underRules whether the bounds take all hard rules into account, through the pooled LP;
   *     if those conflict, or time ran out, they go by length, usage and exclusions alone
   */
  public record Information(
      String group,
      double theta,
      double lowest,
      double typical,
      double highest,
      boolean underRules) {}
}
