package dev.ata.assembly;

import java.util.List;
import java.util.Optional;

/** Supply against demand. Immutable. */
public final class Inventory {
  private final List<Balance> balances;
  private final List<InformationRange> information;

  private final int unlisted;

  Inventory(List<Balance> balances, int unlisted, List<InformationRange> information) {
    this.unlisted = unlisted;
    this.balances = List.copyOf(balances);
    this.information = List.copyOf(information);
  }

  /** Those that are short first, then the tightest. Rules without arithmetic are left out. */
  public List<Balance> balances() {
    return balances;
  }

  /** The number of rules that have no arithmetic, and so no balance. */
  public int unlistedCount() {
    return unlisted;
  }

  /**
   * By group, then by ability; empty for a bank without IRT parameters. Paths that share an
   * objective come together at each ability, with the bounds of all at once.
   */
  public List<InformationRange> information() {
    return information;
  }

  /**
   * Bounds on the information that all forms of a group can have at one ability. No target outside
   * them can be met, and one inside may not be. Immutable.
   */
  public static final class InformationRange {
    private final Optional<String> group;
    private final double theta;
    private final double lowest;
    private final double typical;
    private final double highest;
    private final boolean isUnderAllRules;

    InformationRange(
        Optional<String> group,
        double theta,
        double lowest,
        double typical,
        double highest,
        boolean isUnderAllRules) {
      this.group = group;
      this.theta = theta;
      this.lowest = lowest;
      this.typical = typical;
      this.highest = highest;
      this.isUnderAllRules = isUnderAllRules;
    }

    /**
     * The name of the group, of the module, or of a path that has an objective; empty if the
     * specification has no groups.
     */
    public Optional<String> group() {
      return group;
    }

    /** The ability. */
    public double theta() {
      return theta;
    }

    /** The lower bound. */
    public double lowest() {
      return lowest;
    }

    /** The information of a form drawn at random. */
    public double typical() {
      return typical;
    }

    /** The upper bound. */
    public double highest() {
      return highest;
    }

    /**
     * False if the rules conflict or the time ran out: then only length, usage and exclusions
     * count.
     */
    public boolean isUnderAllRules() {
      return isUnderAllRules;
    }
  }
}
