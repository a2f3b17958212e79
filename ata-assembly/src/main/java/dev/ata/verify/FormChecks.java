package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks which items and sets appear together on each test. */
final class FormChecks {
  private final IndexedForms indexed;

  FormChecks(IndexedForms indexed) {
    this.indexed = indexed;
  }

  Audit.Check check(Requirement.Together rule) {
    var check = new CheckBuilder();
    int[] members = rule.members();
    int[] counts = counts(rule.level(), members, rule.scopes());
    for (int index = 0; index < counts.length; index++) {
      Scope scope = rule.scopes().get(index);
      int wanted = counts[index] == 0 ? 0 : members.length;
      check.read(scope, counts[index], wanted, wanted, counts[index] == wanted);
      if (counts[index] != wanted) {
        check.fault(
            () ->
                indexed.has(scope)
                    + name(rule.level(), members, scope, true)
                    + " without "
                    + name(rule.level(), members, scope, false)
                    + ".");
      }
    }
    return check.of(rule);
  }

  Audit.Check check(Requirement.Anchors rule) {
    var check = new CheckBuilder();
    int[] anchors = rule.items();
    int[] counts = counts(Level.ITEM, anchors, rule.scopes());
    for (int index = 0; index < counts.length; index++) {
      Scope scope = rule.scopes().get(index);
      boolean holds = counts[index] == anchors.length;
      check.read(scope, counts[index], anchors.length, anchors.length, holds);
      if (!holds) {
        check.fault(
            () -> indexed.lacks(scope) + "anchor " + name(Level.ITEM, anchors, scope, false) + ".");
      }
    }
    return check.of(rule);
  }

  Audit.Check check(Requirement.Enemies rule) {
    var check = new CheckBuilder();
    List<List<Integer>> byForm = indexed.scopesByForm(rule.scopes());
    int[] counts = new int[rule.scopes().size()];
    for (Level level : List.of(Level.ITEM, Level.SET)) {
      for (int[] pair : level == Level.ITEM ? rule.pairs() : rule.setPairs()) {
        for (int form : indexed.at(level).formsOf(pair[0])) {
          for (int index : byForm.get(form)) {
            Scope scope = rule.scopes().get(index);
            if (indexed.has(scope, level, pair[1])) {
              counts[index]++;
              check.fault(
                  () ->
                      indexed.has(scope)
                          + (level == Level.SET ? "items of " : "")
                          + indexed.name(level, pair)
                          + ", which are enemies.");
            }
          }
        }
      }
    }
    for (int index = 0; index < counts.length; index++) {
      check.read(
          rule.scopes().get(index), counts[index], Double.NEGATIVE_INFINITY, 0, counts[index] == 0);
    }
    return check.of(rule);
  }

  /** If {@code ordered}, a set must also be in one piece. */
  Audit.Check check(Requirement.SetSizes rule, boolean ordered) {
    var check = new CheckBuilder();
    for (Scope scope : indexed.problem().layout().eachForm()) {
      int form = scope.forms()[0];
      int wrong = wrongSets(rule, form, ordered ? scattered(form) : Set.of(), check);
      check.read(scope, wrong, Double.NEGATIVE_INFINITY, 0, wrong == 0);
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

  /** How often the members are on each scope. */
  private int[] counts(Level level, int[] members, List<Scope> scopes) {
    List<List<Integer>> byForm = indexed.scopesByForm(scopes);
    int[] counts = new int[scopes.size()];
    for (int member : members) {
      for (int form : indexed.at(level).formsOf(member)) {
        for (int index : byForm.get(form)) {
          counts[index]++;
        }
      }
    }
    return counts;
  }

  private String name(Level level, int[] members, Scope scope, boolean present) {
    return indexed.name(
        level,
        Arrays.stream(members)
            .filter(member -> indexed.has(scope, level, member) == present)
            .toArray());
  }
}
