package dev.ata.problem.order;

import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Puts the items of each form in their final order. */
public final class Ordering {
  private Ordering() {}

  /**
   * Why forms got no order.
   *
   * @param forms those at fault
   * @param isJoint whether each has an order by itself, and only their anchors do not agree
   * @param isProved false if the search gave up, so that there may yet be an order
   * @param work about how many items the search looked at
   */
  public record Failure(List<Integer> forms, boolean isJoint, boolean isProved, long work) {}

  /**
   * Orders forms as the problem asks, with ties in the bank's order or shuffled, as far as runs and
   * anchors allow. Forms with a {@link #failure} come back with each set in one piece, and the
   * verifier names their faults.
   */
  public static Forms arrange(Problem problem, Forms forms, long seed) {
    Requirement.Order order = problem.order();
    if (order.restrictsForms()) {
      return search(problem, forms, seed, null);
    }
    int[][] arranged = new int[forms.count()][];
    for (int form = 0; form < arranged.length; form++) {
      var pieces = new Pieces(problem.bank(), order, forms.items(form));
      arranged[form] = order.shuffled() ? pieces.items(pieces.shuffled(seed, form)) : pieces.items;
    }
    return new Forms(arranged);
  }

  /**
   * As {@link #arrange}, but items keep their earlier positions where the order allows, and new
   * ones take the free places. Where some must move they are few, but not always the fewest.
   *
   * @param earlier for each form, its former items by position; -1 for one that has left the bank
   */
  public static Forms arrangeLike(Problem problem, Forms forms, int[][] earlier, long seed) {
    return search(problem, forms, seed, earlier);
  }

  /** Empty if the forms have an order, which the other methods then find under any seed. */
  public static Optional<Failure> failure(Problem problem, Forms forms) {
    return problem.order().restrictsForms()
        ? new OrderSearch(problem, forms, OptionalLong.empty(), null).failure()
        : Optional.empty();
  }

  /**
   * Orders one more form, with its anchors where the first form has them.
   *
   * @param number the form's place, from 0
   * @param first the first form's items in order, unless this is the first
   * @return null if a brief search finds no order
   */
  public static int @Nullable [] arrangeNext(
      Problem problem, int[] items, int number, int[] first, long seed) {
    Requirement.Order order = problem.order();
    var pieces = new Pieces(problem.bank(), order, items);
    int[] preferred =
        order.shuffled() ? pieces.shuffled(seed, number) : Pieces.range(0, items.length);
    if (!order.restrictsForms()) {
      return pieces.items(preferred);
    }
    var search =
        new FormSearch(pieces, RunCounter.of(order), order.anchors().length > 0, preferred);
    for (int position = 0; number > 0 && position < first.length; position++) {
      if (order.isAnchor(first[position])) {
        if (position >= items.length) {
          return null;
        }
        search.pins[position] = pieces.indexOf(first[position]);
      }
    }
    return search.search(0, search.quickWork()) ? pieces.items(search.found) : null;
  }

  private static Forms search(Problem problem, Forms forms, long seed, int @Nullable [][] earlier) {
    boolean shuffles = problem.order().shuffled();
    var search =
        new OrderSearch(
            problem, forms, shuffles ? OptionalLong.of(seed) : OptionalLong.empty(), earlier);
    if ((shuffles || earlier != null)
        && search.failure().filter(failure -> !failure.isProved()).isPresent()) {
      var plain = new OrderSearch(problem, forms, OptionalLong.empty(), null);
      return (plain.failure().isEmpty() ? plain : search).forms();
    }
    return search.forms();
  }
}
