package dev.ata.assembly;

import dev.ata.assembly.Repair.Change;
import dev.ata.assembly.Repair.Edit;
import dev.ata.assembly.Repair.NewItems;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Demand;
import dev.ata.problem.supply.Supply;
import dev.ata.spec.Level;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a user would have to change, given the variant of a problem that has forms. */
final class Repairs {
  private final Problem original;

  /** Takes the hard requirements alone. */
  Repairs(Problem original) {
    this.original = original;
  }

  /** The variant lacks some requirements, or has the same ones in order but for their bounds. */
  Repair ofRules(Problem repaired) {
    if (repaired.requirements().size() < original.requirements().size()) {
      List<String> names =
          new ArrayList<>(
              original.requirements().stream().map(Requirement::name).distinct().toList());
      repaired.requirements().forEach(kept -> names.remove(kept.name()));
      return withoutRules(names);
    }
    List<Change> changes = new ArrayList<>();
    for (int index = 0; index < original.requirements().size(); index++) {
      Requirement rule = original.requirements().get(index);
      List<Limit> from = bounds(rule);
      List<Limit> to = bounds(repaired.requirements().get(index));
      boolean fixed =
          !from.isEmpty() && from.get(0).equals(from.get(1)) && to.get(0).equals(to.get(1));
      for (int side = 0; side < (fixed ? 1 : from.size()); side++) {
        Limit before = from.get(side);
        if (!before.equals(to.get(side))) {
          Edit edit = fixed ? Edit.EQUALS : side == 0 ? Edit.MIN : Edit.MAX;
          changes.add(
              new Change(
                  rule.name(),
                  owners(rule),
                  edit,
                  Audits.finite(before.amount()),
                  Audits.finite(to.get(side).amount()),
                  before.isShare()));
        }
      }
    }
    return of(changes);
  }

  private List<String> owners(Requirement rule) {
    boolean isShared =
        original.requirements().stream().filter(each -> each.name().equals(rule.name())).count()
            > 1;
    return isShared && rule instanceof Requirement.Bounded bounded
        ? original.layout().ownersOf(bounded.scopes())
        : List.of();
  }

  Repair withoutRules(List<String> names) {
    OptionalDouble none = OptionalDouble.empty();
    return of(
        names.stream()
            .map(name -> new Change(name, List.of(), Edit.REMOVE, none, none, false))
            .toList());
  }

  Repair ofFewerForms(Problem repaired) {
    List<FormGroup> groups = repaired.groups();
    String shares =
        groups.stream()
            .map(group -> group.count() + " " + group.name())
            .collect(Collectors.joining(", ", " (", ")"));
    int panels = repaired.layout().panels();
    String message =
        "Assemble "
            + (panels > 0
                ? Numbers.counted(panels, "panel") + " in place of " + original.layout().panels()
                : Numbers.counted(repaired.formCount(), "form")
                    + (groups.size() > 1 ? shares : "")
                    + " in place of "
                    + original.formCount())
            + ".";
    return new Repair(Repair.Kind.FEWER_FORMS, message, repaired.formNames(), List.of(), List.of());
  }

  /** Takes, for each item, how many to write like it. */
  Repair ofNewItems(int[] copies) {
    List<NewItems> items =
        IntStream.range(0, copies.length)
            .filter(item -> copies[item] > 0)
            .mapToObj(item -> new NewItems(copies[item], original.bank().id(item), counted(item)))
            .toList();
    var needs = new StringJoiner(" and ", " Of these, ", ".").setEmptyValue("");
    for (String rule :
        Supply.shortages(original).stream()
            .filter(shortage -> shortage.unit() == Demand.Unit.MATCHES)
            .map(shortage -> shortage.rule().name())
            .distinct()
            .toList()) {
      int count =
          items.stream()
              .filter(each -> each.rules().contains(rule))
              .mapToInt(NewItems::count)
              .sum();
      if (count > 0) {
        needs.add(count + (count == 1 ? " counts" : " count") + " toward \"" + rule + "\"");
      }
    }
    String message =
        "Write " + Numbers.counted(Arrays.stream(copies).sum(), "new item") + "." + needs;
    return new Repair(Repair.Kind.WRITE_ITEMS, message, original.formNames(), List.of(), items);
  }

  /** The names of the counts with a min that an item helps to meet. */
  private List<String> counted(int item) {
    return original.requirements().stream()
        .filter(
            each ->
                each instanceof Requirement.Bounded rule
                    && rule.origin() == Requirement.Origin.RULE
                    && rule.measure().isCount()
                    && rule.measure().level() == Level.ITEM
                    && rule.min().amount() > 0
                    && rule.measure().positionOf(item) >= 0)
        .map(Requirement::name)
        .distinct()
        .toList();
  }

  private Repair of(List<Change> changes) {
    String message = changes.stream().map(Repairs::sentence).collect(Collectors.joining(" "));
    return new Repair(Repair.Kind.CHANGE_RULES, message, original.formNames(), changes, List.of());
  }

  /** The lower and the upper bound; empty for a kind of requirement that has none. */
  static List<Limit> bounds(Requirement requirement) {
    if (requirement instanceof Requirement.Bounded rule) {
      return List.of(rule.min(), rule.max());
    } else if (requirement instanceof Requirement.Usage usage) {
      return List.of(Limit.of(usage.min()), Limit.of(usage.max()));
    } else if (requirement instanceof Requirement.Overlap overlap) {
      return List.of(Limit.of(overlap.min()), Limit.of(overlap.max()));
    }
    return List.of();
  }

  private static String sentence(Change change) {
    String verb =
        switch (change.edit()) {
          case MIN -> "Lower the min of";
          case MAX -> "Raise the max of";
          case EQUALS -> "Change";
          case REMOVE -> "Do without";
        };
    String what =
        verb
            + " \""
            + change.rule()
            + "\""
            + (change.groups().isEmpty() ? "" : " on " + Suggestions.list(change.groups()));
    return change.edit() == Edit.REMOVE
        ? what + "."
        : what
            + " from "
            + amount(change.from(), change)
            + " to "
            + amount(change.to(), change)
            + ".";
  }

  private static String amount(OptionalDouble bound, Change change) {
    double value = bound.orElseThrow();
    return change.isShare()
        ? Numbers.format(BigDecimal.valueOf(value).movePointRight(2).doubleValue()) + "%"
        : Numbers.format(value);
  }
}
