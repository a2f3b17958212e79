package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.WholeNumbers;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the items that a column of ids names, allowing for what a spreadsheet does to ids. */
final class ItemIds {
  private ItemIds() {}

  /**
   * Returns each row's item.
   *
   * @param guarded whether an apostrophe in front is more likely a {@link FormulaGuard} than part
   *     of an id
   */
  static int[] resolve(Column ids, Bank bank, boolean guarded, Consumer<String> warnings) {
    int[] items = new int[ids.rowCount()];
    List<Integer> respelled = new ArrayList<>();
    for (int row = 0; row < items.length; row++) {
      int exact = bank.indexOf(ids.text(row));
      int restored = bank.indexOf(FormulaGuard.restore(ids.text(row)));
      items[row] = restored >= 0 && (guarded || exact < 0) ? restored : exact;
      if (items[row] < 0) {
        items[row] = bank.indexOfRespelled(ids.text(row));
        respelled.add(row);
      }
      if (items[row] < 0) {
        throw new InputException(ids.location(row), explainUnknown(ids.text(row), bank));
      }
    }
    if (!respelled.isEmpty()) {
      requireNoTwins(ids, bank);
      int row = respelled.get(0);
      warnings.accept(
          ids.location(row)
              .prefix(
                  ids.describe(row)
                      + " is taken for item "
                      + Suggestions.quote(bank.id(items[row]))
                      + (respelled.size() > 1
                          ? ", and so for " + (respelled.size() - 1) + " more"
                          : "")
                      + ". A spreadsheet seems to have saved the ids as numbers."));
    }
    return items;
  }

  /** Refuses a second column of ids that names other items, as either could be the one meant. */
  static void requireAgreement(Column ids, Column other, int[] items, Bank bank) {
    for (int row = 0; row < items.length; row++) {
      int item = bank.indexOfRespelled(other.text(row));
      if (item >= 0 && item != items[row] && !other.text(row).equals(ids.text(row))) {
        throw new InputException(
            ids.location(row),
            ids.name()
                + " is "
                + ids.describe(row)
                + " and "
                + other.name()
                + " is "
                + other.describe(row)
                + ", which are two items. Remove or rename the column that does not hold the ids.");
      }
    }
  }

  /** Once ids have lost their zeros, even an exact 7 may have been the bank's 007. */
  private static void requireNoTwins(Column ids, Bank bank) {
    Map<String, String> padded = new HashMap<>();
    for (int item = 0; item < bank.size(); item++) {
      String id = bank.id(item);
      if (!WholeNumbers.plainSpelling(id).equals(id)) {
        padded.put(WholeNumbers.plainSpelling(id), id);
      }
    }
    for (int row = 0; row < ids.rowCount(); row++) {
      String twin = padded.get(ids.text(row));
      if (twin != null && bank.indexOf(ids.text(row)) >= 0) {
        throw new InputException(
            ids.location(row),
            "the ids were saved as numbers, so "
                + ids.describe(row)
                + " could also be item "
                + Suggestions.quote(twin)
                + ". Save the file with its ids as text.");
      }
    }
  }

  private static String explainUnknown(String id, Bank bank) {
    if (id.isEmpty()) {
      return "the item is blank. Fill in its id, or remove the row.";
    }
    List<String> known = new ArrayList<>();
    List<String> padded = new ArrayList<>();
    for (int item = 0; item < bank.size(); item++) {
      known.add(bank.id(item));
      if (WholeNumbers.plainSpelling(bank.id(item)).equals(id)) {
        padded.add(bank.id(item));
      }
    }
    if (!padded.isEmpty()) {
      return Suggestions.quote(id)
          + " could be any of the items "
          + Suggestions.list(padded)
          + ". Save the file with its ids as text.";
    }
    return "the bank has no item "
        + Suggestions.quote(id)
        + ". Correct the id"
        + Suggestions.nearest(id, known)
            .map(nearest -> " (the nearest is " + nearest + ")")
            .orElse("")
        + ", or check against the bank that these forms came from.";
  }
}
