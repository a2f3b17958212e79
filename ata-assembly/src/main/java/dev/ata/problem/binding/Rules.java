package dev.ata.problem.binding;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Layout;
import dev.ata.problem.Lengths;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scopes;
import dev.ata.spec.Group;
import dev.ata.spec.Measure;
import dev.ata.spec.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Binds the rules of the top level and of the groups. */
final class Rules {
  private final Context context;
  private final Layout layout;
  private final Lengths lengths;
  private final Measures measures;
  private final Sharing sharing;
  private final Exclusions exclusions;
  private final List<Expanded> expanded = new ArrayList<>();

  /** A rule with one instance for each value of {@code per}, or else a single one. */
  private record Expanded(Rule rule, List<Instance> instances) {}

  private record Instance(String name, List<Integer> groups, Scopes scopes, Coefficients measure) {}

  /** Expands every rule first, because an exclude anywhere excuses the blanks of any other rule. */
  Rules(Context context, Lengths lengths, Measures measures, Sharing sharing) {
    this.context = context;
    this.layout = context.layout();
    this.lengths = lengths;
    this.measures = measures;
    this.sharing = sharing;
    this.exclusions = new Exclusions(context.bank(), sharing.unusable());

    List<Group> groups = layout.definitions();
    Map<String, Set<Integer>> replaced = new HashMap<>();
    for (int index : groups.isEmpty() ? List.<Integer>of() : layout.tests()) {
      for (Rule rule : groups.get(index).rules()) {
        replaced.computeIfAbsent(rule.name(), unused -> new HashSet<>()).add(index);
      }
    }
    for (Rule rule : context.spec().rules()) {
      for (List<Integer> alike : alike(rule, without(layout.tests(), replaced.get(rule.name())))) {
        expand(rule, alike, true, replaced);
      }
    }
    for (int index = 0; index < groups.size(); index++) {
      for (Rule rule : groups.get(index).rules()) {
        expand(rule, List.of(index), false, Map.of());
      }
    }
  }

  /** A fair share depends on the number of forms, in which paths may differ. */
  private Collection<List<Integer>> alike(Rule rule, List<Integer> groups) {
    if (layout.panels() == 0
        || rule.within().isEmpty()
        || rule.isAcrossForms()
        || rule.measure().kind() == Measure.Kind.MEAN) {
      return List.of(groups);
    }
    return groups.stream()
        .collect(
            Collectors.groupingBy(
                index -> layout.scopesOf(List.of(index)).get(0).size(),
                TreeMap::new,
                Collectors.toList()))
        .values();
  }

  Exclusions exclusions() {
    return exclusions;
  }

  private void expand(
      Rule rule, List<Integer> groups, boolean isTopLevel, Map<String, Set<Integer>> replaced) {
    Subject subject = Subject.of(rule);
    List<Measures.Part> parts = measures.parts(rule.measure(), rule.perColumn(), subject);
    if (parts.isEmpty() || parts.get(0).coefficients().size() == 0) {
      context.warn(
          subject,
          "no "
              + Context.noun(rule.measure().level())
              + " in the bank matches"
              + (rule.perColumn().isEmpty()
                  ? "."
                  : " and has a value of " + rule.perColumn().get() + "."));
    }
    List<Instance> instances = new ArrayList<>();
    for (Measures.Part part : parts) {
      String name = rule.name() + part.suffix();
      List<Integer> keeping = without(groups, replaced.get(name));
      // A group's own rule may name forms of other groups.
      List<Integer> reach =
          isTopLevel || rule.acrossNames().isEmpty() ? keeping : layout.allGroups();
      Scopes scopes =
          rule.isAcrossForms()
              ? layout.across(rule.acrossNames(), reach)
              : layout.scopesOf(keeping);
      if (scopes.isEmpty()) {
        continue;
      }
      instances.add(new Instance(name, keeping, scopes, part.coefficients()));
      if (rule.kind() == Rule.Kind.EXCLUDE && rule.softWeight() == 0) {
        exclusions.add(part.coefficients(), scopes);
      }
    }
    expanded.add(new Expanded(rule, instances));
  }

  private static List<Integer> without(List<Integer> groups, @Nullable Set<Integer> dropped) {
    if (dropped == null) {
      return groups;
    }
    List<Integer> keeping = new ArrayList<>(groups);
    keeping.removeAll(dropped);
    return List.copyOf(keeping);
  }

  List<Requirement> bind(Names names) {
    List<Requirement> requirements = new ArrayList<>();
    for (Expanded each : expanded) {
      Rule rule = each.rule();
      var blanks = new BitSet();
      for (Instance instance : each.instances()) {
        blanks.or(exclusions.unexcusedBlanks(instance.measure(), instance.scopes()));
      }
      measures.refuse(blanks, rule.measure(), Subject.of(rule));
      if (measures.hasRefused()) {
        continue;
      }
      for (Instance instance : each.instances()) {
        requirements.add(bind(rule, instance, names.claim(instance.name(), instance.groups())));
      }
    }
    return requirements;
  }

  private Requirement bind(Rule rule, Instance instance, String name) {
    Coefficients measure = instance.measure();
    return switch (rule.kind()) {
      case BOUNDED -> {
        Bounds bounds = Bounds.of(rule, measure, instance.scopes(), lengths, context);
        yield bounded(rule, instance, name, Requirement.Origin.RULE, bounds);
      }
      case INCLUDE -> {
        warnIfUsageForbids(rule, instance);
        var all = new Bounds(Limit.of(measure.size()), Limit.NO_MAX);
        yield bounded(rule, instance, name, Requirement.Origin.INCLUDE, all);
      }
      case EXCLUDE -> bounded(rule, instance, name, Requirement.Origin.EXCLUDE, Bounds.atMost(0));
      case ENEMIES -> bounded(rule, instance, name, Requirement.Origin.ENEMIES, Bounds.atMost(1));
      case TOGETHER -> {
        int[] members = new int[measure.size()];
        Arrays.setAll(members, measure::member);
        yield new Requirement.Together(name, instance.scopes(), measure.level(), members);
      }
    };
  }

  private static Requirement bounded(
      Rule rule, Instance instance, String name, Requirement.Origin origin, Bounds bounds) {
    return new Requirement.Bounded(
        name,
        origin,
        instance.scopes(),
        instance.measure(),
        bounds.min(),
        bounds.max(),
        rule.softWeight(),
        bounds.fairShare());
  }

  private void warnIfUsageForbids(Rule rule, Instance instance) {
    Coefficients measure = instance.measure();
    // One module can serve all paths of its panel.
    int forms =
        layout.panels() == 0
            ? instance.scopes().size()
            : Math.min(layout.panels(), instance.scopes().size());
    for (int position = 0; position < measure.size() && rule.softWeight() == 0; position++) {
      if (!sharing.allows(measure.level(), measure.member(position), forms)) {
        context.warn(
            Subject.of(rule),
            "include means on every form, and usage does not allow that for "
                + context.name(measure.level(), measure.member(position))
                + ". Use \"anchors\" for items that all forms share, or raise the max of usage.");
        return;
      }
    }
  }
}
