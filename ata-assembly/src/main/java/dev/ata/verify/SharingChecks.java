package dev.ata.verify;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Checks how forms share items: usage and overlap. */
final class SharingChecks {
  /** Up to this many forms, all pairs are counted in no time. */
  private static final int FEW_FORMS = 500;

  /** So many forms are held against all others, to learn how much pairs share. */
  private static final int SAMPLE = 32;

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
    boolean isDone =
        indexed.formCount() > FEW_FORMS
            && rule.min() == 0
            && rule.pairs().isAll()
            && join(rule, worst, check);
    for (int form = 0; !isDone && form < indexed.formCount(); form++) {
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

  /**
   * Checks a max on all pairs by looking only at those that pass it, or that share more than any in
   * a sample. Returns false, having done nothing, if counting all pairs is quicker.
   */
  private boolean join(Requirement.Overlap rule, Worst worst, CheckBuilder check) {
    int forms = indexed.formCount();
    int bankSize = indexed.bank().size();
    // An item that is on every form adds the same to each pair, and would bring all of them
    // together.
    var leftOut = new BitSet();
    IntStream.range(0, bankSize)
        .filter(item -> isAnchor(item) || indexed.items().formsOf(item).length == forms)
        .forEach(leftOut::set);
    int common = leftOut.cardinality() - indexed.problem().anchors().length;
    long[] sample = new long[bankSize + 1];
    int largest = 0;
    for (int k = 0; k < SAMPLE; k++) {
      int form = k * (forms / SAMPLE);
      int[] shared = sharedWithLaterForms(form);
      for (int other = form + 1; other < forms; other++) {
        sample[shared[other] - common]++;
        largest = Math.max(largest, shared[other]);
      }
    }
    Placement items = leftOut.isEmpty() ? indexed.items() : without(leftOut);
    int allowed = Math.min(largest, rule.max()) - common;
    int size = OverlapJoin.quickestSize(items, forms, bankSize, allowed, sample);
    if (size == 0) {
      return false;
    }
    worst.admits(largest);
    new OverlapJoin(items, forms, bankSize, allowed, size)
        .forEach(
            (form, other, shared) -> {
              if (!worst.admits(shared + common)) {
                check.fault(() -> describe(rule, new int[] {form, other}));
              }
            });
    return true;
  }

  private Placement without(BitSet leftOut) {
    int[][] kept = new int[indexed.formCount()][];
    Arrays.setAll(
        kept,
        form ->
            Arrays.stream(indexed.items().membersOf(form))
                .filter(item -> !leftOut.get(item))
                .toArray());
    return new Placement(indexed.bank().size(), kept);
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
