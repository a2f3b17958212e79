package dev.ata.problem.order;

import com.google.common.primitives.Ints;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One search for the order of all forms: each by itself, and then with their anchors in the same
 * positions.
 */
final class OrderSearch {
  private final List<FormSearch> searches = new ArrayList<>();
  private final int[][] arranged;
  private Ordering.@Nullable Failure failure;

  /**
   * Searches at once.
   *
   * @param seed breaks ties; without it, the bank's order does
   * @param earlier as in {@link Ordering#arrangeLike}
   */
  OrderSearch(Problem problem, Forms forms, OptionalLong seed, int @Nullable [][] earlier) {
    Requirement.Order order = problem.order();
    List<RunCounter> counters = RunCounter.of(order);
    boolean hasAnchors = order.anchors().length > 0;
    List<Integer> refuted = new ArrayList<>();
    List<Integer> undecided = new ArrayList<>();
    arranged = new int[forms.count()][];
    for (int form = 0; form < forms.count(); form++) {
      var pieces = new Pieces(problem.bank(), order, forms.items(form));
      int[] preferred =
          seed.isPresent()
              ? pieces.shuffled(seed.getAsLong(), form)
              : Pieces.range(0, forms.length(form));
      if (hasAnchors && earlier == null) {
        // Anchors keep to the keys if they can.
        var strict = new FormSearch(pieces, counters, false, preferred);
        preferred = strict.search(0, strict.quickWork()) ? strict.found : preferred;
      }
      var search = new FormSearch(pieces, counters, hasAnchors, preferred);
      searches.add(search);
      if (earlier != null) {
        search.prefer(earlier[form]);
      }
      if (!search.find()) {
        (search.isRefuted ? refuted : undecided).add(form);
      } else if (earlier != null) {
        search.keepPositions();
      }
    }
    record();
    if (!refuted.isEmpty() || !undecided.isEmpty()) {
      failure =
          new Ordering.Failure(
              refuted.isEmpty() ? undecided : refuted, false, !refuted.isEmpty(), work());
    } else if (hasAnchors && !anchorsAgree(order)) {
      alignAnchors(order, earlier != null);
    }
  }

  private void alignAnchors(Requirement.Order order, boolean keepsPositions) {
    var anchors = new AnchorSearch(searches, order.anchors(), !keepsPositions);
    if (!anchors.find()) {
      failure =
          new Ordering.Failure(
              Ints.asList(Pieces.range(0, arranged.length)), true, anchors.isRefuted(), work());
      return;
    }
    if (keepsPositions) {
      searches.forEach(FormSearch::keepPositions);
    }
    record();
  }

  private boolean anchorsAgree(Requirement.Order order) {
    Map<Integer, Integer> positions = new HashMap<>();
    for (int[] items : arranged) {
      for (int position = 0; position < items.length; position++) {
        Integer other =
            order.isAnchor(items[position]) ? positions.put(items[position], position) : null;
        if (other != null && other != position) {
          return false;
        }
      }
    }
    return true;
  }

  private void record() {
    Arrays.setAll(arranged, form -> searches.get(form).pieces.items(searches.get(form).found));
  }

  private long work() {
    return searches.stream().mapToLong(search -> search.work).sum();
  }

  /** After a failure, forms that have no order are only sorted. */
  Forms forms() {
    return new Forms(arranged);
  }

  Optional<Ordering.Failure> failure() {
    return Optional.ofNullable(failure);
  }
}
