package dev.ata.report.content;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Spec;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.OptionalInt;

/**
 * How valid or invalid forms share the bank, in figures that follow from each item's number of
 * forms. As in the rules, anchors count toward neither exposure nor overlap.
 *
 * @param used the number of items on some form
 * @param mostUses the most forms that an item is on
 * @param meanOverlap over all pairs of forms; NaN for a single form
 * @param largestOverlap known where a rule has checked all pairs
 */
public record SharingFigures(
    int forms,
    int bankSize,
    int used,
    int anchors,
    int mostUses,
    double meanUses,
    double meanOverlap,
    OptionalInt largestOverlap) {
  public static SharingFigures of(FormsAudit audit) {
    Spec spec = audit.assembly().spec();
    int forms = spec.formNames().size();
    int[] uses = new int[audit.assembly().bank().size()];
    int[] lastForm = new int[uses.length];
    for (int form = 1; form <= forms; form++) {
      for (int item : audit.table().items(form - 1)) {
        uses[item] += lastForm[item] == form ? 0 : 1;
        lastForm[item] = form;
      }
    }
    int used = (int) Arrays.stream(uses).filter(count -> count > 0).count();
    int anchors = 0;
    OptionalInt largest = OptionalInt.empty();
    for (RuleAudit rule : audit.rules()) {
      RuleDefinition definition = rule.definition();
      if (definition.kind() == RuleDefinition.Kind.ANCHORS) {
        anchors = definition.memberCount();
        Arrays.setAll(uses, item -> definition.hasMember(item) ? 0 : uses[item]);
      } else if (definition.kind() == RuleDefinition.Kind.OVERLAP
          && spec.pairOverlaps().isEmpty()
          && forms > 1
          && (rule.holds() || definition.min().isEmpty())) {
        largest = OptionalInt.of((int) rule.readings().get(0).value().orElseThrow());
      }
    }
    IntSummaryStatistics counts = Arrays.stream(uses).summaryStatistics();
    double shared = Arrays.stream(uses).mapToDouble(count -> count * (count - 1.0)).sum();
    return new SharingFigures(
        forms,
        uses.length,
        used,
        anchors,
        counts.getMax(),
        (double) counts.getSum() / Math.max(1, uses.length - anchors),
        shared / forms / (forms - 1),
        shared == 0 && forms > 1 ? OptionalInt.of(0) : largest);
  }

  /** The highest share of the forms that an item is on. */
  public double largestExposure() {
    return (double) mostUses / forms;
  }

  /** The same share for the mean item of the bank. */
  public double meanExposure() {
    return meanUses / forms;
  }

  /** The exposure in a sentence, given what a form is called. */
  public String exposure(String noun) {
    return "An item is on at most "
        + Decimals.count(mostUses, noun)
        + " ("
        + Decimals.percent(largestExposure())
        + "), and on "
        + Decimals.percent(meanExposure())
        + " on average"
        + ending();
  }

  /** The overlap of two or more forms in a sentence. */
  public String overlap(String noun) {
    if (meanOverlap == 0) {
      return "No two " + noun + "s share an item" + ending();
    }
    return "Two "
        + noun
        + "s share "
        + Decimals.brief(meanOverlap, 3)
        + " items on average"
        + (largestOverlap.isPresent() ? ", and at most " + largestOverlap.getAsInt() : "")
        + ending();
  }

  private String ending() {
    return anchors == 0 ? "." : ", apart from " + Decimals.count(anchors, "anchor") + ".";
  }
}
