package dev.ata.diagnosis;

import dev.ata.bank.text.Numbers;
import dev.ata.diagnosis.Repair.Change;
import dev.ata.problem.Forms;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says how a repaired problem differs from the original. */
final class Changes {
  private Changes() {}

  /** The two problems have the same requirements in the same order, but for their bounds. */
  static Repair repair(Problem original, Problem repaired, Forms witness) {
    List<Change> changes = new ArrayList<>();
    for (int index = 0; index < original.requirements().size(); index++) {
      Requirement rule = original.requirements().get(index);
      List<Limit> from = bounds(rule);
      List<Limit> to = bounds(repaired.requirements().get(index));
      if (from.equals(to)) {
        continue;
      }
      boolean fixed = from.get(0).equals(from.get(1)) && to.get(0).equals(to.get(1));
      for (int side = 0; side < (fixed ? 1 : 2); side++) {
        Limit before = from.get(side);
        if (!before.equals(to.get(side))) {
          Repair.Key key = fixed ? Repair.Key.EQUALS : side == 0 ? Repair.Key.MIN : Repair.Key.MAX;
          changes.add(
              new Change(
                  rule.name(), key, before.amount(), to.get(side).amount(), before.isShare()));
        }
      }
    }
    return of(changes, repaired, witness);
  }

  static Repair removal(List<String> names, Problem repaired, Forms witness) {
    return of(
        names.stream()
            .map(name -> new Change(name, Repair.Key.REMOVE, Double.NaN, Double.NaN, false))
            .toList(),
        repaired,
        witness);
  }

  private static Repair of(List<Change> changes, Problem repaired, Forms witness) {
    String summary = changes.stream().map(Changes::sentence).collect(Collectors.joining(" "));
    return new Repair(
        Repair.Kind.CHANGE_RULES, summary, List.copyOf(changes), List.of(), repaired, witness);
  }

  private static List<Limit> bounds(Requirement requirement) {
    if (requirement instanceof Bounded rule) {
      return List.of(rule.min(), rule.max());
    } else if (requirement instanceof Requirement.Usage usage) {
      return List.of(Limit.of(usage.min()), Limit.of(usage.max()));
    } else if (requirement instanceof Requirement.Overlap overlap) {
      return List.of(Limit.of(overlap.min()), Limit.of(overlap.max()));
    }
    return List.of();
  }

  private static String sentence(Change change) {
    String rule = "\"" + change.rule() + "\"";
    String what =
        switch (change.key()) {
          case MIN -> "Lower the min of " + rule;
          case MAX -> "Raise the max of " + rule;
          case EQUALS -> "Change " + rule;
          case REMOVE -> "Do without " + rule;
        };
    return change.key() == Repair.Key.REMOVE
        ? what + "."
        : what
            + " from "
            + amount(change.from(), change)
            + " to "
            + amount(change.to(), change)
            + ".";
  }

  private static String amount(double value, Change change) {
    return change.isShare()
        ? Numbers.format(BigDecimal.valueOf(value).movePointRight(2).doubleValue()) + "%"
        : Numbers.format(value);
  }
}
