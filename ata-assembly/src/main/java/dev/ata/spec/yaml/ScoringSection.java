package dev.ata.spec.yaml;

import dev.ata.spec.Routing;
import dev.ata.spec.Scoring;
import java.util.List;
import java.util.Map;

/** Reads the keys {@code scoring} and {@code routing}. */
final class ScoringSection {
  private ScoringSection() {}

  static Scoring scoring(Node node) {
    Scoring scoring = Scoring.defaults().at(node.location());
    if (node.isEmpty()) {
      return scoring;
    }
    node.allow(Keys.SCORING);
    for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
      Scoring before = scoring;
      scoring = entry.getValue().locate(() -> with(before, entry.getKey(), entry.getValue()));
    }
    return scoring;
  }

  private static Scoring with(Scoring scoring, String key, Node value) {
    if (key.equals("population")) {
      value.allow(Keys.POPULATION);
      return scoring.withPopulation(
          value.has("mean") ? value.get("mean").number() : scoring.mean(),
          value.has("sd") ? value.get("sd").number() : scoring.sd());
    }
    if (key.equals("cuts")) {
      return scoring.withCuts(numbers(value));
    }
    if (!value.isSequence() || value.elements().size() != 2) {
      throw value.error("range needs the lowest and the highest ability, as in range: [-4, 4].");
    }
    double[] range = numbers(value);
    return scoring.withRange(range[0], range[1]);
  }

  static Routing routing(Node node) {
    node.allow(Keys.ROUTING);
    if (node.onlyOneOf(Keys.ROUTING).equals("by")) {
      boolean byShares = node.get("by").oneOf("information", "shares").equals("shares");
      return (byShares ? Routing.byShares() : Routing.byInformation()).at(node.location());
    }
    Node cuts = node.get("cuts");
    if (cuts.isScalar() || cuts.isSequence() || cuts.isEmpty()) {
      throw cuts.expected("modules with the abilities after them, as in cuts: {1M: [-0.5, 0.5]}");
    }
    Routing routing = Routing.byCuts().at(node.location());
    for (Map.Entry<String, Node> entry : cuts.entries().entrySet()) {
      Routing before = routing;
      Node abilities = entry.getValue();
      routing =
          abilities.locate(
              () -> before.after(entry.getKey(), numbers(abilities), abilities.location()));
    }
    return routing;
  }

  private static double[] numbers(Node list) {
    List<Node> elements = list.elements();
    double[] numbers = new double[elements.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = elements.get(index).number();
    }
    return numbers;
  }
}
