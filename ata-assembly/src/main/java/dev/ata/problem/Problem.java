package dev.ata.problem;

import dev.ata.bank.items.Bank;
import dev.ata.spec.Aim;
import java.util.List;

/**
 * Everything that decides whether forms are right, and how good they are.
 *
 * <p>Each goal's value is made worse by the cost of the soft rules that are missed. The objective
 * is the worst of them, or that cost alone. Forms are better if their worst goal is; at a tie, if
 * their next worst is; and so on.
 *
 * @param anchors the items that count toward neither usage nor overlap, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(
    Bank bank, Layout layout, int[] anchors, List<Requirement> requirements, List<Goal> goals) {

  public List<FormGroup> groups() {
    return layout.groups();
  }

  /** One for each form, group after group. */
  public List<String> formNames() {
    return layout.formNames();
  }

  public int formCount() {
    return layout.formCount();
  }

  public Lengths lengths() {
    return new Lengths(requirements, formCount(), bank.size());
  }

  /** What is asked of the order of the items, which may be nothing. */
  public Requirement.Order order() {
    for (Requirement requirement : requirements) {
      if (requirement instanceof Requirement.Order order) {
        return order;
      }
    }
    return Requirement.Order.ANY;
  }

  /** Whether some valid forms can be better than others. */
  public boolean hasObjective() {
    for (Requirement requirement : requirements) {
      if (requirement.isSoft()) {
        return true;
      }
    }
    return !goals.isEmpty();
  }

  /** Whether a higher objective is better. */
  public boolean maximizes() {
    return !goals.isEmpty() && goals.get(0).aim() == Aim.MAXIMIZE;
  }

  /** The same bank and forms under other requirements and goals. */
  public Problem with(List<Requirement> otherRequirements, List<Goal> otherGoals) {
    return new Problem(
        bank, layout, anchors, List.copyOf(otherRequirements), List.copyOf(otherGoals));
  }

  /** Only what decides whether there are forms: no goals and no soft rules. */
  public Problem hard() {
    return with(requirements.stream().filter(each -> !each.isSoft()).toList(), List.of());
  }

  /**
   * The hard requirements on another number of forms, which the groups share in proportion.
   *
   * @throws InputException if a group would have no form, or a rule names a form that is gone
   */
  public Problem withFormCount(int count) {
    Layout resized = layout.withFormCount(count);
    List<Requirement> moved = hard().requirements.stream().map(each -> each.in(resized)).toList();
    return new Problem(bank, resized, anchors, moved, List.of());
  }
}
