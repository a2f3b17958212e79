package dev.ata.report.html;

import java.util.List;

/**
 * How one series is told from the others: by colour, dashes and a symbol together. The colours are
 * those of Okabe and Ito, with grey in place of their yellow, which is faint on paper.
 *
 * @param symbol a path that starts at its centre
 */
public record LineStyle(String colour, String dashes, String symbol) {
  private static final String DOT = "m-35 0a35 35 0 1 0 70 0a35 35 0 1 0-70 0";
  private static final String SQUARE = "m-32-32h64v64h-64z";
  private static final String UP = "m0-42l40 70h-80z";
  private static final String DOWN = "m0 42l40-70h-80z";

  private static final List<LineStyle> ALL =
      List.of(
          new LineStyle("#0072b2", "none", DOT),
          new LineStyle("#d55e00", "80 30", SQUARE),
          new LineStyle("#009e73", "20 25", UP),
          new LineStyle("#cc79a7", "100 30 20 30", DOWN),
          new LineStyle("#e69f00", "45 30", "m-35-35l70 70m0-70l-70 70"),
          new LineStyle("#56b4e9", "150 40", "m-45 0h90m-45-45v90"),
          new LineStyle("#222222", "60 25 15 25 15 25", "m42 0l-70 40v-80z"),
          new LineStyle("#888888", "15 45", "m-42 0l70 40v-80z"));

  static final int COUNT = ALL.size();

  /** Pens repeat after {@link #COUNT}. */
  public static LineStyle of(int series) {
    return ALL.get(series % COUNT);
  }

  String line() {
    return "stroke=\"" + colour + "\" stroke-width=\"16\" stroke-dasharray=\"" + dashes + "\"";
  }

  /** For one of many forms that are not told apart. */
  String hairline() {
    return "stroke=\"" + colour + "\" stroke-width=\"9\" opacity=\".55\"";
  }

  String solid() {
    return "stroke=\"" + colour + "\" stroke-width=\"14\" style=\"fill:" + colour + "\"";
  }

  String hollow() {
    return "stroke=\"" + colour + "\" stroke-width=\"14\" style=\"fill:#fff\"";
  }

  String shade() {
    return "style=\"fill:" + colour + "\" opacity=\".25\"";
  }
}
