package dev.ata.bank.calibration;

import dev.ata.bank.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Splits a line of a program's output, also after a spreadsheet has saved it again. */
final class Fields {
  private Fields() {}

  /** Returns the first of tab, bar, semicolon and comma that is in a line, or else a space. */
  static char separator(String line) {
    for (char separator : new char[] {'\t', '|', ';', ','}) {
      if (line.indexOf(separator) >= 0) {
        return separator;
      }
    }
    return ' ';
  }

  /** Returns the trimmed fields without quotes, and without the blank ones at the end. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    var field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
        field.append(line.charAt(++i));
      } else if (c == '"' && (quoted || field.toString().isBlank())) {
        quoted = !quoted;
      } else if (c != separator || quoted) {
        field.append(c);
      } else if (separator != ' ' || field.length() > 0) {
        fields.add(field.toString().strip());
        field.setLength(0);
      }
    }
    fields.add(field.toString().strip());
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Reads a number with a decimal point or comma, or NaN. No parameter has a thousands mark. */
  static double number(String field) {
    return Numbers.parse(field, field.indexOf(',') >= 0 ? ',' : '.');
  }

  /** Returns whether a line is the {@code sep=;} that tells Excel the separator. */
  static boolean declaresSeparator(String line) {
    return line.regionMatches(true, line.startsWith("\"") ? 1 : 0, "sep=", 0, 4);
  }
}
