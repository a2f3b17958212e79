package dev.ata.spec;

import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checks that several parts of a specification make of their arguments. */
final class Checks {
  private Checks() {}

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(Location.NONE, message);
    }
  }

  static double finite(double value, String what) {
    if (!Double.isFinite(value)) {
      throw new InputException(Location.NONE, what + " must be a finite number.");
    }
    return value;
  }

  static double scale(double value) {
    require(finite(value, "scale") > 0, "scale must be above 0. It is usually 1 or 1.7.");
    return value;
  }

  static List<Double> rising(double[] values, String what) {
    List<Double> list = new ArrayList<>();
    for (double value : values) {
      finite(value, "each of " + what);
      require(
          list.isEmpty() || value > list.get(list.size() - 1),
          what + " are out of order. List them from low to high, each once.");
      list.add(value);
    }
    return List.copyOf(list);
  }

  /** Returns the text without the space around it. */
  static String text(String value, String what) {
    if (value.isBlank()) {
      throw new InputException(Location.NONE, what + " is empty. Fill it in or leave it out.");
    }
    return value.strip();
  }

  /** Returns the text on one line, as it goes into the name of a rule. */
  static String oneLine(String value) {
    return value.replace('\r', ' ').replace('\n', ' ');
  }

  static Range length(Range length) {
    if (length.max().orElse(1) < 1) {
      throw new InputException(
          length.location(), "length is 0, and a form has at least one item. Give 1 or more.");
    }
    return length;
  }

  /** Returns a copy of the rules of one scope, which must not share a name. */
  static List<Rule> distinctlyNamed(List<Rule> rules) {
    Map<String, Rule> byName = new HashMap<>();
    for (Rule rule : rules) {
      Rule earlier = rule.isNamed() ? byName.put(rule.name(), rule) : null;
      if (earlier != null) {
        int line = earlier.location().line();
        throw new InputException(
            rule.location(),
            "two rules are named "
                + Suggestions.quote(rule.name())
                + (line > 0 ? "; the other is on line " + line : "")
                + ". Rename one.");
      }
    }
    return List.copyOf(rules);
  }
}
