package dev.ata.spec;

import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Forms with their own length, rules or objective. Immutable.
 *
 * <p>A single form takes the group's name; several are {@code name-1}, {@code name-2} and so on.
 */
public final class Group {
  private final String name;
  private final int count;
  private final @Nullable Range length;
  private final List<Rule> rules;
  private final @Nullable Objective objective;
  private final Location location;

  private Group(
      String name,
      int count,
      @Nullable Range length,
      List<Rule> rules,
      @Nullable Objective objective,
      Location location) {
    this.name = name;
    this.count = count;
    this.length = length;
    this.rules = rules;
    this.objective = objective;
    this.location = location;
  }

  /** One form that follows the top level in everything. */
  public static Group named(String name) {
    String text = Checks.oneLine(Checks.text(name, "the group's name"));
    return new Group(text, 1, null, List.of(), null, Location.NONE);
  }

  /** The number of forms in the group; 1 unless given. */
  public Group withCount(int forms) {
    return withAnyCount(Spec.checkFormCount(forms));
  }

  Group withAnyCount(int forms) {
    return new Group(name, forms, length, rules, objective, location);
  }

  /** Replaces the top-level length with exactly this many items. */
  public Group withLength(int items) {
    return withLength(Range.exactly(items));
  }

  /** Replaces the top-level length. */
  public Group withLength(Range items) {
    return new Group(name, count, Checks.length(items), rules, objective, location);
  }

  /** As {@link #withRules(List)}. */
  public Group withRules(Rule... values) {
    return withRules(List.of(values));
  }

  /** Sets the group's own rules. They add to the top-level rules, or replace them by name. */
  public Group withRules(List<Rule> values) {
    return new Group(name, count, length, Checks.distinctlyNamed(values), objective, location);
  }

  /** Replaces the top-level objective. All objectives of a specification have the same aim. */
  public Group withObjective(Objective value) {
    return new Group(name, count, length, rules, value, location);
  }

  /** Records where this was written, for messages. */
  public Group at(Location where) {
    return new Group(name, count, length, rules, objective, where);
  }

  /** The group's name. */
  public String name() {
    return name;
  }

  /** The number of forms. */
  public int count() {
    return count;
  }

  /** One name for each form. */
  public List<String> formNames() {
    if (count == 1) {
      return List.of(name);
    }
    List<String> names = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      names.add(name + "-" + number);
    }
    return List.copyOf(names);
  }

  /** Empty if the top-level length applies. */
  public Optional<Range> length() {
    return Optional.ofNullable(length);
  }

  /** The group's own rules. */
  public List<Rule> rules() {
    return rules;
  }

  /** Empty if the top-level objective applies. */
  public Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }

  /** Where this was written; {@link Location#NONE} unless recorded. */
  public Location location() {
    return location;
  }
}
