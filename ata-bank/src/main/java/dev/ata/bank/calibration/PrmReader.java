package dev.ata.bank.calibration;

import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the {@code -prm.txt} files of flexMIRT and IRTPRO, which share models but not layout. */
final class PrmReader {
  private static final int GROUP = 0;
  private static final int THREE_PL = 1;
  private static final int GRADED = 2;
  private static final int NOMINAL = 3;

  private final boolean flexmirt;
  private final Lines lines;
  private final ItemCollector items;
  private List<String> fields = List.of();
  private int next;

  PrmReader(CalibrationFormat format, InputFile file, ItemCollector items) {
    this.flexmirt = format == CalibrationFormat.FLEXMIRT;
    this.lines = new Lines(file, items::warn);
    this.items = items;
  }

  /**
   * Returns the layouts that the rows have. If both fit some row, the one that fits every row is
   * taken; if neither or both do, both are returned.
   */
  static List<CalibrationFormat> candidates(InputFile file) {
    var lines = new Lines(file, warning -> {});
    int rows = 0;
    int flexmirt = 0;
    int irtpro = 0;
    for (List<String> row = nextRow(lines); !row.isEmpty(); row = nextRow(lines)) {
      boolean first = fitsFlexmirt(row);
      boolean second = fitsIrtpro(row);
      // A table opens with a header. These files open with an item.
      if (rows++ == 0 && (row.size() < 7 || !(first || second))) {
        return List.of();
      }
      flexmirt += first ? 1 : 0;
      irtpro += second ? 1 : 0;
    }
    if (rows == 0) {
      return List.of();
    }
    if (irtpro == 0 || (flexmirt == rows && irtpro < rows)) {
      return List.of(CalibrationFormat.FLEXMIRT);
    }
    if (flexmirt == 0 || (irtpro == rows && flexmirt < rows)) {
      return List.of(CalibrationFormat.IRTPRO);
    }
    return List.of(CalibrationFormat.FLEXMIRT, CalibrationFormat.IRTPRO);
  }

  void read() {
    boolean closed = false;
    Set<Integer> groups = new HashSet<>();
    Set<Integer> describedGroups = new HashSet<>();
    for (fields = nextRow(lines); !fields.isEmpty(); fields = nextRow(lines)) {
      next = 0;
      int kind = flexmirt ? whole("the kind of row") : 1;
      if (kind != 0 && kind != 1) {
        throw lines.fault(
            "a row of flexMIRT opens with 1 for an item or 0 for a group, not with " + kind + ".");
      }
      String label = field("the label");
      int group = flexmirt ? whole("the group") : 1;
      int dimensions = whole("the number of dimensions");
      if (dimensions != 1) {
        throw lines.refusal(
            "this row has "
                + dimensions
                + " dimensions, and only one is supported. Calibrate with one dimension.");
      }
      int type = whole("the type");
      closed = flexmirt ? kind == 0 : type == GROUP;
      if (closed) {
        describedGroups.add(group);
      } else {
        groups.add(group);
        ItemParameters item = item(type, lines.categories(field("the number of categories")));
        if (describedGroups.size() + groups.size() == 1 || !items.has(label, item)) {
          items.add(label, lines.number(), item);
        }
      }
    }
    if (!closed || !describedGroups.containsAll(groups)) {
      throw lines.cut("the row that describes the group of its items");
    }
  }

  private ItemParameters item(int type, int categories) {
    if (type < THREE_PL || type > NOMINAL || (type == THREE_PL && categories != 2)) {
      throw lines.refusal(
          "an item of type "
              + type
              + " with "
              + categories
              + " categories is not supported. Calibrate it as 3PL, graded or generalised partial credit.");
    }
    int expected = next + parameterCount(flexmirt, type, categories);
    if (fields.size() != expected
        && (flexmirt || fields.size() != expected + restatedCount(type, categories))) {
      throw lines.fault(
          "this row has "
              + fields.size()
              + " fields, but in "
              + (flexmirt ? "flexMIRT" : "IRTPRO")
              + " output such an item has "
              + (flexmirt ? expected : expected + restatedCount(type, categories))
              + ".");
    }
    if (type == NOMINAL) {
      return partialCredit(categories - 1);
    }
    double[] values = numbers(expected - next);
    double slope = values[flexmirt ? values.length - 1 : 0];
    if (type == THREE_PL) {
      double logit = values[flexmirt ? 0 : 2];
      return ItemParameters.dichotomous(
          slope, ItemParameters.location(values[1], slope), 1 / (1 + StrictMath.exp(-logit)), 1);
    }
    int first = flexmirt ? 0 : 1;
    return ItemParameters.graded(slope, Arrays.copyOfRange(values, first, first + categories - 1));
  }

  private ItemParameters partialCredit(int steps) {
    double slope = Double.NaN;
    if (!flexmirt) {
      field("the flag for partial credit");
      slope = numbers(1)[0];
    }
    requireTrendContrasts();
    double[] alpha = numbers(steps);
    for (int k = 0; k < steps; k++) {
      if (alpha[k] != (k == 0 ? 1 : 0)) {
        throw lines.refusal(
            "this is a nominal item, as its scoring contrasts are not 1, 0, ..., 0. Calibrate it as generalised partial credit.");
      }
    }
    if (flexmirt) {
      slope = numbers(1)[0];
    }
    requireTrendContrasts();
    double[] gamma = numbers(steps);
    double[] intercepts = new double[steps + 1];
    for (int k = 1; k <= steps; k++) {
      intercepts[k] = k * gamma[0];
      // For the highest category every sine is 0.
      for (int j = 1; j < steps && k < steps; j++) {
        intercepts[k] += gamma[j] * StrictMath.sin(Math.PI * j * k / steps);
      }
    }
    return ItemParameters.partialCredit(slope, intercepts);
  }

  private void requireTrendContrasts() {
    int code = whole("the contrast code");
    if (code != 0) {
      throw lines.refusal(
          "this item has the contrast code "
              + code
              + ", and only 0 is supported. Calibrate it with trend contrasts.");
    }
  }

  private String field(String what) {
    if (next == fields.size()) {
      throw lines.fault("this row ends before " + what + ".");
    }
    return fields.get(next++);
  }

  private int whole(String what) {
    return lines.whole(field(what), what);
  }

  private double[] numbers(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      String field = field("its last parameter");
      values[i] = Fields.number(field);
      if (Double.isNaN(values[i])) {
        throw lines.fault(
            "field " + next + " should be a number, but is " + Suggestions.quote(field) + ".");
      }
    }
    return values;
  }

  /** Returns the fields of the next row that has any, or none at the end of the file. */
  private static List<String> nextRow(Lines lines) {
    while (lines.advanceToText()) {
      List<String> row = Fields.split(lines.line(), Fields.separator(lines.line()));
      if (!row.isEmpty() && !(lines.number() == 1 && Fields.declaresSeparator(lines.line()))) {
        return row;
      }
    }
    return List.of();
  }

  private static int parameterCount(boolean flexmirt, int type, int categories) {
    return type == THREE_PL ? 3 : type == GRADED ? categories : 2 * categories + (flexmirt ? 1 : 2);
  }

  /** Returns the number of fields in which IRTPRO says the same again in other terms. */
  private static int restatedCount(int type, int categories) {
    return type == THREE_PL ? 2 : type == GRADED ? categories - 1 : 3 * categories + 1;
  }

  private static boolean fitsFlexmirt(List<String> row) {
    int kind = count(row, 0);
    return count(row, 2) > 0
        && count(row, 3) > 0
        && (kind == 0 ? count(row, 4) >= 0 : kind == 1 && fitsItem(row, true));
  }

  private static boolean fitsIrtpro(List<String> row) {
    return count(row, 1) > 0 && (count(row, 2) == GROUP || fitsItem(row, false));
  }

  /** A row of several dimensions fits whatever its length, so that reading names that fault. */
  private static boolean fitsItem(List<String> row, boolean flexmirt) {
    int at = flexmirt ? 3 : 1;
    int type = count(row, at + 1);
    int categories = count(row, at + 2);
    if (type < THREE_PL || type > NOMINAL || categories < 2) {
      return false;
    }
    int extra = row.size() - (at + 3) - parameterCount(flexmirt, type, categories);
    return count(row, at) > 1
        ? extra > 0
        : extra == 0 || (!flexmirt && extra == restatedCount(type, categories));
  }

  /** Returns a field of up to three digits as a number, and -1 for any other. */
  private static int count(List<String> row, int index) {
    String field = index < row.size() ? row.get(index) : "";
    boolean digits =
        !field.isEmpty()
            && field.length() <= 3
            && field.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(field) : -1;
  }
}
