package dev.ata.problem.binding;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.Rule;

/**
 * The part of a specification that a message is about.
 *
 * @param name such as {@code rule "children"} or {@code the objective}
 */
record Subject(String name, Location location) {
  static Subject of(Rule rule) {
    return new Subject("rule " + Suggestions.quote(rule.name()), rule.location());
  }

  InputException error(String message) {
    return new InputException(location, name + ": " + message);
  }

  String warning(String message) {
    return location.prefix(name + ": " + message);
  }
}
