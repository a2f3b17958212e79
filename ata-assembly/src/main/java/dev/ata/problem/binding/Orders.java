package dev.ata.problem.binding;

import dev.ata.bank.table.Column;
import dev.ata.problem.Requirement;
import dev.ata.spec.Level;
import dev.ata.spec.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Binds the key {@code order}. */
final class Orders {
  private Orders() {}

  static Requirement.Order bind(Context context, String name, int[] anchors) {
    Order order = context.spec().order();
    var subject = new Subject("order", order.location());
    List<Requirement.RunLimit> limits = new ArrayList<>();
    for (Map.Entry<String, Integer> limit : order.maxRuns().entrySet()) {
      limits.add(runLimit(context, limit.getKey(), limit.getValue(), subject));
    }
    if (order.hasSameAnchorPositions() && context.layout().panels() > 0) {
      throw subject.error(
          "\"anchors: same\" does not apply to paths, where each module is ordered by itself and an anchor may be in any of them. Remove it.");
    }
    if (order.hasSameAnchorPositions() && anchors.length == 0) {
      context.warn(subject, "the forms have no anchors, so \"anchors: same\" has no effect.");
    }
    var sortedBy = new StringJoiner(", ");
    for (Order.Key key : order.keys()) {
      sortedBy.add(key.toString());
    }
    return new Requirement.Order(
        name,
        sortedBy.toString(),
        order.keys().isEmpty() ? new int[0] : ranks(context, order.keys(), subject),
        List.copyOf(limits),
        order.hasSameAnchorPositions() ? anchors : new int[0],
        order.isShuffled());
  }

  private static int[] ranks(Context context, List<Order.Key> keys, Subject subject) {
    Comparator<Integer> order =
        keys.stream()
            .map(
                key ->
                    by(
                        context.column(Level.ITEM, key.column(), subject),
                        key.isDescending() ? -1 : 1))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    Integer[] items = new Integer[context.bank().size()];
    Arrays.setAll(items, item -> item);
    Arrays.sort(items, order);
    int[] ranks = new int[items.length];
    for (int k = 1; k < items.length; k++) {
      ranks[items[k]] = ranks[items[k - 1]] + (order.compare(items[k - 1], items[k]) == 0 ? 0 : 1);
    }
    return ranks;
  }

  /** Numbers go by size, before text in natural order. Blanks are last in either direction. */
  private static Comparator<Integer> by(Column key, int direction) {
    boolean numeric = key.isNumeric();
    return (first, second) -> {
      if (key.isMissing(first) || key.isMissing(second)) {
        return Boolean.compare(key.isMissing(first), key.isMissing(second));
      }
      // Text is NaN, which sorts after every number and ties with itself.
      int order = Double.compare(key.number(first), key.number(second));
      return direction
          * Integer.signum(
              order != 0 || numeric
                  ? order
                  : Column.compareNaturally(key.text(first), key.text(second)));
    };
  }

  private static Requirement.RunLimit runLimit(
      Context context, String name, int max, Subject subject) {
    Column column = context.column(Level.ITEM, name, subject);
    if (column.isList()) {
      throw subject.error(
          "max_run needs one value for each item, and "
              + column.name()
              + " holds lists. Give another column.");
    }
    int[] values = new int[context.bank().size()];
    Arrays.fill(values, -1);
    List<String> labels = new ArrayList<>();
    for (Map.Entry<String, int[]> value : column.rowsByValue().entrySet()) {
      for (int item : value.getValue()) {
        values[item] = labels.size();
      }
      labels.add(value.getKey());
    }
    if (labels.isEmpty()) {
      context.warn(
          subject, column.name() + " is blank for every item, so its max_run has no effect.");
    }
    return new Requirement.RunLimit(
        column.name(), Math.min(max, values.length), values, List.copyOf(labels));
  }
}
