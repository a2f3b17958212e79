package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Sheets;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.WholeNumbers;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.Lookalikes;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the items that a table of forms names, allowing for what a spreadsheet does to ids. */
public final class ItemIds {
  private final Bank bank;
  private final boolean lenient;
  private final Consumer<String> warnings;

  /** The ids that the bank lacks. The first stands as item -1, the second as -2, and so on. */
  private final List<String> departed = new ArrayList<>();

  private final Map<String, Integer> departedItems = new HashMap<>();
  private boolean foundAny;

  /** The bank's ids that are numbers with a longer spelling than they need, by the plain one. */
  private @Nullable Map<String, List<String>> padded;

  private ItemIds(Bank bank, boolean lenient, Consumer<String> warnings) {
    this.bank = bank;
    this.lenient = lenient;
    this.warnings = warnings;
  }

  /** Refuses an id that the bank lacks. */
  public static ItemIds strict(Bank bank, Consumer<String> warnings) {
    return new ItemIds(bank, false, warnings);
  }

  /** Gives each id that the bank lacks a negative number of its own. */
  static ItemIds lenient(Bank bank, Consumer<String> warnings) {
    return new ItemIds(bank, true, warnings);
  }

  /**
   * Returns each row's item.
   *
   * @param guarded whether an apostrophe in front is more likely a {@link FormulaGuard} than part
   *     of an id
   */
  int[] read(Table table, boolean guarded) {
    Column ids = itemColumn(table);
    int[] items = resolve(ids, guarded);
    // Where the bank has both "ID" and "id", the one that comes along with the forms is no id.
    boolean hasNamesake =
        bank.items().columnNames().stream().filter(bank.idColumn().name()::equalsIgnoreCase).count()
            > 1;
    if (!hasNamesake) {
      banksIdColumn(table).ifPresent(other -> requireAgreement(ids, other, items));
    }
    return items;
  }

  /** Returns the id behind a number that {@link #read} gave. */
  String id(int item) {
    return item >= 0 ? bank.id(item) : departed.get(-1 - item);
  }

  /**
   * Warns of the ids that the bank lacks.
   *
   * @param consequence words to follow "no longer in the bank"
   * @throws InputException if the bank has none of those that were read
   */
  void reportDeparted(Location file, String consequence) {
    if (!foundAny) {
      throw new InputException(
          file,
          departed.isEmpty()
              ? "the file lists no items. Name a file with a row for each item on each form."
              : "no item here is in the bank. The first id here is "
                  + Suggestions.quote(departed.get(0))
                  + ", and the bank's first "
                  + bank.idColumn().name()
                  + " is "
                  + Suggestions.quote(bank.id(0))
                  + ". Check the file, and bank.id.");
    }
    if (!departed.isEmpty()) {
      warnings.accept(
          file.prefix(
              Numbers.counted(departed.size(), "item")
                  + (departed.size() == 1 ? " is" : " are")
                  + " no longer in the bank"
                  + consequence
                  + ": "
                  + Suggestions.list(departed)
                  + "."
                  + lookalike()));
    }
  }

  /** An item that is still there may only have been mistyped. */
  private String lookalike() {
    Map<String, String> byKey = new HashMap<>();
    for (String id : departed) {
      byKey.put(Lookalikes.key(id), id);
    }
    for (int item = 0; item < bank.size(); item++) {
      String id = byKey.get(Lookalikes.key(bank.id(item)));
      if (id != null) {
        return " If "
            + Suggestions.quote(id)
            + " is item "
            + Suggestions.quote(bank.id(item))
            + ", spell it so.";
      }
    }
    return "";
  }

  /** Whether a sheet has a column of item ids. */
  boolean areOn(Sheets sheets, String sheet) {
    return sheets.hasHeader(sheet, FormsFile.ITEM)
        || sheets.hasHeader(sheet, bank.idColumn().name());
  }

  /** Reads a sheet from the header of its ids on. */
  Table table(Sheets sheets, String sheet, Consumer<String> tableWarnings) {
    String header =
        sheets.hasHeader(sheet, FormsFile.ITEM) ? FormsFile.ITEM : bank.idColumn().name();
    return sheets.read(sheet, header, tableWarnings);
  }

  static InputException missingColumn(Table table, String fix) {
    return new InputException(
        table.columns().get(0).headerLocation(),
        "the columns are " + Suggestions.list(table.columnNames()) + ". " + fix);
  }

  Column itemColumn(Table table) {
    Optional<Column> own = table.find(FormsFile.ITEM);
    Optional<Column> banks = banksIdColumn(table);
    // A copy of the bank's columns may bring along an "item" that is no id, such as its text.
    boolean itemIsAnAttribute = bank.items().find(FormsFile.ITEM).isPresent();
    if (banks.isPresent() && (own.isEmpty() || itemIsAnAttribute)) {
      return banks.get();
    }
    return own.orElseThrow(
        () ->
            missingColumn(
                table,
                "Name the column of item ids \"item\" or "
                    + Suggestions.quote(bank.idColumn().name())
                    + "."));
  }

  /** The column that has the name of the bank's ids, unless that name means something else here. */
  private Optional<Column> banksIdColumn(Table table) {
    String name = bank.idColumn().name();
    return name.equalsIgnoreCase(FormsFile.FORM) || name.equalsIgnoreCase(FormsFile.POSITION)
        ? Optional.empty()
        : table.find(name);
  }

  /** As for a table, given the one column that holds the ids. */
  public int[] resolve(Column ids, boolean guarded) {
    int[] items = new int[ids.rowCount()];
    List<Integer> respelled = new ArrayList<>();
    for (int row = 0; row < items.length; row++) {
      String text = ids.text(row);
      int exact = bank.indexOf(text);
      int restored = bank.indexOf(FormulaGuard.restore(text));
      items[row] = restored >= 0 && (guarded || exact < 0) ? restored : exact;
      if (items[row] < 0) {
        items[row] = bank.indexOfRespelled(text);
        if (items[row] >= 0) {
          respelled.add(row);
        }
      }
      if (items[row] >= 0) {
        foundAny = true;
      } else {
        items[row] = unknown(guarded ? FormulaGuard.restore(text) : text, ids.location(row));
      }
    }
    if (!respelled.isEmpty()) {
      requireNoTwins(ids);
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

  /** An id that is blank, ambiguous or rounded may be that of an item which is still there. */
  private int unknown(String id, Location location) {
    if (id.isEmpty()) {
      throw new InputException(location, "the item is blank. Fill in its id, or remove the row.");
    }
    List<String> candidates = padded().get(WholeNumbers.plainSpelling(id));
    if (candidates != null) {
      throw new InputException(
          location,
          Suggestions.quote(id)
              + " could be any of the items "
              + Suggestions.list(candidates)
              + ". Save the file with its ids as text.");
    }
    if (id.contains("E+") && !Double.isNaN(Numbers.parse(id.replace(',', '.')))) {
      throw new InputException(
          location,
          Suggestions.quote(id)
              + " seems to be a long id that a spreadsheet has rounded. Save the file with its ids as text.");
    }
    if (!lenient) {
      throw new InputException(location, explainUnknown(id));
    }
    if (departedItems.putIfAbsent(id, -1 - departed.size()) == null) {
      departed.add(id);
    }
    return departedItems.getOrDefault(id, -1);
  }

  /** Refuses a second column of ids that names other items, as either could be the one meant. */
  private void requireAgreement(Column ids, Column other, int[] items) {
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
  private void requireNoTwins(Column ids) {
    for (int row = 0; row < ids.rowCount(); row++) {
      List<String> twins = padded().get(ids.text(row));
      if (twins != null && bank.indexOf(ids.text(row)) >= 0) {
        throw new InputException(
            ids.location(row),
            "the ids were saved as numbers, so "
                + ids.describe(row)
                + " could also be item "
                + Suggestions.quote(twins.get(0))
                + ". Save the file with its ids as text.");
      }
    }
  }

  private Map<String, List<String>> padded() {
    if (padded == null) {
      padded = new HashMap<>();
      for (int item = 0; item < bank.size(); item++) {
        String plain = WholeNumbers.plainSpelling(bank.id(item));
        if (!plain.equals(bank.id(item))) {
          padded.computeIfAbsent(plain, key -> new ArrayList<>()).add(bank.id(item));
        }
      }
    }
    return padded;
  }

  private String explainUnknown(String id) {
    List<String> known = new ArrayList<>();
    for (int item = 0; item < bank.size(); item++) {
      known.add(bank.id(item));
    }
    return "the bank has no item "
        + Suggestions.quote(id)
        + ". Correct the id"
        + Suggestions.nearest(id, known)
            .map(nearest -> " (the nearest is " + nearest + ")")
            .orElse("")
        + ", or check against the bank that this file came from.";
  }

  /** Whether this is the sheet of changes in a revision's workbook, which needs no warning. */
  boolean areChangesOn(Sheets sheets, String sheet) {
    return sheets.hasHeader(sheet, "removed")
        && sheets.hasHeader(sheet, "added")
        && !areOn(sheets, sheet);
  }
}
