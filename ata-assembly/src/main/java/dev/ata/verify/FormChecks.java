package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Checks which items and sets appear together on each form. */
final class FormChecks {
  private final IndexedForms indexed;

  FormChecks(IndexedForms indexed) {
    this.indexed = indexed;
  }

  Audit.Check check(Requirement.Together rule) {
    var check = new CheckBuilder();
    int[] members = rule.members();
    int[] counts = counts(rule.level(), members);
    for (int form : indexed.formsOf(rule.groups())) {
      int wanted = counts[form] == 0 ? 0 : members.length;
      check.read(form, counts[form], wanted, wanted, counts[form] == wanted);
      if (counts[form] != wanted) {
        check.fault(
            () ->
                indexed.nameForms(form)
                    + " has "
                    + name(rule.level(), members, form, true)
                    + " without "
                    + name(rule.level(), members, form, false)
                    + ".");
      }
    }
    return check.of(rule);
  }

  Audit.Check check(Requirement.Anchors rule) {
    var check = new CheckBuilder();
    int[] anchors = rule.items();
    int[] counts = counts(Level.ITEM, anchors);
    for (int index = 0; index < counts.length; index++) {
      int form = index;
      boolean holds = counts[form] == anchors.length;
      check.read(form, counts[form], anchors.length, anchors.length, holds);
      if (!holds) {
        check.fault(
            () ->
                indexed.nameForms(form)
                    + " lacks anchor "
                    + name(Level.ITEM, anchors, form, false)
                    + ".");
      }
    }
    return check.of(rule);
  }

  Audit.Check check(Requirement.Enemies rule) {
    var check = new CheckBuilder();
    int[] counts = new int[indexed.formCount()];
    for (int[] pair : rule.pairs()) {
      for (int form : indexed.items().formsOf(pair[0])) {
        if (indexed.items().has(form, pair[1])) {
          counts[form]++;
          check.fault(
              () ->
                  indexed.nameForms(form)
                      + " has "
                      + indexed.name(Level.ITEM, pair)
                      + ", which are enemies.");
        }
      }
    }
    for (int form = 0; form < counts.length; form++) {
      check.read(form, counts[form], Double.NEGATIVE_INFINITY, 0, counts[form] == 0);
    }
    return check.of(rule);
  }

  /** If {@code ordered}, a set must also be in one piece. */
  Audit.Check check(Requirement.SetSizes rule, boolean ordered) {
    var check = new CheckBuilder();
    for (int form = 0; form < indexed.formCount(); form++) {
      int wrong = wrongSets(rule, form, ordered ? scattered(form) : Set.of(), check);
      check.read(form, wrong, Double.NEGATIVE_INFINITY, 0, wrong == 0);
    }
    return check.of(rule);
  }

  private int wrongSets(
      Requirement.SetSizes rule, int form, Set<Integer> scattered, CheckBuilder check) {
    int[] sets = indexed.at(Level.SET).membersOf(form);
    int[] taken = new int[sets.length];
    for (int item : indexed.items().membersOf(form)) {
      int set = indexed.bank().setOf(item);
      if (set >= 0) {
        taken[Arrays.binarySearch(sets, set)]++;
      }
    }
    int wrong = 0;
    for (int position = 0; position < sets.length; position++) {
      int set = sets[position];
      int count = taken[position];
      boolean wrongSize = count < rule.min()[set] || count > rule.max()[set];
      if (wrongSize) {
        check.fault(
            () ->
                indexed.nameForms(form)
                    + " has "
                    + Numbers.counted(count, "item")
                    + " of "
                    + indexed.name(Level.SET, set)
                    + ", "
                    + CheckBuilder.side(count, rule.min()[set], rule.max()[set])
                    + ".");
      }
      if (scattered.contains(set)) {
        check.fault(
            () ->
                indexed.nameForms(form)
                    + " has other items between those of "
                    + indexed.name(Level.SET, set)
                    + ".");
      }
      if (wrongSize || scattered.contains(set)) {
        wrong++;
      }
    }
    return wrong;
  }

  private Set<Integer> scattered(int form) {
    Set<Integer> started = new HashSet<>();
    Set<Integer> scattered = new HashSet<>();
    int previous = -1;
    for (int item : indexed.listed(form)) {
      int set = indexed.bank().setOf(item);
      if (set >= 0 && set != previous && !started.add(set)) {
        scattered.add(set);
      }
      previous = set;
    }
    return scattered;
  }

  private int[] counts(Level level, int[] members) {
    int[] counts = new int[indexed.formCount()];
    for (int member : members) {
      for (int form : indexed.at(level).formsOf(member)) {
        counts[form]++;
      }
    }
    return counts;
  }

  private String name(Level level, int[] members, int form, boolean present) {
    Placement placement = indexed.at(level);
    return indexed.name(
        level,
        Arrays.stream(members).filter(member -> placement.has(form, member) == present).toArray());
  }
}
