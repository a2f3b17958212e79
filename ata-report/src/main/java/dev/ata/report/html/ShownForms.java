package dev.ata.report.html;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.bank.ItemBank;
import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.FormRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that a page shows, valid or not, with their audit. */
final class ShownForms {
  final FormLayout layout;
  final ItemBank bank;
  final FormsAudit audit;

  /** By form, its items in order. */
  final int[][] items;

  /** The items that are on some form, ascending. */
  final int[] used;

  /** For each of {@link #used}, its forms, ascending. A form that lists it twice is there once. */
  final int[][] holders;

  /** For each of {@link #used}, its response model if it has one. */
  final @Nullable ResponseCurve[] responses;

  private final int[] uses;

  private @Nullable RuleDefinition anchors;

  ShownForms(FormLayout layout, FormsAudit audit) {
    this.layout = layout;
    this.bank = layout.bank();
    this.audit = audit;
    for (RuleAudit rule : audit.rules()) {
      if (rule.definition().kind() == RuleDefinition.Kind.ANCHORS) {
        anchors = rule.definition();
      }
    }
    items = new int[layout.formCount()][];
    uses = new int[bank.size()];
    int[][] byItem = new int[bank.size()][];
    var seen = new BitSet();
    for (int form = 0; form < items.length; form++) {
      items[form] = audit.table().items(form);
      for (int item : items[form]) {
        if (uses[item] == 0) {
          byItem[item] = new int[1];
          seen.set(item);
        } else if (byItem[item][uses[item] - 1] == form) {
          continue;
        } else if (uses[item] == byItem[item].length) {
          byItem[item] = Arrays.copyOf(byItem[item], 2 * uses[item]);
        }
        byItem[item][uses[item]++] = form;
      }
    }
    used = new int[seen.cardinality()];
    holders = new int[used.length][];
    responses = new ResponseCurve[used.length];
    int item = -1;
    for (int index = 0; index < used.length; index++) {
      item = seen.nextSetBit(item + 1);
      used[index] = item;
      holders[index] = Arrays.copyOf(byItem[item], uses[item]);
      responses[index] = bank.response(item);
    }
  }

  int anchorCount() {
    return anchors == null ? 0 : anchors.memberCount();
  }

  int formCount() {
    return items.length;
  }

  String name(int form) {
    return layout.formNames().get(form);
  }

  /** The name as it reads on its own: "Form 3", but "easy". */
  String title(int form) {
    return layout.groups().get(0).name().isEmpty() ? "Form " + name(form) : name(form);
  }

  /** The groups whose forms are meant to be alike: those of two or more. */
  List<FormRange> comparedGroups() {
    List<FormRange> groups = new ArrayList<>();
    for (FormRange group : layout.groups()) {
      if (group.count() > 1) {
        groups.add(group);
      }
    }
    return groups;
  }

  boolean hasGroups() {
    return layout.groups().size() > 1;
  }

  /** The number of forms that have an item. */
  int uses(int item) {
    return uses[item];
  }

  boolean isAnchor(int item) {
    return anchors != null && anchors.hasMember(item);
  }
}
