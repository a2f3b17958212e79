package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A panel in SVG: its modules stage by stage, and each path as a ribbon as wide as its share of the
 * examinees. A module that paths reach at different stages is drawn at each.
 */
final class PanelDiagram {
  private static final int WIDTH = 924;
  private static final int LABEL_WIDTH = 230;
  private static final int WIDEST_BOX = 140;
  private static final int LOWEST_BOX = 44;
  private static final int TOP = 24;
  private static final int BOX_GAP = 16;
  private static final int LINE = 18;
  private static final int LETTER_WIDTH = 8;
  private static final int LONGEST_LABEL = 20;

  /** The width of a ribbon that everyone takes, of the thinnest, and of the space beside each. */
  private static final double ALL = 150;

  private static final double THINNEST = 1.5;
  private static final double SPACE = 2;

  /** Stands for a module, where a path that has ended passes a later stage. */
  private static final int ENDED = Integer.MAX_VALUE;

  private final Html html;
  private final ShownForms shown;
  private final List<Ribbon> ribbons;
  private final int stages;
  private final double pitch;
  private final double boxWidth;

  /** By ribbon, the height of its middle at each stage and at its label. */
  private final double[][] middles;

  private final List<Box> boxes = new ArrayList<>();

  /**
   * One path.
   *
   * @param modules their places, in the order in which they are taken
   * @param share NaN if it is not known
   */
  record Ribbon(String name, List<Integer> modules, double share, LineStyle style) {
    private int moduleAt(int stage) {
      return stage < modules.size() ? modules.get(stage) : ENDED;
    }

    private double width() {
      return Double.isNaN(share) ? 2 * THINNEST : Math.max(THINNEST, ALL * share);
    }
  }

  /** A module at a stage, with the indices of its ribbons from the top. */
  private record Box(int stage, int module, List<Integer> ribbons, double top, double height) {}

  PanelDiagram(Html html, ShownForms shown, List<Ribbon> paths) {
    this.html = html;
    this.shown = shown;
    /* Easier paths lie above harder ones, so that few ribbons cross. */
    ribbons =
        paths.stream()
            .sorted(
                Comparator.comparingDouble(
                    path ->
                        path.modules().stream().mapToInt(module -> module).average().orElseThrow()))
            .toList();
    stages = paths.stream().mapToInt(path -> path.modules().size()).max().orElseThrow();
    pitch = (WIDTH - LABEL_WIDTH) / (stages - 0.15);
    boxWidth = Math.min(WIDEST_BOX, 0.55 * pitch);
    middles = new double[ribbons.size()][stages + 1];
  }

  void write(String title) {
    List<Map<Integer, List<Integer>>> columns =
        IntStream.range(0, stages).mapToObj(this::column).toList();
    List<Integer> labels = columns.get(stages - 1).values().stream().flatMap(List::stream).toList();
    double labelsHeight = labels.stream().mapToDouble(this::labelHeight).sum();
    double height =
        Math.max(labelsHeight, columns.stream().mapToDouble(this::height).max().orElseThrow());
    for (int stage = 0; stage < stages; stage++) {
      place(stage, columns.get(stage), TOP + (height - height(columns.get(stage))) / 2);
    }
    double top = TOP + (height - labelsHeight) / 2;
    for (int ribbon : labels) {
      middles[ribbon][stages] = top + labelHeight(ribbon) / 2;
      top += labelHeight(ribbon);
    }
    html.raw(
            "<figure class=\"diagram\"><svg role=\"img\" viewBox=\"-1 0 "
                + WIDTH
                + " "
                + Math.round(TOP + height + 4)
                + "\" aria-label=\"")
        .text(title)
        .raw("\">\n");
    for (int stage = 0; stage < stages; stage++) {
      text("", stage * pitch + boxWidth / 2, 13, "Stage " + (stage + 1));
    }
    for (int ribbon = 0; ribbon < ribbons.size(); ribbon++) {
      draw(ribbons.get(ribbon), middles[ribbon]);
    }
    boxes.forEach(this::draw);
    html.raw("</svg></figure>\n");
  }

  /** By module, the ribbons that pass through it at a stage. */
  private Map<Integer, List<Integer>> column(int stage) {
    return IntStream.range(0, ribbons.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                ribbon -> ribbons.get(ribbon).moduleAt(stage), TreeMap::new, Collectors.toList()));
  }

  private double labelHeight(int ribbon) {
    return Math.max(LINE, ribbons.get(ribbon).width() + 2 * SPACE);
  }

  private double bundle(List<Integer> passing) {
    return passing.stream().mapToDouble(ribbon -> ribbons.get(ribbon).width() + SPACE).sum();
  }

  private double boxHeight(List<Integer> passing) {
    return Math.max(LOWEST_BOX, bundle(passing) + 2 * SPACE);
  }

  private double height(Map<Integer, List<Integer>> column) {
    return column.values().stream().mapToDouble(passing -> boxHeight(passing) + BOX_GAP).sum()
        - BOX_GAP;
  }

  private void place(int stage, Map<Integer, List<Integer>> column, double start) {
    double top = start;
    for (Map.Entry<Integer, List<Integer>> module : column.entrySet()) {
      List<Integer> passing = module.getValue();
      double height = boxHeight(passing);
      double edge = top + (height - bundle(passing)) / 2;
      for (int ribbon : passing) {
        double room = ribbons.get(ribbon).width() + SPACE;
        middles[ribbon][stage] = edge + room / 2;
        edge += room;
      }
      if (module.getKey() != ENDED) {
        boxes.add(new Box(stage, module.getKey(), passing, top, height));
      }
      top += height + BOX_GAP;
    }
  }

  private void draw(Ribbon ribbon, double[] middle) {
    double end = WIDTH - LABEL_WIDTH;
    var path = new StringBuilder("M").append(point(boxWidth, middle[0]));
    for (int stage = 1; stage <= stages; stage++) {
      double from = (stage - 1) * pitch + boxWidth;
      double to = Math.min(end, stage * pitch);
      double half = (from + to) / 2;
      path.append('H')
          .append(number(from))
          .append('C')
          .append(point(half, middle[stage - 1]))
          .append(' ')
          .append(point(half, middle[stage]))
          .append(' ')
          .append(point(to, middle[stage]));
    }
    html.raw(
            "<path opacity=\".6\" stroke=\""
                + ribbon.style().colour()
                + "\" stroke-width=\""
                + number(ribbon.width())
                + (ribbon.share() == 0 ? "\" stroke-dasharray=\"4 4" : "")
                + "\" d=\""
                + path
                + "\">")
        .element("title", ribbon.name())
        .raw("</path>\n");
    if (!Double.isNaN(ribbon.share())) {
      text("end strong", end + 54, middle[stages] + 4, percent(ribbon.share()));
    }
    text("start", end + 62, middle[stages] + 4, Chart.shorten(ribbon.name(), LONGEST_LABEL));
  }

  /** An inner viewport clips a name of wide letters. */
  private void draw(Box box) {
    String name = shown.name(box.module());
    double share = box.ribbons().stream().mapToDouble(ribbon -> ribbons.get(ribbon).share()).sum();
    String frame =
        " x=\""
            + number(box.stage() * pitch)
            + "\" y=\""
            + number(box.top())
            + "\" width=\""
            + number(boxWidth)
            + "\" height=\""
            + number(box.height())
            + "\"";
    html.raw("<rect rx=\"4\"" + frame + "/><svg" + frame + ">").element("title", name);
    text(
        "strong",
        boxWidth / 2,
        box.height() / 2 - 4,
        Chart.shorten(name, Math.max(3, (int) (boxWidth / LETTER_WIDTH) - 1)));
    String items = Decimals.count(shown.items[box.module()].length, "item");
    text(
        "",
        boxWidth / 2,
        box.height() / 2 + 13,
        Double.isNaN(share) || boxWidth < 0.75 * WIDEST_BOX
            ? items
            : items + ", " + percent(share));
    html.raw("</svg>\n");
  }

  /** A share that is not nothing never reads as nothing. */
  static String percent(double share) {
    return Double.isNaN(share)
        ? Decimals.NONE
        : share > 0 && share < 0.0005
            ? "<0.1%"
            : Decimals.fixed(100 * share, share == 0 || share >= 0.9995 ? 0 : 1) + "%";
  }

  private void text(String style, double x, double y, String words) {
    html.raw("<text class=\"" + style + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\">")
        .text(words)
        .raw("</text>");
  }

  private static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    return Decimals.fixed(value, 1);
  }
}
