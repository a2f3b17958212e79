package dev.ata.bench.report;

import com.google.common.base.Strings;
import dev.ata.report.html.Html;
import java.util.Arrays;
import java.util.List;

/** Text in rows, the first of which names the columns. */
record Table(String title, String caption, List<List<String>> rows) {
  String text() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    var text = new StringBuilder("\n" + title + "\n");
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(Strings.padEnd(row.get(column), widths[column] + 2, ' '));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  void write(Html html) {
    html.element("h2", title).lead(caption).raw("<div class=\"wide\"><table><thead><tr>");
    rows.get(0).forEach(name -> html.element("th", "words", name));
    html.rows();
    for (List<String> row : rows.subList(1, rows.size())) {
      html.raw("<tr>");
      row.forEach(cell -> html.element("td", "words", cell));
      html.raw("</tr>\n");
    }
    html.endTable();
  }
}
