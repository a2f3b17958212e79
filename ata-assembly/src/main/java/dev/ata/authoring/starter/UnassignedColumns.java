package dev.ata.authoring.starter;

import dev.ata.bank.table.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The columns that have no role yet, and the doubts that came up while roles were given out. */
final class UnassignedColumns {
  private final List<ColumnProfile> free = new ArrayList<>();

  /** Each with the line of YAML that it keeps out of the specification, or with empty text. */
  private final Map<String, String> doubts = new LinkedHashMap<>();

  UnassignedColumns(List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    for (Column column : columns) {
      if (Collections.frequency(names, column.name()) == 1) {
        free.add(new ColumnProfile(column));
      } else {
        doubt("Several columns are named " + column.name() + ", so none is used. Rename them.");
      }
    }
  }

  /** The columns without a role that pass a test, in file order. */
  List<ColumnProfile> all(Predicate<ColumnProfile> test) {
    return free.stream().filter(test).toList();
  }

  Optional<ColumnProfile> first(Predicate<ColumnProfile> test) {
    return free.stream().filter(test).findFirst();
  }

  /** Marks a column as having a role, and returns its name. */
  String take(ColumnProfile column) {
    free.remove(column);
    return column.name();
  }

  void doubt(String sentence) {
    doubt(sentence, "");
  }

  /** Notes a doubt, and the key of the bank that the user can turn on once it is settled. */
  void doubt(String sentence, String withheld) {
    doubts.putIfAbsent(sentence, withheld);
  }

  /** Writes the doubts as comments among the keys of the bank. */
  void writeDoubts(SpecText yaml) {
    doubts.forEach(
        (sentence, withheld) -> {
          yaml.comment("  ", "Check: " + sentence);
          if (!withheld.isEmpty()) {
            yaml.line("  # " + withheld);
          }
        });
  }

  List<String> doubts() {
    return List.copyOf(doubts.keySet());
  }
}
