package dev.ata.forms;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.spec.Spec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the forms that the cells of a table name. */
final class FormLabels {
  private static final int AMBIGUOUS = -1;

  final List<String> names;
  private final boolean isCounted;
  private final Map<String, Integer> exact = new HashMap<>();

  /** By the name without case, and by its number. Filled when first needed. */
  private final Map<Object, Integer> alike = new HashMap<>();

  FormLabels(List<String> names) {
    this(names, false);
  }

  private FormLabels(List<String> names, boolean isCounted) {
    this.names = names;
    this.isCounted = isCounted;
    for (String name : names) {
      exact.put(name, exact.size());
    }
  }

  /** The specification's forms, if it had as many as the table names. */
  static FormLabels counted(Table table, Spec spec) {
    Column labels = table.find(FormsFile.FORM).orElse(null);
    Set<Object> distinct = new HashSet<>();
    for (int row = 0; labels != null && row < labels.rowCount(); row++) {
      if (row == 0 || !labels.text(row).equals(labels.text(row - 1))) {
        boolean isNumber = spec.groups().isEmpty() && !Double.isNaN(labels.number(row));
        distinct.add(isNumber ? (Object) labels.number(row) : labels.text(row));
      }
    }
    if (labels == null || distinct.isEmpty() || distinct.size() == spec.formNames().size()) {
      return new FormLabels(spec.formNames());
    }
    try {
      return new FormLabels(spec.withAuditedFormCount(distinct.size()).formNames(), true);
    } catch (InputException e) {
      throw new InputException(
          labels.headerLocation(),
          "the table names "
              + Numbers.counted(distinct.size(), "form")
              + ", which does not fit the specification: "
              + e.problem(),
          e);
    }
  }

  /** The form of that name, or else the only one that differs in case or in spelling a number. */
  int formAt(Column labels, int row) {
    String label = FormulaGuard.restore(labels.text(row));
    Integer form = exact.get(label);
    if (form != null) {
      return form;
    }
    if (alike.isEmpty()) {
      for (int index = 0; index < names.size(); index++) {
        alike.merge(
            key(names.get(index).strip(), Numbers.parse(names.get(index))),
            index,
            (one, other) -> AMBIGUOUS);
      }
    }
    int similar = alike.getOrDefault(key(label, labels.number(row)), AMBIGUOUS);
    if (similar == AMBIGUOUS) {
      throw new InputException(
          labels.location(row),
          "the form is "
              + labels.describe(row)
              + (isCounted
                  ? ", and the table's " + Numbers.counted(names.size(), "form") + " must be named "
                  : ", and the specification's forms are ")
              + Suggestions.list(names)
              + ". Use one of these, or change \"forms\" in the specification."
              + (isCounted || names.size() == 1
                  ? ""
                  : " To check the forms of \"ata capacity\", add --any-count."));
    }
    return similar;
  }

  private static Object key(String text, double number) {
    return Double.isNaN(number)
        ? text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)
        : (Object) (number + 0.0);
  }
}
