package dev.ata.problem;

import dev.ata.bank.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a problem apart into its single forms, where nothing ties them but usage and one max on
 * overlap.
 */
public final class SingleForms {
  private SingleForms() {}

  /** What ties the forms together otherwise, as a clause; empty if nothing does. */
  public static Optional<String> tie(Problem problem) {
    if (problem.layout().panels() > 0) {
      return Optional.of("paths join the modules");
    }
    for (Requirement requirement : problem.hard().requirements()) {
      String name = Suggestions.quote(requirement.name());
      if (requirement instanceof Requirement.Overlap overlap
          && (overlap.min() > 0 || !overlap.pairs().isAll())) {
        return Optional.of(
            overlap.min() > 0 ? "the overlap has a min" : "the overlap names pairs of forms");
      } else if (requirement instanceof Requirement.Bounded rule && rule.fairShare() != null) {
        return Optional.of(name + " depends on the number of forms");
      }
      Scopes scopes = scopes(requirement);
      if (scopes != null && !scopes.stream().allMatch(Scope::isForm)) {
        return Optional.of(name + " is taken across forms");
      }
    }
    return Optional.empty();
  }

  /** The hard requirements on any one form of a group, for a problem without a {@link #tie}. */
  public static Problem of(Problem problem, FormGroup group) {
    Layout layout = problem.layout().ofOneForm();
    Scopes form = layout.eachForm();
    List<Requirement> requirements = new ArrayList<>();
    for (Requirement requirement : problem.hard().requirements()) {
      Scopes scopes = scopes(requirement);
      if (scopes != null && !scopes.covers(group.firstForm())) {
        continue;
      }
      if (requirement instanceof Requirement.Bounded rule) {
        requirements.add(
            new Requirement.Bounded(
                rule.name(), rule.origin(), form, rule.measure(), rule.min(), rule.max(), 0));
      } else if (requirement instanceof Requirement.Together rule) {
        requirements.add(new Requirement.Together(rule.name(), form, rule.level(), rule.members()));
      } else if (requirement instanceof Requirement.Enemies rule) {
        requirements.add(new Requirement.Enemies(rule.name(), form, rule.pairs(), rule.setPairs()));
      } else if (requirement instanceof Requirement.Anchors rule) {
        requirements.add(new Requirement.Anchors(rule.name(), form, rule.items()));
      } else if (requirement instanceof Requirement.Usage rule) {
        requirements.add(new Requirement.Usage(rule.name(), rule.items(), 0, rule.max()));
      } else if (!(requirement instanceof Requirement.Overlap)) {
        requirements.add(requirement);
      }
    }
    return new Problem(
        problem.bank(), layout, problem.anchors(), List.copyOf(requirements), List.of());
  }

  private static @Nullable Scopes scopes(Requirement requirement) {
    if (requirement instanceof Requirement.Bounded rule) {
      return rule.scopes();
    } else if (requirement instanceof Requirement.Together rule) {
      return rule.scopes();
    } else if (requirement instanceof Requirement.Enemies rule) {
      return rule.scopes();
    }
    return requirement instanceof Requirement.Anchors rule ? rule.scopes() : null;
  }
}
