package dev.ata.spec.yaml;

import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value with the key that it stands under and its line. A scalar is text until the reader
 * asks for something else, and each way of asking refuses the wrong shape.
 */
final class Node {
  private final String key;
  private final Location location;
  private final @Nullable String text;
  private final @Nullable List<Node> elements;
  private final @Nullable Map<String, Node> entries;

  private Node(
      String key,
      Location location,
      @Nullable String text,
      @Nullable List<Node> elements,
      @Nullable Map<String, Node> entries) {
    this.key = key;
    this.location = location;
    this.text = text;
    this.elements = elements;
    this.entries = entries;
  }

  /** A scalar; null text stands for a value that was left out. */
  static Node scalar(Location location, @Nullable String text) {
    return new Node("", location, text, null, null);
  }

  static Node sequence(Location location, List<Node> elements) {
    return new Node("", location, null, elements, null);
  }

  static Node mapping(Location location, Map<String, Node> entries) {
    return new Node("", location, null, null, entries);
  }

  /** The same value under the name by which messages call it. */
  Node under(String name, Location where) {
    return new Node(name, where, text, elements, entries);
  }

  Location location() {
    return location;
  }

  boolean isScalar() {
    return text != null;
  }

  boolean isSequence() {
    return elements != null;
  }

  boolean isEmpty() {
    return text == null && elements == null && entries == null;
  }

  String text() {
    if (text == null || text.isBlank()) {
      throw expected("a single value");
    }
    return text;
  }

  double number() {
    double number = text == null ? Double.NaN : Numbers.parse(text.strip());
    if (Double.isNaN(number)) {
      throw expected("a number, such as 2 or 0.5");
    }
    return number;
  }

  int wholeNumber() {
    double number = text == null ? Double.NaN : Numbers.parse(text.strip());
    if (number != Math.rint(number) || number < 0) {
      throw expected("a whole number of 0 or more");
    }
    if (number > Integer.MAX_VALUE) {
      throw expected("at most " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  Amount amount() {
    String written = text == null ? "" : text.strip();
    boolean percent = written.endsWith("%");
    double number =
        Numbers.parse(percent ? written.substring(0, written.length() - 1).strip() : written);
    if (Double.isNaN(number)) {
      throw expected("a number or a percentage, such as 0.5 or 12%");
    }
    return percent ? Amount.percent(number) : Amount.of(number);
  }

  /** Returns the word that this is, whatever its case. */
  String oneOf(String... words) {
    for (String word : words) {
      if (text != null && word.equalsIgnoreCase(text.strip())) {
        return word;
      }
    }
    throw expected(String.join(" or ", words));
  }

  /** The entries of a list. A single value is a list of one, and no value is a list of none. */
  List<Node> elements() {
    if (elements == null) {
      return isEmpty() ? List.of() : List.of(this);
    }
    List<Node> named = new ArrayList<>();
    for (Node element : elements) {
      named.add(element.under("an entry of " + key, element.location));
    }
    return named;
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Node element : elements()) {
      texts.add(element.text());
    }
    return texts;
  }

  /** The entries of a mapping whose keys are the user's own. */
  Map<String, Node> entries() {
    if (entries == null) {
      throw expected("keys with values, as in {key: value}");
    }
    return entries;
  }

  /** Refuses anything but a mapping with only these keys. */
  void allow(List<String> known) {
    if (entries == null) {
      throw expected("keys with values (" + String.join(", ", known) + ")");
    }
    for (Node entry : entries.values()) {
      if (!known.contains(entry.key)) {
        throw entry.error(
            "unknown key " + Suggestions.quote(entry.key) + " in " + key + ". " + entry.fix(known));
      }
    }
  }

  private String fix(List<String> known) {
    if (isEmpty() && key.contains("\"")) {
      return "A comma ends a value here: put the whole condition in single quotes.";
    }
    if (isEmpty() && key.contains(":")) {
      return "Put a space after the colon.";
    }
    if (isEmpty() && Character.isDigit(key.charAt(0))) {
      return "A comma ends a value here: write decimals with a point, and no thousands separator.";
    }
    Optional<String> nearest = Suggestions.nearest(key, known);
    return nearest.isPresent()
        ? "Did you mean \"" + nearest.get() + "\"?"
        : "The keys here are " + String.join(", ", known) + ".";
  }

  boolean has(String name) {
    return entries().containsKey(name);
  }

  /** The value under a key that must be there. */
  Node get(String name) {
    Node value = entries().get(name);
    if (value == null) {
      throw error(key + " has no \"" + name + "\". Add it.");
    }
    return value;
  }

  /** Returns the one key of these that the mapping has. */
  String onlyOneOf(List<String> names) {
    List<String> present = new ArrayList<>(names);
    present.retainAll(entries().keySet());
    if (present.isEmpty()) {
      throw error(key + " needs one of " + String.join(", ", names) + ".");
    }
    if (present.size() > 1) {
      throw error(key + " has " + String.join(" and ", present) + ". It takes only one of them.");
    }
    return present.get(0);
  }

  /** Builds a value, and points at this line any fault that does not know its own. */
  <T> T locate(Supplier<T> value) {
    return locate("", value);
  }

  /** As {@link #locate(Supplier)}, with words to put in front of such a fault. */
  <T> T locate(String prefix, Supplier<T> value) {
    try {
      return value.get();
    } catch (InputException e) {
      throw e.location().isKnown() ? e : new InputException(location, prefix + e.problem(), e);
    }
  }

  InputException error(String message) {
    return new InputException(location, message);
  }

  InputException expected(String shape) {
    String found;
    if (elements != null) {
      found = "is a list";
    } else if (entries != null) {
      found = "has keys of its own";
    } else {
      found = text == null || text.isBlank() ? "has no value" : "is " + Suggestions.quote(text);
    }
    return error(key + " " + found + ". It must be " + shape + ".");
  }
}
