package dev.ata.spec.yaml;

import dev.ata.bank.text.Suggestions;
import dev.ata.spec.Aim;
import dev.ata.spec.Amount;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the {@code rules} and {@code objective} keys, and the measures in them. */
final class RuleSection {
  private RuleSection() {}

  static List<Rule> rules(Node list) {
    List<Rule> rules = new ArrayList<>();
    for (Node element : list.elements()) {
      Node node = element.under("a rule", element.location());
      node.allow(Keys.RULE);
      String name =
          node.has("name") ? "rule " + Suggestions.quote(node.get("name").text()) : "rule";
      rules.add(node.locate(name + ": ", () -> rule(node)));
    }
    return rules;
  }

  private static Rule rule(Node node) {
    String subject = node.onlyOneOf(Keys.RULE_SUBJECTS);
    Rule rule =
        Keys.MEASURES.contains(subject)
            ? bounded(node, measure(node, subject))
            : conditional(node, subject);
    if (node.has("name")) {
      rule = rule.named(node.get("name").text());
    }
    if (node.has("per")) {
      rule = rule.per(node.get("per").text());
    }
    if (node.has("across")) {
      Node across = node.get("across");
      rule = meansAllForms(across) ? rule.acrossForms() : rule.across(names(across));
    }
    if (node.has("soft")) {
      rule = rule.soft(node.get("soft").number());
    }
    return rule.at(node.location());
  }

  /** In a list, "forms" is a name like any other. */
  private static boolean meansAllForms(Node across) {
    return across.isScalar() && across.text().strip().equalsIgnoreCase("forms");
  }

  private static String[] names(Node across) {
    if (!across.isScalar() && !across.isSequence()) {
      throw across.expected("forms, or a list of the names of forms or groups");
    }
    return across.texts().toArray(new String[0]);
  }

  private static Rule bounded(Node node, Measure measure) {
    if (node.has("min") && node.has("max") && !node.has("equals") && !node.has("within")) {
      return measure.between(node.get("min").amount(), node.get("max").amount());
    }
    String bound = node.onlyOneOf(Keys.BOUNDS);
    Amount amount = node.get(bound).amount();
    return switch (bound) {
      case "min" -> measure.atLeast(amount);
      case "max" -> measure.atMost(amount);
      case "equals" -> measure.equalTo(amount);
      default -> measure.within(amount);
    };
  }

  private static Rule conditional(Node node, String kind) {
    for (String key : node.entries().keySet()) {
      if (Keys.BOUNDS.contains(key) || key.equals("where")) {
        String fix = key.equals("where") ? "Join the two with \"and\"." : "Use \"count\" for that.";
        throw node.get(key).error(kind + " takes only a condition, and no " + key + ". " + fix);
      }
    }
    if (node.get(kind).isSequence()) {
      throw node.get(kind).expected("a condition, as in " + kind + ": 'ID in [\"a\", \"b\"]'");
    }
    String condition = node.get(kind).text();
    Rule rule =
        switch (kind) {
          case "include" -> Rule.include(condition);
          case "exclude" -> Rule.exclude(condition);
          case "enemies" -> Rule.enemies(condition);
          default -> Rule.together(condition);
        };
    return rule.atLevel(level(node));
  }

  private static Measure measure(Node node, String kind) {
    Node subject = node.get(kind);
    Measure measure =
        switch (kind) {
          case "count" -> Measure.count(subject.text());
          case "sum" -> Measure.sum(subject.text());
          case "mean" -> Measure.mean(subject.text());
          case "information" -> Measure.information(subject.number());
          default -> Measure.score(subject.number());
        };
    if (node.has("where")) {
      measure = measure.where(node.get("where").text());
    }
    return measure.atLevel(level(node));
  }

  private static Level level(Node node) {
    return node.has("level") && node.get("level").oneOf("item", "set").equals("set")
        ? Level.SET
        : Level.ITEM;
  }

  static Objective objective(Node node) {
    node.allow(Keys.OBJECTIVE);
    String aim = node.onlyOneOf(Keys.AIMS);
    List<Objective.Entry> entries = new ArrayList<>();
    for (Node entry : node.get(aim).elements()) {
      entries.add(entry.locate(() -> entry(entry)));
    }
    Objective objective =
        node.locate(() -> Objective.of(Aim.valueOf(aim.toUpperCase(Locale.ROOT)), entries));
    if (node.has("combine") && node.get("combine").oneOf("sum", "worst").equals("sum")) {
      objective = objective.summed();
    }
    return objective.at(node.location());
  }

  private static Objective.Entry entry(Node node) {
    node.allow(Keys.ENTRY);
    Objective.Entry entry = Objective.Entry.of(measure(node, node.onlyOneOf(Keys.MEASURES)));
    if (node.has("across")) {
      Node across = node.get("across");
      entry = meansAllForms(across) ? entry.acrossForms() : entry.across(names(across));
    }
    if (node.has("value")) {
      entry = entry.withTarget(node.get("value").number());
    }
    if (node.has("weight")) {
      entry = entry.withWeight(node.get("weight").number());
    }
    return entry.at(node.location());
  }
}
