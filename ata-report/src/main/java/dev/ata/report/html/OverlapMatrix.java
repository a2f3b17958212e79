package dev.ata.report.html;

import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.report.content.SharingFigures;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How many items each two forms share. As in the overlap rule, anchors are not counted. */
final class OverlapMatrix {
  private static final int MOST_MATRIX_FORMS = 40;

  /** Of more forms than can be assembled at once, about this many are held against all others. */
  private static final int SAMPLE = 100;

  /** Present if the other figures are of a sample of the pairs. */
  final Optional<SharingFigures> ofAllPairs;

  /** The number of pairs of forms, by the number of items that they share. */
  final long[] pairs;

  /** By form and form; without rows if there are too many forms to show. */
  final int[][] matrix;

  private final int fewest;
  final int most;

  /** For each overlap rule, the least that one of its pairs shares. */
  private final IdentityHashMap<RuleDefinition, Integer> fewestByRule = new IdentityHashMap<>();

  private final List<RuleDefinition> rules = new ArrayList<>();

  /**
   * What the rules together ask of a pair; {@code max} is {@link Integer#MAX_VALUE} for no limit.
   */
  record Limits(int min, int max) {
    boolean allow(int shared) {
      return min <= shared && shared <= max;
    }

    /** Empty if anything is allowed. */
    String brief() {
      if (max == Integer.MAX_VALUE) {
        return min == 0 ? "" : "≥\u00a0" + min;
      }
      return min == max ? "=\u00a0" + max : min == 0 ? "≤\u00a0" + max : min + "–" + max;
    }
  }

  OverlapMatrix(ShownForms shown) {
    for (RuleAudit audit : shown.audit.rules()) {
      if (audit.definition().kind() == RuleDefinition.Kind.OVERLAP) {
        rules.add(audit.definition());
      }
    }
    int forms = shown.formCount();
    matrix = new int[forms <= MOST_MATRIX_FORMS ? forms : 0][];
    pairs = new long[shown.used.length + 1];
    int[] lastCountedFor = new int[shown.used.length];
    Arrays.fill(lastCountedFor, -1);
    int low = Integer.MAX_VALUE;
    int high = 0;
    boolean isSample =
        forms > Spec.MAX_FORMS && rules.stream().allMatch(rule -> rule.min().isEmpty());
    ofAllPairs = isSample ? Optional.of(SharingFigures.of(shown.audit)) : Optional.empty();
    for (int form = 0; form < forms; form += isSample ? forms / SAMPLE : 1) {
      int[] shared = new int[forms];
      for (int item : shown.items[form]) {
        int index = Arrays.binarySearch(shown.used, item);
        if (lastCountedFor[index] != form && !shown.isAnchor(item)) {
          lastCountedFor[index] = form;
          for (int other : shown.holders[index]) {
            shared[other]++;
          }
        }
      }
      for (int other = form + 1; other < forms; other++) {
        pairs[shared[other]]++;
        low = Math.min(low, shared[other]);
        high = Math.max(high, shared[other]);
      }
      for (RuleDefinition rule : rules) {
        for (int other : rule.min().isPresent() ? rule.partners(form) : new int[0]) {
          fewestByRule.put(
              rule, Math.min(shared[other], fewestByRule.getOrDefault(rule, Integer.MAX_VALUE)));
        }
      }
      if (form < matrix.length) {
        matrix[form] = shared;
      }
    }
    fewest = Math.min(low, high);
    most = high;
  }

  /** For a rule with a min. */
  int fewest(RuleDefinition rule) {
    return fewestByRule.getOrDefault(rule, 0);
  }

  /** For each form, the limits of its pair with this one. */
  Limits[] limits(int form) {
    var limits = new Limits[matrix.length];
    Arrays.fill(limits, new Limits(0, Integer.MAX_VALUE));
    for (RuleDefinition rule : rules) {
      for (int other : rule.partners(form)) {
        int min = Math.max(limits[other].min(), (int) rule.min().orElse(0));
        int max = Math.min(limits[other].max(), (int) rule.max().orElse(Integer.MAX_VALUE));
        limits[other] = new Limits(min, max);
      }
    }
    return limits;
  }

  /** Whether the matrix has pairs with different limits. */
  boolean limitsDiffer() {
    Set<String> seen = new HashSet<>();
    for (int form = 0; form < matrix.length; form++) {
      Limits[] limits = limits(form);
      for (int other = 0; other < form; other++) {
        seen.add(limits[other].brief());
      }
    }
    return seen.size() > 1;
  }

  /** The overlap of two or more forms in words. */
  String sentence(ShownForms shown) {
    if (ofAllPairs.isPresent()) {
      return ofAllPairs.get().overlap(shown.noun()) + " " + ofAllPairs.get().exposure(shown.noun());
    }
    int anchors = shown.anchorCount();
    return (most == 0
            ? "No two " + shown.noun() + "s share an item"
            : "Any two "
                + shown.noun()
                + "s share "
                + (fewest == most ? "" : fewest + " to ")
                + Decimals.count(most, "item"))
        + (anchors == 0 ? "." : ", apart from " + Decimals.count(anchors, "anchor") + ".");
  }
}
