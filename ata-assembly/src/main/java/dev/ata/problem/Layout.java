package dev.ata.problem;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.Group;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * The forms of a specification, their groups, and the scopes that can be made of them. Forms given
 * as a number make one group. Thread-safe.
 */
public final class Layout {
  private final Spec spec;
  private final List<FormGroup> groups;
  private final List<Integer> allGroups;
  private final int[] groupOf;
  private final Scope[] ownScopes;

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
    }
    allGroups = List.copyOf(indices);
  }

  /** See {@link Spec#withFormCount}. */
  Layout withFormCount(int count) {
    return new Layout(spec.withFormCount(count));
  }

  public List<FormGroup> groups() {
    return groups;
  }

  public List<Integer> allGroups() {
    return allGroups;
  }

  /** The groups that keep something of the top level, because they do not override it. */
  public List<Integer> groupsWithout(Predicate<Group> overrides) {
    List<Integer> keeping = new ArrayList<>();
    for (int index : allGroups) {
      if (spec.groups().isEmpty() || !overrides.test(spec.groups().get(index))) {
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

  /** Every form by itself. */
  public Scopes eachForm() {
    return eachForm(allGroups);
  }

  /** Each form of some groups by itself. */
  public synchronized Scopes eachForm(List<Integer> indices) {
    Scopes scopes = made.get(indices);
    if (scopes == null) {
      List<Scope> each = new ArrayList<>();
      for (int index : indices) {
        FormGroup group = groups.get(index);
        each.addAll(Arrays.asList(ownScopes).subList(group.firstForm(), group.endForm()));
      }
      scopes = new Scopes(each, other -> other.eachForm(indices));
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
   * The named forms and groups as one scope, but for forms outside the groups of {@code indices}.
   * Without names, all forms of those groups. Empty if no form is left.
   */
  public synchronized Scopes across(List<String> names, List<Integer> indices) {
    List<?> key = List.of(names, indices);
    Scopes scopes = made.get(key);
    if (scopes == null) {
      var forms = new BitSet();
      var title = new StringJoiner(" + ");
      for (int index : indices) {
        FormGroup group = groups.get(index);
        if (names.isEmpty() || names.contains(group.name())) {
          forms.set(group.firstForm(), group.endForm());
          title.add(group.name());
          continue;
        }
        for (int form = group.firstForm(); form < group.endForm(); form++) {
          if (names.contains(formNames().get(form))) {
            forms.set(form);
            title.add(formNames().get(form));
          }
        }
      }
      boolean isAll = names.isEmpty() && indices.size() == groups.size();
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
}
