package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Guesses the columns of ids, sets and lists, and writes their keys. */
final class ColumnRoles {
  private static final String INDENT = "  ";

  /** The likeliest first. */
  private static final List<String> ID_NAMES =
      List.of(
          "itemid",
          "questionid",
          "id",
          "itemcode",
          "item",
          "itemname",
          "qid",
          "uin",
          "accnum",
          "itemnumber",
          "itemno");

  private static final List<String> SET_FILLERS =
      List.of("id", "item", "code", "name", "no", "nr", "number");
  private static final Set<String> SET_NAMES =
      Set.of(
          "set",
          "case",
          "testlet",
          "passage",
          "stimulus",
          "stim",
          "st",
          "vignette",
          "scenario",
          "bundle",
          "itemset");
  private static final int LARGEST_SET = 50;
  private static final int MOST_LIST_VALUES = 200;

  private final UnassignedColumns unassigned;
  private final SpecText yaml;

  ColumnRoles(UnassignedColumns unassigned, SpecText yaml) {
    this.unassigned = unassigned;
    this.yaml = yaml;
  }

  String id(Location header) {
    List<ColumnProfile> named =
        new ArrayList<>(unassigned.all(column -> ID_NAMES.contains(column.key())));
    named.sort(Comparator.comparingInt(column -> ID_NAMES.indexOf(column.key())));
    // If no column of such a name has distinct values, reading the bank points at the faulty row.
    Optional<ColumnProfile> id =
        named.stream()
            .filter(ColumnProfile::isUnique)
            .findFirst()
            .or(() -> named.stream().findFirst());
    String reason = "by its name, and no two items share a value";
    if (id.isEmpty()) {
      List<ColumnProfile> unique =
          unassigned.all(
              column -> (column.isWhole() || !column.isMostlyNumbers()) && column.isUnique());
      id = unique.stream().min(Comparator.comparing(column -> column.column().isUnnamed()));
      reason = "as the first column in which no two items share a value";
    }
    if (id.isEmpty()) {
      throw new InputException(
          header,
          "no column can hold the item ids. Add one named ID, with a different value in each row.");
    }
    return write("id", id.get(), "holds the item ids, " + reason);
  }

  Optional<String> set() {
    for (ColumnProfile column : unassigned.all(ColumnRoles::isNamedAsSet)) {
      Map<String, int[]> sets = column.column().asIdentifiers().rowsByValue();
      int largest = ColumnProfile.largest(sets);
      if (largest > LARGEST_SET) {
        unassigned.doubt(
            column.name()
                + " is not taken for sets, because "
                + largest
                + " items share one value. An item that stands alone needs a blank there.");
      } else if (largest > 1) {
        String sizes = Numbers.counted(sets.size(), "set") + " of up to " + largest + " items";
        return Optional.of(write("set", column, "ties items together, by its name: " + sizes));
      }
    }
    return Optional.empty();
  }

  /** The columns with several values in a cell. They stay free, so that they get rules. */
  List<String> lists(List<ColumnProfile> enemyGroups) {
    List<String> names = new ArrayList<>();
    unassigned.all(ColumnRoles::holdsLists).forEach(column -> names.add(column.name()));
    enemyGroups.stream()
        .filter(ColumnRoles::hasSeveralLabels)
        .forEach(column -> names.add(column.name()));
    if (!names.isEmpty()) {
      yaml.guess(
          INDENT,
          "lists: cells of "
              + String.join(" and ", names)
              + " hold several values, which recur in other combinations.");
      yaml.line(INDENT + "lists: " + YamlText.list(names));
    }
    return names;
  }

  /** Gives a column its role, and returns its name. */
  String write(String key, ColumnProfile column, String reason) {
    yaml.guess(INDENT, key + ": " + column.name() + " " + reason + ".");
    yaml.line(INDENT + key + ": " + scalar(column.name()));
    return unassigned.take(column);
  }

  private static boolean hasSeveralLabels(ColumnProfile column) {
    Column lists = column.column().asLists();
    return !lists.rowsWhere(row -> lists.values(row).size() > 1).isEmpty();
  }

  private static boolean isNamedAsSet(ColumnProfile column) {
    String key = column.key(SET_FILLERS);
    return SET_NAMES.contains(key.endsWith("id") ? key.substring(0, key.length() - 2) : key);
  }

  /**
   * A label with a comma in it, such as "Ear, nose and throat", has parts that occur only there.
   */
  private static boolean holdsLists(ColumnProfile profile) {
    Column column = profile.column();
    if (column.isNumeric()) {
      return false;
    }
    Column lists = column.asLists();
    Map<String, Integer> combinations = new HashMap<>();
    Set<String> combined = new HashSet<>();
    for (int row : column.rowsByValue().values().stream().mapToInt(rows -> rows[0]).toArray()) {
      List<String> values = lists.values(row);
      values.forEach(value -> combinations.merge(value, 1, Integer::sum));
      if (values.size() > 1) {
        combined.addAll(values);
      }
    }
    long recurring =
        combined.stream().filter(value -> combinations.getOrDefault(value, 0) > 1).count();
    return combinations.size() <= MOST_LIST_VALUES && 2 * recurring > combined.size();
  }
}
