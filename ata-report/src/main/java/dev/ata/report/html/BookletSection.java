package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import dev.ata.spec.Group;
import dev.ata.spec.Spec;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Paths without routing: which block is where in each booklet. */
final class BookletSection {
  private static final int MOST_MATRIX_BLOCKS = 30;
  private static final int MOST_PLAIN_COLUMNS = 12;
  private static final int MOST_BOOKLETS = 500;
  private static final int LONGEST_HEADING = 24;

  private BookletSection() {}

  static void write(Html html, ShownForms shown) {
    Spec spec = shown.layout.assembly().spec();
    List<String> blocks = spec.groups().stream().map(Group::name).toList();
    boolean isMatrix = blocks.size() <= MOST_MATRIX_BLOCKS;
    html.section("booklets", "Booklets");
    html.lead(
        "There is no routing, so each path is a booklet and each module a block. "
            + (isMatrix ? "A number is the block's position in the booklet. " : "")
            + pairs(spec, blocks)
            + (spec.panels() > 1
                ? " Each of the " + spec.panels() + " panels has this design."
                : ""));
    boolean isTurned =
        blocks.stream().mapToInt(String::length).max().orElse(0) * blocks.size() > 80;
    html.table(
            "booklets-1",
            !isMatrix
                ? ""
                : "matrix booklets" + (blocks.size() > MOST_PLAIN_COLUMNS ? " dense" : ""))
        .heading("Booklet", "");
    if (isMatrix) {
      blocks.forEach(
          block ->
              html.raw("<th>")
                  .element("span", isTurned ? "turned" : "", Chart.shorten(block, LONGEST_HEADING))
                  .raw("</th>"));
    } else {
      html.element("th", "words", "Blocks, in order");
    }
    html.heading("Items", "").rows();
    for (int path = 0; path < Math.min(MOST_BOOKLETS, spec.paths().size()); path++) {
      String name = spec.paths().get(path).name();
      List<String> taken = spec.modulesOf(name);
      html.raw("<tr>").element("th", name);
      if (isMatrix) {
        for (String block : blocks) {
          html.element(
              "td",
              taken.contains(block) ? "shade2" : "",
              taken.contains(block) ? Integer.toString(taken.indexOf(block) + 1) : "");
        }
      } else {
        html.element("td", "words", String.join(", ", taken));
      }
      html.element("td", shown.tests().lengthOverPanels(path)).raw("</tr>\n");
    }
    if (isMatrix) {
      html.raw("<tr class=\"total\">").element("th", "Booklets");
      for (String block : blocks) {
        html.element(
            "td",
            Decimals.whole(
                spec.paths().stream()
                    .filter(path -> spec.modulesOf(path.name()).contains(block))
                    .count()));
      }
      html.raw("<td></td></tr>\n<tr class=\"total\">").element("th", "Items");
      for (int block = 0; block < blocks.size(); block++) {
        html.element("td", shown.lengthOverPanels(block));
      }
      html.raw("<td></td></tr>\n");
    }
    html.endTable().notListed(spec.paths().size() - MOST_BOOKLETS, "more booklet");
  }

  /** How often two blocks meet, which tells a balanced design. */
  private static String pairs(Spec spec, List<String> blocks) {
    Map<Set<String>, Integer> meetings = new HashMap<>();
    for (Group path : spec.paths()) {
      List<String> taken = spec.modulesOf(path.name());
      for (int second = 1; second < taken.size(); second++) {
        for (String first : taken.subList(0, second)) {
          meetings.merge(Set.of(first, taken.get(second)), 1, Integer::sum);
        }
      }
    }
    if (meetings.isEmpty()) {
      return "No two blocks are in one booklet.";
    }
    int most = Collections.max(meetings.values());
    int fewest =
        meetings.size() < blocks.size() * (blocks.size() - 1) / 2
            ? 0
            : Collections.min(meetings.values());
    return "Any two blocks meet in "
        + (fewest == most ? "" : fewest + " to ")
        + Decimals.count(most, "booklet")
        + ".";
  }
}
