package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.DerivedColumns;
import dev.ata.bank.table.Sheets;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.Accents;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads which earlier forms each item was on, whatever those forms were called. */
public final class History {
  private static final String ONLY_FORM = "1";

  private final Bank bank;
  private final Consumer<String> warnings;
  private final ItemIds ids;
  private final Map<Integer, Set<String>> formsOfItem = new HashMap<>();

  private History(Bank bank, Consumer<String> warnings) {
    this.bank = bank;
    this.warnings = warnings;
    this.ids = ItemIds.lenient(bank, warnings);
  }

  /**
   * Returns a list column with the names of each item's forms, from a file laid out in any way that
   * {@link FormsFile#read} takes. Items that have left the bank are passed over with a warning.
   *
   * @throws InputException if the file holds no forms, or the bank has none of their items
   */
  public static Column read(String name, InputFile file, Bank bank, Consumer<String> warnings) {
    var history = new History(bank, warnings);
    if (!file.isZip() || !history.addSheets(Sheets.open(file))) {
      history.addTable(TableReader.read(file, FormsFile.FORM, warnings));
    }
    return history.column(name, file.location(0));
  }

  /** As {@link #read}, from a table with a row for each item on each form. */
  public static Column of(String name, Table table, Bank bank, Consumer<String> warnings) {
    var history = new History(bank, warnings);
    history.addTable(table);
    return history.column(name, table.columns().get(0).headerLocation());
  }

  /**
   * Reads the sheet that is a table of all forms, or else each sheet of items as a form. Returns
   * false if no sheet lists items.
   */
  private boolean addSheets(Sheets sheets) {
    List<String> ofItems = new ArrayList<>();
    List<String> ofAllForms = new ArrayList<>();
    List<String> visible = new ArrayList<>(sheets.names());
    visible.removeIf(FormsFile.SUMMARY_SHEET::equalsIgnoreCase);
    for (String sheet : visible) {
      if (ids.areOn(sheets, sheet)) {
        ofItems.add(sheet);
        if (sheets.hasHeader(sheet, FormsFile.FORM)
            && namesOtherForms(ids.table(sheets, sheet, warning -> {}), sheet)) {
          ofAllForms.add(sheet);
        }
      }
    }
    if (ofItems.isEmpty()) {
      return false;
    }
    if (ofAllForms.size() > 1) {
      throw new InputException(
          sheets.location(ofAllForms.get(1)),
          "this sheet and "
              + Suggestions.quote(ofAllForms.get(0))
              + " are both tables of forms. Make them one table, or hide one.");
    }
    for (String sheet : visible) {
      if (ofAllForms.contains(sheet)) {
        addTable(ids.table(sheets, sheet, warnings));
      } else if (ofAllForms.isEmpty() && ofItems.contains(sheet)) {
        for (int item : ids.read(ids.table(sheets, sheet, warnings), /* guarded= */ false)) {
          add(item, Accents.compose(sheet.strip()));
        }
      } else if (!ids.areChangesOn(sheets, sheet)) {
        warnings.accept(
            sheets.location(sheet).prefix("this sheet is taken for no form, and was not read."));
      }
    }
    return true;
  }

  private static boolean namesOtherForms(Table table, String sheet) {
    Column labels = table.find(FormsFile.FORM).orElse(null);
    return labels != null
        && !labels
            .rowsWhere(row -> !SheetNames.key(labels.text(row)).equals(SheetNames.key(sheet)))
            .isEmpty();
  }

  private void addTable(Table table) {
    int[] items = ids.read(table, /* guarded= */ true);
    Column labels = table.find(FormsFile.FORM).orElse(null);
    if (labels == null) {
      warnings.accept(
          table
              .columns()
              .get(0)
              .headerLocation()
              .prefix(
                  "there is no column \"form\", so all rows are taken as one form, named "
                      + ONLY_FORM
                      + "."));
    }
    for (int row = 0; row < items.length; row++) {
      String form = labels == null ? ONLY_FORM : FormulaGuard.restore(labels.text(row));
      if (form.isEmpty()) {
        throw new InputException(
            table.location(row), "the form is blank. Fill in its name on every row.");
      }
      add(items[row], form);
    }
  }

  private void add(int item, String form) {
    formsOfItem.computeIfAbsent(item, unused -> new LinkedHashSet<>()).add(form);
  }

  private Column column(String name, Location file) {
    ids.reportDeparted(file, ", and passed over");
    List<List<String>> cells = new ArrayList<>();
    for (int item = 0; item < bank.size(); item++) {
      cells.add(
          formsOfItem.getOrDefault(item, Set.of()).stream()
              .sorted(Column::compareNaturally)
              .toList());
    }
    return DerivedColumns.ofLists(name, bank.idColumn(), cells);
  }
}
