package dev.ata.problem;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.Group;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * The forms of a specification, their groups, and the scopes that can be made of them. Forms given
 * as a number make one group. Thread-safe.
 *
 * <p>The modules of a multistage test are groups, with a form for each panel. Its paths are
 * numbered after them, and have a scope for each panel. So a <em>group's index</em> may be a
 * path's, wherever scopes are asked for.
 */
public final class Layout {
  private final Spec spec;
  private final List<FormGroup> groups;
  private final List<Integer> allGroups;
  private final int[] groupOf;
  private final Scope[] ownScopes;

  /** The specification's groups, then its paths, and the scopes of each. */
  private final List<Group> definitions = new ArrayList<>();

  private final List<List<Scope>> scopesByGroup = new ArrayList<>();
  private final List<Integer> tests;

  /** Equal requests get the same scopes, so that later stages work on each list only once. */
  private final Map<List<?>, Scopes> made = new HashMap<>();

  public Layout(Spec spec) {
    this.spec = spec;
    List<FormGroup> found = new ArrayList<>();
    int firstForm = 0;
    for (Group group : spec.groups()) {
      found.add(new FormGroup(group.name(), firstForm, group.count()));
      firstForm += group.count();
    }
    if (found.isEmpty()) {
      found.add(new FormGroup("", 0, formCount()));
    }
    groups = List.copyOf(found);
    groupOf = new int[formCount()];
    ownScopes = new Scope[formCount()];
    List<Integer> indices = new ArrayList<>();
    for (FormGroup group : groups) {
      for (int form = group.firstForm(); form < group.endForm(); form++) {
        groupOf[form] = indices.size();
        ownScopes[form] = Scope.ofForm(formNames().get(form), form);
      }
      indices.add(indices.size());
      scopesByGroup.add(Arrays.asList(ownScopes).subList(group.firstForm(), group.endForm()));
    }
    allGroups = List.copyOf(indices);
    definitions.addAll(spec.groups());
    List<Integer> paths = new ArrayList<>();
    for (Group path : spec.paths()) {
      paths.add(definitions.size());
      addPath(path);
    }
    tests = paths.isEmpty() ? allGroups : List.copyOf(paths);
  }

  private void addPath(Group path) {
    List<Scope> scopes = new ArrayList<>();
    for (String name : path.formNames()) {
      scopes.add(Scope.ofPath(name, formsOfPath(path.name(), scopes.size())));
    }
    definitions.add(path);
    scopesByGroup.add(scopes);
  }

  /** The forms of a path in one panel, counted from 0, in the order in which they are taken. */
  public int[] formsOfPath(String path, int panel) {
    List<String> names = groups.stream().map(FormGroup::name).toList();
    return spec.modulesOf(path).stream()
        .mapToInt(module -> groups.get(names.indexOf(module)).firstForm() + panel)
        .toArray();
  }

  /** The number of panels; 0 without paths. */
  public int panels() {
    return spec.panels();
  }

  /**
   * The specification's groups and then its paths, by index; empty if the forms are given as a
   * number.
   */
  public List<Group> definitions() {
    return Collections.unmodifiableList(definitions);
  }

  /**
   * The indices of what examinees take, on which the top level holds: the paths, or else all
   * groups.
   */
  public List<Integer> tests() {
    return tests;
  }

  /** See {@link Spec#withAuditedFormCount}. */
  Layout withFormCount(int count) {
    return new Layout(spec.withAuditedFormCount(count));
  }

  /** One form, in no group. */
  Layout ofOneForm() {
    return new Layout(Spec.builder(spec.bank()).build());
  }

  public List<FormGroup> groups() {
    return groups;
  }

  /** The indices of the groups of forms, without paths. */
  public List<Integer> allGroups() {
    return allGroups;
  }

  /**
   * Those of the {@link #tests} that keep something of the top level, because they do not override
   * it.
   */
  public List<Integer> groupsWithout(Predicate<Group> overrides) {
    List<Integer> keeping = new ArrayList<>();
    for (int index : tests) {
      if (definitions.isEmpty() || !overrides.test(definitions.get(index))) {
        keeping.add(index);
      }
    }
    return List.copyOf(keeping);
  }

  /** One for each form, group after group. */
  public List<String> formNames() {
    return spec.formNames();
  }

  public int formCount() {
    return spec.formNames().size();
  }

  public int groupOf(int form) {
    return groupOf[form];
  }

  /**
   * The names of the groups and paths that these scopes are of; those of the scopes themselves
   * under {@code across}.
   */
  public List<String> ownersOf(Scopes scopes) {
    Set<Scope> given = Collections.newSetFromMap(new IdentityHashMap<>());
    given.addAll(scopes);
    List<String> names = new ArrayList<>();
    for (int index = 0; index < definitions.size(); index++) {
      if (given.contains(scopesByGroup.get(index).get(0))) {
        names.add(definitions.get(index).name());
      }
    }
    return names.isEmpty() ? scopes.stream().map(Scope::name).toList() : names;
  }

  /** Every form by itself. */
  public Scopes eachForm() {
    return scopesOf(allGroups);
  }

  /** Each form of some groups by itself, and each panel's copy of some paths. */
  public synchronized Scopes scopesOf(List<Integer> indices) {
    Scopes scopes = made.get(indices);
    if (scopes == null) {
      List<Scope> each = new ArrayList<>();
      for (int index : indices) {
        each.addAll(scopesByGroup.get(index));
      }
      scopes = new Scopes(each, other -> other.scopesOf(indices));
      made.put(indices, scopes);
    }
    return scopes;
  }

  /** Each of the named forms by itself. Throws an {@link InputException} if one does not exist. */
  public Scopes named(List<String> names) {
    List<Scope> each = new ArrayList<>();
    for (String name : names) {
      if (!formNames().contains(name)) {
        throw new InputException(Location.NONE, "there is no form " + name + ".");
      }
      each.add(ownScopes[formNames().indexOf(name)]);
    }
    return new Scopes(each, other -> other.named(names));
  }

  /** All forms as one scope. */
  public Scopes allForms() {
    return across(List.of(), allGroups);
  }

  /**
   * The named forms, groups and paths as one scope, but for forms outside the groups of {@code
   * indices}. Without names, all forms of those groups. Empty if no form is left.
   */
  public synchronized Scopes across(List<String> names, List<Integer> indices) {
    List<?> key = List.of(names, indices);
    Scopes scopes = made.get(key);
    if (scopes == null) {
      var forms = new BitSet();
      var title = new StringJoiner(" + ");
      BitSet reach = scopesOf(indices).forms();
      for (int index = 0; index < scopesByGroup.size(); index++) {
        String name = definitions.isEmpty() ? "" : definitions.get(index).name();
        if (names.isEmpty() ? indices.contains(index) : names.contains(name)) {
          add(name, scopesByGroup.get(index), reach, forms, title);
          continue;
        }
        for (Scope scope : scopesByGroup.get(index)) {
          if (names.contains(scope.name())) {
            add(scope.name(), List.of(scope), reach, forms, title);
          }
        }
      }
      boolean isAll = names.isEmpty() && forms.cardinality() == formCount();
      scopes =
          new Scopes(
              forms.isEmpty()
                  ? List.of()
                  : List.of(Scope.of(isAll ? "all forms" : title.toString(), forms)),
              other -> other.across(names, indices));
      made.put(key, scopes);
    }
    return scopes;
  }

  private static void add(
      String name, List<Scope> scopes, BitSet reach, BitSet forms, StringJoiner title) {
    boolean isReached = false;
    for (Scope scope : scopes) {
      for (int form : scope.forms()) {
        if (reach.get(form)) {
          forms.set(form);
          isReached = true;
        }
      }
    }
    if (isReached) {
      title.add(name);
    }
  }
}
