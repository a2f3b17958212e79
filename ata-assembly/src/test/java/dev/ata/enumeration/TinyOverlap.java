package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Random entries of {@code overlap} that name their pairs, and the limits that each pair has then.
 */
final class TinyOverlap {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final TinySpec.Limits base;
  private final List<Entry> entries = new ArrayList<>();

  private record Name(String text, List<Integer> forms, boolean isGroup) {}

  /** A side that is not given is negative. */
  private record Entry(Name first, Name second, int min, int max) {
    boolean has(int one, int other) {
      return (first.forms.contains(one) && second.forms.contains(other))
          || (first.forms.contains(other) && second.forms.contains(one));
    }
  }

  TinyOverlap(TinySpec.Limits base) {
    this.base = base;
  }

  /** Draws entries, and keeps those that leave no pair with a min above its max. */
  void draw(Draw draw, TinySpec spec) {
    List<Name> names = names(spec);
    for (int count = draw.between(1, 3); count > 0; count--) {
      Name first = draw.among(names);
      Name second = draw.among(names);
      String sides = draw.variant("overlap between", "min", "max", "both");
      int min = sides.equals("max") ? -1 : draw.between(0, 1);
      int max = sides.equals("min") ? -1 : Math.max(min, 0) + draw.between(0, 1);
      if (first.isGroup || !first.equals(second)) {
        entries.add(new Entry(first, second, min, max));
        if (contradicts(spec.formCount)) {
          entries.remove(entries.size() - 1);
        }
      }
    }
  }

  private static List<Name> names(TinySpec spec) {
    List<Name> names = new ArrayList<>();
    int form = 0;
    for (int group = 0; group < spec.groups.size(); group++) {
      int count = spec.groups.get(group).count();
      if (spec.grouped) {
        names.add(
            new Name("g" + group, IntStream.range(form, form + count).boxed().toList(), true));
      }
      for (int number = 1; number <= count; number++, form++) {
        if (!spec.grouped || count > 1) {
          names.add(
              new Name((spec.grouped ? "g" + group + "-" : "") + number, List.of(form), false));
        }
      }
    }
    return names;
  }

  private boolean contradicts(int forms) {
    return IntStream.range(0, forms)
        .anyMatch(
            one ->
                IntStream.range(0, one)
                    .mapToObj(other -> of(one, other))
                    .anyMatch(limits -> limits.min() > limits.max()));
  }

  TinySpec.Limits of(int one, int other) {
    int min = -1;
    int max = -1;
    for (Entry entry : entries) {
      if (entry.has(one, other)) {
        min = Math.max(min, entry.min);
        max = max < 0 || (entry.max >= 0 && entry.max < max) ? entry.max : max;
      }
    }
    return new TinySpec.Limits(min < 0 ? base.min() : min, max < 0 ? base.max() : max);
  }

  /** The key with its value, if there is any limit. */
  Optional<String> yaml() {
    List<String> texts = new ArrayList<>();
    for (Entry entry : entries) {
      texts.add(
          "{between: ["
              + entry.first.text
              + ", "
              + entry.second.text
              + "]"
              + (entry.min < 0 ? "" : ", min: " + entry.min)
              + (entry.max < 0 ? "" : ", max: " + entry.max)
              + "}");
    }
    if (base.min() > 0 || base.max() < UNLIMITED) {
      texts.add(texts.size() / 2, base.yaml());
    }
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of("overlap: " + (texts.size() == 1 ? texts.get(0) : texts));
  }
}
