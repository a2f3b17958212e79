package dev.ata.problem;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.spec.Aim;
import java.util.List;

/**
 * Everything that decides whether forms are right, and how good they are.
 *
 * <p>The objective is the worst of the goals (0 without any), made worse by the cost of the soft
 * rules that are missed.
 *
 * @param formNames one for each form, group after group
 * @param anchors the items that count toward neither usage nor overlap, ascending
 * @param orderBy the item columns that sort a form
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(
    Bank bank,
    List<FormGroup> groups,
    List<String> formNames,
    int[] anchors,
    List<Requirement> requirements,
    List<Goal> goals,
    List<Column> orderBy) {

  public int formCount() {
    return formNames.size();
  }

  /** The index of the group that a form belongs to. */
  public int groupOf(int form) {
    int group = 0;
    while (form >= groups.get(group).firstForm() + groups.get(group).count()) {
      group++;
    }
    return group;
  }

  /** Whether some valid forms can be better than others. */
  public boolean hasObjective() {
    for (Requirement requirement : requirements) {
      if (requirement instanceof Requirement.Bounded rule && rule.isSoft()) {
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
        bank,
        groups,
        formNames,
        anchors,
        List.copyOf(otherRequirements),
        List.copyOf(otherGoals),
        orderBy);
  }
}
