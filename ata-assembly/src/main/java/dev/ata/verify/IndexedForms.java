package dev.ata.verify;

import dev.ata.bank.items.Bank;
import dev.ata.bank.text.Suggestions;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Scope;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The forms under audit, indexed for the checks, with the words that name their parts. */
final class IndexedForms {
  private final Problem problem;
  private final int[][] listed;
  private final Placement items;
  private final Placement sets;

  IndexedForms(Problem problem, Forms forms) {
    if (forms.count() != problem.formCount()) {
      throw new IllegalArgumentException(
          "The problem has " + problem.formCount() + " forms, not " + forms.count() + ".");
    }
    Bank bank = problem.bank();
    this.problem = problem;
    this.listed = new int[forms.count()][];
    int[][] listedSets = new int[forms.count()][];
    for (int form = 0; form < forms.count(); form++) {
      listed[form] = forms.items(form);
      int[] found = new int[listed[form].length];
      int count = 0;
      for (int item : listed[form]) {
        if (item < 0 || item >= bank.size()) {
          throw new IllegalArgumentException("The bank has no item at index " + item + ".");
        }
        if (bank.setOf(item) >= 0) {
          found[count++] = bank.setOf(item);
        }
      }
      listedSets[form] = Arrays.copyOf(found, count);
    }
    this.items = new Placement(bank.size(), listed);
    this.sets = new Placement(bank.setCount(), listedSets);
  }

  Problem problem() {
    return problem;
  }

  Bank bank() {
    return problem.bank();
  }

  int formCount() {
    return listed.length;
  }

  /** A form's items as they were given: in order, repeats included. */
  int[] listed(int form) {
    return listed[form];
  }

  Placement items() {
    return items;
  }

  Placement at(Level level) {
    return level == Level.ITEM ? items : sets;
  }

  Placement.Tally tally(Coefficients measure) {
    return at(measure.level()).tally(measure);
  }

  /** Whether an item or a set is on any of a scope's forms. */
  boolean has(Scope scope, Level level, int member) {
    for (int form : scope.forms()) {
      if (at(level).has(form, member)) {
        return true;
      }
    }
    return false;
  }

  /** For each form, the positions of those of the scopes that have it. */
  List<List<Integer>> scopesByForm(List<Scope> scopes) {
    List<List<Integer>> byForm = new ArrayList<>();
    for (int form = 0; form < formCount(); form++) {
      byForm.add(new ArrayList<>());
    }
    for (int position = 0; position < scopes.size(); position++) {
      for (int form : scopes.get(position).forms()) {
        byForm.get(form).add(position);
      }
    }
    return byForm;
  }

  /** Such as {@code form 2 has } or {@code forms 1, 3 together have }. */
  String has(Scope scope) {
    return name(scope) + (scope.size() == 1 || scope.isPath() ? " has " : " together have ");
  }

  /** Such as {@code form 2 lacks }. */
  String lacks(Scope scope) {
    return name(scope) + (scope.size() == 1 || scope.isPath() ? " lacks " : " lack ");
  }

  /** Such as {@code path easy} or {@code forms 1, 3}. */
  String name(Scope scope) {
    return scope.isPath() ? "path " + scope.name() : nameForms(scope.forms());
  }

  /** What a form is called. */
  String noun() {
    return problem.layout().panels() == 0 ? "form" : "module";
  }

  int length(int... forms) {
    int length = 0;
    for (int form : forms) {
      length += items.membersOf(form).length;
    }
    return length;
  }

  /** Such as {@code form 2} or {@code forms 1, 3}. */
  String nameForms(int... forms) {
    List<String> names = new ArrayList<>();
    for (int form : forms) {
      names.add(problem.formNames().get(form));
    }
    return noun() + (forms.length == 1 ? " " : "s ") + Suggestions.list(names);
  }

  /** Such as {@code item A7} or {@code sets S1, S4}. */
  String name(Level level, int... members) {
    List<String> ids = new ArrayList<>();
    for (int member : members) {
      ids.add(level == Level.ITEM ? bank().id(member) : bank().setId(member));
    }
    return (level == Level.ITEM ? "item" : "set")
        + (members.length == 1 ? " " : "s ")
        + Suggestions.list(ids);
  }
}
