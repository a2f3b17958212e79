package dev.ata.report.text;

import dev.ata.assembly.Repair.NewItems;
import java.util.ArrayList;
import java.util.List;

/** The items of the bank that new items should resemble. */
final class ModelItems {
  private static final int WIDEST = 100;

  private ModelItems() {}

  /** Indented lines that name at most {@code most} items; empty if there are none. */
  static String of(List<NewItems> items, int most, int indent) {
    if (items.isEmpty()) {
      return "";
    }
    List<String> entries = new ArrayList<>();
    for (NewItems each : items.subList(0, Math.min(most, items.size()))) {
      entries.add(each.like() + (each.count() == 1 ? "" : " (" + each.count() + " times)"));
    }
    if (items.size() > most) {
      entries.add("and " + (items.size() - most) + " more in result.json");
    }
    var text = new StringBuilder(" ".repeat(indent)).append("Items to resemble:");
    int lineStart = 0;
    for (int index = 0; index < entries.size(); index++) {
      if (text.length() - lineStart + entries.get(index).length() + 2 > WIDEST) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(indent + 1));
      }
      text.append(' ').append(entries.get(index)).append(index + 1 < entries.size() ? "," : "\n");
    }
    return text.toString();
  }
}
