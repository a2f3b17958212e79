package dev.ata.assembly;

import java.util.List;
import java.util.OptionalDouble;

/** A change with which forms were assembled and verified. A smaller one may exist. Immutable. */
public final class Repair {
  private final Kind kind;
  private final String message;
  private final List<String> formNames;
  private final List<Change> changes;
  private final List<NewItems> newItems;

  Repair(
      Kind kind,
      String message,
      List<String> formNames,
      List<Change> changes,
      List<NewItems> newItems) {
    this.kind = kind;
    this.message = message;
    this.formNames = List.copyOf(formNames);
    this.changes = List.copyOf(changes);
    this.newItems = List.copyOf(newItems);
  }

  /** What there is to do. */
  public Kind kind() {
    return kind;
  }

  /** The whole repair in words, which may change. */
  public String message() {
    return message;
  }

  /** The number of forms after the repair; with paths, that of the modules of all panels. */
  public int formCount() {
    return formNames.size();
  }

  /** The names of the forms after the repair. */
  public List<String> formNames() {
    return formNames;
  }

  /** The changes of rules, all of which are needed. */
  public List<Change> changes() {
    return changes;
  }

  /** The items to write. */
  public List<NewItems> newItems() {
    return newItems;
  }

  @Override
  public String toString() {
    return message;
  }

  /**
   * The kinds of repair. More may be added.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Kind {
    /** See {@link Repair#changes}. */
    CHANGE_RULES,
    /** See {@link Repair#formCount}. */
    FEWER_FORMS,
    /** See {@link Repair#newItems}. */
    WRITE_ITEMS
  }

  /**
   * What changes in a rule. More may be added.
   *
   * <p>Later releases may add constants, so give a switch a default.
   */
  public enum Edit {
    /** Its lower bound moves. */
    MIN,
    /** Its upper bound moves. */
    MAX,
    /** Both bounds, which are equal, move together. */
    EQUALS,
    /** The rule goes. */
    REMOVE
  }

  /** A bound that moves, or a rule that goes. Immutable. */
  public static final class Change {
    private final String rule;
    private final List<String> groups;
    private final Edit edit;
    private final OptionalDouble from;
    private final OptionalDouble to;
    private final boolean isShare;

    Change(
        String rule,
        List<String> groups,
        Edit edit,
        OptionalDouble from,
        OptionalDouble to,
        boolean isShare) {
      this.rule = rule;
      this.groups = List.copyOf(groups);
      this.edit = edit;
      this.from = from;
      this.to = to;
      this.isShare = isShare;
    }

    /** The name of the rule. */
    public String rule() {
      return rule;
    }

    /**
     * If several rules have that name, the groups, modules or paths of the one that is meant;
     * otherwise empty.
     */
    public List<String> groups() {
      return groups;
    }

    /** What changes in it. */
    public Edit edit() {
      return edit;
    }

    /** The bound as it is; empty if the rule goes. */
    public OptionalDouble from() {
      return from;
    }

    /** The bound that works; empty if the rule goes. */
    public OptionalDouble to() {
      return to;
    }

    /** Whether the bounds are fractions of the form's length: 0.12 for 12%. */
    public boolean isShare() {
      return isShare;
    }
  }

  /** Items to write, like one that the bank has. Immutable. */
  public static final class NewItems {
    private final int count;
    private final String like;
    private final List<String> rules;

    NewItems(int count, String like, List<String> rules) {
      this.count = count;
      this.like = like;
      this.rules = List.copyOf(rules);
    }

    /** How many. */
    public int count() {
      return count;
    }

    /** The id of the item that they should resemble, in content and in statistics. */
    public String like() {
      return like;
    }

    /** The names of the counts with a min that they help to meet. */
    public List<String> rules() {
      return rules;
    }
  }
}
