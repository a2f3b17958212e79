package dev.ata.report.content;

import static java.util.Objects.requireNonNull;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Reading;
import dev.ata.bank.ItemBank;
import dev.ata.spec.Group;
import dev.ata.spec.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A specification's forms and groups, by their places. */
public final class FormLayout {
  private static final int MOST_NAMES = 4;

  private final Assembly assembly;
  private final List<FormRange> groups = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final int[] groupOfForm;

  public FormLayout(Assembly assembly) {
    this.assembly = assembly;
    for (String name : formNames()) {
      places.put(name, places.size());
    }
    groupOfForm = new int[formCount()];
    int first = 0;
    for (Group group : assembly.spec().groups()) {
      Arrays.fill(groupOfForm, first, first + group.count(), groups.size());
      groups.add(new FormRange(group.name(), first, group.count()));
      first += group.count();
    }
    if (groups.isEmpty()) {
      groups.add(new FormRange("", 0, formCount()));
    }
  }

  public Assembly assembly() {
    return assembly;
  }

  public ItemBank bank() {
    return assembly.bank();
  }

  public List<String> formNames() {
    return assembly.spec().formNames();
  }

  public int formCount() {
    return formNames().size();
  }

  public List<FormRange> groups() {
    return groups;
  }

  public int groupOf(int form) {
    return groupOfForm[form];
  }

  /** The place of a reading's form, or -1 if it is taken over forms together. */
  public int formOf(Reading reading) {
    return reading.form().isPresent() ? placeOf(reading.form().get()) : -1;
  }

  /** The place of the first of the forms that a reading is taken on. */
  public int firstFormOf(Reading reading) {
    return placeOf(reading.forms().get(0));
  }

  /** Whether a reading is taken on every form. */
  public boolean isOnAllForms(Reading reading) {
    return reading.forms().size() == formCount();
  }

  private int placeOf(String form) {
    return requireNonNull(places.get(form));
  }

  /** The rules as they were written: those for every form, then those of each group. */
  public List<Rule> writtenRules() {
    List<Rule> rules = new ArrayList<>(assembly.spec().rules());
    for (Group group : assembly.spec().groups()) {
      rules.addAll(group.rules());
    }
    return rules;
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

  /** The {@link #names} of the forms that some readings are taken on, short enough for a cell. */
  public String brief(List<Reading> readings) {
    List<String> forms = new ArrayList<>();
    for (Reading reading : readings) {
      forms.addAll(reading.forms());
    }
    List<String> names = names(forms);
    if (names.size() <= MOST_NAMES) {
      return String.join(", ", names);
    }
    boolean whole =
        groups.stream().map(FormRange::name).collect(Collectors.toSet()).containsAll(names);
    return whole ? names.size() + " groups" : new HashSet<>(forms).size() + " forms";
  }
}
