package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The forms that a measure is taken over, as written.
 *
 * @param together false if the measure is taken on each form alone
 * @param names of forms and groups; empty unless some are named
 */
record Across(boolean together, List<String> names) {
  static final Across NONE = new Across(false, List.of());
  static final Across FORMS = new Across(true, List.of());

  static Across named(String... names) {
    Checks.require(
        names.length > 0,
        "across names no form. List forms or groups, or write \"across: forms\" for all.");
    List<String> stripped = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      String text = Checks.oneLine(Checks.text(name, "a name in across"));
      Checks.require(
          seen.add(text), "across names " + Suggestions.quote(text) + " twice. Remove one.");
      stripped.add(text);
    }
    return new Across(true, List.copyOf(stripped));
  }

  /** Whether the two say the same, in whatever order. */
  boolean sameAs(Across other) {
    return together == other.together && Set.copyOf(names).equals(Set.copyOf(other.names));
  }

  /** The words that follow a measure in a message. */
  String suffix() {
    if (!together) {
      return "";
    }
    return names.isEmpty() ? " across forms" : " across " + names;
  }
}
