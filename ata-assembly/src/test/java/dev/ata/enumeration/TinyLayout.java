package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Forms and groups that are settled before any rule is drawn, so that {@code across} can name them.
 *
 * @param counts the forms of each group; a single count without paths stands for numbered forms
 * @param paths the modules of each path. The groups are then modules, with a form for each panel.
 */
record TinyLayout(List<Integer> counts, List<List<Integer>> paths) {
  /** Paths of any modules in any order, so that they share some, or all. */
  static TinyLayout ofPanels(Draw draw) {
    String shape =
        draw.variant(
            "panels x modules", "1x2", "1x2", "1x3", "1x3", "1x4", "2x1", "2x2", "2x2", "2x3");
    int panels = shape.charAt(0) - '0';
    int modules = shape.charAt(2) - '0';
    List<List<Integer>> paths = new ArrayList<>();
    while (paths.stream().flatMap(List::stream).distinct().count() < modules
        || (paths.size() < 3 && draw.oneIn(3))) {
      // Paths of one module alone would leave too many assemblies to try.
      int fewest = paths.isEmpty() || panels * modules > 4 ? Math.min(2, modules) : 1;
      List<Integer> left = new ArrayList<>(IntStream.range(0, modules).boxed().toList());
      List<Integer> path = new ArrayList<>();
      for (int size =
              draw.between(fewest, draw.between(Math.min(2, modules), Math.min(3, modules)));
          size > 0;
          size--) {
        path.add(left.remove(draw.between(0, left.size() - 1)));
      }
      paths.add(path);
    }
    return new TinyLayout(Collections.nCopies(modules, panels), paths);
  }

  /** The forms of a path in one panel. */
  List<Integer> formsOf(int path, int panel) {
    return paths.get(path).stream().map(module -> module * counts.get(0) + panel).toList();
  }

  /** The most items with which every assembly can still be tried. */
  int mostItems() {
    return !paths.isEmpty() && formCount() == 4 ? 5 : mostItems(formCount());
  }

  static int mostItems(int forms) {
    return Math.max(4, 12 - 2 * forms);
  }

  static TinyLayout draw(Draw draw) {
    if (draw.uses("numbered forms to name", 8)) {
      return new TinyLayout(List.of(draw.between(2, 3)), List.of());
    }
    int groups = Integer.parseInt(draw.variant("groups to name", "2", "2", "3"));
    List<Integer> counts = new ArrayList<>(Collections.nCopies(groups, 1));
    for (int extra = draw.between(0, 4 - groups); extra > 0; extra--) {
      int group = draw.between(0, groups - 1);
      counts.set(group, counts.get(group) + 1);
    }
    return new TinyLayout(counts, List.of());
  }

  boolean isGrouped() {
    return counts.size() > 1 || !paths.isEmpty();
  }

  int formCount() {
    return counts.stream().mapToInt(count -> count).sum();
  }

  /** Each form alone, all forms, or some names. */
  TinyScope scope(Draw draw, String place) {
    if (!paths.isEmpty() && draw.oneIn(2)) {
      return TinyScope.EACH_FORM;
    }
    return switch (draw.variant(place + " across", "none", "none", "forms", "names", "names")) {
      case "none" -> TinyScope.EACH_FORM;
      case "forms" -> TinyScope.ALL_FORMS;
      default -> named(draw, place);
    };
  }

  private TinyScope named(Draw draw, String place) {
    List<String> names = new ArrayList<>();
    List<Integer> forms = new ArrayList<>();
    for (int path = 0; path < paths.size(); path++) {
      boolean named = draw.uses(place + " across a path", 3);
      int only =
          named && counts.get(0) > 1 && draw.uses(place + " across one panel's path", 2)
              ? draw.between(0, 1)
              : -1;
      for (int panel = 0; named && panel < counts.get(0); panel++) {
        forms.addAll(only < 0 || only == panel ? formsOf(path, panel) : List.of());
      }
      names.addAll(named ? List.of("p" + path + (only < 0 ? "" : "-" + (only + 1))) : List.of());
    }
    for (boolean more = !names.isEmpty() && draw.oneIn(2); more || names.isEmpty(); more = false) {
      int form = 0;
      for (int group = 0; group < counts.size(); group++) {
        int count = counts.get(group);
        boolean whole =
            isGrouped() && (count == 1 || !draw.uses(place + " across single forms", 2));
        boolean takesGroup = whole && draw.oneIn(2);
        if (takesGroup) {
          names.add(draw.between(0, names.size()), "g" + group);
        }
        for (int number = 1; number <= count; number++, form++) {
          if (takesGroup) {
            forms.add(form);
          } else if (!whole && draw.oneIn(2)) {
            names.add(
                draw.between(0, names.size()), (isGrouped() ? "g" + group + "-" : "") + number);
            forms.add(form);
          }
        }
      }
    }
    boolean scalar = names.size() == 1 && draw.uses("across a name without brackets", 3);
    return new TinyScope(
        ", across: " + (scalar ? names.get(0) : names), forms.stream().distinct().toList());
  }
}
