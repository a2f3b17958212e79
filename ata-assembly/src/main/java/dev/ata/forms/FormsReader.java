package dev.ata.forms;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads a table of forms against a problem. */
final class FormsReader {
  private final InputFile file;
  private final Problem problem;
  private final ItemIds ids;
  private final Consumer<String> warnings;
  private final Table table;

  FormsReader(
      InputFile file, Table table, Problem problem, ItemIds ids, Consumer<String> warnings) {
    this.ids = ids;
    this.file = file;
    this.problem = problem;
    this.warnings = warnings;
    this.table = table;
  }

  FormsFile read() {
    int[] items = ids.read(table, /* guarded= */ true);
    List<List<Integer>> rowsOfForms = rowsOfForms();
    int[][] forms = new int[problem.formCount()][];
    for (int form = 0; form < forms.length; form++) {
      forms[form] = itemsOf(form, rowsOfForms.get(form), items);
    }
    return new FormsFile(new Forms(forms), table.find(FormsFile.POSITION).isPresent());
  }

  /** Reads the whole table as one form. A sheet's text needs no guard against formulas. */
  int[] readSheet(int form) {
    int[] items = ids.read(table, /* guarded= */ false);
    Optional<Column> labels = table.find(FormsFile.FORM);
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < items.length; row++) {
      if (labels.isPresent() && formAt(labels.get(), row) != form) {
        throw new InputException(
            table.location(row),
            "the form is "
                + labels.get().describe(row)
                + " on the sheet of form "
                + problem.formNames().get(form)
                + ". Move the row, or remove the column.");
      }
      rows.add(row);
    }
    return itemsOf(form, rows, items);
  }

  private int[] itemsOf(int form, List<Integer> rows, int[] items) {
    warnOfFlaws(problem.formNames().get(form), rows, items);
    Optional<Column> positions = table.find(FormsFile.POSITION);
    List<Integer> ordered = positions.isPresent() ? byPosition(rows, positions.get()) : rows;
    return ordered.stream().mapToInt(row -> items[row]).toArray();
  }

  private List<List<Integer>> rowsOfForms() {
    Optional<Column> labels = table.find(FormsFile.FORM);
    if (labels.isEmpty() && problem.formCount() > 1) {
      throw ItemIds.missingColumn(
          table, "Add a column \"form\" that says which form each row is on.");
    }
    List<List<Integer>> rows = new ArrayList<>();
    for (int form = 0; form < problem.formCount(); form++) {
      rows.add(new ArrayList<>());
    }
    Map<String, Integer> known = new HashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      int form = 0;
      if (labels.isPresent()) {
        Integer seen = known.get(labels.get().text(row));
        form = seen != null ? seen : formAt(labels.get(), row);
        known.put(labels.get().text(row), form);
      }
      rows.get(form).add(row);
    }
    return rows;
  }

  /** The form of that name, or else the only one that differs in case or in spelling a number. */
  private int formAt(Column labels, int row) {
    List<String> names = problem.formNames();
    String label = FormulaGuard.restore(labels.text(row));
    if (names.contains(label)) {
      return names.indexOf(label);
    }
    List<String> alike = new ArrayList<>();
    for (String name : names) {
      if (name.strip().equalsIgnoreCase(label) || Numbers.parse(name) == labels.number(row)) {
        alike.add(name);
      }
    }
    if (alike.size() != 1) {
      throw new InputException(
          labels.location(row),
          "the form is "
              + labels.describe(row)
              + ", and the specification's forms are "
              + Suggestions.list(names)
              + ". Use one of these, or change \"forms\" in the specification.");
    }
    return names.indexOf(alike.get(0));
  }

  private static List<Integer> byPosition(List<Integer> rows, Column positions) {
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
    return List.copyOf(ordered.values());
  }

  private void warnOfFlaws(String form, List<Integer> rows, int[] items) {
    if (rows.isEmpty()) {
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
