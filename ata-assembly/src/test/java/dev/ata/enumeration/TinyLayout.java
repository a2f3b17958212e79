package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Forms and groups that are settled before any rule is drawn, so that {@code across} can name them.
 *
 * @param counts the forms of each group; a single count stands for numbered forms without groups
 */
record TinyLayout(List<Integer> counts) {
  static TinyLayout draw(Draw draw) {
    if (draw.uses("numbered forms to name", 8)) {
      return new TinyLayout(List.of(draw.between(2, 3)));
    }
    int groups = Integer.parseInt(draw.variant("groups to name", "2", "2", "3"));
    List<Integer> counts = new ArrayList<>(Collections.nCopies(groups, 1));
    for (int extra = draw.between(0, 4 - groups); extra > 0; extra--) {
      int group = draw.between(0, groups - 1);
      counts.set(group, counts.get(group) + 1);
    }
    return new TinyLayout(counts);
  }

  boolean isGrouped() {
    return counts.size() > 1;
  }

  int formCount() {
    return counts.stream().mapToInt(count -> count).sum();
  }

  /** Each form alone, all forms, or some names. */
  TinyScope scope(Draw draw, String place) {
    return switch (draw.variant(place + " across", "none", "none", "forms", "names", "names")) {
      case "none" -> TinyScope.EACH_FORM;
      case "forms" -> TinyScope.ALL_FORMS;
      default -> named(draw, place);
    };
  }

  private TinyScope named(Draw draw, String place) {
    List<String> names = new ArrayList<>();
    List<Integer> forms = new ArrayList<>();
    while (names.isEmpty()) {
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
    return new TinyScope(", across: " + (scalar ? names.get(0) : names), forms);
  }
}
