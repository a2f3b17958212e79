package dev.ata.problem.binding;

import dev.ata.bank.text.Suggestions;
import dev.ata.problem.Layout;
import dev.ata.problem.ModuleLengths;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.spec.Group;
import java.util.ArrayList;
import java.util.List;

/** Refuses lengths of modules and paths that cannot add up. */
final class PathLengths {
  private PathLengths() {}

  /** The error is at the last path that takes part. */
  static void check(Layout layout, List<Requirement.Bounded> lengths) {
    List<ModuleLengths.Total> conflict = new ModuleLengths(layout, lengths).conflict();
    List<String> others = new ArrayList<>();
    Group last = null;
    String asked = "";
    for (int index = 0; index < layout.definitions().size() && !conflict.isEmpty(); index++) {
      Group group = layout.definitions().get(index);
      Scope scope = layout.scopesOf(List.of(index)).get(0);
      for (ModuleLengths.Total total : conflict) {
        if (total.scope().name().equals(scope.name())) {
          last = group;
          asked = range(total);
          others.add(
              (scope.isPath() ? "path " : "module ")
                  + Suggestions.quote(group.name())
                  + " has "
                  + asked);
        }
      }
    }
    if (last != null) {
      others.remove(others.size() - 1);
      throw new Subject("path " + Suggestions.quote(last.name()), last.location())
          .error(
              "its modules cannot add up to "
                  + (last.length().isPresent() ? "its" : "the top-level")
                  + " length of "
                  + asked
                  + (others.isEmpty()
                      ? ", since each has at least one item. Raise the length."
                      : ", while "
                          + Suggestions.list(others)
                          + ". Every module has at least one item. Change one of these lengths."));
    }
  }

  private static String range(ModuleLengths.Total total) {
    if (total.min() == total.max()) {
      return Integer.toString(total.min());
    }
    if (total.max() == Integer.MAX_VALUE) {
      return "at least " + total.min();
    }
    return (total.min() == 1 ? "at most " : total.min() + " to ") + total.max();
  }
}
