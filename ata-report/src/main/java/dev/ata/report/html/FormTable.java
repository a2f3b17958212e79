package dev.ata.report.html;

import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import java.util.List;

/** A table with a row for each form, and rows that compare the forms of each group. */
final class FormTable {
  private static final int MOST_ROWS = 100;
  private static final int MOST_UNFOLDED_ROWS = 12;
  private static final int MOST_COLUMNS = 5;
  private static final int MOST_GROUPS = 20;
  private static final int VALUE_PLACES = 4;

  private final Html html;
  private final ShownForms shown;
  private final boolean withDeviations;

  private FormTable(Html html, ShownForms shown, boolean withDeviations) {
    this.html = html;
    this.shown = shown;
    this.withDeviations = withDeviations;
  }

  /** For quantities of which a form has one value. */
  static void values(
      Html html, ShownForms shown, String id, String title, List<Statistic> columns) {
    new FormTable(html, shown, false).write(id, title, columns);
  }

  /** For quantities of items: the mean, and the standard deviation in brackets. */
  static void moments(Html html, ShownForms shown, String id, List<Statistic> columns) {
    new FormTable(html, shown, true).write(id, "Mean (SD)", columns);
  }

  private void write(String id, String title, List<Statistic> columns) {
    int tables = (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    boolean folded = shown.formCount() > MOST_UNFOLDED_ROWS && !shown.comparedGroups().isEmpty();
    for (int table = 0; table < tables; table++) {
      List<Statistic> part =
          columns.subList(table * columns.size() / tables, (table + 1) * columns.size() / tables);
      head(id + "-" + (table + 1), title, part, folded || shown.formCount() <= MOST_UNFOLDED_ROWS);
      if (!folded) {
        formRows(part);
      }
      groupRows(part);
      html.endTable();
      if (folded) {
        html.raw("<details>").element("summary", shown.layout.heading() + " by " + shown.noun());
        head(id + "-" + (table + 1) + "-forms", title, part, false);
        formRows(part);
        html.endTable().raw("</details>\n");
      }
    }
  }

  private void head(String id, String title, List<Statistic> columns, boolean isShort) {
    html.table(id, isShort ? "whole" : "").heading(title, "");
    for (Statistic column : columns) {
      html.heading(column.name, column.source);
    }
    html.rows();
  }

  private void formRows(List<Statistic> columns) {
    int[] places = new int[columns.size()];
    for (int column = 0; column < places.length; column++) {
      places[column] = places(columns.get(column));
    }
    for (int form = 0; form < Math.min(MOST_ROWS, shown.formCount()); form++) {
      html.raw("<tr>").element("th", shown.title(form));
      for (int column = 0; column < places.length; column++) {
        Moments moments = columns.get(column).byForm[form];
        html.raw("<td>").raw(Decimals.fixed(moments.mean(), places[column]));
        if (withDeviations) {
          html.raw(" <small>(").raw(Decimals.fixed(moments.deviation(), places[column]));
          html.raw(")</small>");
        }
        html.raw("</td>");
      }
      html.raw("</tr>\n");
    }
    leftOut(shown.formCount() - MOST_ROWS, "more " + shown.noun(), columns.size());
  }

  private void groupRows(List<Statistic> columns) {
    List<FormRange> groups = shown.comparedGroups();
    /* The copies of many modules or paths are compared well enough by their ranges. */
    boolean isBrief =
        shown.layout.isOfPanels() && shown.hasGroups() && shown.formCount() > MOST_UNFOLDED_ROWS;
    for (FormRange group : groups.subList(0, Math.min(MOST_GROUPS, groups.size()))) {
      String suffix = shown.hasGroups() ? ": " + group.name() : "";
      if (shown.formCount() > MOST_UNFOLDED_ROWS) {
        html.raw("<tr>").element("th", (withDeviations ? "Range of means" : "Range") + suffix);
        for (Statistic column : columns) {
          html.element("td", column.means(group).range(places(column)));
        }
        html.raw("</tr>\n");
      }
      if (isBrief) {
        continue;
      }
      html.raw("<tr class=\"total\">").element("th", "Largest difference" + suffix);
      for (Statistic column : columns) {
        html.element("td", Decimals.fixed(column.means(group).spread(), places(column)));
      }
      html.raw("</tr>\n");
    }
    leftOut(
        groups.size() - MOST_GROUPS,
        "more " + (shown.layout.isOfPanels() ? shown.noun() : "group"),
        columns.size());
  }

  private int places(Statistic column) {
    return withDeviations ? column.places() : VALUE_PLACES;
  }

  private void leftOut(int rows, String noun, int columns) {
    if (rows > 0) {
      html.raw("<tr><td class=\"words\" colspan=\"" + (columns + 1) + "\">Not listed: ");
      html.text(Decimals.count(rows, noun)).raw(".</td></tr>\n");
    }
  }
}
