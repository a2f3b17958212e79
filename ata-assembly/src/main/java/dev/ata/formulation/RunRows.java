package dev.ata.formulation;

import com.google.common.primitives.Ints;
import dev.ata.model.Expression;
import dev.ata.model.Variable;
import dev.ata.problem.Lengths;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.problem.order.Segments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rows that forms must meet to have an order without long runs. They leave some forms that have
 * none.
 *
 * <p>Under a limit of n, a segment with c items of a value and o others lengthens a run by at least
 * c - n o. A variable carries the run from each segment of a chain to the next.
 */
final class RunRows {
  private final Formulator formulator;
  private final Units units;
  private final Requirement.Order order;
  private int count;

  RunRows(Formulator formulator) {
    this.formulator = formulator;
    units = formulator.compiled().units();
    order = formulator.compiled().problem().order();
  }

  /**
   * The rows for a whole form as one segment, which pooled models and the local search have too.
   */
  static List<Row> counts(
      Requirement.Order order,
      Vectors vectors,
      Lengths lengths,
      Map<Integer, List<Scope>> byLength) {
    List<Row> rows = new ArrayList<>();
    for (Requirement.RunLimit limit : order.runLimits()) {
      long max = limit.max();
      for (List<Integer> members :
          byValue(limit, IntStream.range(0, limit.values().length).toArray()).values()) {
        int[] items = Ints.toArray(members);
        byLength.forEach(
            (length, scopes) -> {
              long shortest = scopes.stream().mapToInt(lengths::min).min().orElseThrow();
              long most = max * (shortest + 1) / (max + 1);
              if (items.length > most && length > 0) {
                rows.add(
                    new Row(
                        order.name(),
                        scopes,
                        vectors.count(items),
                        Double.NEGATIVE_INFINITY,
                        (double) most,
                        true));
              } else if (items.length > most) {
                Vector surplus =
                    vectors.combination(
                        List.of(vectors.count(items), vectors.sizes()),
                        List.of(max + 1.0, (double) -max));
                rows.add(
                    new Row(
                        order.name(),
                        scopes,
                        surplus,
                        Double.NEGATIVE_INFINITY,
                        (double) max,
                        true));
              }
            });
      }
    }
    return rows;
  }

  private static Map<Integer, List<Integer>> byValue(Requirement.RunLimit limit, int[] items) {
    Map<Integer, List<Integer>> byValue = new TreeMap<>();
    for (int item : items) {
      if (limit.values()[item] >= 0) {
        byValue.computeIfAbsent(limit.values()[item], value -> new ArrayList<>()).add(item);
      }
    }
    return byValue;
  }

  /** Adds the rows of the chains, to a model with a block for each form. */
  void add() {
    for (List<int[]> chain :
        Segments.ofBank(
            formulator.compiled().problem(), item -> units.indicator(units.ofItem(item)) >= 0)) {
      for (Block block : formulator.blocks()) {
        if (!block.isSettled()) {
          add(block, chain.stream().map(segment -> possible(block, segment)).toList());
        }
      }
    }
  }

  private int[] possible(Block block, int[] segment) {
    return Arrays.stream(segment)
        .filter(
            item -> block.variable(units.ofItem(item)) != null || block.isOn(units.ofItem(item)))
        .toArray();
  }

  private void add(Block block, List<int[]> chain) {
    int[] all = chain.stream().flatMapToInt(Arrays::stream).toArray();
    for (Requirement.RunLimit limit : order.runLimits()) {
      byValue(limit, all)
          .forEach(
              (value, items) -> {
                if (items.size() > limit.max()) {
                  add(block, chain, limit, value);
                }
              });
    }
  }

  private void add(Block block, List<int[]> chain, Requirement.RunLimit limit, int value) {
    String name = block.name(order.name());
    Variable run = null;
    Expression.Builder next = Expression.builder();
    for (int[] segment : chain) {
      boolean hasValue = Arrays.stream(segment).anyMatch(item -> limit.values()[item] == value);
      // Other items end a run, but leave no credit for the next.
      if (hasValue && run != null) {
        run = carry(name, next, limit);
        next = Expression.builder().add(run, 1);
      }
      for (int k = 0; (hasValue || run != null) && k < segment.length; k++) {
        block.addTo(
            next, units.ofItem(segment[k]), limit.values()[segment[k]] == value ? 1 : -limit.max());
      }
      if (hasValue) {
        run = carry(name, next, limit);
        next = Expression.builder().add(run, 1);
      }
    }
  }

  private Variable carry(String name, Expression.Builder least, Requirement.RunLimit limit) {
    Variable run = formulator.whole("run[" + count++ + "]", 0, limit.max());
    formulator.model().add(name, run.geq(least.build()));
    return run;
  }
}
