package dev.ata.spec.yaml;

import dev.ata.spec.Adaptive;
import dev.ata.spec.Amount;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Reads the key {@code adaptive}. */
final class AdaptiveSection {
  private static final double PERCENT = 100;
  private static final double NANOS_PER_SECOND = 1e9;

  private AdaptiveSection() {}

  static Adaptive read(Node node) {
    Adaptive adaptive = Adaptive.defaults().at(node.location());
    if (node.isEmpty()) {
      return adaptive;
    }
    node.allow(Keys.ADAPTIVE);
    for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
      Node value = entry.getValue();
      Adaptive before = adaptive.at(entry.getKey(), value.location());
      adaptive = value.locate(() -> with(before, entry.getKey(), value));
    }
    return adaptive;
  }

  private static Adaptive with(Adaptive adaptive, String key, Node value) {
    return switch (key) {
      case "start" -> adaptive.withStart(value.number());
      case "estimator" ->
          adaptive.withEstimator(
              Adaptive.Estimator.valueOf(
                  value.oneOf("eap", "map", "ml", "wle").toUpperCase(Locale.ROOT)));
      case "refresh" -> refresh(adaptive, value);
      case "exposure" -> exposure(adaptive, value);
      case "stop" -> stop(adaptive, value);
      default ->
          adaptive.withDeadline(
              Duration.ofNanos((long) Math.ceil(value.number() * NANOS_PER_SECOND)));
    };
  }

  /** A lone number is refused, as it could mean one position or every so many items. */
  private static Adaptive refresh(Adaptive adaptive, Node node) {
    if (node.isSequence()) {
      return adaptive.withRefreshAt(node.elements().stream().mapToInt(Node::wholeNumber).toArray());
    }
    return switch (node.isScalar() ? node.text().strip().toLowerCase(Locale.ROOT) : "") {
      case "item" -> adaptive;
      case "never" -> adaptive.linear();
      default -> throw node.expected("item, never, or a list of positions such as [1, 11, 21]");
    };
  }

  private static Adaptive exposure(Adaptive adaptive, Node node) {
    node.allow(Keys.EXPOSURE);
    Node max = node.get("max");
    return max.locate(() -> adaptive.withMaxExposure(share(max)));
  }

  private static Adaptive stop(Adaptive adaptive, Node node) {
    node.allow(Keys.STOP);
    if (node.entries().isEmpty()) {
      throw node.error("stop has neither se nor confidence. Give one or both.");
    }
    Adaptive withError =
        node.has("se")
            ? node.get("se").locate(() -> adaptive.withStopError(node.get("se").number()))
            : adaptive;
    if (!node.has("confidence")) {
      return withError;
    }
    Node confidence = node.get("confidence");
    return confidence.locate(() -> withError.withStopConfidence(share(confidence)));
  }

  private static double share(Node node) {
    Amount amount = node.amount();
    return amount.isPercent() ? amount.value() / PERCENT : amount.value();
  }
}
