package dev.ata.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Splits a line of an MPS file into the fields that are not blank. */
final class MpsFields {
  private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
  private static final int[] ENDS = {3, 12, 22, 36, 47, 61};

  private MpsFields() {}

  static List<String> free(String line) {
    List<String> fields = new ArrayList<>(6);
    int at = 0;
    while (at < line.length()) {
      int start = at;
      while (at < line.length() && line.charAt(at) > ' ') {
        at++;
      }
      if (at > start) {
        fields.add(line.substring(start, at));
      }
      at++;
    }
    return fields;
  }

  /**
   * By position, so that names may hold spaces. Null if there is text between the fields.
   *
   * @param isName whether a third or fifth field that begins with $ is a name, and not a comment
   */
  static @Nullable List<String> fixed(String line, Predicate<String> isName) {
    List<String> fields = new ArrayList<>(6);
    int previous = 0;
    for (int field = 0; field < STARTS.length; field++) {
      String text = part(line, STARTS[field], ENDS[field]);
      if (!part(line, previous, STARTS[field]).isEmpty()) {
        return null;
      }
      if (text.startsWith("$") && (field == 2 || field == 4) && !isName.test(text)) {
        return fields;
      }
      if (!text.isEmpty()) {
        fields.add(text);
      }
      previous = ENDS[field];
    }
    return part(line, previous, previous + 1).isEmpty() ? fields : null;
  }

  private static String part(String line, int start, int end) {
    return line.substring(Math.min(start, line.length()), Math.min(end, line.length())).strip();
  }
}
