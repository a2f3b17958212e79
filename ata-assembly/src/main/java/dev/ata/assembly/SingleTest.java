package dev.ata.assembly;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.Adaptive;
import dev.ata.spec.Group;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Order;
import dev.ata.spec.Range;
import dev.ata.spec.Rule;
import dev.ata.spec.Spec;
import dev.ata.spec.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Reduces a specification to the test that one examinee takes. See {@link Assembly#singleTest}. */
final class SingleTest {
  private SingleTest() {}

  static Spec of(Spec spec, Consumer<String> warnings) {
    if (!spec.paths().isEmpty()) {
      throw new InputException(
          spec.paths().get(0).location(),
          "a test is adaptive either item by item or in modules. Remove \"modules\" and \"paths\".");
    }
    Adaptive adaptive = spec.adaptive().orElse(Adaptive.defaults());
    Spec.Builder single =
        Spec.builder(spec.bank())
            .solver(spec.solver())
            .sets(spec.sets())
            .order(withoutAnchors(spec.order()))
            .adaptive(adaptive);
    spec.length().ifPresent(single::length);
    spec.scoring().ifPresent(single::scoring);
    spec.anchors().ifPresent(condition -> single.anchors(condition, spec.anchorsLocation()));
    keepUnusable(spec.usage(), single);
    for (Rule rule : spec.rules()) {
      String name = "rule " + Suggestions.quote(rule.name());
      if (rule.isAcrossForms()) {
        warnings.accept(leftOut(rule.location(), name + " is taken across forms"));
      } else if (rule.within().isPresent() && rule.measure().kind() != Measure.Kind.MEAN) {
        throw new InputException(
            rule.location(),
            name
                + ": within is here a distance from one form's share of the bank, and an adaptive test has no number of forms. Give min and max.");
      } else {
        single.rule(rule);
      }
    }
    for (Group group : spec.groups()) {
      String name = "group " + Suggestions.quote(group.name());
      for (Rule rule : group.rules()) {
        warnings.accept(
            leftOut(
                rule.location(), "rule " + Suggestions.quote(rule.name()) + " belongs to " + name));
      }
      if (adaptive.isLinear() && group.objective().isPresent()) {
        warnings.accept(
            leftOut(group.objective().get().location(), "this objective belongs to " + name));
      }
    }
    if (adaptive.isLinear() && spec.objective().isPresent()) {
      keepObjective(spec.objective().get(), single, warnings);
    }
    return single.build();
  }

  /** Under a base of max 0, the entries with a higher max are what lets any item in. */
  private static void keepUnusable(List<Usage> usage, Spec.Builder single) {
    boolean baseIsZero =
        usage.stream()
            .anyMatch(entry -> entry.condition().isEmpty() && entry.forms().max().orElse(1) == 0);
    for (Usage entry : usage) {
      OptionalInt max = entry.forms().max();
      if (max.orElse(1) == 0) {
        single.usage(entry);
      } else if (baseIsZero && max.isPresent()) {
        single.usage(
            Usage.where(
                entry.condition().orElseThrow(), Range.atMost(1).at(entry.forms().location())));
      }
    }
  }

  private static void keepObjective(
      Objective objective, Spec.Builder single, Consumer<String> warnings) {
    List<Objective.Entry> entries = new ArrayList<>();
    for (Objective.Entry entry : objective.entries()) {
      if (entry.isAcrossForms()) {
        warnings.accept(
            leftOut(
                entry.location(), "the objective's " + entry.measure() + " is taken across forms"));
      } else {
        entries.add(entry);
      }
    }
    if (!entries.isEmpty()) {
      Objective kept = Objective.of(objective.aim(), entries).at(objective.location());
      single.objective(objective.isSummed() ? kept.summed() : kept);
    }
  }

  private static Order withoutAnchors(Order order) {
    Order kept = Order.ofBank().at(order.location());
    for (Order.Key key : order.keys()) {
      kept = key.isDescending() ? kept.byDescending(key.column()) : kept.by(key.column());
    }
    for (Map.Entry<String, Integer> limit : order.maxRuns().entrySet()) {
      kept = kept.withMaxRun(limit.getKey(), limit.getValue());
    }
    return order.isShuffled() ? kept.shuffled() : kept;
  }

  private static String leftOut(Location where, String reason) {
    return where.prefix(reason + ", so an adaptive test leaves it out.");
  }
}
