package dev.ata.verify;

import dev.ata.bank.text.Suggestions;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Checks the positions of the items: their keys, their runs, and those of the anchors. */
final class OrderChecks {
  private final IndexedForms indexed;
  private final Requirement.Order rule;
  private final CheckBuilder check = new CheckBuilder();

  /** For each anchor, the first form that has it, and its position there. */
  private final Map<Integer, int[]> firstPlaces = new HashMap<>();

  private int faults;

  OrderChecks(IndexedForms indexed, Requirement.Order rule) {
    this.indexed = indexed;
    this.rule = rule;
  }

  Audit.Check check() {
    for (Scope scope : indexed.problem().layout().eachForm()) {
      int form = scope.forms()[0];
      faults = 0;
      checkKeys(form);
      for (Requirement.RunLimit limit : rule.runLimits()) {
        checkRuns(form, limit);
      }
      checkAnchors(form);
      check.read(scope, faults, Double.NEGATIVE_INFINITY, 0, faults == 0);
    }
    return check.of(rule);
  }

  /** A set counts as its lowest item. Whether it is in one piece is for the sets requirement. */
  private void checkKeys(int form) {
    int[] items = indexed.listed(form);
    int previous = -1;
    for (int start = 0, end; start < items.length; start = end) {
      int set = indexed.bank().setOf(items[start]);
      end = start + 1;
      while (set >= 0 && end < items.length && indexed.bank().setOf(items[end]) == set) {
        end++;
      }
      int lowest = start;
      int before = -1;
      boolean hasAnchor = false;
      for (int position = start; position < end; position++) {
        if (rule.isAnchor(items[position])) {
          hasAnchor = true;
        } else {
          compare(form, before, position);
          before = position;
        }
        lowest = rule.rank(items[position]) < rule.rank(items[lowest]) ? position : lowest;
      }
      if (!hasAnchor) {
        compare(form, previous, lowest);
        previous = lowest;
      }
    }
  }

  private void compare(int form, int earlier, int later) {
    int[] items = indexed.listed(form);
    if (earlier >= 0 && rule.rank(items[later]) < rule.rank(items[earlier])) {
      fault(
          () ->
              indexed.nameForms(form)
                  + " has "
                  + place(items[earlier], earlier)
                  + " before "
                  + place(items[later], later)
                  + ", against the order by "
                  + rule.sortedBy()
                  + ".");
    }
  }

  private void checkRuns(int form, Requirement.RunLimit limit) {
    int[] items = indexed.listed(form);
    for (int start = 0, end; start < items.length; start = end) {
      int value = limit.values()[items[start]];
      end = start + 1;
      while (end < items.length && limit.values()[items[end]] == value) {
        end++;
      }
      if (value >= 0 && end - start > limit.max()) {
        int from = start;
        int to = end;
        fault(
            () ->
                indexed.nameForms(form)
                    + " has "
                    + (to - from)
                    + " items in a row with "
                    + limit.column()
                    + " "
                    + Suggestions.quote(limit.labels().get(value))
                    + ", above the max of "
                    + limit.max()
                    + ": "
                    + indexed.name(Level.ITEM, Arrays.copyOfRange(items, from, to))
                    + " at positions "
                    + (from + 1)
                    + " to "
                    + to
                    + ".");
      }
    }
  }

  private void checkAnchors(int form) {
    int[] items = indexed.listed(form);
    for (int position = 0; position < items.length; position++) {
      int item = items[position];
      int here = position;
      int[] first =
          rule.isAnchor(item) ? firstPlaces.putIfAbsent(item, new int[] {form, here}) : null;
      if (first != null && first[1] != here) {
        fault(
            () ->
                indexed.nameForms(form)
                    + " has anchor "
                    + place(item, here)
                    + ", and "
                    + indexed.nameForms(first[0])
                    + " has it at position "
                    + (first[1] + 1)
                    + ".");
      }
    }
  }

  private String place(int item, int position) {
    return indexed.name(Level.ITEM, item) + " at position " + (position + 1);
  }

  private void fault(Supplier<String> sentence) {
    faults++;
    check.fault(sentence);
  }
}
