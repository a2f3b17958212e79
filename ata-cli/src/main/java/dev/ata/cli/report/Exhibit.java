package dev.ata.cli.report;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.items.Bank;
import dev.ata.diagnosis.Attempt;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.search.Outcome;
import dev.ata.search.Status;
import dev.ata.verify.Audit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The forms that a page shows, valid or not, with their audit. */
final class Exhibit {
  final Problem problem;
  final Bank bank;
  final Forms forms;
  final Audit audit;

  /** The items that are on some form, ascending. */
  final int[] used;

  /** For each of {@link #used}, its forms, ascending. A form that lists it twice is there once. */
  final int[][] holders;

  /** For each of {@link #used}, its response model if it has one. */
  final @Nullable ItemResponse[] responses;

  private final int[] uses;

  private Exhibit(Problem problem, Forms forms, Audit audit) {
    this.problem = problem;
    this.bank = problem.bank();
    this.forms = forms;
    this.audit = audit;
    uses = new int[bank.size()];
    int[][] byItem = new int[bank.size()][];
    var seen = new BitSet();
    for (int form = 0; form < forms.count(); form++) {
      for (int item : forms.items(form)) {
        if (uses[item] == 0) {
          byItem[item] = new int[1];
          seen.set(item);
        } else if (byItem[item][uses[item] - 1] == form) {
          continue;
        } else if (uses[item] == byItem[item].length) {
          byItem[item] = Arrays.copyOf(byItem[item], 2 * uses[item]);
        }
        byItem[item][uses[item]++] = form;
      }
    }
    used = new int[seen.cardinality()];
    holders = new int[used.length][];
    responses = new ItemResponse[used.length];
    int item = -1;
    for (int index = 0; index < used.length; index++) {
      item = seen.nextSetBit(item + 1);
      used[index] = item;
      holders[index] = Arrays.copyOf(byItem[item], uses[item]);
      responses[index] = bank.response(item);
    }
  }

  static Optional<Exhibit> of(Report report) {
    Problem problem = report.problem();
    if (report.subject() instanceof Report.Checked checked) {
      return Optional.of(new Exhibit(problem, checked.forms(), checked.audit()));
    }
    var run = (Report.Assembled) report.subject();
    Outcome outcome = run.outcome();
    if (outcome.forms().isPresent()) {
      return Optional.of(
          new Exhibit(problem, outcome.forms().get(), outcome.audit().orElseThrow()));
    }
    if (outcome.status() == Status.UNKNOWN && run.attempt().isPresent()) {
      Attempt attempt = run.attempt().get();
      return Optional.of(new Exhibit(problem, attempt.forms(), attempt.audit()));
    }
    return Optional.empty();
  }

  int formCount() {
    return forms.count();
  }

  String name(int form) {
    return problem.formNames().get(form);
  }

  /** The name as it reads on its own: "Form 3", but "easy". */
  String title(int form) {
    return problem.groups().get(0).name().isEmpty() ? "Form " + name(form) : name(form);
  }

  /** The groups whose forms are meant to be alike: those of two or more. */
  List<FormGroup> comparedGroups() {
    List<FormGroup> groups = new ArrayList<>();
    for (FormGroup group : problem.groups()) {
      if (group.count() > 1) {
        groups.add(group);
      }
    }
    return groups;
  }

  boolean hasGroups() {
    return problem.groups().size() > 1;
  }

  /** The number of forms that have an item. */
  int uses(int item) {
    return uses[item];
  }

  boolean isAnchor(int item) {
    return Arrays.binarySearch(problem.anchors(), item) >= 0;
  }
}
