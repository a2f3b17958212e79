package dev.ata.report.html;

import dev.ata.report.wording.Decimals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page being written. Only {@link #raw} takes markup; every other method escapes its text. */
public final class Html {
  private final StringBuilder out = new StringBuilder(1 << 12);
  private final StringBuilder links = new StringBuilder();
  private String flag = "";

  /** Starts a page that needs no network and no script. The extra style is markup. */
  public Html head(String title, String extraStyle) {
    raw(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        """);
    element("title", title).raw("\n<style>\n").raw(Style.SHEET).raw(extraStyle);
    return raw("</style>\n</head>\n<body>\n<main>\n");
  }

  public Html end() {
    return raw("</main>\n</body>\n</html>\n");
  }

  /** An entry of a chart's key. */
  public void key(LineStyle style, String label) {
    String symbol = "<path " + style.solid() + " d=\"M200 80" + style.symbol() + "\"/>";
    keySample("<path " + style.line() + " d=\"M0 80h400\"/>" + symbol, label);
  }

  void key(String attributes, String path, String label) {
    keySample("<path " + attributes + " d=\"" + path + "\"/>", label);
  }

  private void keySample(String markup, String label) {
    raw("<span><svg aria-hidden=\"true\" width=\"40\" height=\"16\" viewBox=\"0 0 400 160\">");
    raw(markup).raw("</svg>").text(label).raw("</span>");
  }

  /** Adds markup, which must hold nothing that a user wrote. */
  public Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Adds text, fit for an element or a quoted attribute. */
  Html text(String text) {
    int plain = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      String escaped = next > '>' && next < 0x7f ? null : escape(next);
      if (escaped != null) {
        out.append(text, plain, at).append(escaped);
        plain = at + 1;
      }
    }
    out.append(plain == 0 ? text : text.substring(plain));
    return this;
  }

  private static @Nullable String escape(char character) {
    return switch (character) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      case '\n', '\r', '\t' -> " ";
      // The two overrides of direction would show the digits after them backwards.
      case 0x202d, 0x202e -> "&#xfffd;";
      default -> Character.isISOControl(character) ? "&#xfffd;" : null;
    };
  }

  public Html element(String tag, String text) {
    return raw("<").raw(tag).raw(">").text(text).raw("</").raw(tag).raw(">");
  }

  public Html element(String tag, String style, String text) {
    out.append('<').append(tag).append(" class=\"").append(style).append("\">");
    return text(text).raw("</").raw(tag).raw(">");
  }

  /** A paragraph that says how to read what follows it. */
  public Html lead(String text) {
    return element("p", "lead", text).raw("\n");
  }

  public Html note(String text) {
    return element("p", "note", text).raw("\n");
  }

  /** Says how many entries were left out, if any were. */
  Html notListed(int count, String noun) {
    return count > 0 ? note("Not listed: " + Decimals.count(count, noun) + ".") : this;
  }

  /** Lists the first {@code most} entries, and counts the rest. */
  Html list(List<String> entries, int most) {
    raw("<ul>");
    for (String entry : entries.subList(0, Math.min(most, entries.size()))) {
      element("li", entry).raw("\n");
    }
    if (entries.size() > most) {
      element("li", "and " + Decimals.whole(entries.size() - most) + " more");
    }
    return raw("</ul>\n");
  }

  /** Opens a table and the row of its headings. */
  Html table(String id, String style) {
    return raw("<div class=\"wide\"><table id=\"" + id + "\" class=\"" + style + "\"><thead><tr>");
  }

  /**
   * Opens a table and its rows. The first {@code words} columns are words, and the rest figures.
   */
  Html table(String id, List<String> headings, int words) {
    table(id, "");
    for (int column = 0; column < headings.size(); column++) {
      element("th", column < words ? "words" : "", headings.get(column));
    }
    return rows();
  }

  /** A row of such a table, whose first cell names it. */
  Html row(String style, List<String> cells, int words) {
    raw(style.isEmpty() ? "<tr>" : "<tr class=\"" + style + "\">").element("th", cells.get(0));
    for (int column = 1; column < cells.size(); column++) {
      if (column < words) {
        element("td", "words", cells.get(column));
      } else {
        element("td", cells.get(column));
      }
    }
    return raw("</tr>\n");
  }

  Html heading(String text, String detail) {
    raw("<th>").text(text);
    if (!detail.isEmpty()) {
      element("small", detail);
    }
    return raw("</th>");
  }

  public Html rows() {
    return raw("</tr></thead><tbody>\n");
  }

  public Html endTable() {
    return raw("</tbody></table></div>\n");
  }

  /** A row of a table of facts. */
  Html fact(String name, String value) {
    return raw("<tr>").element("th", name).element("td", value).raw("</tr>\n");
  }

  /** Puts a warning beside each later heading, so that no page is read without it. */
  void flagSections(String warning) {
    flag = warning;
  }

  /** Starts a section, and enters it in the {@link #contents}. Both arguments are markup. */
  Html section(String id, String title) {
    links.append("<a href=\"#").append(id).append("\">").append(title).append("</a>");
    raw("<h2 id=\"" + id + "\">" + title);
    if (!flag.isEmpty()) {
      element("span", "flag", flag);
    }
    return raw("</h2>\n");
  }

  String contents() {
    return "<nav aria-label=\"Contents\">" + links + "</nav>\n";
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
