package dev.ata.bank.table;

/** R's {@code write.table} puts a backslash before a quote in a cell, where CSV doubles it. */
final class BackslashQuotes {
  private static final String ESCAPED = "\\\"";
  private static final String EDGES = ",;\t| \r\n";

  private BackslashQuotes() {}

  /** Returns whether the text's quotes pair up with such escapes, and do not without them. */
  static boolean areUsed(String text) {
    return text.indexOf('\\') >= 0
        && text.contains(ESCAPED)
        && !pairUp(text, "\"\"")
        && pairUp(text, ESCAPED);
  }

  /** Returns the text with its escaped quotes doubled instead. */
  static String doubled(String text) {
    return text.replace(ESCAPED, "\"\"");
  }

  private static boolean pairUp(String text, String escape) {
    boolean inside = false;
    int at = 0;
    while (at < text.length()) {
      if (inside && text.startsWith(escape, at)) {
        at++;
      } else if (text.charAt(at) == '"') {
        int outside = inside ? at + 1 : at - 1;
        if (outside >= 0 && outside < text.length() && EDGES.indexOf(text.charAt(outside)) < 0) {
          return false;
        }
        inside = !inside;
      }
      at++;
    }
    return !inside;
  }
}
