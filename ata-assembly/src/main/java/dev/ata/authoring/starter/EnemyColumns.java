package dev.ata.authoring.starter;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.text.Suggestions;
import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Guesses the columns that make items enemies. A specification that runs without one of them puts
 * enemies on one form, so each that is named for enemies either gets a role or leaves a doubt.
 */
final class EnemyColumns {
  private static final int LARGEST_GROUP = 50;

  private final UnassignedColumns unassigned;
  private final Bank bank;
  private final List<ColumnProfile> lists;
  private final List<ColumnProfile> groups = new ArrayList<>();

  EnemyColumns(UnassignedColumns unassigned, Bank bank) {
    this.unassigned = unassigned;
    this.bank = bank;
    this.lists =
        unassigned.all(
            column ->
                (isNamedAsList(column) && listsIds(column))
                    || (!column.isMostlyNumbers() && isMutual(column)));
    lists.forEach(unassigned::take);
    for (ColumnProfile column : unassigned.all(EnemyColumns::isNamedAsList)) {
      unassigned.take(column);
      if (isNamedAsEnemies(column) && holdsGroups(column) && !hasIds(column)) {
        groups.add(column);
      } else {
        passOver(column);
      }
    }
  }

  /**
   * Writes {@code bank.enemies} if any columns list the ids of each item's enemies, and returns
   * them.
   */
  List<String> writeKey(SpecText yaml) {
    List<String> names = lists.stream().map(ColumnProfile::name).toList();
    for (ColumnProfile column : lists) {
      yaml.guess(
          "  ",
          "enemies: "
              + column.name()
              + (isNamedAsList(column)
                  ? " lists enemies, by its name and its ids."
                  : " lists enemies: items name each other in it."));
    }
    if (!names.isEmpty()) {
      yaml.line(
          "  enemies: "
              + (names.size() == 1 ? YamlText.scalar(names.get(0)) : YamlText.list(names)));
    }
    return names;
  }

  /** The columns in which items that share a label are enemies. They need a rule, not a key. */
  List<ColumnProfile> groups() {
    return List.copyOf(groups);
  }

  private void passOver(ColumnProfile column) {
    String start = "Enemies in " + column.name() + " are NOT kept apart: ";
    if (isNamedAsGroup(column) && !hasIds(column)) {
      unassigned.doubt(
          start
              + "it does not look like labels of groups of 2 to "
              + LARGEST_GROUP
              + " items. If it holds such labels, add an enemies rule with per.");
    } else if (!lists.isEmpty()) {
      unassigned.doubt(
          start + faultyCell(column) + ", then add the column to the list under \"enemies:\".");
    } else {
      unassigned.doubt(
          start + faultyCell(column) + ", then remove the # before \"enemies:\".",
          "enemies: " + YamlText.scalar(column.name()));
    }
  }

  private String faultyCell(ColumnProfile column) {
    List<String> unknown = unknownIds(column);
    Column cells = column.column().asLists();
    int row = cells.rowsWhere(at -> cells.values(at).contains(unknown.get(0))).nextSetBit(0);
    return Suggestions.quote(unknown.get(0))
        + " on line "
        + cells.location(row).line()
        + " of the bank is no item's id. Correct it"
        + (unknown.size() > 1 ? " and " + (unknown.size() - 1) + " more" : "");
  }

  /** Whether all of its values are ids, and no labels of groups that only look like ids. */
  private boolean listsIds(ColumnProfile column) {
    return hasIds(column) && unknownIds(column).isEmpty();
  }

  private boolean hasIds(ColumnProfile column) {
    return isNamedAsGroup(column)
        ? isMutual(column)
        : unknownIds(column).size() < values(column).size();
  }

  /** In the order of the file. */
  private List<String> unknownIds(ColumnProfile column) {
    return values(column).stream().filter(id -> bank.indexOfRespelled(id) < 0).toList();
  }

  private static List<String> values(ColumnProfile column) {
    Column lists = column.column().asLists();
    return IntStream.range(0, lists.rowCount())
        .mapToObj(lists::values)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Whether every value is the id of another item, which names this one in turn. */
  private boolean isMutual(ColumnProfile column) {
    Column lists = column.column().asLists();
    boolean any = false;
    for (int item = 0; item < bank.size(); item++) {
      for (String id : lists.values(item)) {
        int other = bank.indexOf(id);
        if (other < 0 || other == item || !lists.values(other).contains(bank.id(item))) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private static boolean isNamedAsList(ColumnProfile column) {
    return (isNamedAsEnemies(column) || column.hasWord("exclusions", "conflicts"))
        && !values(column).isEmpty();
  }

  private static boolean isNamedAsEnemies(ColumnProfile column) {
    return column.key().contains("enem") || column.hasWord("foe", "foes", "incompatible");
  }

  private static boolean isNamedAsGroup(ColumnProfile column) {
    return column.hasWord("group", "groups", "set", "family", "cluster");
  }

  /** A flag such as yes or no has too few values to label groups. */
  private static boolean holdsGroups(ColumnProfile column) {
    Map<String, int[]> labels = column.column().asLists().rowsByValue();
    int largest = ColumnProfile.largest(labels);
    return largest > 1 && largest <= LARGEST_GROUP && (labels.size() > 2 || isNamedAsGroup(column));
  }
}
