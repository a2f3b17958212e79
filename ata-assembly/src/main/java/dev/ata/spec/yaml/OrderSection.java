package dev.ata.spec.yaml;

import dev.ata.spec.Order;
import java.util.Map;

/** Reads the key {@code order}. */
final class OrderSection {
  private OrderSection() {}

  static Order read(Node node) {
    node.allow(Keys.ORDER);
    if (node.entries().isEmpty()) {
      throw node.error("order needs one of " + String.join(", ", Keys.ORDER) + ".");
    }
    Order order = Order.ofBank().at((node.has("by") ? node.get("by") : node).location());
    if (node.has("by")) {
      for (Node key : node.get("by").elements()) {
        order = sorted(order, key);
      }
    }
    if (isTrue(node, "shuffle")) {
      order = order.shuffled();
    }
    if (node.has("max_run")) {
      order = limited(order, node.get("max_run"));
    }
    if (node.has("anchors")) {
      node.get("anchors").oneOf("same");
      order = order.withSameAnchorPositions();
    }
    return order;
  }

  private static Order sorted(Order order, Node key) {
    if (key.isScalar() || key.isSequence() || key.isEmpty()) {
      return order.by(key.text());
    }
    key.allow(Keys.SORT_KEY);
    String column = key.get("column").text();
    return isTrue(key, "descending") ? order.byDescending(column) : order.by(column);
  }

  private static Order limited(Order order, Node limits) {
    if (limits.isScalar() || limits.isSequence() || limits.isEmpty()) {
      throw limits.expected("columns with numbers, as in max_run: {KEY: 3}");
    }
    Order limited = order;
    for (Map.Entry<String, Node> entry : limits.entries().entrySet()) {
      Order before = limited;
      Node most = entry.getValue();
      limited = most.locate(() -> before.withMaxRun(entry.getKey(), most.wholeNumber()));
    }
    return limited;
  }

  private static boolean isTrue(Node node, String key) {
    return node.has(key) && node.get(key).oneOf("true", "false").equals("true");
  }
}
