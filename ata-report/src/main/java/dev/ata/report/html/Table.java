package dev.ata.report.html;

import dev.ata.report.text.TextTable;
import java.util.List;

/** Text in rows, the first of which names the columns. */
public record Table(String title, String caption, List<List<String>> rows) {
  public String text() {
    var table = new TextTable(rows.get(0), rows.get(0).size());
    rows.subList(1, rows.size()).forEach(table::add);
    return "\n" + title + "\n" + table;
  }

  public void write(Html html) {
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
