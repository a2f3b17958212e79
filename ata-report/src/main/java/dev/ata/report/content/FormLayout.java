package dev.ata.report.content;

import static java.util.Objects.requireNonNull;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleDefinition;
import dev.ata.assembly.Scope;
import dev.ata.bank.ItemBank;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Group;
import dev.ata.spec.Rule;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A specification's forms and groups, by their places. The forms of a panel are its modules, and
 * its {@link #paths} have a layout of their own, so that a view shows them as it shows forms.
 */
public final class FormLayout {
  private static final int MOST_NAMES = 4;
  private final Assembly assembly;
  private final String noun;
  private final List<String> formNames;
  private final List<FormRange> groups = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final int[] groupOfForm;
  private final Optional<FormLayout> paths;

  /** In a layout of paths, the names of each one's modules in the order in which they are taken. */
  private final List<List<String>> modules = new ArrayList<>();

  public FormLayout(Assembly assembly) {
    this(
        assembly,
        assembly.spec().panels() == 0 ? "form" : "module",
        assembly.spec().groups(),
        assembly.spec().formNames(),
        assembly.spec().panels() == 0 ? Optional.empty() : Optional.of(ofPaths(assembly)));
  }

  private FormLayout(
      Assembly assembly,
      String noun,
      List<Group> definitions,
      List<String> formNames,
      Optional<FormLayout> paths) {
    this.assembly = assembly;
    this.noun = noun;
    this.formNames = formNames;
    this.paths = paths;
    for (String name : formNames) {
      places.put(name, places.size());
    }
    groupOfForm = new int[formNames.size()];
    int first = 0;
    for (Group group : areAlike(assembly.spec(), definitions) ? List.<Group>of() : definitions) {
      Arrays.fill(groupOfForm, first, first + group.count(), groups.size());
      groups.add(new FormRange(group.name(), first, group.count()));
      first += group.count();
    }
    if (groups.isEmpty()) {
      groups.add(new FormRange("", 0, formNames.size()));
    }
  }

  private static FormLayout ofPaths(Assembly assembly) {
    Spec spec = assembly.spec();
    List<String> names = spec.paths().stream().flatMap(path -> path.formNames().stream()).toList();
    var layout = new FormLayout(assembly, "path", spec.paths(), names, Optional.empty());
    Map<String, List<String>> copies = new HashMap<>();
    spec.groups().forEach(module -> copies.put(module.name(), module.formNames()));
    for (Group path : spec.paths()) {
      for (int panel = 0; panel < spec.panels(); panel++) {
        List<String> taken = new ArrayList<>();
        for (String module : spec.modulesOf(path.name())) {
          taken.add(requireNonNull(copies.get(module)).get(panel));
        }
        layout.modules.add(List.copyOf(taken));
      }
    }
    return layout;
  }

  /**
   * The blocks of one booklet design are compared as one group, and so are its booklets, unless
   * some have aims of their own.
   */
  private static boolean areAlike(Spec spec, List<Group> definitions) {
    return spec.panels() == 1
        && spec.routing().isEmpty()
        && definitions.stream().allMatch(group -> group.objective().isEmpty());
  }

  public Assembly assembly() {
    return assembly;
  }

  public ItemBank bank() {
    return assembly.bank();
  }

  /** What one of the forms is called: a form, a module or a path. */
  public String noun() {
    return noun;
  }

  /** The {@link #noun} as it starts a heading. */
  public String heading() {
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
  }

  /** Whether the forms are modules or paths. */
  public boolean isOfPanels() {
    return assembly.spec().panels() > 0;
  }

  /** The layout of the paths, if the forms are modules. */
  public Optional<FormLayout> paths() {
    return paths;
  }

  /** The paths if there are any, and then this layout. */
  public List<FormLayout> levels() {
    return paths.isPresent() ? List.of(paths.get(), this) : List.of(this);
  }

  /** In a layout of paths, the names of one's modules in the order in which they are taken. */
  public List<String> modulesOf(int path) {
    return modules.get(path);
  }

  /**
   * All that is asked for, such as "5 forms" or "2 panels of 3 modules and 2 paths". An adjective
   * ends in a space.
   */
  public String size(String adjective) {
    Spec spec = assembly.spec();
    return !isOfPanels()
        ? Decimals.counted(formCount(), adjective + noun)
        : Decimals.counted(spec.panels(), adjective + "panel")
            + " of "
            + Decimals.counted(spec.groups().size(), "module")
            + " and "
            + Decimals.counted(spec.paths().size(), "path");
  }

  public List<String> formNames() {
    return formNames;
  }

  public int formCount() {
    return formNames.size();
  }

  public List<FormRange> groups() {
    return groups;
  }

  public int groupOf(int form) {
    return groupOfForm[form];
  }

  /** The place of a reading's form, or -1 if it is not taken on a single one of this layout's. */
  public int formOf(Reading reading) {
    return formOf(reading.scope(), reading.form(), reading.forms());
  }

  /** As {@link #formOf(Reading)}. */
  public int formOf(Scope scope) {
    return formOf(scope.name(), scope.form(), scope.forms());
  }

  private int formOf(String scope, Optional<String> form, List<String> forms) {
    if (modules.isEmpty()) {
      return form.isPresent() ? placeOf(form.get()) : -1;
    }
    /* Modules that "across" takes together may bear the name of a path. */
    Integer path = places.get(scope);
    return path != null
            && modules.get(path).size() == forms.size()
            && modules.get(path).containsAll(forms)
        ? path
        : -1;
  }

  /** The layout of the paths for a reading on a path, and otherwise this one. */
  public FormLayout levelOf(Reading reading) {
    return paths.isPresent() && paths.get().formOf(reading) >= 0 ? paths.get() : this;
  }

  /** The place of the first of the forms that a reading of this level is taken on. */
  public int firstFormOf(Reading reading) {
    return modules.isEmpty() ? placeOf(reading.forms().get(0)) : formOf(reading);
  }

  /** Whether a reading is taken on every form. */
  public boolean isOnAllForms(Reading reading) {
    return reading.forms().size() == formCount();
  }

  /** The place of a form of this layout. */
  public int placeOf(String form) {
    return requireNonNull(places.get(form));
  }

  /**
   * The rules as they were written: those for every form, then those of each group and each path.
   */
  public List<Rule> writtenRules() {
    List<Rule> rules = new ArrayList<>(assembly.spec().rules());
    for (Group group : definitions()) {
      rules.addAll(group.rules());
    }
    return rules;
  }

  /** The specification's groups or modules, and then its paths. */
  public List<Group> definitions() {
    List<Group> all = new ArrayList<>(assembly.spec().groups());
    all.addAll(assembly.spec().paths());
    return all;
  }

  /** Whether a rule only says that a module or a path is not empty, as one without a length has. */
  public boolean isImplied(RuleDefinition rule) {
    return isOfPanels()
        && rule.kind() == RuleDefinition.Kind.LENGTH
        && rule.min().orElse(1) == 1
        && rule.max().isEmpty();
  }

  /**
   * Names some forms in the fewest words: a group that is there whole by its name, and other forms
   * by theirs. Empty if they are all the forms.
   */
  public List<String> names(Collection<String> forms) {
    var present = new BitSet();
    for (String form : forms) {
      present.set(placeOf(form));
    }
    List<String> names = new ArrayList<>();
    if (present.cardinality() == formCount()) {
      return names;
    }
    for (int form = present.nextSetBit(0); form >= 0; ) {
      FormRange group = groups.get(groupOf(form));
      boolean whole =
          form == group.firstForm() && present.nextClearBit(form) >= form + group.count();
      names.add(whole ? group.name() : formNames().get(form));
      form = present.nextSetBit(form + (whole ? group.count() : 1));
    }
    return names;
  }

  /**
   * The {@link #names} of the forms that some readings of this level are taken on, short enough for
   * a cell.
   */
  public String brief(List<Reading> readings) {
    List<String> forms = new ArrayList<>();
    for (Reading reading : readings) {
      forms.addAll(modules.isEmpty() ? reading.forms() : List.of(reading.scope()));
    }
    return briefNames(forms);
  }

  /** The {@link #names} of some forms, short enough for a cell. */
  public String briefNames(Collection<String> forms) {
    List<String> names = names(forms);
    if (names.size() <= MOST_NAMES) {
      return String.join(", ", names);
    }
    boolean whole =
        groups.stream().map(FormRange::name).collect(Collectors.toSet()).containsAll(names);
    return whole
        ? names.size() + " " + (isOfPanels() ? noun : "group") + "s"
        : new HashSet<>(forms).size() + " " + noun + "s";
  }
}
