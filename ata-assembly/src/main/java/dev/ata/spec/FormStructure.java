package dev.ata.spec;

import static java.util.Objects.requireNonNull;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The forms of a specification: a number of them, groups, or the modules of some panels with the
 * paths through them.
 *
 * @param groups the modules, if there are paths; each module and path then has a count of one for
 *     each panel
 * @param modules by the name of each path
 * @param isStated false for the one form of a specification that says nothing of them
 */
record FormStructure(
    List<String> formNames,
    List<Group> groups,
    List<Group> paths,
    Map<String, List<String>> modules,
    boolean isStated) {
  static FormStructure numbered(int count, boolean isStated) {
    List<String> names = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      names.add(Integer.toString(number));
    }
    return new FormStructure(List.copyOf(names), List.of(), List.of(), Map.of(), isStated);
  }

  static FormStructure grouped(List<Group> groups) {
    return grouped(groups, Spec.MAX_FORMS);
  }

  private static FormStructure grouped(List<Group> groups, int most) {
    return new FormStructure(
        names(groups, "group", most), List.copyOf(groups), List.of(), Map.of(), true);
  }

  static FormStructure ofPanels(
      int panels,
      List<Group> modules,
      List<Group> paths,
      Map<String, List<String>> modulesOfPaths) {
    if (modules.isEmpty() || paths.isEmpty()) {
      throw new InputException(
          paths.isEmpty()
              ? modules.isEmpty() ? Location.NONE : modules.get(0).location()
              : paths.get(0).location(),
          "a multistage test or a booklet design needs both \"modules\" and \"paths\". Add "
              + (modules.isEmpty()
                  ? paths.isEmpty()
                      ? "them, or use \"forms\" in place of \"panels\"."
                      : "the modules, in place of \"forms\"."
                  : "a path for each sequence of modules that one examinee takes."));
    }
    List<Group> copied = copies(modules, panels);
    List<Group> copiedPaths = copies(paths, panels);
    List<String> formNames = names(copied, "module", Spec.MAX_FORMS);
    Set<String> taken = new HashSet<>(formNames);
    List<String> known = modules.stream().map(Group::name).toList();
    taken.addAll(known);
    names(copiedPaths, "path", Spec.MAX_FORMS);
    for (Group path : copiedPaths) {
      if (taken.contains(path.name()) || !Collections.disjoint(taken, path.formNames())) {
        throw fault("path", path, "has the name of a module. Rename one of them.");
      }
      checkModules(path, requireNonNull(modulesOfPaths.get(path.name())), known);
    }
    for (Group module : modules) {
      if (modulesOfPaths.values().stream().noneMatch(path -> path.contains(module.name()))) {
        throw fault("module", module, "is on no path. Add it to one, or remove it.");
      }
    }
    return new FormStructure(formNames, copied, copiedPaths, Map.copyOf(modulesOfPaths), true);
  }

  private static List<Group> copies(List<Group> groups, int panels) {
    return groups.stream().map(group -> group.withCount(panels)).toList();
  }

  private static void checkModules(Group path, List<String> names, List<String> known) {
    if (names.isEmpty()) {
      throw fault("path", path, "has no modules. List those that an examinee takes, in order.");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!known.contains(name)) {
        throw fault(
            "path",
            path,
            "names "
                + Suggestions.quote(name)
                + ", which is no module. The modules are "
                + Suggestions.list(known)
                + ".");
      }
      if (!seen.add(name)) {
        throw fault("path", path, "has module " + Suggestions.quote(name) + " twice. Remove one.");
      }
    }
  }

  private static InputException fault(String noun, Group group, String problem) {
    return new InputException(
        group.location(), noun + " " + Suggestions.quote(group.name()) + " " + problem);
  }

  private static List<String> names(List<Group> groups, String noun, int most) {
    Set<String> groupNames = new HashSet<>();
    Set<String> names = new LinkedHashSet<>();
    for (Group group : groups) {
      if (!groupNames.add(group.name())) {
        throw clash(group, noun + "s", group.name(), noun);
      }
      for (String name : group.formNames()) {
        if (!names.add(name)) {
          throw clash(group, "forms", name, noun);
        }
      }
      if (names.size() > most) {
        throw new InputException(
            group.location(),
            noun.equals("group")
                ? "the groups have more than " + Spec.MAX_FORMS + " forms. Ask for fewer."
                : "the panels have more than "
                    + Spec.MAX_FORMS
                    + " "
                    + noun
                    + "s in all. Ask for fewer.");
      }
    }
    return List.copyOf(names);
  }

  private static InputException clash(Group group, String things, String name, String noun) {
    return new InputException(
        group.location(),
        "two " + things + " are named " + Suggestions.quote(name) + ". Rename a " + noun + ".");
  }

  /** See {@link Spec#withFormCount}. */
  FormStructure withFormCount(int count) {
    Checks.require(count >= groups.size(), "each group needs at least one form.");
    if (groups.isEmpty()) {
      return numbered(count, true);
    }
    if (!paths.isEmpty()) {
      Checks.require(
          count % groups.size() == 0,
          "a panel has " + groups.size() + " modules. Give a multiple of that.");
      return ofPanels(count / groups.size(), groups, paths, modules);
    }
    int[] counts = new int[groups.size()];
    Arrays.fill(counts, 1);
    for (int given = counts.length; given < count; given++) {
      int neediest = 0;
      for (int group = 1; group < counts.length; group++) {
        if ((long) counts[group] * groups.get(neediest).count()
            < (long) counts[neediest] * groups.get(group).count()) {
          neediest = group;
        }
      }
      counts[neediest]++;
    }
    List<Group> resized = new ArrayList<>();
    for (int group = 0; group < counts.length; group++) {
      resized.add(groups.get(group).withAnyCount(counts[group]));
    }
    return grouped(resized, count);
  }

  /** All objectives that apply have one aim. The top level's is not a module's. */
  void checkAims(Optional<Objective> topLevel) {
    Objective first = null;
    String described = "";
    for (int index = 0; index < groups.size() + paths.size(); index++) {
      boolean isPath = index >= groups.size();
      Group group = isPath ? paths.get(index - groups.size()) : groups.get(index);
      Objective own =
          group.objective().orElse(isPath || paths.isEmpty() ? topLevel.orElse(null) : null);
      if (own == null) {
        continue;
      }
      String noun = isPath ? "path" : paths.isEmpty() ? "group" : "module";
      String description =
          noun
              + " "
              + Suggestions.quote(group.name())
              + " has the aim "
              + own.aim().name().toLowerCase(Locale.ROOT);
      if (first == null) {
        first = own;
        described = description;
      } else if (own.aim() != first.aim()) {
        throw new InputException(
            own.location(),
            description
                + ", but "
                + described
                + ". One run has one aim: give all "
                + (paths.isEmpty() ? "groups " : "")
                + "the same, or turn one into rules.");
      }
    }
  }
}
