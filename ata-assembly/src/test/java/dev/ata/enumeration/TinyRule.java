package dev.ata.enumeration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A rule as YAML, and what it costs: 0 if it is met, and infinity if it is hard and missed. */
final class TinyRule {
  final String name;
  final String yaml;
  final TinyScope scope;

  /** By full name: one, or one for each value under {@code per}. */
  final Map<String, TinyMeasure> parts = new LinkedHashMap<>();

  private final String kind;
  private double soft = Double.POSITIVE_INFINITY;
  private String min = "-Infinity";
  private String max = "Infinity";
  private String distance = "0";

  TinyRule(
      Draw draw,
      TinyBank bank,
      String name,
      int formCount,
      boolean gapsAreExcluded,
      Supplier<TinyScope> scopes) {
    this.name = name;
    boolean bounded = !draw.oneIn(4);
    kind =
        bounded
            ? draw.variant("bound", "min", "max", "min and max", "equals", "within")
            : draw.variant("rule", "include", "exclude", "enemies", "together");
    scope = bounded ? scopes.get() : TinyScope.EACH_FORM;
    TinyMeasure measure =
        bounded ? TinyMeasure.draw(draw, bank, "rule", gapsAreExcluded) : matches(draw, bank);
    String keys = "name: '" + name + "', " + measure.yaml() + scope.yaml();
    if (bounded) {
      keys += bounds(draw, bank, measure, scope.size(formCount));
    }
    String column = measure.ofSets() ? "KIND" : draw.among(List.of("TOPIC", "TAGS", "LEVEL"));
    if (!name.contains("[") && !measure.per(column).isEmpty() && draw.uses("per " + column, 4)) {
      keys += ", per: " + column;
      measure
          .per(column)
          .forEach((value, part) -> parts.put(name + " [" + column + " = " + value + "]", part));
    } else {
      parts.put(name, measure);
    }
    if (!kind.equals("together") && draw.uses("soft " + kind, 3)) {
      soft = draw.among(List.of(0.01, 0.5, 1.0, 3.0, 100.0));
      keys += ", soft: " + soft;
    }
    yaml = "{" + keys + "}";
  }

  boolean isSoft() {
    return Double.isFinite(soft);
  }

  /** The cost of one part on one form or, across forms, on all that it covers. */
  double cost(TinyMeasure part, int formsInAll, int... forms) {
    double value = part.on(forms);
    int size = part.values().size();
    double miss =
        switch (kind) {
          case "include" -> size - value;
          case "exclude" -> value;
          case "enemies" -> Math.max(0, value - 1);
          case "together" -> Math.min(value, size - value);
          case "within" -> {
            double own = part.on(-1) * (part.isMean() ? 1 : (double) forms.length / formsInAll);
            double room = amount(distance, Math.abs(own));
            yield miss(value, own - room, own + room);
          }
          default -> {
            int length = Arrays.stream(forms).map(Integer::bitCount).sum();
            yield miss(value, amount(min, length), amount(max, length));
          }
        };
    return miss > 0 ? soft * miss : 0;
  }

  /** On a short form a share can pass the number beside it, and then both can be missed at once. */
  private static double miss(double value, double min, double max) {
    double below = value < min - 1e-9 * Math.max(1, Math.abs(min)) ? min - value : 0;
    return below + (value > max + 1e-9 * Math.max(1, Math.abs(max)) ? value - max : 0);
  }

  private static double amount(String text, double whole) {
    return text.endsWith("%")
        ? Double.parseDouble(text.replace("%", "")) * whole / 100
        : Double.parseDouble(text);
  }

  private TinyMeasure matches(Draw draw, TinyBank bank) {
    boolean ofSets = !bank.sets.isEmpty() && draw.uses(kind + " level", 2);
    List<Member> members = ofSets ? bank.sets : bank.items;
    Filter filter = Filter.draw(draw, members);
    Map<Member, Double> ones = new LinkedHashMap<>();
    filter.matches(members).forEach(member -> ones.put(member, 1.0));
    return new TinyMeasure(
        kind + ": " + filter.quoted() + (ofSets ? ", level: set" : ""), "count", ofSets, ones);
  }

  private String bounds(Draw draw, TinyBank bank, TinyMeasure measure, int formCount) {
    double one = measure.sample(draw, bank, formCount);
    double other = measure.sample(draw, bank, formCount);
    if (kind.equals("within")) {
      distance =
          draw.uses("within a share", 2)
              ? draw.decimal(1, 9, 1) + "%"
              : Draw.rounded(Math.abs(one - other), 2);
      return ", within: " + distance;
    }
    int digits = draw.between(2, 4);
    String low = Draw.rounded(Math.min(one, other), digits);
    String high = Draw.rounded(Math.max(one, other), digits);
    if (List.of("count", "score").contains(measure.kind()) && draw.uses("share", 2)) {
      low = draw.among(List.of("12%", "25%", "33.3%", "50%"));
      high = draw.among(List.of("50%", "66.7%", "75%", "100%"));
      if (kind.equals("min and max") && draw.uses("share beside a number", 2)) {
        low = "1";
      }
    }
    if (kind.equals("equals")) {
      min = high;
      max = high;
      return ", equals: " + high;
    }
    min = kind.contains("min") ? low : min;
    max = kind.contains("max") ? high : max;
    return (kind.contains("min") ? ", min: " + min : "")
        + (kind.contains("max") ? ", max: " + max : "");
  }
}
