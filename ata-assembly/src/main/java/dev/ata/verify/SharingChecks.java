package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.BitSet;

/** Checks how forms share items: usage and overlap. */
final class SharingChecks {
  private final IndexedForms indexed;

  SharingChecks(IndexedForms indexed) {
    this.indexed = indexed;
  }

  Audit.Check check(Requirement.Usage rule) {
    var check = new CheckBuilder();
    var worst = new Worst(rule.min(), rule.max());
    for (int item : rule.items()) {
      int[] forms = indexed.items().formsOf(item);
      if (!worst.admits(forms.length)) {
        check.fault(
            () ->
                indexed.name(Level.ITEM, item)
                    + " is on "
                    + Numbers.counted(forms.length, indexed.noun())
                    + (forms.length == 0 ? "" : " (" + indexed.nameForms(forms) + ")")
                    + ", "
                    + CheckBuilder.side(forms.length, rule.min(), rule.max())
                    + ".");
      }
    }
    worst.report(check);
    return check.of(rule);
  }

  Audit.Check check(Requirement.Overlap rule) {
    var check = new CheckBuilder();
    var worst = new Worst(rule.min(), rule.max());
    for (int form = 0; form < indexed.formCount(); form++) {
      BitSet partners = rule.pairs().partners(form);
      if (partners.nextSetBit(form) < 0) {
        continue;
      }
      int[] shared = sharedWithLaterForms(form);
      for (int other = partners.nextSetBit(form);
          other >= 0;
          other = partners.nextSetBit(other + 1)) {
        if (!worst.admits(shared[other])) {
          int[] pair = {form, other};
          check.fault(() -> describe(rule, pair));
        }
      }
    }
    worst.report(check);
    return check.of(rule);
  }

  private int[] sharedWithLaterForms(int form) {
    int[] shared = new int[indexed.formCount()];
    for (int item : indexed.items().membersOf(form)) {
      if (!isAnchor(item)) {
        int[] forms = indexed.items().formsOf(item);
        for (int position = forms.length - 1; forms[position] > form; position--) {
          shared[forms[position]]++;
        }
      }
    }
    return shared;
  }

  private String describe(Requirement.Overlap rule, int[] pair) {
    int[] shared =
        Arrays.stream(indexed.items().membersOf(pair[0]))
            .filter(item -> !isAnchor(item) && indexed.items().has(pair[1], item))
            .toArray();
    return indexed.nameForms(pair)
        + " share "
        + Numbers.counted(shared.length, "item")
        + (shared.length == 0 ? "" : " (" + indexed.name(Level.ITEM, shared) + ")")
        + ", "
        + CheckBuilder.side(shared.length, rule.min(), rule.max())
        + ".";
  }

  private boolean isAnchor(int item) {
    return Arrays.binarySearch(indexed.problem().anchors(), item) >= 0;
  }

  /** Keeps the count that is furthest outside its bounds, else the largest. */
  private final class Worst {
    private final int min;
    private final int max;
    private int count = -1;
    private int miss;

    Worst(int min, int max) {
      this.min = min;
      this.max = max;
    }

    boolean admits(int next) {
      int nextMiss = Math.max(0, Math.max(min - next, next - max));
      if (nextMiss > miss || (nextMiss == miss && next > count)) {
        count = next;
        miss = nextMiss;
      }
      return nextMiss == 0;
    }

    void report(CheckBuilder check) {
      check.read(
          indexed.problem().layout().allForms().get(0),
          count < 0 ? Double.NaN : count,
          min == 0 ? Double.NEGATIVE_INFINITY : min,
          max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max,
          miss == 0);
    }
  }
}
