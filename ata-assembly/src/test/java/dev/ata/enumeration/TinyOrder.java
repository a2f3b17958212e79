package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A random key {@code order}, and what docs/spec.md says of it, found by trying permutations. */
final class TinyOrder {
  /**
   * Every permutation of a form is tried, so only this small a bank gets runs and fixed anchors.
   */
  private static final int MOST_ITEMS = 6;

  private final List<Member> items;
  private final List<String> keys;
  private final Set<String> descending = new HashSet<>();
  private final Map<String, Integer> maxRuns = new TreeMap<>();
  private final StringJoiner yaml = new StringJoiner(", ", "order: {", "}").setEmptyValue("");
  private final int[] ranks;
  private boolean shuffled;
  private int anchors;

  /** By form, each way that its orders place the anchors: by item, the position or -1. */
  private final Map<Integer, Set<List<Integer>>> layouts = new HashMap<>();

  /** Draws from a stream of its own, so that the other seeds keep their cases. */
  TinyOrder(Draw features, List<Member> items, List<String> keys, int specAnchors) {
    this.items = items;
    this.keys = keys;
    if (features.usesBySeed("order beyond by", 5, 1)) {
      drawMore(features.fork(items.size()), specAnchors);
    }
    if (!keys.isEmpty()) {
      yaml.add(
          "by: "
              + keys.stream()
                  .map(
                      key ->
                          descending.contains(key)
                              ? "{column: " + key + ", descending: true}"
                              : key)
                  .toList());
    }
    Comparator<Member> order = (one, other) -> 0;
    for (String key : keys) {
      // NaN, which stands for a blank, sorts last.
      order =
          order.thenComparingDouble(
              item ->
                  item.text(key).isEmpty()
                      ? Double.NaN
                      : (descending.contains(key) ? -1 : 1)
                          * Double.parseDouble(item.text(key).replace("T", "")));
    }
    Comparator<Member> all = order;
    ranks =
        items.stream()
            .mapToInt(
                item -> (int) items.stream().filter(other -> all.compare(other, item) < 0).count())
            .toArray();
  }

  private void drawMore(Draw draw, int specAnchors) {
    keys.stream().filter(key -> draw.oneIn(2)).forEach(descending::add);
    shuffled = draw.oneIn(2);
    yaml.add("shuffle: " + shuffled);
    if (items.size() <= MOST_ITEMS) {
      for (int count = draw.between(1, 2); count > 0; count--) {
        maxRuns.put(draw.among(List.of("TOPIC", "LEVEL", "SHELF")), draw.oneIn(4) ? 2 : 1);
      }

      yaml.add("max_run: " + maxRuns.toString().replace("=", ": "));
      if (specAnchors != 0) {
        anchors = specAnchors;
        yaml.add("anchors: same");
      }
    }
  }

  String yaml() {
    return yaml.toString();
  }

  boolean restrictsForms() {
    return !maxRuns.isEmpty();
  }

  /** Whether the only right order is {@link #sorted}. */
  boolean isPlain() {
    return !shuffled && !restrictsForms();
  }

  /** By the keys and then as in the bank, with each set in the place of its first item. */
  int[] sorted(int form) {
    List<Integer> sorted =
        members(form).stream().sorted(Comparator.comparingInt(item -> ranks[item])).toList();
    return sorted.stream()
        .flatMap(first -> sorted.stream().filter(item -> piece(item).equals(piece(first))))
        .mapToInt(item -> item)
        .distinct()
        .toArray();
  }

  /** Whether forms, as masks, have any order. */
  boolean exists(int... forms) {
    for (int form : forms) {
      if (restrictsForms() && layouts(form).isEmpty()) {
        return false;
      }
    }
    return anchors == 0 || agree(Arrays.stream(forms).mapToObj(this::layouts).toList(), List.of());
  }

  /** Whether forms are in a right order. */
  boolean allows(int[][] forms) {
    List<List<Integer>> lists =
        Arrays.stream(forms).map(form -> Arrays.stream(form).boxed().toList()).toList();
    return lists.stream().allMatch(this::allows)
        && agree(lists.stream().map(form -> Set.of(layout(form))).toList(), List.of());
  }

  private boolean allows(List<Integer> form) {
    List<String> pieces = form.stream().map(this::piece).distinct().toList();
    List<Integer> gathered = new ArrayList<>();
    List<Integer> lowest = new ArrayList<>();
    for (String piece : pieces) {
      List<Integer> own = form.stream().filter(item -> piece(item).equals(piece)).toList();
      gathered.addAll(own);
      List<Integer> inner =
          own.stream()
              .filter(item -> !items.get(item).isOn(anchors))
              .map(item -> ranks[item])
              .toList();
      if (!ascends(inner)) {
        return false;
      } else if (inner.size() == own.size()) {
        lowest.add(inner.get(0));
      }
    }
    return gathered.equals(form)
        && ascends(lowest)
        && IntStream.rangeClosed(1, form.size())
            .noneMatch(end -> endsInLongRun(form.subList(0, end)));
  }

  private static boolean ascends(List<Integer> values) {
    return values.stream().sorted().toList().equals(values);
  }

  private boolean endsInLongRun(List<Integer> form) {
    for (Map.Entry<String, Integer> limit : maxRuns.entrySet()) {
      int run = 0;
      String value = items.get(form.get(form.size() - 1)).text(limit.getKey());
      while (run < form.size()
          && !value.isEmpty()
          && items.get(form.get(form.size() - 1 - run)).text(limit.getKey()).equals(value)) {
        run++;
      }
      if (run > limit.getValue()) {
        return true;
      }
    }
    return false;
  }

  private Set<List<Integer>> layouts(int form) {
    return layouts.computeIfAbsent(
        form,
        mask -> {
          Set<List<Integer>> found = new HashSet<>();
          permute(new ArrayList<>(), mask, found);
          return found;
        });
  }

  private void permute(List<Integer> begun, int left, Set<List<Integer>> found) {
    if (left == 0 && !found.contains(layout(begun)) && allows(begun)) {
      found.add(layout(begun));
    }
    for (int item = 0; item < items.size() && (anchors != 0 || found.isEmpty()); item++) {
      if (items.get(item).isOn(left)) {
        begun.add(item);
        boolean leavesSet =
            begun.size() > 1
                && !piece(item).equals(piece(begun.get(begun.size() - 2)))
                && hasMate(begun.get(begun.size() - 2), left);
        if (!leavesSet && !endsInLongRun(begun)) {
          permute(begun, left & ~(1 << item), found);
        }
        begun.remove(begun.size() - 1);
      }
    }
  }

  private boolean hasMate(int item, int form) {
    for (int other = 0; other < items.size(); other++) {
      if (items.get(other).isOn(form) && piece(other).equals(piece(item))) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> layout(List<Integer> form) {
    return members(anchors).stream().map(form::indexOf).toList();
  }

  private static boolean agree(List<Set<List<Integer>>> forms, List<Integer> sofar) {
    return forms.isEmpty()
        || forms.get(0).stream()
            .anyMatch(
                layout ->
                    IntStream.range(0, sofar.size())
                            .allMatch(
                                k ->
                                    sofar.get(k) < 0
                                        || layout.get(k) < 0
                                        || sofar.get(k).equals(layout.get(k)))
                        && agree(
                            forms.subList(1, forms.size()),
                            IntStream.range(0, layout.size())
                                .mapToObj(
                                    k ->
                                        sofar.isEmpty()
                                            ? layout.get(k)
                                            : (Integer) Math.max(sofar.get(k), layout.get(k)))
                                .toList()));
  }

  private String piece(int item) {
    String set = items.get(item).text("CASE");
    return set.isEmpty() ? Integer.toString(item) : set;
  }

  private static List<Integer> members(int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().boxed().toList();
  }
}
