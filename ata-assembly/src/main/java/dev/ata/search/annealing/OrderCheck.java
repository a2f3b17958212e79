package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.order.Ordering;
import java.util.List;

/**
 * Holds the forms of a local search to their order. Until some have none, moves pay nothing for it.
 */
final class OrderCheck {
  /** An ordering search looks at about this many items in the time of one move. */
  private static final int ITEMS_PER_WORK = 10;

  private final CompiledProblem compiled;
  private int rejections;

  OrderCheck(CompiledProblem compiled) {
    this.compiled = compiled;
  }

  /** How often forms have had no order. */
  int rejections() {
    return rejections;
  }

  /**
   * Whether an assembly has an order. If not, its forms are at fault in this state until they
   * change.
   */
  boolean accepts(int[][] assembly, SearchState state) {
    Ordering.Failure failure =
        compiled.problem().order().restrictsForms()
            ? Ordering.failure(compiled.problem(), compiled.forms(assembly)).orElse(null)
            : null;
    if (failure != null) {
      rejections++;
      state.work += failure.work() / ITEMS_PER_WORK;
      state.scoreOrder(failure.forms());
    }
    return failure == null;
  }

  /** Has a new state score its runs, if that has proved necessary. */
  void prepare(SearchState state) {
    if (rejections > 0) {
      state.scoreOrder(List.of());
    }
  }
}
