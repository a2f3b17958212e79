package dev.ata.bank.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups the rows of a column by value. */
final class Partition {
  private static final class Group {
    private int[] rows = new int[1];
    private int size;
    private String label;

    Group(String label) {
      this.label = label;
    }

    void add(int row) {
      if (size > 0 && rows[size - 1] == row) {
        return;
      }
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
      }
      rows[size++] = row;
    }
  }

  private final Column column;
  private final Map<String, Group> groups = new HashMap<>();

  private Partition(Column column) {
    this.column = column;
  }

  static Map<String, int[]> of(Column column) {
    return new Partition(column).build();
  }

  private Map<String, int[]> build() {
    Group[][] groupsOfCode = new Group[column.codeCount()][];
    for (int row = 0; row < column.rowCount(); row++) {
      int code = column.code(row);
      if (groupsOfCode[code] == null) {
        groupsOfCode[code] = groupsOf(row);
      }
      for (Group group : groupsOfCode[code]) {
        group.add(row);
      }
    }
    Map<String, int[]> byLabel = new HashMap<>();
    for (Group group : groups.values()) {
      byLabel.put(group.label, Arrays.copyOf(group.rows, group.size));
    }
    List<String> labels = new ArrayList<>(byLabel.keySet());
    labels.sort(NaturalOrder.INSTANCE);
    Map<String, int[]> ordered = new LinkedHashMap<>();
    for (String label : labels) {
      ordered.put(label, byLabel.get(label));
    }
    return Collections.unmodifiableMap(ordered);
  }

  private Group[] groupsOf(int row) {
    List<String> values = column.values(row);
    Group[] found = new Group[values.size()];
    for (int i = 0; i < found.length; i++) {
      String label = values.get(i);
      if (!column.isIdentifier() && !Double.isNaN(column.number(row))) {
        label = label.replace(',', '.');
      }
      String key = column.isIdentifier() ? label : WholeNumbers.plainSpelling(label);
      Group group = groups.get(key);
      if (group == null) {
        group = new Group(label);
        groups.put(key, group);
      } else if (label.length() < group.label.length()) {
        group.label = label;
      }
      found[i] = group;
    }
    return found;
  }
}
