package dev.ata.bank.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The header of an IFILE, which says how its rows are split and what their fields are. */
final class WinstepsHeader {
  private static final Pattern MARK = Pattern.compile("^( *+\"?+);");
  private static final Pattern PERSONS = Pattern.compile("(?i)^\"?; *PERSON\\b");

  private final String title;
  private final boolean marked;
  private final char separator;
  private final List<String> names = new ArrayList<>();

  /** Where each heading ends, if the columns are fixed; else empty. */
  private final List<Integer> ends = new ArrayList<>();

  WinstepsHeader(String title, String line) {
    this.title = title;
    this.marked = isMarked(line);
    String text = unmarked(line);
    this.separator = Fields.separator(text);
    int end = 0;
    for (String heading : Fields.split(text, separator)) {
      String name = heading.toUpperCase(Locale.ROOT);
      names.add(name.equals("ST") ? "STATUS" : name.equals("G") ? "GROUPING" : name);
      if (separator == ' ' && text.indexOf('"') < 0) {
        end = text.indexOf(heading, end) + heading.length();
        ends.add(end);
      }
    }
  }

  /** Returns whether a line opens with the semicolon of a heading, or a deleted or extreme item. */
  static boolean isMarked(String line) {
    return MARK.matcher(line).find();
  }

  boolean has(String name) {
    return names.contains(name);
  }

  boolean listsPersons() {
    return PERSONS.matcher(title).find();
  }

  /** Returns false for a bank table into which somebody has copied columns of an IFILE. */
  boolean isAsWritten() {
    boolean endsWithName = names.indexOf("NAME") == names.size() - 1;
    return (marked || isMarked(title))
        ? endsWithName || !has("NAME")
        : endsWithName
            && names.indexOf("ENTRY") == 0
            && has("STATUS")
            && has("COUNT")
            && has("SCORE");
  }

  /** Returns a row's field under a heading, or empty text if there is no such heading. */
  String cell(List<String> row, String name) {
    int index = names.indexOf(name);
    return index < 0 ? "" : row.get(index);
  }

  /** Returns a field for each heading, or none for a row of separators. */
  List<String> split(Lines lines) {
    String text = unmarked(lines.line());
    if (!ends.isEmpty()) {
      return splitFixed(lines, text);
    }
    List<String> row = Fields.split(text, separator);
    if (!row.isEmpty()
        && (row.size() != names.size() || text.chars().filter(c -> c == '"').count() % 2 != 0)) {
      throw lines.fault(
          row.size() == names.size()
              ? "a quote in this row is never closed."
              : "this row has " + row.size() + " fields, but the header has " + names.size() + ".");
    }
    return row;
  }

  private List<String> splitFixed(Lines lines, String text) {
    List<String> row = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      boolean isName = name.equals("NAME") && i == names.size() - 1;
      int end = isName ? text.length() : ends.get(i);
      if (end > text.length() || start >= text.length()) {
        throw lines.fault("this row ends before its " + name + ".");
      }
      boolean used = name.equals("ENTRY") || name.equals("MEASURE") || name.equals("STATUS");
      boolean slipped =
          isName
              ? text.charAt(start) != ' '
              : used
                  && (text.charAt(end - 1) == ' '
                      || (end < text.length() && Character.isDigit(text.charAt(end))));
      if (slipped) {
        throw lines.fault(name + " does not stand under its heading in this row.");
      }
      row.add(text.substring(start, end).strip());
      start = end;
    }
    return row;
  }

  /** Puts a space in place of the mark, which keeps the columns where they are. */
  private static String unmarked(String line) {
    return MARK.matcher(line).replaceFirst("$1 ");
  }
}
