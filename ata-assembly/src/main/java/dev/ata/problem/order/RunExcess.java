package dev.ata.problem.order;

import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.BitSet;
import java.util.List;

/**
 * A quick estimate of how far a form is from having an order, to guide a search. It proves nothing
 * either way. Not thread-safe.
 */
public final class RunExcess {
  private final Problem problem;
  private final Requirement.Order order;
  private final List<RunCounter> counters;

  public RunExcess(Problem problem) {
    this.problem = problem;
    order = problem.order();
    counters = RunCounter.of(order);
  }

  /**
   * The number of runs that are too long. Anchors do not separate sorted items, as they cannot be
   * where every form needs them.
   */
  public int of(int[] form) {
    var pieces = new Pieces(problem.bank(), order, form);
    var segments = new Segments(pieces, order.anchors().length > 0, new BitSet());
    boolean[] none = new boolean[form.length];
    int excess = 0;
    for (RunCounter counter : counters) {
      excess +=
          counter.lacking(
              pieces.items, segments.main, none, segments.main.size() > 1 ? 0 : segments.floating);
      for (List<int[]> chain : segments.ofSets) {
        excess += counter.lacking(pieces.items, chain, none, 0);
      }
    }
    return excess;
  }
}
