package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks that each name in {@code across} or {@code between} means one form or group, and no form
 * twice.
 */
final class AcrossNames {
  private static final String ACROSS = "across";
  private static final String BETWEEN = "between";

  private final List<String> forms;
  private final List<Group> groups;

  /** What the names are of, if there are paths; otherwise empty. */
  private final List<String> nouns;

  private AcrossNames(List<String> forms, List<Group> groups, List<String> nouns) {
    this.nouns = nouns;
    this.forms = forms;
    this.groups = groups;
  }

  static void check(Spec spec) {
    List<String> scopes = new ArrayList<>(spec.formNames());
    List<Group> groups = new ArrayList<>(spec.groups());
    for (Group path : spec.paths()) {
      scopes.addAll(path.formNames());
      groups.add(path);
    }
    boolean hasPaths = spec.panels() > 0;
    var names = new AcrossNames(scopes, groups, hasPaths ? List.of("module", "path") : List.of());
    names.check(spec.rules(), spec.objective());
    for (Group group : groups) {
      names.check(group.rules(), group.objective());
    }
    for (PairOverlap entry : spec.pairOverlaps()) {
      new AcrossNames(spec.formNames(), spec.groups(), hasPaths ? List.of("module") : List.of())
          .checkBetween(entry.between(), entry.items().location());
    }
  }

  private void check(List<Rule> rules, Optional<Objective> objective) {
    for (Rule rule : rules) {
      check(rule.acrossNames(), rule.location());
    }
    if (objective.isPresent()) {
      for (Objective.Entry entry : objective.get().entries()) {
        check(entry.acrossNames(), entry.location());
      }
    }
  }

  private void check(List<String> names, Location where) {
    for (String name : names) {
      Optional<Group> group = resolve(ACROSS, name, where);
      if (group.isEmpty() || group.get().count() == 1) {
        continue;
      }
      for (String form : group.get().formNames()) {
        if (names.contains(form)) {
          throw fault(
              ACROSS,
              where,
              form,
              "and its group " + Suggestions.quote(name) + " too. Remove one.");
        }
      }
    }
  }

  private void checkBetween(List<String> names, Location where) {
    for (String name : names) {
      if (resolve(BETWEEN, name, where).isEmpty() && names.get(0).equals(names.get(1))) {
        throw fault(
            BETWEEN,
            where,
            name,
            "twice, and a form makes no pair with itself. Name two forms, or a group.");
      }
    }
  }

  /** The group that a name means; empty if it means a form. */
  private Optional<Group> resolve(String key, String name, Location where) {
    Optional<Group> group = groupNamed(name);
    if (group.isEmpty() && !forms.contains(name)) {
      throw fault(
          key,
          where,
          name,
          "which is no "
              + (nouns.isEmpty() ? "form or group" : String.join(" or ", nouns))
              + ". "
              + fix(key, name));
    }
    if (group.isPresent() && group.get().count() > 1 && forms.contains(name)) {
      throw fault(
          key, where, name, "which is both a group and a form of another group. Rename a group.");
    }
    return group;
  }

  private Optional<Group> groupNamed(String name) {
    for (Group group : groups) {
      if (group.name().equals(name)) {
        return Optional.of(group);
      }
    }
    return Optional.empty();
  }

  private String fix(String key, String name) {
    boolean isAcross = key.equals(ACROSS);
    if (groups.isEmpty()) {
      String numbered =
          forms.size() == 1 ? "The only form is 1." : "The forms are 1 to " + forms.size() + ".";
      return numbered + (isAcross ? " For all of them, write \"across: forms\"." : "");
    }
    List<String> known = new ArrayList<>();
    for (Group group : groups) {
      known.add(group.name());
    }
    String listed =
        "The "
            + (nouns.isEmpty() ? "group" : String.join("s and ", nouns))
            + "s are "
            + String.join(", ", known)
            + ".";
    known.addAll(forms);
    Optional<String> nearest = Suggestions.nearest(name, known);
    return nearest.isPresent()
        ? "Did you mean " + Suggestions.quote(nearest.get()) + "?"
        : listed + (isAcross ? " For all forms, write \"across: forms\"." : "");
  }

  private static InputException fault(String key, Location where, String name, String problem) {
    return new InputException(where, key + " names " + Suggestions.quote(name) + ", " + problem);
  }
}
