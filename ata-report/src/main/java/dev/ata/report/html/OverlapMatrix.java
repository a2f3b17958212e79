package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import java.util.Arrays;

/** How many items each two forms share. As in the overlap rule, anchors are not counted. */
final class OverlapMatrix {
  private static final int MOST_MATRIX_FORMS = 40;

  /** The number of pairs of forms, by the number of items that they share. */
  final long[] pairs;

  /** By form and form; without rows if there are too many forms to show. */
  final int[][] matrix;

  final int fewest;
  final int most;

  OverlapMatrix(ShownForms shown) {
    int forms = shown.formCount();
    matrix = new int[forms <= MOST_MATRIX_FORMS ? forms : 0][];
    pairs = new long[shown.used.length + 1];
    int[] lastCountedFor = new int[shown.used.length];
    Arrays.fill(lastCountedFor, -1);
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int form = 0; form < forms; form++) {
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
      if (form < matrix.length) {
        matrix[form] = shared;
      }
    }
    fewest = Math.min(low, high);
    most = high;
  }

  /** The overlap of two or more forms in words. */
  String sentence(ShownForms shown) {
    int anchors = shown.anchorCount();
    return (most == 0
            ? "No two forms share an item"
            : "Any two forms share "
                + (fewest == most ? "" : fewest + " to ")
                + Decimals.count(most, "item"))
        + (anchors == 0 ? "." : ", apart from " + Decimals.count(anchors, "anchor") + ".");
  }
}
