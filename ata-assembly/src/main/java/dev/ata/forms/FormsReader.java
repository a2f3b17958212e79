package dev.ata.forms;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads a table of forms against a problem. */
final class FormsReader {
  private final InputFile file;
  private final FormLabels forms;
  private final ItemIds ids;
  private final Consumer<String> warnings;
  private final Table table;
  private final Optional<Column> positions;

  FormsReader(
      InputFile file, Table table, FormLabels forms, ItemIds ids, Consumer<String> warnings) {
    this.ids = ids;
    this.file = file;
    this.forms = forms;
    this.warnings = warnings;
    this.table = table;
    positions = table.find(FormsFile.POSITION);
  }

  FormsFile read() {
    int[] items = ids.read(table, /* guarded= */ true);
    int[][] rows = rowsOfForms();
    int[][] read = new int[rows.length][];
    for (int form = 0; form < read.length; form++) {
      read[form] = itemsOf(form, rows[form], items);
    }
    return new FormsFile(new Forms(read), positions.isPresent());
  }

  /** Reads the whole table as one form. A sheet's text needs no guard against formulas. */
  int[] readSheet(int form) {
    int[] items = ids.read(table, /* guarded= */ false);
    Optional<Column> labels = table.find(FormsFile.FORM);
    int[] rows = new int[items.length];
    for (int row = 0; row < items.length; row++) {
      if (labels.isPresent() && forms.formAt(labels.get(), row) != form) {
        throw new InputException(
            table.location(row),
            "the form is "
                + labels.get().describe(row)
                + " on the sheet of form "
                + forms.names.get(form)
                + ". Move the row, or remove the column.");
      }
      rows[row] = row;
    }
    return itemsOf(form, rows, items);
  }

  private int[] itemsOf(int form, int[] rows, int[] items) {
    int[] ordered = positions.isPresent() ? byPosition(rows, positions.get()) : rows;
    int[] listed = new int[ordered.length];
    for (int k = 0; k < listed.length; k++) {
      listed[k] = items[ordered[k]];
    }
    if (listed.length == 0 || hasRepeats(listed)) {
      warnOfFlaws(forms.names.get(form), rows, items);
    }
    return listed;
  }

  private static boolean hasRepeats(int[] items) {
    int[] sorted = items.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        return true;
      }
    }
    return false;
  }

  private int[][] rowsOfForms() {
    Column labels = table.find(FormsFile.FORM).orElse(null);
    if (labels == null && forms.names.size() > 1) {
      throw ItemIds.missingColumn(
          table, "Add a column \"form\" that says which form each row is on.");
    }
    int[] formOf = new int[table.rowCount()];
    int[] lengths = new int[forms.names.size()];
    for (int row = 0; row < formOf.length; row++) {
      if (labels != null) {
        formOf[row] =
            row > 0 && labels.text(row).equals(labels.text(row - 1))
                ? formOf[row - 1]
                : forms.formAt(labels, row);
      }
      lengths[formOf[row]]++;
    }
    int[][] rows = new int[lengths.length][];
    Arrays.setAll(rows, form -> new int[lengths[form]]);
    for (int row = formOf.length - 1; row >= 0; row--) {
      rows[formOf[row]][--lengths[formOf[row]]] = row;
    }
    return rows;
  }

  private static int[] byPosition(int[] rows, Column positions) {
    boolean ascends = rows.length > 1;
    for (int k = 1; k < rows.length; k++) {
      ascends &= positions.number(rows[k - 1]) < positions.number(rows[k]);
    }
    if (ascends) {
      return rows;
    }
    Map<Double, Integer> ordered = new TreeMap<>();
    for (int row : rows) {
      if (Double.isNaN(positions.number(row))) {
        throw new InputException(
            positions.location(row),
            "the position is "
                + positions.describe(row)
                + ". Give a number, or remove the column.");
      }
      Integer other = ordered.put(positions.number(row), row);
      if (other != null) {
        throw new InputException(
            positions.location(row),
            "position "
                + positions.text(row)
                + " of this form is also on line "
                + positions.location(other).line()
                + ". Give each item its own, or remove the column.");
      }
    }
    return ordered.values().stream().mapToInt(row -> row).toArray();
  }

  private void warnOfFlaws(String form, int[] rows, int[] items) {
    if (rows.length == 0) {
      warnings.accept(file.location(0).prefix("form " + form + " is missing: no row is on it."));
    }
    Map<Integer, Integer> firstRows = new HashMap<>();
    for (int row : rows) {
      Integer first = firstRows.putIfAbsent(items[row], row);
      if (first != null) {
        String id = Suggestions.quote(ids.id(items[row]));
        int line = table.location(first).line();
        warnings.accept(
            table
                .location(row)
                .prefix("item " + id + " is already on form " + form + ", at line " + line + "."));
      }
    }
  }
}
