package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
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
import java.util.stream.IntStream;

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

  /** Empty if the items have to go by their row numbers. */
  Optional<String> id() {
    List<ColumnProfile> named =
        new ArrayList<>(unassigned.all(column -> ID_NAMES.contains(column.key())));
    named.sort(Comparator.comparingInt(ColumnRoles::rankAsId));
    // If no column of such a name has distinct values, reading the bank points at the faulty row.
    Optional<ColumnProfile> id =
        named.stream()
            .filter(ColumnProfile::isUnique)
            .findFirst()
            .or(() -> named.stream().findFirst());
    if (id.isPresent()) {
      return Optional.of(
          write("id", id.get(), "holds the item ids, by its name, and no two items share a value"));
    }
    // Row names that are numbers are mostly R's own count, so another column goes before them.
    Optional<ColumnProfile> rowNames =
        unassigned
            .first(column -> true)
            .filter(column -> column.column().isUnnamed() && column.isUnique());
    Optional<ColumnProfile> first = unassigned.first(column -> !column.column().isUnnamed());
    // Further to the right, distinct whole numbers are more likely times or counts.
    Optional<ColumnProfile> distinct =
        unassigned.first(
            column ->
                !rowNames.equals(Optional.of(column))
                    && column.isUnique()
                    && !ParameterColumns.looksLikeParameter(column)
                    && (!column.isMostlyNumbers()
                        || (column.isWhole() && first.equals(Optional.of(column)))));
    if (rowNames.isPresent() && (distinct.isEmpty() || !rowNames.get().isMostlyNumbers())) {
      return Optional.of(
          write(
              "id",
              rowNames.get(),
              "has no heading and holds the row names, which are taken for the item ids"));
    }
    if (distinct.isEmpty()) {
      yaml.guess(
          INDENT,
          "id: no column holds item ids, so the items are numbered by row, from 1. Sorting the file renumbers them; to prevent that, add a column of ids and name it here.");
    }
    return distinct.map(
        column ->
            write(
                "id",
                column,
                "holds the item ids, as the first column in which no two items share a value"));
  }

  /** Takes the column that has the most of a calibration's ids, which may be cut to a width. */
  String idMatching(Bank calibrated, int nameWidth, Location header) {
    Map<ColumnProfile, Long> matches = new HashMap<>();
    List<ColumnProfile> columns = new ArrayList<>(unassigned.all(column -> true));
    for (ColumnProfile profile : columns) {
      Column column = profile.column();
      matches.put(
          profile,
          IntStream.range(0, column.rowCount())
              .filter(row -> !column.isMissing(row))
              .map(row -> find(column.text(row), calibrated, nameWidth))
              .filter(item -> item >= 0)
              .distinct()
              .count());
    }
    columns.sort(
        Comparator.comparing((ColumnProfile column) -> !column.isUnique())
            .thenComparing(column -> -matches.getOrDefault(column, 0L))
            .thenComparing(ColumnRoles::rankAsId));
    // A column with repeated values is the last resort, so that reading points at the faulty row.
    columns.removeIf(column -> matches.getOrDefault(column, 0L) == 0);
    if (columns.isEmpty()) {
      throw new InputException(
          header,
          "no column has the ids of "
              + calibrated.idColumn().headerLocation().file()
              + ", such as "
              + Suggestions.quote(calibrated.id(0))
              + ". Add one, or check that the two files belong together.");
    }
    ColumnProfile id = columns.get(0);
    for (ColumnProfile rival : columns.subList(1, columns.size())) {
      if (rival.isUnique()
          && 2 * matches.getOrDefault(rival, 0L) > matches.getOrDefault(id, 0L)
          && !id.column()
              .rowsWhere(row -> !id.column().agrees(row, rival.column(), row))
              .isEmpty()) {
        unassigned.doubt(
            rival.name()
                + " has the calibration's ids too, in other rows. "
                + SpecText.unsettled(
                    "it is the column to join on",
                    "id: " + scalar(id.name()),
                    "id: " + scalar(rival.name())));
      }
    }
    return write(
        "id",
        id,
        "holds the item ids: "
            + matches.get(id)
            + " of its "
            + id.present()
            + " values are ids of the calibration");
  }

  private static int find(String id, Bank calibrated, int nameWidth) {
    int item = calibrated.indexOfRespelled(id);
    return item < 0 && nameWidth > 0 && id.length() > nameWidth
        ? calibrated.indexOf(id.substring(0, nameWidth).strip())
        : item;
  }

  private static int rankAsId(ColumnProfile column) {
    return ID_NAMES.contains(column.key()) ? ID_NAMES.indexOf(column.key()) : ID_NAMES.size();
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
