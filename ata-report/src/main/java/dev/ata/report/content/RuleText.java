package dev.ata.report.content;

import static java.util.Objects.requireNonNull;

import dev.ata.assembly.RuleDefinition;
import dev.ata.assembly.Scope;
import dev.ata.report.wording.Decimals;
import dev.ata.report.wording.Notation;
import dev.ata.spec.Level;
import dev.ata.spec.Order;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What a rule asks, in the specification's words. */
public final class RuleText {
  private static final int DIGITS = 6;

  private RuleText() {}

  /**
   * For each name of a hard rule, a phrase. Those that the specification lacks are a revision's.
   * Groups of forms may each have a rule of one name.
   */
  public static List<String> of(FormLayout layout, List<String> names) {
    Map<String, Set<String>> phrases = new LinkedHashMap<>();
    for (String name : names) {
      phrases.put(name, new LinkedHashSet<>());
    }
    /* Modules that are asked the same share a phrase. */
    Map<Object, List<RuleDefinition>> alike = new LinkedHashMap<>();
    for (RuleDefinition rule : layout.assembly().rules()) {
      if (phrases.containsKey(rule.name()) && rule.softWeight().isEmpty()) {
        boolean isOnModules =
            layout.isOfPanels()
                && rule.measure().isPresent()
                && rule.scopes().get(0).form().isPresent();
        alike
            .computeIfAbsent(
                isOnModules
                    ? List.of(
                        rule.name(),
                        rule.measure().orElseThrow().label(),
                        Notation.WORDS.bounds(rule, DIGITS))
                    : rule,
                unused -> new ArrayList<>())
            .add(rule);
      }
    }
    for (List<RuleDefinition> rules : alike.values()) {
      List<Scope> scopes = rules.stream().flatMap(rule -> rule.scopes().stream()).toList();
      requireNonNull(phrases.get(rules.get(0).name()))
          .add(of(layout, rules.get(0), where(layout, scopes)));
    }
    return phrases.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + ": "
                    + (each.getValue().isEmpty()
                        ? "asked for in this revision"
                        : String.join("; ", each.getValue())))
        .toList();
  }

  private static String of(FormLayout layout, RuleDefinition rule, String where) {
    String bounds = Notation.WORDS.bounds(rule, DIGITS);
    int members = rule.memberCount();
    return switch (rule.kind()) {
      case LENGTH ->
          (layout.isImplied(rule) ? "at least 1 item, and none twice," : bounds + " items") + where;
      case TOGETHER ->
          "all or none of "
              + Decimals.count(members, rule.level() == Level.SET ? "set" : "item")
              + where;
      case ENEMY_PAIRS ->
          "no "
              + layout.levels().get(0).noun()
              + " has both items of an enemy pair; the bank has "
              + members;
      case ANCHORS ->
          Decimals.count(members, "anchor item") + " on every " + layout.levels().get(0).noun();
      case USAGE ->
          "each of " + Decimals.count(members, "item") + " is on " + counted(rule, layout.noun());
      case OVERLAP -> pairs(layout, rule) + counted(rule, "item");
      case SETS ->
          "a "
              + layout.noun()
              + " takes a set in the size that \"sets\" allows (by default whole), or not at all";
      case ORDER -> order(layout.assembly().spec().order());
      default -> rule.measure().orElseThrow().label() + " is " + bounds + where;
    };
  }

  /** What a rule without a measure asks, short enough for a cell beside its name. */
  public static String brief(RuleDefinition rule, Notation notation) {
    return switch (rule.kind()) {
      case TOGETHER -> "all " + rule.memberCount() + " or none";
      case ANCHORS -> "all " + rule.memberCount();
      case ENEMY_PAIRS -> "0 pairs";
      case SETS -> "0 faulty sets";
      case ORDER -> "0 faults";
      default -> notation.bounds(rule, Notation.USUAL_DIGITS);
    };
  }

  private static String pairs(FormLayout layout, RuleDefinition rule) {
    long forms = layout.formCount();
    long ordered = 0;
    for (int form = 0; form < forms; form++) {
      ordered += rule.partners(form).length;
    }
    if (ordered == forms * (forms - 1)) {
      return "any two " + layout.noun() + "s share ";
    }
    return (ordered == 2 ? "one pair" : "each of " + ordered / 2 + " pairs")
        + " of "
        + layout.noun()
        + "s shares ";
  }

  private static String order(Order order) {
    var terms = new StringJoiner("; ").setEmptyValue("any order");
    if (!order.keys().isEmpty()) {
      terms.add(
          "sorted by "
              + String.join(", ", order.keys().stream().map(Order.Key::toString).toList()));
    }
    order
        .maxRuns()
        .forEach(
            (column, most) ->
                terms.add(
                    "at most "
                        + Decimals.count(most, "item")
                        + " in a row with the same "
                        + column));
    if (order.hasSameAnchorPositions()) {
      terms.add("each anchor in one position on all forms");
    }
    return terms.toString();
  }

  private static String where(FormLayout layout, List<Scope> scopes) {
    List<String> single = new ArrayList<>();
    FormLayout level = layout;
    var phrase = new StringJoiner(" and");
    for (Scope scope : scopes) {
      if (layout.paths().isPresent() && layout.paths().get().formOf(scope) >= 0) {
        level = layout.paths().get();
      }
      if (level.formOf(scope) >= 0) {
        single.add(scope.name());
      } else {
        phrase.add(" across all " + layout.noun() + "s" + among(layout, scope.forms()));
      }
    }
    return (single.isEmpty()
            ? phrase
            : phrase.add(" on each " + level.noun() + among(level, single)))
        .toString();
  }

  private static String among(FormLayout layout, List<String> forms) {
    List<String> names = layout.names(forms);
    return names.isEmpty() ? "" : " of " + String.join(", ", names);
  }

  private static String counted(RuleDefinition rule, String noun) {
    int min = (int) rule.min().orElse(0);
    if (rule.max().isEmpty()) {
      return "at least " + Decimals.count(min, noun);
    }
    int max = (int) rule.max().getAsDouble();
    return (min == max ? "exactly " : min == 0 ? "at most " : min + " to ")
        + Decimals.count(max, noun);
  }
}
