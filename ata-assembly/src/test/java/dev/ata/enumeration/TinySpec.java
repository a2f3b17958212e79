package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A random specification on a tiny bank: as YAML for the product, as raw data for the oracle. */
final class TinySpec {
  final TinyBank bank;
  final List<Group> groups = new ArrayList<>();

  /** With paths, the groups are modules. */
  final List<Group> paths = new ArrayList<>();

  final int formCount;
  final String aim;
  final int[] minUsage;
  final int[] maxUsage;
  final Map<Member, Limits> setSizes = new LinkedHashMap<>();
  final List<TinyRule> rules = new ArrayList<>();
  final StringJoiner yaml = new StringJoiner("\n", "", "\n");
  boolean grouped;
  int anchors;
  int excluded;
  TinyOverlap overlap = new TinyOverlap(new Limits(0, Integer.MAX_VALUE));
  final TinyOrder order;

  private final Draw draw;
  private final Optional<TinyLayout> layout;
  private final boolean gapsAreExcluded;

  record Limits(int min, int max) {
    boolean allow(int value) {
      return min <= value && value <= max;
    }

    String yaml() {
      if (min == 0) {
        return "{max: " + max + "}";
      }
      return "{min: " + min + (max == Integer.MAX_VALUE ? "" : ", max: " + max) + "}";
    }
  }

  /** A group's objective is the top-level one if it {@code inherits}. */
  record Group(
      int count,
      Limits length,
      List<TinyRule> rules,
      Optional<TinyObjective> objective,
      boolean inherits) {}

  /** With a layout, {@code across} names its forms, and most groups have their own objective. */
  TinySpec(Draw draw, Optional<TinyLayout> layout) {
    this.layout = layout;
    this.draw = draw;
    formCount =
        layout.isPresent()
            ? layout.get().formCount()
            : Integer.parseInt(draw.variant("forms", "1", "2", "2", "3", "3", "4"));
    boolean hasPaths = layout.isPresent() && !layout.get().paths().isEmpty();
    bank =
        new TinyBank(
            draw,
            draw.between(
                4, layout.map(TinyLayout::mostItems).orElse(TinyLayout.mostItems(formCount))));
    minUsage = new int[bank.items.size()];
    maxUsage = new int[bank.items.size()];
    yaml.add("version: 1").add(bank.yaml);
    drawUsage();
    drawSharing();
    drawSetSizes();
    List<String> keys =
        draw.uses("order", 3)
            ? draw.among(List.of(List.of("SIGNED"), List.of("TOPIC", "LEVEL"), List.of("GAPS")))
            : List.of();
    order = new TinyOrder(draw, bank.items, keys, hasPaths ? 0 : anchors);
    yaml.add(order.yaml());
    gapsAreExcluded = draw.uses("excluded items without data", 6);
    List<String> texts = new ArrayList<>();
    if (gapsAreExcluded) {
      texts.add("{exclude: GAPS is missing}");
      excluded =
          bank.items.stream()
              .filter(item -> item.text("GAPS").isEmpty())
              .mapToInt(Member::items)
              .sum();
    }
    for (int count = draw.between(0, 3); count > 0; count--) {
      rules.add(rule("rule " + count, formCount));
      texts.add(rules.get(rules.size() - 1).yaml);
    }
    if (!texts.isEmpty()) {
      yaml.add("rules:\n  - " + String.join("\n  - ", texts));
    }
    aim =
        layout.isPresent() && draw.oneIn(2)
            ? draw.among(List.of("target", "maximize", "minimize"))
            : draw.variant("aim", "none", "target", "maximize", "minimize", "balance");
    if (hasPaths) {
      drawPanels(layout.get());
    } else {
      drawForms();
    }
    if (formCount > 1 && draw.usesBySeed("overlap by pair", 7, 2, 5)) {
      overlap.draw(draw.aside(), this);
    }
    overlap.yaml().ifPresent(yaml::add);
  }

  /** The groups, and then the paths. */
  List<Group> groupsAndPaths() {
    return Stream.concat(groups.stream(), paths.stream()).toList();
  }

  List<Integer> formsOf(int path, int panel) {
    return layout.orElseThrow().formsOf(path, panel);
  }

  private void drawPanels(TinyLayout panels) {
    grouped = true;
    int count = panels.counts().get(0);
    var any = new Limits(1, Integer.MAX_VALUE);
    Limits length =
        draw.uses("paths without a length", 3)
            ? any
            : length(yaml::add, panels.paths().get(0).size());
    Optional<TinyObjective> objective = draw.oneIn(3) ? Optional.empty() : objective(yaml::add);
    yaml.add(count > 1 || draw.oneIn(2) ? "panels: " + count : "").add("modules:");
    Consumer<String> keys = line -> yaml.add("    " + line);
    while (groups.size() < panels.counts().size()) {
      yaml.add("  - name: g" + groups.size());
      groups.add(
          new Group(
              count,
              draw.uses("module length", 3) ? length(keys, 1) : any,
              ownRules("module", 3, count, keys),
              draw.uses("module objective", 3) ? ownObjective(keys) : Optional.empty(),
              false));
    }
    yaml.add("paths:");
    for (List<Integer> modules : panels.paths()) {
      yaml.add("  - name: p" + paths.size());
      keys.accept("modules: " + modules.stream().map(module -> "g" + module).toList());
      boolean inherits = !draw.uses("path objective", 4);
      paths.add(
          new Group(
              count,
              draw.uses("path length", 3) ? length(keys, modules.size()) : length,
              ownRules("path", 3, count * modules.size(), keys),
              inherits ? objective : ownObjective(keys),
              inherits));
    }
  }

  private List<TinyRule> ownRules(String owner, int odds, int forms, Consumer<String> keys) {
    if (!draw.uses(owner + " rules", odds)) {
      return List.of();
    }
    TinyRule rule = rule(ruleName(), forms);
    keys.accept("rules: [" + rule.yaml + "]");
    return List.of(rule);
  }

  private void drawForms() {
    Limits length =
        draw.uses("no length", 4) ? new Limits(1, Integer.MAX_VALUE) : length(yaml::add, 1);
    grouped = layout.isPresent() ? layout.get().isGrouped() : draw.uses("groups", 2);
    Optional<TinyObjective> objective =
        grouped && draw.oneIn(4) ? Optional.empty() : objective(yaml::add);
    if (!grouped) {
      yaml.add("forms: " + formCount);
      groups.add(new Group(formCount, length, List.of(), objective, true));
      return;
    }
    yaml.add("forms:");
    int left = formCount;
    while (left > 0) {
      int count =
          layout.isPresent()
              ? layout.get().counts().get(groups.size())
              : draw.between(1, draw.between(1, left));
      left -= count;
      yaml.add("  - name: g" + groups.size()).add("    count: " + count);
      Consumer<String> keys = line -> yaml.add("    " + line);
      List<TinyRule> own = ownRules("group", 2, count, keys);
      Limits ownLength = draw.uses("group length", 3) ? length(keys, 1) : length;
      boolean inherits = !draw.uses("group objective", layout.isPresent() ? 2 : 3);
      groups.add(
          new Group(count, ownLength, own, inherits ? objective : ownObjective(keys), inherits));
    }
  }

  private TinyRule rule(String name, int ownForms) {
    return new TinyRule(draw, bank, name, ownForms, gapsAreExcluded, this::ruleScope);
  }

  private TinyScope ruleScope() {
    if (layout.isPresent()) {
      return layout.get().scope(draw, "rule");
    }
    return draw.uses("across", 4) ? TinyScope.ALL_FORMS : TinyScope.EACH_FORM;
  }

  private TinyScope entryScope() {
    return layout.isPresent() && !aim.equals("balance") && draw.oneIn(2)
        ? layout.get().scope(draw, "objective")
        : TinyScope.EACH_FORM;
  }

  /** Groups that state the same objective can often swap their values, which makes exact ties. */
  private Optional<TinyObjective> ownObjective(Consumer<String> lines) {
    List<TinyObjective> earlier =
        groups.stream().flatMap(group -> group.objective().stream()).toList();
    if (layout.isEmpty() || earlier.isEmpty() || !draw.uses("repeated objective", 4)) {
      return objective(lines);
    }
    TinyObjective repeated = draw.among(earlier);
    lines.accept("objective: " + repeated.yaml);
    return Optional.of(repeated);
  }

  private String ruleName() {
    if (rules.isEmpty() || !draw.uses("replaced rule", 2)) {
      return "own " + groups.size();
    }
    TinyRule rule = draw.among(rules);
    return draw.oneIn(2) ? rule.name : draw.among(List.copyOf(rule.parts.keySet()));
  }

  private Optional<TinyObjective> objective(Consumer<String> lines) {
    if (aim.equals("none")) {
      return Optional.empty();
    }
    var objective = new TinyObjective(draw, bank, aim, gapsAreExcluded, this::entryScope);
    lines.accept("objective: " + objective.yaml);
    return Optional.of(objective);
  }

  /** The length of this many forms together. */
  private Limits length(Consumer<String> lines, int forms) {
    int min = forms - 1 + draw.between(1, Math.max(2, bank.items.size() / (formCount + 1) + 1));
    Limits length =
        switch (draw.variant("length", "fixed", "fixed", "range", "min", "max")) {
          case "fixed" -> new Limits(min, min);
          case "range" -> new Limits(min, min + draw.between(1, 2));
          case "min" -> new Limits(min, Integer.MAX_VALUE);
          default -> new Limits(0, min + 1);
        };
    lines.accept("length: " + (length.min() == length.max() ? "" + min : length.yaml()));
    return length;
  }

  private void drawUsage() {
    Limits base = new Limits(draw.uses("usage min", 6) ? 1 : 0, draw.between(1, formCount));
    Arrays.fill(minUsage, base.min());
    Arrays.fill(maxUsage, base.max());
    if (!draw.uses("usage list", 3)) {
      if (!base.equals(new Limits(0, 1))) {
        yaml.add("usage: " + base.yaml());
      }
      return;
    }
    yaml.add("usage:").add("  - " + base.yaml());
    BitSet hasOwnMin = new BitSet();
    BitSet hasOwnMax = new BitSet();
    for (int count = draw.between(1, 2); count > 0; count--) {
      Filter where = Filter.draw(draw, bank.items);
      boolean isMin = draw.variant("usage where", "min", "max").equals("min");
      int limit = draw.between(0, isMin ? base.max() : formCount);
      yaml.add("  - {where: " + where.quoted() + (isMin ? ", min: " : ", max: ") + limit + "}");
      for (Member member : where.matches(bank.items)) {
        int item = bank.items.indexOf(member);
        if (isMin) {
          minUsage[item] = hasOwnMin.get(item) ? Math.max(minUsage[item], limit) : limit;
          hasOwnMin.set(item);
        } else {
          maxUsage[item] = hasOwnMax.get(item) ? Math.min(maxUsage[item], limit) : limit;
          hasOwnMax.set(item);
        }
      }
    }
  }

  private void drawSharing() {
    if (draw.uses("anchors", 4)) {
      Filter filter = Filter.draw(draw, bank.items);
      anchors = filter.mask(bank.items);
      yaml.add("anchors: " + filter.quoted());
    }
    if (formCount > 1 && draw.oneIn(2)) {
      Limits base =
          switch (draw.variant("overlap", "min", "max", "both")) {
            case "min" -> new Limits(draw.between(1, 2), Integer.MAX_VALUE);
            case "max" -> new Limits(0, draw.between(0, 2));
            default -> new Limits(1, draw.between(1, 2));
          };
      overlap = new TinyOverlap(base);
    }
  }

  private void drawSetSizes() {
    if (bank.sets.isEmpty()) {
      return;
    }
    String kind = draw.variant("sets", "whole", "whole", "min", "max", "both", "columns");
    int size = draw.between(1, 2);
    Limits limits =
        new Limits(
            kind.equals("max") ? 0 : size,
            kind.equals("min") ? Integer.MAX_VALUE : size + draw.between(0, 1));
    if (!kind.equals("whole")) {
      yaml.add("sets: " + (kind.equals("columns") ? "{min: LEAST, max: MOST}" : limits.yaml()));
    }
    for (Member set : bank.sets) {
      setSizes.put(
          set,
          switch (kind) {
            case "whole" -> new Limits(Integer.bitCount(set.items()), Integer.MAX_VALUE);
            case "columns" -> new Limits((int) set.number("LEAST"), (int) set.number("MOST"));
            default -> limits;
          });
    }
  }
}
